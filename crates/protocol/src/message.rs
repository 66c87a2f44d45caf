//! Requests and replies.

use crate::Info;
use crate::frame::{Encoded, Frame, MOST_CODES, VERSION};

/// A cycle's `id` is the host's name for it, and is never 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Request<'a> {
    Hello,
    Begin {
        id: u32,
        slots: u32,
        slot_us: u32,
    },
    /// Little-endian codes, slot by slot. `offset` counts the codes before them.
    Data {
        id: u32,
        offset: u32,
        codes: &'a [[u8; 2]],
    },
    /// Start the uploaded cycle, once the one that is playing has ended.
    Play {
        id: u32,
    },
    /// Make all electrodes equal, once the cycle has ended.
    Stop,
    Status,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reply {
    Info(Info),
    Status(Status),
    Refused(Refusal),
}

/// An id of 0 is no cycle: all electrodes are equal.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Status {
    pub playing: u32,
    /// What will play after this cycle's end.
    pub next: u32,
    /// Cycles played to their end since the board started.
    pub cycles: u32,
    pub damaged_frames: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    Version,
    Request,
    SlotLength,
    Memory,
    CycleLength,
    /// Some of the cycle has not arrived.
    Incomplete,
    /// A code is above the top one.
    Code,
    Dc {
        microvolts: u32,
    },
    /// For a reason that a later release has added.
    Other(u32),
}

impl<'a> Request<'a> {
    /// # Panics
    /// If a `Data` request has more than [`MOST_CODES`].
    pub fn encode(self, sequence: u16) -> Encoded {
        let frame = |kind, words: &[u32]| Encoded::new(kind, sequence, words, &[]);
        match self {
            Self::Hello => frame(1, &[]),
            Self::Begin { id, slots, slot_us } => frame(2, &[id, slots, slot_us]),
            Self::Data { id, offset, codes } => {
                assert!(codes.len() <= MOST_CODES);
                Encoded::new(3, sequence, &[id, offset], codes.as_flattened())
            }
            Self::Play { id } => frame(4, &[id]),
            Self::Stop => frame(5, &[]),
            Self::Status => frame(6, &[]),
        }
    }

    pub fn decode(frame: Frame<'a>) -> Result<Self, Refusal> {
        let request = match frame.kind {
            _ if frame.version != VERSION => return Err(Refusal::Version),
            1 => Some(Self::Hello),
            2 => frame.words().map(|([id, slots, slot_us], _)| Self::Begin { id, slots, slot_us }),
            3 => frame.words().and_then(|([id, offset], rest)| match rest.as_chunks() {
                (codes, []) if codes.len() <= MOST_CODES => Some(Self::Data { id, offset, codes }),
                _ => None,
            }),
            4 => frame.words().map(|([id], _)| Self::Play { id }),
            5 => Some(Self::Stop),
            6 => Some(Self::Status),
            _ => None,
        };
        request.ok_or(Refusal::Request)
    }
}

impl Reply {
    pub fn encode(self, sequence: u16) -> Encoded {
        let frame = |kind, words: &[u32]| Encoded::new(kind, sequence, words, &[]);
        match self {
            Self::Info(info) => frame(0x81, &info.words()),
            Self::Status(it) => frame(0x82, &[it.playing, it.next, it.cycles, it.damaged_frames]),
            Self::Refused(refusal) => frame(0x83, &refusal.words()),
        }
    }

    pub fn decode(frame: Frame<'_>) -> Option<Self> {
        match frame.kind {
            0x81 => {
                frame.words().and_then(|(it, later)| Info::from_words(it, later)).map(Self::Info)
            }
            0x82 => frame.words().map(|([playing, next, cycles, damaged_frames], _)| {
                Self::Status(Status { playing, next, cycles, damaged_frames })
            }),
            0x83 => frame.words().map(|(words, _)| Self::Refused(Refusal::from_words(words))),
            _ => None,
        }
    }
}

impl Refusal {
    /// Reasons 1 to 7.
    const PLAIN: [Self; 7] = [
        Self::Version,
        Self::Request,
        Self::SlotLength,
        Self::Memory,
        Self::CycleLength,
        Self::Incomplete,
        Self::Code,
    ];
    const DC: u32 = 8;

    fn words(self) -> [u32; 2] {
        match self {
            Self::Dc { microvolts } => [Self::DC, microvolts],
            Self::Other(reason) => [reason, 0],
            _ => [1 + Self::PLAIN.iter().take_while(|&&plain| plain != self).count() as u32, 0],
        }
    }

    fn from_words([reason, detail]: [u32; 2]) -> Self {
        match reason {
            Self::DC => Self::Dc { microvolts: detail },
            1..Self::DC => Self::PLAIN[reason as usize - 1],
            _ => Self::Other(reason),
        }
    }
}
