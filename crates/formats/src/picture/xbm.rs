//! X bitmaps: C source with a width, a height and an array, in which a set bit is ink.

use orthoscan_words::t;

use super::{Photo, size};
use crate::{FileError, quote, text};

pub(super) fn is_one(bytes: &[u8]) -> bool {
    // Without its zeros, UTF-16 reads as ASCII.
    let head: Vec<u8> = bytes.iter().take(1 << 14).copied().filter(|&byte| byte != 0).collect();
    let head = String::from_utf8_lossy(&head).to_ascii_lowercase();
    head.lines().any(|line| line.contains('#') && line.contains("define") && line.contains("width"))
}

pub(super) fn read(bytes: &[u8]) -> Result<Photo, FileError> {
    let code = without_comments(&text(bytes)?);
    let (head, rest) = code.split_once('{').ok_or_else(|| t!("has no array of bits in braces"))?;
    let defined = |name: &str| {
        let mut words = head
            .split(|c: char| c.is_whitespace() || "()".contains(c))
            .filter(|word| !word.is_empty());
        words.find(|word| word.to_ascii_lowercase().ends_with(name));
        words.next().and_then(integer).ok_or_else(|| t!("has no `#define` of its {name}", name))
    };
    let (width, height) = size(defined("width")?, defined("height")?)?;
    let (array, after) =
        rest.split_once('}').ok_or_else(|| t!("is damaged: its end is missing"))?;
    if after.contains('{') {
        return Err(t!("holds more than one bitmap; keep one in a file"));
    }
    // X10's bitmaps have 16 bits to an entry.
    let bits: usize = if head.contains("short ") || head.contains("uint16_t") { 16 } else { 8 };
    let entry = |word: &str| {
        // A signed char may be written as negative.
        let value = match word.strip_prefix('-') {
            Some(digits) => integer(digits).and_then(|value| (1_u64 << bits).checked_sub(value)),
            None => integer(word),
        };
        let value = value.filter(|value| value >> bits == 0).map(|value| value as u16);
        value.ok_or_else(|| t!("is damaged: {word} is not {bits} bits", bits, word = quote(word)))
    };
    let words =
        array.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty());
    let entries = words.map(entry).collect::<Result<Vec<u16>, _>>()?;
    let stride = width.div_ceil(bits);
    if entries.len() != stride * height {
        let (found, wanted) = (entries.len(), stride * height);
        return Err(t!(
            "has {found} entries, but {width} × {height} pixels take {wanted}",
            found,
            width,
            height,
            wanted
        ));
    }
    let paper = |row: &[u16], x: usize| !row[x / bits] >> (x % bits) & 1;
    let samples = entries.chunks(stride).flat_map(|row| (0..width).map(move |x| paper(row, x)));
    Ok(Photo { width, height, channels: 1, samples: samples.collect(), white: 1 })
}

fn integer(word: &str) -> Option<u64> {
    let word = word.trim_end_matches(['u', 'U']);
    match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => u64::from_str_radix(&word[2..], 16),
        [b'0', b'b' | b'B', ..] => u64::from_str_radix(&word[2..], 2),
        [b'B', ..] => u64::from_str_radix(&word[1..], 2),
        [b'0', ..] => u64::from_str_radix(word, 8),
        _ => word.parse(),
    }
    .ok()
}

fn without_comments(mut code: &str) -> String {
    let mut kept = String::new();
    while let Some((before, rest)) = code.split_once('/') {
        kept += before;
        kept.push(' ');
        let end = match rest.chars().next() {
            Some('*') => rest[1..].find("*/").map(|at| at + 3),
            Some('/') => rest.find(['\n', '\r']),
            _ => Some(0),
        };
        code = &rest[end.unwrap_or(rest.len())..];
    }
    kept + code
}
