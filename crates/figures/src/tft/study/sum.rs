//! How the probed pixel's fields add up to its rms.

use orthoscan_engine::tft::Field;
use orthoscan_words::units::{fixed, signed};

use crate::prelude::*;
use crate::tft::{now, words};

pub fn sum(cx: &Context) -> Vec<Part> {
    let panel = cx.active_matrix();
    let Pixel { row, column } = cx.probe();
    let writes = now::writes(cx);
    let shade = panel.picture().shade(row, column);
    let field_row = |(index, field): (usize, &Field)| {
        let own = writes.iter().skip(index).step_by(panel.fields().len());
        let held: Vec<String> = own.clone().map(|write| signed(fixed(write.held_v, 2))).collect();
        let cells = vec![
            Cell::text((index + 1).to_string()),
            Cell::text(words::digits(field, shade)),
            Cell::text(held.join(", ")).class("pixel"),
            Cell::text(fixed(own.map(|write| write.mean_square).sum(), 3)),
        ];
        GridRow { class: if index == now::field(cx) { "current" } else { "" }, cells }
    };
    let rms_v = panel.average(row, column).rms_v;
    let total = vec![
        Cell::text(t!("shade {shade}: ({rms} V rms)² =", shade, rms = fixed(rms_v, 3))).span(3),
        Cell::text(fixed(rms_v * rms_v, 3)),
    ];
    let mut rows: Vec<GridRow> = panel.fields().iter().enumerate().map(field_row).collect();
    rows.push(GridRow { class: "total", cells: total });
    let headings = [t!("field"), t!("data"), t!("held, V"), t!("adds, V²")].map(Cell::text).into();
    parts![Grid { class: "field-sum", headings, rows }]
}
