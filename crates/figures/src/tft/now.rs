//! The probed pixel at the playhead.

use std::sync::Arc;

use orthoscan_document::STAGES;
use orthoscan_engine::tft::{ActiveMatrix, Field, Slot, Write};

use crate::prelude::*;

/// The steps by which a row's bits reach its pixels.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Stage {
    Shift,
    Latch,
    Choose,
    Charge,
    Hold,
}

impl Stage {
    const ALL: [Self; STAGES] = [Self::Shift, Self::Latch, Self::Choose, Self::Charge, Self::Hold];
}

pub struct Now {
    pub panel: Arc<ActiveMatrix>,
    pub index: usize,
    pub stage: Stage,
    pub slot: Slot,
    pub probe: Pixel,
    writes: Arc<Vec<Write>>,
}

pub fn now(cx: &Context) -> Arc<Now> {
    cx.cached(|cx| {
        let panel = cx.active_matrix();
        let playhead = cx.playhead();
        Now {
            index: playhead.slot,
            stage: Stage::ALL[playhead.stage],
            slot: panel.slot(playhead.slot),
            probe: cx.probe(),
            writes: writes(cx),
            panel,
        }
    })
}

/// Each write to the probed pixel, in the order of the cycle.
pub fn writes(cx: &Context) -> Arc<Vec<Write>> {
    cx.cached(|cx| {
        let probe = cx.probe();
        cx.active_matrix().writes(probe.row, probe.column)
    })
}

/// The index of the field under the playhead.
pub fn field(cx: &Context) -> usize {
    cx.select(|cx| cx.active_matrix().slot(cx.slot()).field)
}

impl Now {
    pub fn field(&self) -> &Field {
        &self.panel.fields()[self.slot.field]
    }

    /// The probed pixel's write, if this is its slot.
    pub fn write(&self) -> Option<&Write> {
        self.writes.iter().find(|write| write.slot == self.index)
    }

    pub fn is_gate_open(&self) -> bool {
        self.stage == Stage::Charge && self.slot.row == self.probe.row
    }

    /// The slot whose bits the drivers hold at a stage: the one before, until that stage has come.
    pub fn slot_past(&self, stage: Stage) -> usize {
        let slots = self.panel.slots();
        (self.index + slots - usize::from(self.stage < stage)) % slots
    }

    pub fn gate_v(&self) -> f64 {
        let circuit = self.panel.circuit();
        if self.is_gate_open() { circuit.gate_on_v } else { circuit.gate_off_v }
    }

    pub fn source_v(&self) -> f64 {
        self.panel.column_v(self.slot_past(Stage::Choose), self.probe.column)
    }

    /// From the common electrode.
    pub fn pixel_v(&self) -> f64 {
        let Some(write) = self.write() else {
            return self.panel.pixel_v(&self.writes, self.index as f64);
        };
        match self.stage {
            Stage::Charge => {
                let along = self.panel.along(self.probe.column);
                self.panel.charging_v(write, along, self.panel.circuit().gate_s)
            }
            Stage::Hold => write.held_v,
            _ => write.before_v,
        }
    }
}
