//! What the diagram shows of a driver.

use std::ops::Range;

use orthoscan_document::Playhead;

use crate::common::names::Electrode;

/// What does not change from slot to slot.
pub struct Chip {
    pub kind: Electrode,
    pub electrodes: usize,
    pub probed: usize,
    pub shown: Range<usize>,
    /// None for an analog driver.
    pub switch: Option<Switch>,
}

/// What a driver has for each electrode.
#[derive(Clone, Copy)]
pub struct Switch {
    pub bits: u32,
    pub inputs: usize,
}

pub struct Signals {
    pub chip: Chip,
    /// What feeds the shift register with the next slot's codes, in the order of the signal.
    pub sources: Vec<Block>,
    /// The lines around the one that the probed electrode is switched to.
    pub bus: Vec<BusLine>,
    /// One for each electrode on show.
    pub outputs: Vec<Output>,
    pub playhead: Playhead,
}

pub struct Block {
    pub name: String,
    pub value: String,
}

pub struct BusLine {
    pub code: usize,
    /// None while it is idle.
    pub volts: Option<f64>,
}

/// A voltage, and the code that selects it where there is a bus.
#[derive(Clone, Copy)]
pub struct Word {
    pub volts: f64,
    pub code: Option<usize>,
}

pub struct Output {
    pub electrode: usize,
    pub shifting: Word,
    /// The electrode that `shifting` is bound for. None for a spent code on its way out.
    pub bound_for: Option<usize>,
    pub latched: Word,
}
