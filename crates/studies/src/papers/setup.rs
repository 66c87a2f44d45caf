//! The papers' scenes, and an oscilloscope on their electrodes.

use orthoscan_engine::math::distinct;
use orthoscan_engine::math::dot;
use orthoscan_engine::tft::ActiveMatrix;
use orthoscan_engine::{Cycle, Scene, SceneError};
use serde_json::{Value, json};

use super::Destination;
use crate::compare::{Comparison, ComparisonView, PRESETS, Sweep};

/// A scene in the making.
#[derive(Clone)]
pub(super) struct Setup(Value);

impl Setup {
    /// With a threshold of 1 V, so that volts read as multiples of it.
    pub fn new(rows: usize, method: &str) -> Self {
        Self(json!({
            "version": 1,
            "panel": { "rows": rows, "columns": (rows * 4 / 3).clamp(8, 64), "threshold_v": 1 },
            "picture": { "pattern": "window" },
            "addressing": { "method": method },
        }))
    }

    pub fn mla(rows: usize, lines: usize) -> Self {
        Self::new(rows, "mla").with("addressing.lines", lines)
    }

    /// Sets a key, such as `drive.ratio`.
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        *key.split('.').fold(&mut self.0, |object, name| &mut object[name]) = value.into();
        self
    }

    pub fn gray(self, method: &str, shades: usize) -> Self {
        self.with("gray.method", method).with("gray.shades", shades).with("picture.pattern", "ramp")
    }

    /// With the columns that this picture has.
    pub fn showing(self, shades: Vec<Vec<usize>>) -> Self {
        self.with("panel.columns", shades[0].len()).with("picture", json!({ "shades": shades }))
    }

    pub fn scene(&self) -> Result<Scene, SceneError> {
        Scene::from_json(&self.0.to_string())
    }

    pub fn cycle(&self) -> Result<Cycle, SceneError> {
        Cycle::new(&self.scene()?)
    }

    pub fn active_matrix(&self) -> Result<ActiveMatrix, SceneError> {
        ActiveMatrix::new(&self.scene()?)
    }

    pub fn bench(&self) -> Destination {
        Destination::Bench { scene: self.0.to_string() }
    }

    /// Reads the first row against a column that is all ON and one that is all OFF.
    pub fn scope(&self) -> Result<Reading, SceneError> {
        let stripes = json!({ "pattern": "vertical-stripes" });
        let cycle = self.clone().with("panel.columns", 2).with("picture", stripes).cycle()?;
        let (row, columns) = (cycle.row_waveform(0), [0, 1].map(|at| cycle.column_waveform(at)));
        let [on_v, off_v] = [0, 1].map(|at| rms_v(&difference(&row, &columns[at])));
        let (rows_v, columns_v) = (distinct(row), distinct(columns.concat()));
        Ok(Reading { on_v, off_v, rows_v, columns_v })
    }
}

pub(super) struct Reading {
    pub on_v: f64,
    pub off_v: f64,
    /// The levels that were seen, ascending.
    pub rows_v: Vec<f64>,
    pub columns_v: Vec<f64>,
}

impl Reading {
    pub fn row_peak_v(&self) -> f64 {
        self.rows_v[self.rows_v.len() - 1]
    }

    pub fn column_peak_v(&self) -> f64 {
        self.columns_v[self.columns_v.len() - 1]
    }

    pub fn supply_v(&self) -> f64 {
        self.row_peak_v().max(self.column_peak_v()) - self.rows_v[0].min(self.columns_v[0])
    }

    pub fn selection_ratio(&self) -> f64 {
        self.on_v / self.off_v
    }
}

pub(super) fn difference(row: &[f64], column: &[f64]) -> Vec<f64> {
    row.iter().zip(column).map(|(row, column)| row - column).collect()
}

pub(super) fn rms_v(waveform: &[f64]) -> f64 {
    (dot(waveform, waveform) / waveform.len() as f64).sqrt()
}

/// The slots in which the first row is driven.
pub(super) fn first_selects(cycle: &Cycle) -> Vec<usize> {
    (0..cycle.slots()).filter(|&slot| cycle.row_v(slot, 0) != 0.0).collect()
}

/// The first subgroup's row voltages over Vr, a row for each line and a column for each pulse.
pub(super) fn select_codes(cycle: &Cycle) -> Vec<Vec<f64>> {
    let slots = first_selects(cycle);
    let code = |row| slots.iter().map(|&at| cycle.row_v(at, row) / cycle.design().row_v).collect();
    cycle.slot(slots[0]).rows.map(code).collect()
}

/// The compare page's sweep of this name.
pub(super) fn preset(name: &str) -> Sweep {
    let preset = PRESETS.iter().find(|preset| preset.name == name);
    preset.map_or_else(Sweep::default, |preset| (preset.sweep)())
}

pub(super) fn on_compare_page(sweep: Sweep) -> Destination {
    Destination::Compare {
        study: Comparison { view: ComparisonView::Sweep, sweep, ..Comparison::default() }.to_json(),
    }
}
