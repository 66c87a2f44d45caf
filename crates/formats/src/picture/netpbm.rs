//! PBM, PGM and PPM, plain and raw.

use orthoscan_words::{mark, t, translate};

use super::{Photo, size};
use crate::FileError;

/// An editor may have put one before a plain file.
fn without_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start()
}

pub(super) fn is_one(bytes: &[u8]) -> bool {
    let bytes = without_mark(bytes);
    let mut header = Words(bytes.get(2..).unwrap_or_default());
    matches!(bytes, [b'P', b'1'..=b'6', gap, ..] if gap.is_ascii_whitespace() || *gap == b'#')
        && header.number("").is_ok()
}

struct Words<'a>(&'a [u8]);

impl Words<'_> {
    fn skip_gaps(&mut self) {
        self.0 = self.0.trim_ascii_start();
        while self.0.starts_with(b"#") {
            let end = self.0.iter().position(|byte| b"\r\n".contains(byte));
            self.0 = self.0[end.unwrap_or(self.0.len())..].trim_ascii_start();
        }
    }

    fn digits(&mut self, most: usize, complaint: &'static str) -> Result<u64, FileError> {
        self.skip_gaps();
        let count = self.0.iter().take(most).take_while(|byte| byte.is_ascii_digit()).count();
        let (digits, rest) = self.0.split_at(count);
        self.0 = rest;
        let add =
            |sum: u64, digit: &u8| sum.saturating_mul(10).saturating_add((digit - b'0').into());
        match (count, rest) {
            (0, []) => Err(t!("is damaged: its end is missing")),
            (0, _) => Err(translate(complaint)),
            _ => Ok(digits.iter().fold(0, add)),
        }
    }

    fn number(&mut self, complaint: &'static str) -> Result<u64, FileError> {
        self.digits(usize::MAX, complaint)
    }
}

pub(super) fn read(bytes: &[u8]) -> Result<Photo, FileError> {
    let [b'P', kind @ b'1'..=b'6', ref rest @ ..] = *without_mark(bytes) else {
        return Err(t!("is no Netpbm picture"));
    };
    let (is_raw, is_bits) = (kind > b'3', matches!(kind, b'1' | b'4'));
    let mut words = Words(rest);
    let width = words.number(mark!("is damaged: its width is not a whole number"))?;
    let height = words.number(mark!("is damaged: its height is not a whole number"))?;
    let (width, height) = size(width, height)?;
    let white = if is_bits {
        1
    } else {
        words.number(mark!("is damaged: its maximum is not a whole number"))?
    };
    let white = (u16::try_from(white).ok().filter(|&white| white > 0))
        .ok_or_else(|| t!("is damaged: its maximum must be from 1 to 65535, not {white}", white))?;
    let channels = if matches!(kind, b'3' | b'6') { 3 } else { 1 };
    let (count, stride) = (width * height * channels, width.div_ceil(8));
    let least = match (is_raw, is_bits) {
        (true, true) => stride * height,
        (true, false) if white > 255 => 2 * count,
        _ => count,
    };
    // One byte of white space ends the header, or two where Windows has written it.
    let gap = if words.0.starts_with(b"\r\n") && words.0.len() == least + 2 { 2 } else { 1 };
    let raster =
        words.0.get(gap..gap + least).ok_or_else(|| t!("is damaged: its end is missing"))?;
    let mut samples: Vec<u16> = match (is_raw, is_bits) {
        (true, true) => {
            let bit = |row: &[u8], x: usize| u16::from(row[x / 8] >> (7 - x % 8) & 1);
            raster.chunks(stride).flat_map(|row| (0..width).map(move |x| bit(row, x))).collect()
        }
        (true, false) if white > 255 => {
            raster.as_chunks().0.iter().copied().map(u16::from_be_bytes).collect()
        }
        (true, false) => raster.iter().copied().map(u16::from).collect(),
        (false, _) => plain(words, count, if is_bits { 1 } else { usize::MAX })?,
    };
    if let Some(sample) = samples.iter().find(|&&sample| sample > white) {
        return Err(t!(
            "is damaged: a pixel is {sample}, above its maximum of {white}",
            sample,
            white
        ));
    }
    if is_bits {
        samples.iter_mut().for_each(|ink| *ink ^= 1);
    }
    Ok(Photo { width, height, channels, samples, white })
}

fn plain(mut words: Words, count: usize, digits: usize) -> Result<Vec<u16>, FileError> {
    let mut sample = |_| {
        let sample = words.digits(digits, mark!("is damaged: a pixel is not a whole number"))?;
        u16::try_from(sample).map_err(|_| t!("is damaged: a pixel is {sample}", sample))
    };
    let samples = (0..count).map(&mut sample).collect::<Result<_, FileError>>()?;
    match words.number("") {
        Ok(_) => Err(t!("has more pixels than its width and height say")),
        Err(_) => Ok(samples),
    }
}
