//! Comparisons of addressing methods, and the papers' numbers recomputed.

#[macro_use]
mod words;

pub mod compare;
pub mod papers;
