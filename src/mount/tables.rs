//! The data behind a figure, as tables for a screen reader or a spreadsheet.

use leptos::prelude::*;
use orthoscan_drawing::Table;
use orthoscan_figures::part::icons;
use orthoscan_figures::{Context, still};
use orthoscan_words::t;

use crate::widgets::Sheet;

#[component]
pub fn DataTables(#[prop(into)] cx: Signal<Option<Context>>) -> impl IntoView {
    let content = move || {
        let tables = cx.get().map(|cx| still::tables(&cx)).unwrap_or_default();
        let none = t!(
            "This page has no figure of its own. In a lesson, Tab into a figure to reach its tables."
        );
        view! {
            <div class="tables">
                {tables.is_empty().then(|| view! { <p>{none}</p> })}
                {tables.into_iter().map(|table| view! { <FoldedTable table /> }).collect_view()}
            </div>
        }
    };
    view! {
        <Sheet name="tables" label=t!("Data tables") icon=icons::TABLE>
            {content()}
        </Sheet>
    }
}

/// Only a table that is opened is laid out.
#[component]
fn FoldedTable(table: Table) -> impl IntoView {
    let title = table.title.clone();
    let is_open = RwSignal::new(false);
    view! {
        <details on:toggle=move |_| is_open.set(true)>
            <summary>{title}</summary>
            {move || is_open.get().then(|| view! { <OpenTable table=table.clone() /> })}
        </details>
    }
}

#[component]
fn OpenTable(table: Table) -> impl IntoView {
    let heading = |text: String| view! { <th scope="col">{text}</th> };
    let row = |cells: Vec<String>| {
        let mut cells = cells.into_iter();
        let name = cells.next();
        view! {
            <tr>
                <th scope="row">{name}</th>
                {cells.map(|text| view! { <td>{text}</td> }).collect_view()}
            </tr>
        }
    };
    view! {
        <div tabindex="0" role="group" aria-label=table.title>
            <table>
                <tr>{table.headings.into_iter().map(heading).collect_view()}</tr>
                {table.rows.into_iter().map(row).collect_view()}
            </table>
        </div>
    }
}
