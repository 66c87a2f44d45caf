//! The panel page's figures: what real glass and real electrodes make of the waveforms.

mod frame;
pub mod knobs;
pub mod light;

pub use self::frame::{VIEW, View, page};
