//! The numbers that follow from a TFT scene.

use super::now::writes;
use crate::common::names;
use crate::prelude::*;

pub fn tables(cx: &Context) -> Vec<Table> {
    let panel = cx.active_matrix();
    let probe = cx.probe();
    let size = [panel.rows(), panel.picture().columns()];
    let around = [probe.row, probe.column];
    let shade = |row, column| panel.picture().shade(row, column).into();
    let rms_v = |row, column| panel.average(row, column).rms_v;
    let shades = panel.shade_rms_v().into_iter().enumerate();
    let shades = shades.map(|(shade, rms_v)| vec![shade.to_string(), Table::number(rms_v)]);
    vec![
        Table::grid(t!("The picture’s shades"), size, around, shade),
        Table::grid(t!("Each pixel’s rms, V"), size, around, rms_v),
        table_of_writes(cx),
        Table::new(t!("Each shade’s rms"), [t!("shade"), t!("rms, V")], shades),
    ]
}

fn table_of_writes(cx: &Context) -> Table {
    let writes = writes(cx);
    let rows = writes.iter().map(|write| {
        let values = [write.before_v, write.source_v, write.held_v, write.mean_square];
        [(write.slot + 1).to_string()].into_iter().chain(values.map(Table::number)).collect()
    });
    let headings =
        [t!("slot"), t!("before, V"), t!("source, V"), t!("held, V"), t!("mean square, V²")];
    Table::new(t!("The writes to pixel {pixel}", pixel = names::pixel(cx.probe())), headings, rows)
}
