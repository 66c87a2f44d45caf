//! The bench, and the instruments of a passive matrix.

pub mod drivers;
pub mod scope;
