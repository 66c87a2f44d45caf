//! The physical panel: electrodes that round the waveforms, and a liquid crystal that follows them.

pub mod crystal;
pub mod director;
pub mod electrodes;
pub mod pace;
pub mod sweeps;
