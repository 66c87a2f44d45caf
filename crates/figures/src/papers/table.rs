//! Printed values beside ours: a list has a line for each check, and a grid has three for each row.

use orthoscan_studies::papers::{self, Check, Destination, Row, Verdict};

use super::links::{invitation, to_destination};
use super::verdicts;
use crate::prelude::*;

pub fn beside_ours(table: &papers::Table) -> Group {
    let corner = Cell::new(Text::inline("unseen", t!("Quantity")));
    let grid = if table.columns.is_empty() {
        let names = [t!("Printed"), t!("Ours"), t!("Difference"), t!("Verdict")];
        Grid {
            class: "check-list",
            headings: [corner].into_iter().chain(names.map(Cell::text)).collect(),
            rows: table.rows.iter().map(list_row).collect(),
        }
    } else {
        let names = table.columns.iter().cloned().map(Cell::text);
        Grid {
            class: "check-grid",
            headings: [corner.span(2)].into_iter().chain(names).collect(),
            rows: table.rows.iter().flat_map(grid_rows).collect(),
        }
    };
    let caption = Text::paragraph("strong", table.caption.clone());
    Group::of_kind(GroupKind::Scroller, "checks", parts![caption, grid])
        .labelled(table.caption.clone())
}

fn list_row(row: &Row) -> GridRow {
    let cells = row.checks.iter().flatten().flat_map(|check| {
        [
            value(check, &check.printed, &check.ours),
            value(check, &check.ours, &check.printed).class("ours"),
            Cell::text(check.difference.clone()).class("difference"),
            Cell::new(verdicts::badge(check.verdict)),
        ]
    });
    let class = row.checks.iter().flatten().next().map_or("", |it| verdicts::class(it.verdict));
    GridRow { class, cells: [label(row)].into_iter().chain(cells).collect() }
}

fn grid_rows(row: &Row) -> [GridRow; 3] {
    let line = |class, name, content: fn(&Check) -> Cell| {
        let cells = row.checks.iter().map(|check| match check {
            Some(check) => content(check).class(verdicts::class(check.verdict)),
            None => Cell::text(String::new()),
        });
        GridRow {
            class,
            cells: [Cell::text(name).class("side")].into_iter().chain(cells).collect(),
        }
    };
    let mut printed = line("printed", t!("printed"), |it| value(it, &it.printed, &it.ours));
    printed.cells.insert(0, Cell { row_span: 3, ..label(row) });
    let ours = line("ours", t!("ours"), |check| match &check.opens {
        Some(destination) => link(&check.ours, destination),
        None => value(check, &check.ours, &check.printed),
    });
    let differences = line("difference", t!("difference"), |check| {
        let difference = Text::inline("", check.difference.clone());
        Cell::new([difference, verdicts::sign(check.verdict)]).hint(verdicts::name(check.verdict))
    });
    [printed, ours, differences]
}

fn label(row: &Row) -> Cell {
    let cell = match &row.opens {
        Some(destination) => link(&row.label, destination),
        None => Cell::text(row.label.clone()),
    };
    cell.class("name")
}

fn link(words: &str, destination: &Destination) -> Cell {
    Cell::new(to_destination(words.to_owned(), destination).hint(invitation(destination)))
}

/// One side of a check. In a matrix, the entries that differ from the `other` side's stand out.
fn value(check: &Check, text: &str, other: &str) -> Cell {
    if !check.has_entries {
        return Cell::text(text.to_owned());
    }
    let mut others = other.split_whitespace();
    let marked = text.split_inclusive([' ', '\n']).map(|piece| {
        let (entry, space) = piece.split_at(piece.trim_end().len());
        let agrees = check.verdict == Verdict::Exact || others.next() == Some(entry);
        if agrees { piece.to_owned() } else { format!("{{mismatch:{entry}}}{space}") }
    });
    let class = if text.starts_with(['+', '−']) { "verbatim signs" } else { "verbatim" };
    Cell::new(Text::inline(class, marked.collect()))
}
