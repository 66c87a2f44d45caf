//! Both ends of the link between the site and a board. `docs/protocol.md` specifies it.
//!
//! On a board, a [`Loader`] in the main loop takes requests, and hands cycles that it has checked to
//! a [`Player`], which the slot timer drives. The firmware and the virtual board run this same code.

#![no_std]

#[cfg(feature = "host")]
extern crate alloc;

pub mod frame;
#[cfg(feature = "host")]
mod host;
mod info;
mod loader;
mod message;
mod player;

#[cfg(feature = "host")]
pub use host::{Host, HostError, Upload, Wish};
pub use info::{FIRMWARE, FIRST_FIRMWARE, Info};
pub use loader::Loader;
pub use message::{Refusal, Reply, Request, Status};
pub use player::{Cursor, Player};

/// The most dc that a board lets any two electrodes have between them. Makers allow about 50 mV.
pub const MOST_DC_UV: u32 = 20_000;
pub const MOST_CHANNELS: usize = 40;

/// How a board shows itself on the bus.
pub mod usb {
    /// Vendor and product. This pair is pid.codes' identifier for private testing, so a board that
    /// is sold or given away needs one of its own.
    pub const ID: (u16, u16) = (0x1209, 0x0001);
    /// The interface's class, subclass and protocol.
    pub const INTERFACE: [u8; 3] = [0xFF, b'O', b'S'];
    /// A vendor request to the interface: drop any half-read frame and any unsent reply.
    pub const RESYNCHRONISE: u8 = 1;
    pub const PACKET: usize = 64;
}
