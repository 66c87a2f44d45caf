//! Line icons on a 16 × 16 grid.

pub const PLAY: &str = "M5 3v10l8-5z";
pub const PAUSE: &str = "M5 3v10h1V3zM10 3v10h1V3z";
pub const LEFT: &str = "M10 3 5 8l5 5";
pub const RIGHT: &str = "m6 3 5 5-5 5";
pub const UP: &str = "m3 10 5-5 5 5";
pub const DOWN: &str = "m3 6 5 5 5-5";
pub const UNDO: &str = "M6 3 3 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7";
pub const REDO: &str = "m10 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3";
pub const PLUS: &str = "M3 8h10M8 3v10";
pub const MINUS: &str = "M3 8h10";
pub const FIT: &str = "M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10";
pub const CLOSE: &str = "m4 4 8 8m0-8-8 8";
pub const TABLE: &str = "M2.5 3h11v10h-11zM2.5 6.5h11M2.5 9.8h11M6.5 3v10";
pub const PRESENT: &str = "M2 3h12v8H2zM8 11v2.5M5.5 14h5";
pub const THEME: &str = "M8 2a6 6 0 0 0 0 12A6 6 0 0 0 8 2v12m2-11v10m2-8.5v7";
