//! A table that is part of the figure itself.

use super::{IntoParts, Part, Text};

#[derive(Clone, PartialEq)]
pub struct Grid {
    pub class: &'static str,
    pub headings: Vec<Cell>,
    pub rows: Vec<GridRow>,
}

/// Its first cell is its heading.
#[derive(Clone, PartialEq)]
pub struct GridRow {
    pub class: &'static str,
    pub cells: Vec<Cell>,
}

#[derive(Clone, PartialEq)]
pub struct Cell {
    pub class: &'static str,
    pub parts: Vec<Part>,
    /// A tooltip.
    pub hint: Option<String>,
    /// How many columns it covers.
    pub span: usize,
    pub row_span: usize,
    /// For the heading that the rows are sorted by: `ascending` or `descending`.
    pub sort: Option<&'static str>,
}

impl Grid {
    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.headings.iter().chain(self.rows.iter().flat_map(|row| &row.cells))
    }
}

impl Cell {
    pub fn new(parts: impl IntoParts) -> Self {
        Self { class: "", parts: parts.into_parts(), hint: None, span: 1, row_span: 1, sort: None }
    }

    pub fn text(marked: String) -> Self {
        Self::new(Text::inline("", marked))
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn hint(self, hint: String) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn span(self, span: usize) -> Self {
        Self { span, ..self }
    }
}
