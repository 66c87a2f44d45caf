//! Every figure of the site, as values. There is no browser here.
//!
//! A [`Figure`] is a name in the [`registry`] and a list of [`Part`]s: controls, words, and
//! [`Canvas`]es that draw. Each is a function of a [`Context`], which reads the document.
//! `docs/extending.md` shows how to add one.

mod canvas;
mod context;
mod controls;
mod figure;
pub mod part;
pub mod speech;
mod traced;

// Each of these imports only from those before it.
pub mod still;

pub mod common;

pub mod chips;
pub mod explanation;
pub mod handout;
pub mod tft;

pub mod any_scene;

pub mod compare;
pub mod panel;
pub mod teaching;

pub mod bench;
pub mod clip;
pub mod door;
pub mod papers;

pub mod registry;

pub use canvas::{Canvas, Gesture, Hotspot, Input, KeyPress, Layer};
pub use context::{AtOnce, Context, Job, JobEvent, JobSink, Runner, Shared, Sliced, Status, Work};
pub use controls::{Control, Controls};
pub use figure::{Figure, OwnTime};
pub use part::Part;
pub use traced::{Trace, Traced};

/// What nearly every figure's file uses.
pub mod prelude {
    pub use orthoscan_document::{Change, Message, Page, Pixel, Pointed, Role, Setting};
    pub use orthoscan_drawing::{Align, Colour, Frame, Pen, Point, Rect, Table};
    pub use orthoscan_words::{mark, t, tn, translate, units};

    pub use crate::part::*;
    pub use crate::{
        Canvas, Context, Control, Figure, Gesture, Input, KeyPress, Traced, common, parts,
    };
}
