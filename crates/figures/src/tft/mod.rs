//! The instruments of an active matrix.
