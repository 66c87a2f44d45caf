//! Checks a compressed picture's size and its end. Decoders fill a missing end in without a word.

use orthoscan_words::t;

use super::{PictureFormat, size};
use crate::FileError;

fn cut_off() -> FileError {
    t!("is damaged: its end is missing")
}

pub(super) fn check(format: PictureFormat, bytes: &[u8]) -> Result<(), FileError> {
    let declared =
        imagesize::blob_size(bytes).map_err(|_| t!("is damaged: it has no readable size"))?;
    // A BMP that is stored from the top has a negative height.
    let side = |side: usize| match format {
        PictureFormat::Bmp => (side as u32 as i32).unsigned_abs().into(),
        _ => side as u64,
    };
    let is_old_bmp = format == PictureFormat::Bmp && number::<4>(bytes, 14) == Some(12);
    let (width, height) = match is_old_bmp {
        true => number::<2>(bytes, 18).zip(number::<2>(bytes, 20)).ok_or_else(cut_off)?,
        false => (side(declared.width), side(declared.height)),
    };
    size(width, height)?;
    let end = match format {
        PictureFormat::Png => png_end(bytes),
        PictureFormat::Jpeg => jpeg_end(bytes),
        PictureFormat::Gif => return gif(bytes),
        _ => bmp_end(bytes, width, height, is_old_bmp),
    };
    end.ok_or_else(cut_off)
}

/// Little-endian.
fn number<const BYTES: usize>(bytes: &[u8], at: usize) -> Option<u64> {
    let digits = bytes.get(at..)?.first_chunk::<BYTES>()?;
    Some(digits.iter().rev().fold(0, |number, &digit| number << 8 | u64::from(digit)))
}

fn png_end(bytes: &[u8]) -> Option<()> {
    let mut rest = bytes.get(8..)?;
    while rest.get(4..8)? != b"IEND" {
        let length = u32::from_be_bytes(*rest.first_chunk()?) as usize;
        rest = rest.get(length.checked_add(12)?..)?;
    }
    Some(())
}

/// Skips the segments by their lengths, since a thumbnail within one has an end of its own.
fn jpeg_end(bytes: &[u8]) -> Option<()> {
    let mut rest = bytes.get(2..)?;
    loop {
        rest = match *rest {
            [0xFF, 0xD9, ..] => return Some(()),
            [0xFF, 0xC0..=0xCF | 0xDA..=0xFE, high, low, ..] => {
                rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..)?
            }
            _ => rest.get(1..)?,
        };
    }
}

/// Only the first frame is used, so only that must be whole.
fn gif(bytes: &[u8]) -> Result<(), FileError> {
    let palette = |flags: u8| if flags & 0x80 == 0 { 0 } else { 6 << (flags & 7) };
    let past_blocks = |mut at: usize| {
        while *bytes.get(at)? != 0 {
            at += 1 + usize::from(bytes[at]);
        }
        Some(at + 1)
    };
    let first_frame = || {
        let mut at = 13 + palette(*bytes.get(10)?);
        while *bytes.get(at)? == b'!' {
            at = past_blocks(at + 2)?;
        }
        past_blocks(at + 11 + palette(*bytes.get(at + 9)?))?;
        number::<2>(bytes, at + 5).zip(number::<2>(bytes, at + 7))
    };
    let (width, height) = first_frame().ok_or_else(cut_off)?;
    size(width, height).map(drop)
}

fn bmp_end(bytes: &[u8], width: u64, height: u64, is_old: bool) -> Option<()> {
    let bits = number::<2>(bytes, if is_old { 24 } else { 28 })?;
    let length = match is_old || matches!(number::<4>(bytes, 30)?, 0 | 3 | 6) {
        // Some writers leave out the last row's padding.
        true => (width * bits).div_ceil(32) * 4 * (height - 1) + (width * bits).div_ceil(8),
        false => number::<4>(bytes, 34)?,
    };
    (number::<4>(bytes, 10)? + length <= bytes.len() as u64).then_some(())
}
