//! Text as editors and shells save it, and numbers as people write them.

use orthoscan_engine::limits::SCENE_BYTES;
use orthoscan_words::t;

use super::FileError;

/// Reads UTF-8, UTF-16 with a byte order mark, or else Windows-1252.
pub fn text(bytes: &[u8]) -> Result<String, FileError> {
    if bytes.len() > SCENE_BYTES {
        return Err(t!(
            "is longer than the limit of {limit_mib} MiB",
            limit_mib = SCENE_BYTES >> 20
        ));
    }
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ if bytes.contains(&0) => {
            return Err(t!("is not text; save it as CSV or plain text"));
        }
        _ => String::from_utf8(bytes.to_vec())
            .unwrap_or_else(|_| bytes.iter().copied().map(windows_1252).collect()),
    };
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, FileError> {
    let (pairs, rest) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    (String::from_utf16(&units).ok().filter(|_| rest.is_empty()))
        .ok_or_else(|| t!("is damaged UTF-16 text; save it as UTF-8"))
}

/// Of its additions to Latin-1, only the dashes can be part of a number.
fn windows_1252(byte: u8) -> char {
    if let 0x96 | 0x97 = byte { '–' } else { byte.into() }
}

/// With plain digits, signs, spaces, quotes and line ends.
pub(super) fn plain(text: &str) -> String {
    let plain = |letter: char| match letter {
        '\u{2010}'..='\u{2015}' | '−' | '﹣' | '－' => Some('-'),
        '＋' | '．' | '０'..='９' => char::from_u32(u32::from(letter) - 0xFEE0),
        '“' | '”' => Some('"'),
        '\r' | '\u{2028}' => Some('\n'),
        '\u{feff}' | '\u{200b}' => None,
        '\n' | '\t' => Some(letter),
        _ if letter.is_whitespace() => Some(' '),
        _ => Some(letter),
    };
    text.replace("\r\n", "\n").chars().filter_map(plain).collect()
}

/// Reads `-1`, `−0,5`, `1e-3`, `3/7`, `2√6` or `1/sqrt(2)`.
pub fn number(text: &str) -> Option<f64> {
    if let Ok(value) = text.parse::<f64>() {
        return value.is_finite().then_some(value + 0.0);
    }
    let text = plain(text).replace(',', ".").replace("sqrt", "√");
    let (sign, text) = match text.trim().split_at_checked(1) {
        Some(("-", rest)) => (-1.0, rest),
        Some(("+", rest)) => (1.0, rest),
        _ => (1.0, text.trim()),
    };
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    Some(sign * surd(above)? / surd(below)? + 0.0).filter(|value| value.is_finite())
}

fn surd(text: &str) -> Option<f64> {
    let decimal = |text: &str| {
        text.starts_with(|c: char| c.is_ascii_digit() || c == '.').then(|| text.parse().ok())?
    };
    let Some((factor, root)) = text.trim().split_once('√') else { return decimal(text.trim()) };
    let factor: f64 = if factor.is_empty() { 1.0 } else { decimal(factor.trim_end_matches('*'))? };
    let root: f64 = decimal(root.trim_matches(['(', ')']))?;
    Some(factor * root.sqrt())
}
