//! Comparisons of addressing methods, and the papers' numbers recomputed.

pub mod compare;
pub mod papers;
