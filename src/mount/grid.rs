//! A figure's own table.

use leptos::html;
use leptos::prelude::*;
use orthoscan_figures::Part;
use orthoscan_figures::part::{Cell, GridRow};

use super::Parts;
use super::listed::Listed;

#[component]
pub fn GridTable(class: &'static str, listed: Listed) -> impl IntoView {
    let headings = Memo::new(move |_| match &*listed.read() {
        Some(Part::Grid(grid)) => Some(GridRow { class: "", cells: grid.headings.clone() }),
        _ => None,
    });
    let count = Memo::new(move |_| match &*listed.read() {
        Some(Part::Grid(grid)) => grid.rows.len(),
        _ => 0,
    });
    let show = move |index: usize| {
        let row = Memo::new(move |_| match &*listed.read() {
            Some(Part::Grid(grid)) => grid.rows.get(index).cloned(),
            _ => None,
        });
        view! { <TableRow row /> }
    };
    view! {
        <table class=class>
            <thead>
                <TableRow row=headings is_headings=true />
            </thead>
            <tbody>
                <For each=move || 0..count.get() key=|index| *index children=show />
            </tbody>
        </table>
    }
}

#[component]
fn TableRow(row: Memo<Option<GridRow>>, #[prop(optional)] is_headings: bool) -> impl IntoView {
    let count = Memo::new(move |_| row.read().as_ref().map_or(0, |row| row.cells.len()));
    let show = move |index: usize| {
        let cell = Memo::new(move |_| row.read().as_ref()?.cells.get(index).cloned());
        let scope = if is_headings { Some("col") } else { (index == 0).then_some("row") };
        view! { <TableCell cell scope /> }
    };
    view! {
        <tr class=move || row.read().as_ref().map(|row| row.class)>
            <For each=move || 0..count.get() key=|index| *index children=show />
        </tr>
    }
}

/// With a scope, it is the heading of its row or its column.
#[component]
fn TableCell(cell: Memo<Option<Cell>>, scope: Option<&'static str>) -> impl IntoView {
    let parts = Signal::derive(move || cell.get().map(|cell| cell.parts).unwrap_or_default());
    html::custom(if scope.is_some() { "th" } else { "td" })
        .attr("scope", scope)
        .attr("class", move || cell.read().as_ref().map(|cell| cell.class))
        .attr("title", move || cell.read().as_ref().and_then(|cell| cell.hint.clone()))
        .attr("colspan", move || {
            cell.read().as_ref().map(|cell| cell.span).filter(|&span| span > 1)
        })
        .attr("rowspan", move || {
            cell.read().as_ref().map(|cell| cell.row_span).filter(|&span| span > 1)
        })
        .attr("aria-sort", move || cell.read().as_ref().and_then(|cell| cell.sort))
        .child(view! { <Parts parts /> })
}
