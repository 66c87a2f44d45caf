//! The slots of a cycle, laid out for inner loops.

use std::ops::Range;

use orthoscan_engine::Cycle;

/// Voltages are given before polarity and level shift, which drop out of a pixel's square.
pub(super) struct Pulses {
    pub slots: Vec<Selection>,
    pub slot_s: f64,
    /// Every select vector of every pass.
    rows_v: Vec<f32>,
}

pub(super) struct Selection {
    /// Where [`Cycle::column_table`] holds the column's voltage.
    pub table_index: usize,
    pub rows: Range<usize>,
    pub polarity: f64,
    vector: usize,
}

impl Pulses {
    pub fn new(cycle: &Cycle) -> Self {
        let lines = cycle.matrix().lines();
        let patterns = cycle.matrix().patterns();
        let mut rows_v = Vec::new();
        for pass in cycle.passes() {
            let row_v = cycle.design().row_v * pass.row_weight();
            let entries =
                (0..patterns).flat_map(|pattern| pass.select().rows().map(move |row| row[pattern]));
            rows_v.extend(entries.map(|entry| (row_v * entry) as f32));
        }
        let selection = |index: usize| {
            let slot = cycle.slot(index);
            Selection {
                table_index: cycle.table_index(index),

                polarity: slot.polarity(),
                vector: (slot.pass * patterns + slot.pattern) * lines,
                rows: slot.rows,
            }
        };
        let slots = (0..cycle.slots()).map(selection).collect();
        Self { slots, slot_s: cycle.slot(0).duration_s, rows_v }
    }

    /// The voltages on the selected rows.
    pub fn rows_v(&self, slot: &Selection) -> &[f32] {
        &self.rows_v[slot.vector..][..slot.rows.len()]
    }
}
