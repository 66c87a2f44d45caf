//! The panel page's figures: what real glass and real electrodes make of the waveforms.

pub mod crystal;
pub mod director;
pub mod electrodes;
mod frame;
pub mod knobs;
pub mod sweeps;

pub use self::frame::{VIEW, View, page};
