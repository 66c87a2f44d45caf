//! Buttons, fields and sheets. Each shows a value and reports what the reader asks for.

mod button;
mod choice;
mod fields;
mod marked;
mod sheet;
mod slider;

pub use self::button::{Button, Icon};
pub use self::choice::{Menu, Tabs};
pub use self::fields::{NumberField, TextField};
pub use self::marked::Marked;
pub use self::sheet::Sheet;
pub use self::slider::Slider;
