//! The bench, and the instruments of a passive matrix.
