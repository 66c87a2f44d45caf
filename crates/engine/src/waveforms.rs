//! What a passive and an active matrix have in common: a voltage on every electrode in every slot.

use std::sync::Arc;

use crate::tft::ActiveMatrix;
use crate::{Bitmap, Cycle, Scene, SceneError};

/// The waveforms of any scene that has been checked. It is cheap to clone.
///
/// Rows, columns and slots count from 0, and a method that is given one out of range panics.
#[derive(Clone)]
pub enum Waveforms {
    /// Pixels that answer to the rms of row minus column.
    Passive(Arc<Cycle>),
    /// Pixels that hold their charge. Rows are gate lines, and columns are source lines.
    Active(Arc<ActiveMatrix>),
}

/// A time in which no electrode changes: a slot, or a gate pulse, or the rest of its slot.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Interval {
    /// The time from the cycle's start.
    pub start_s: f64,
    /// How long it lasts.
    pub duration_s: f64,
    /// The slot that it is part of.
    pub slot: usize,
    is_resting: bool,
}

macro_rules! either {
    ($waveforms:expr, $it:ident => $value:expr) => {
        match $waveforms {
            Waveforms::Passive($it) => $value,
            Waveforms::Active($it) => $value,
        }
    };
}

impl Waveforms {
    /// Checks a scene and prepares its waveforms.
    pub fn new(scene: &Scene) -> Result<Self, SceneError> {
        if scene.addressing.method.is_active() {
            Ok(Self::Active(Arc::new(ActiveMatrix::new(scene)?)))
        } else {
            Ok(Self::Passive(Arc::new(Cycle::new(scene)?)))
        }
    }

    /// The scene that they play.
    pub fn scene(&self) -> &Scene {
        either!(self, it => it.scene())
    }

    /// A shade for every crossing of a row and a column.
    pub fn picture(&self) -> &Bitmap {
        either!(self, it => it.picture())
    }

    /// The row electrodes.
    pub fn rows(&self) -> usize {
        self.picture().rows().count()
    }

    /// The number of slots.
    pub fn slots(&self) -> usize {
        either!(self, it => it.slots())
    }

    /// The cycle's length in time.
    pub fn duration_s(&self) -> f64 {
        either!(self, it => it.duration_s())
    }

    /// Every row's voltage at the start of a slot.
    pub fn rows_v(&self, slot: usize) -> Vec<f64> {
        either!(self, it => it.rows_v(slot))
    }

    /// Every column's voltage in a slot.
    pub fn columns_v(&self, slot: usize) -> Vec<f64> {
        either!(self, it => it.columns_v(slot))
    }

    /// One column's voltage in a slot.
    pub fn column_v(&self, slot: usize, column: usize) -> f64 {
        either!(self, it => it.column_v(slot, column))
    }

    /// One row's voltage in an interval.
    pub fn row_v(&self, interval: Interval, row: usize) -> f64 {
        match self {
            Self::Passive(cycle) => cycle.row_v(interval.slot, row),
            Self::Active(panel) if !interval.is_resting && panel.slot(interval.slot).row == row => {
                panel.circuit().gate_on_v
            }
            Self::Active(panel) => panel.circuit().gate_off_v,
        }
    }

    /// Every row's voltage, and then every column's.
    pub fn electrodes_v(&self, interval: Interval) -> Vec<f64> {
        let mut volts = self.rows_v(interval.slot);
        if interval.is_resting {
            volts.fill(self.row_v(interval, 0));
        }
        volts.extend(self.columns_v(interval.slot));
        volts
    }

    /// The whole cycle, in order.
    pub fn intervals(&self) -> impl Iterator<Item = Interval> {
        (0..self.slots()).flat_map(move |slot| {
            let start_s = either!(self, it => it.slot(slot).start_s);
            let (pulse_s, slot_s) = match self {
                Self::Passive(cycle) => [cycle.slot(slot).duration_s; 2].into(),
                Self::Active(panel) => (panel.circuit().gate_s, panel.circuit().slot_s),
            };
            let pulse = Interval { start_s, duration_s: pulse_s, slot, is_resting: false };
            let (start_s, duration_s) = (start_s + pulse_s, slot_s - pulse_s);
            let rest = Interval { start_s, duration_s, slot, is_resting: true };
            [pulse].into_iter().chain((duration_s > 1e-9 * slot_s).then_some(rest))
        })
    }
}
