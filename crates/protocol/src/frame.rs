//! Frames in a stream of bytes: a header, a body and a CRC-32, in COBS and ended by a zero.

use crc::{CRC_32_ISO_HDLC, Crc};

pub const VERSION: u8 = 1;
/// The codes in one `Data` request.
pub const MOST_CODES: usize = 240;
/// On the wire, with the zero.
pub const LONGEST: usize = 512;

const HEADER: usize = 4;
pub(crate) static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// The header has this form in every version, so that both ends can name a mismatch.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Frame<'a> {
    pub version: u8,
    pub kind: u8,
    /// A reply repeats its request's.
    pub sequence: u16,
    pub body: &'a [u8],
}

/// A frame as it goes on the wire.
pub struct Encoded {
    bytes: [u8; LONGEST],
    length: usize,
}

impl Encoded {
    /// The body is `words` and then `tail`.
    pub(crate) fn new(kind: u8, sequence: u16, words: &[u32], tail: &[u8]) -> Self {
        let (mut plain, mut length) = ([0; LONGEST], 0);
        let mut append = |bytes: &[u8]| {
            plain[length..][..bytes.len()].copy_from_slice(bytes);
            length += bytes.len();
        };
        append(&[VERSION, kind]);
        append(&sequence.to_le_bytes());
        words.iter().for_each(|word| append(&word.to_le_bytes()));
        append(tail);
        let checksum = CRC.checksum(&plain[..length]).to_le_bytes();
        plain[length..][..4].copy_from_slice(&checksum);
        let mut bytes = [0; LONGEST];
        let length = cobs::encode(&plain[..length + 4], &mut bytes) + 1;
        Self { bytes, length }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }
}

/// Bytes between two zeros that are no frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Damaged;

pub struct Decoder {
    bytes: [u8; LONGEST],
    /// Counts on past the buffer's end, so that an overlong frame is known as one.
    length: usize,
}

impl Default for Decoder {
    fn default() -> Self {
        Self { bytes: [0; LONGEST], length: 0 }
    }
}

impl Decoder {
    #[inline]
    pub fn push(&mut self, byte: u8) -> Option<Result<Frame<'_>, Damaged>> {
        if byte != 0 {
            if let Some(place) = self.bytes.get_mut(self.length) {
                *place = byte;
            }
            self.length = self.length.saturating_add(1);
            return None;
        }
        let length = core::mem::take(&mut self.length);
        (length > 0).then(|| self.frame(length).ok_or(Damaged))
    }

    fn frame(&mut self, length: usize) -> Option<Frame<'_>> {
        let length = cobs::decode_in_place(self.bytes.get_mut(..length)?).ok()?;
        let (plain, checksum) = self.bytes[..length].split_last_chunk()?;
        let (&[version, kind, low, high], body) = plain.split_first_chunk::<HEADER>()?;
        let sequence = u16::from_le_bytes([low, high]);
        (CRC.checksum(plain) == u32::from_le_bytes(*checksum)).then_some(Frame {
            version,
            kind,
            sequence,
            body,
        })
    }
}

impl<'a> Frame<'a> {
    /// The body's first words, and the rest. A later release may add words at the end.
    pub(crate) fn words<const N: usize>(&self) -> Option<([u32; N], &'a [u8])> {
        let (first, rest) = self.body.split_at_checked(4 * N)?;
        let (words, _) = first.as_chunks();
        Some((core::array::from_fn(|index| u32::from_le_bytes(words[index])), rest))
    }
}
