//! The molecules of one pixel: Frank-Oseen tilt and twist through the cell, and Jones optics.
//!
//! Lengths are in µm and forces in pN, so energy densities come out in Pa. `docs/director.md` has
//! the equations.

mod banded;
mod colour;
mod curve;
mod energy;
mod material;
mod optics;
mod profile;
mod recording;
mod solver;
mod wave;

pub use colour::Xyz;
pub use curve::{Snapshot, StaticCurve};
pub use material::{CONSTANTS, Constant, Material, PRESETS};
pub use optics::{Jones, polarisations, transmission};
pub use profile::Profile;
pub use recording::{Experiment, Recording};
pub use solver::{Resolution, Solver};
pub use wave::Wave;
