//! From a scene to the codes that a board plays, and from those codes to the volts on its glass.
//!
//! A [`Rig`] does the arithmetic, a [`Session`] says what a board should be playing, and [`FIGURE`]
//! shows it. There is no browser here: the site adds USB, storage and timers.

mod figure;
mod font;
mod map;
mod nearest;
mod pins;
mod plan;
mod reading;
mod session;
mod table;

pub use figure::FIGURE;
pub use map::{GlassMap, Segment};
pub use pins::Wire;
pub use plan::{Misfit, Plan, Rig};
pub use reading::Reading;
pub use session::{Dialogue, Platform, Session, Ticket, Trouble};
