//! The computer's end of the link. It says what to send and reads what comes back, without I/O.

use alloc::vec;
use alloc::vec::Vec;

use crate::frame::{CRC, Decoder, MOST_CODES, VERSION};
use crate::{Info, Refusal, Reply, Request, Status};

/// A cycle as a board takes it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Upload {
    /// A checksum of the rest, so that a page that is reloaded knows what the board is playing.
    pub id: u32,
    pub slot_us: u32,
    pub channels: usize,
    /// Slot by slot.
    pub codes: Vec<u16>,
}

impl Upload {
    pub fn new(slot_us: u32, channels: usize, codes: Vec<u16>) -> Self {
        let mut digest = CRC.digest();
        digest.update(&slot_us.to_le_bytes());
        codes.iter().for_each(|code| digest.update(&code.to_le_bytes()));
        Self { id: digest.finalize().max(1), slot_us, channels, codes }
    }

    pub fn slots(&self) -> core::slice::ChunksExact<'_, u16> {
        self.codes.chunks_exact(self.channels)
    }
}

/// What the board should be doing.
#[derive(Clone, Copy)]
pub enum Wish<'a> {
    Leave,
    Stop,
    Play(&'a Upload),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HostError {
    /// The board speaks this version.
    Version(u8),
    /// A whole frame that is no reply.
    Nonsense,
    Refused(Refusal),
}

/// One connection. After a timeout, make a new one.
pub struct Host {
    decoder: Decoder,
    sequence: u16,
    pub info: Option<Info>,
    pub status: Option<Status>,
}

impl Host {
    /// Give each connection another `seed`, so that it takes no stale reply for its own.
    pub fn new(seed: u16) -> Self {
        Self { decoder: Decoder::default(), sequence: seed, info: None, status: None }
    }

    /// Whether the board has been told of this wish.
    pub fn has_sent(&self, wish: Wish<'_>) -> bool {
        self.status.is_some_and(|status| match wish {
            Wish::Leave => true,
            Wish::Stop => status.next == 0,
            Wish::Play(upload) => status.next == upload.id,
        })
    }

    /// The bytes that bring the board a step closer to the wish. They call for one reply.
    pub fn request(&mut self, wish: Wish<'_>) -> Vec<u8> {
        self.sequence = self.sequence.wrapping_add(1);
        // The zero ends any frame that was cut off.
        let mut bytes = vec![0];
        let mut send = |request: Request| bytes.extend(request.encode(self.sequence).bytes());
        match wish {
            _ if self.info.is_none() => send(Request::Hello),
            _ if self.status.is_none() || self.has_sent(wish) => send(Request::Status),
            Wish::Leave | Wish::Stop => send(Request::Stop),
            Wish::Play(upload) => {
                let Upload { id, slot_us, .. } = *upload;
                send(Request::Begin { id, slots: upload.slots().len() as u32, slot_us });
                let codes: Vec<_> = upload.codes.iter().map(|code| code.to_le_bytes()).collect();
                for (offset, codes) in (0..).step_by(MOST_CODES).zip(codes.chunks(MOST_CODES)) {
                    send(Request::Data { id, offset, codes });
                }
                send(Request::Play { id });
            }
        }
        bytes
    }

    /// None until the reply to the latest request is whole.
    pub fn receive(&mut self, bytes: &[u8]) -> Option<Result<(), HostError>> {
        let mut outcome = None;
        for &byte in bytes {
            let Some(Ok(frame)) = self.decoder.push(byte) else { continue };
            if frame.sequence != self.sequence {
                continue;
            }
            outcome = Some(Ok(()));
            match Reply::decode(frame) {
                _ if frame.version != VERSION => {
                    outcome = Some(Err(HostError::Version(frame.version)));
                }
                Some(Reply::Info(info)) => self.info = Some(info),
                Some(Reply::Status(status)) => self.status = Some(status),
                Some(Reply::Refused(refusal)) => {
                    // The upload may have displaced a cycle that was waiting for its turn.
                    self.status = None;
                    outcome = Some(Err(HostError::Refused(refusal)));
                }
                None => outcome = Some(Err(HostError::Nonsense)),
            }
        }
        outcome
    }
}
