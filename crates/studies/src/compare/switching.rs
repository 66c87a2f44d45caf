//! The power that goes into charging and discharging the pixels, summed from the waveforms.
//!
//! Each pixel is a capacitor C. A step of ΔV across it leaves ½·C·ΔV² as heat in the switches and
//! electrodes, whatever their resistance. With ΔV = Δr - Δc, one edge costs a column
//! ΣΔr² + N·Δc² - 2·Δc·ΣΔr, and the two sums over rows are shared by all columns.

use std::sync::Arc;

use orthoscan_engine::Cycle;

/// About that of 0.3 mm × 0.3 mm of liquid crystal, 6 µm thick, with a permittivity of 7.5.
pub const PIXEL_F: f64 = 1e-12;

/// What a cycle's edges cost with its picture.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Switching {
    /// For the whole panel.
    pub power_w: f64,
    /// The mean level changes of a row in a cycle.
    pub row_transitions: f64,
    /// The same for a column.
    pub column_transitions: f64,
}

/// The step into a slot.
struct Edge {
    table_index: usize,
    polarity: f64,
    shift_v: f64,
    /// ΣΔr, without the level shift, which no pixel sees.
    rows_v: f64,
}

/// Sums [`Switching`] a column at a time.
pub struct Meter {
    cycle: Arc<Cycle>,
    edges: Vec<Edge>,
    rounding_v: f64,
    /// ΣΔV² over the pixels and edges so far.
    squares: f64,
    row_transitions: usize,
    column_transitions: usize,
    columns_done: usize,
    table: Vec<f64>,
}

impl Meter {
    /// Sums the rows.
    pub fn new(cycle: Arc<Cycle>) -> Self {
        let rounding_v = 1e-10 * (cycle.design().row_v + cycle.design().column_v);
        let (mut squares, mut row_transitions) = (0.0, 0);
        let mut before = cycle.slot(cycle.slots() - 1);
        let mut before_v: Vec<f64> = cycle.select_pulses_v(cycle.slots() - 1).collect();
        let mut after_v = Vec::new();
        let edge = |slot: usize| {
            let after = cycle.slot(slot);
            let shift_v = after.rest_v;
            after_v.clear();
            after_v.extend(cycle.select_pulses_v(slot));
            let moves = |step_v: f64| (step_v + shift_v - before.rest_v).abs() > rounding_v;
            let (mut rows_v, mut resting) = (0.0, cycle.scene().panel.rows);
            let mut step = |step_v: f64| {
                rows_v += step_v;
                squares += step_v * step_v;
                row_transitions += usize::from(moves(step_v));
                resting -= 1;
            };
            if before.subgroup != after.subgroup {
                before_v[..before.rows.len()].iter().for_each(|v| step(-v));
                before_v.fill(0.0);
            }
            let selected = before_v.iter().zip(&after_v).take(after.rows.len());
            selected.for_each(|(from_v, to_v)| step(to_v - from_v));
            row_transitions += resting * usize::from(moves(0.0));
            let polarity = after.polarity();
            before = after;
            std::mem::swap(&mut before_v, &mut after_v);
            Edge { table_index: cycle.table_index(slot), polarity, shift_v, rows_v }
        };
        let edges = (0..cycle.slots()).map(edge).collect();
        Self {
            squares: squares * cycle.picture().columns() as f64,
            cycle,
            edges,
            rounding_v,
            row_transitions,
            column_transitions: 0,
            columns_done: 0,
            table: Vec::new(),
        }
    }

    /// Sums one more column, and gives the total once there is none left.
    pub fn advance(&mut self) -> Option<Switching> {
        let (rows, columns) =
            (self.cycle.scene().panel.rows as f64, self.cycle.picture().columns());
        if self.columns_done < columns {
            self.cycle.column_table(self.columns_done, &mut self.table);
            let levels = |edge: &Edge| (edge.polarity * self.table[edge.table_index], edge.shift_v);
            let mut before = levels(&self.edges[self.edges.len() - 1]);
            for edge in &self.edges {
                let after = levels(edge);
                let step_v = after.0 - before.0;
                self.squares += step_v * (rows * step_v - 2.0 * edge.rows_v);
                self.column_transitions +=
                    usize::from((step_v + after.1 - before.1).abs() > self.rounding_v);
                before = after;
            }
            self.columns_done += 1;
        }
        (self.columns_done == columns).then(|| Switching {
            power_w: 0.5 * PIXEL_F * self.squares.max(0.0) / self.cycle.duration_s(),
            row_transitions: self.row_transitions as f64 / rows,
            column_transitions: self.column_transitions as f64 / columns as f64,
        })
    }
}
