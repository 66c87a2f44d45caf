//! Figures, used as a reader would use them.

mod reader;

mod controls;
