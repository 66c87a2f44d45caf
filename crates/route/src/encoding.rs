//! Text in an address: percent-encoded, or deflated in URL-safe Base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use orthoscan_engine::limits;
use orthoscan_words::t;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Longer addresses are cut by some mail programs and learning platforms.
pub const PORTABLE_LENGTH: usize = 2000;

const IN_JSON: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');
/// A short value stays readable, as `probe=5,2` does.
const IN_VALUES: &AsciiSet = &IN_JSON.remove(b',').remove(b':');

pub fn escape_json(json: &str) -> String {
    utf8_percent_encode(json, IN_JSON).to_string()
}

pub fn escape(value: &str) -> String {
    utf8_percent_encode(value, IN_VALUES).to_string()
}

pub fn unescape(value: &str) -> Result<String, String> {
    // Encoders that escape a colon escape a plus too, so a bare one is their way to write a space.
    let value = if value.contains("%3A") { value.replace('+', " ") } else { value.to_owned() };
    let text = percent_decode_str(&value).decode_utf8();
    text.map(Into::into).map_err(|_| t!("its percent-encoding is not UTF-8"))
}

pub fn deflate(json: &str) -> String {
    // A million-pixel picture takes seconds at the usual level.
    let level = if json.len() > 100_000 { 1 } else { 6 };
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(json.as_bytes(), level))
}

pub fn inflate(value: &str) -> Result<String, String> {
    let damaged = || t!("z: the compressed scene is damaged, or the end of the link is missing");
    let bytes = URL_SAFE_NO_PAD.decode(value.trim_end_matches('=')).map_err(|_| damaged())?;
    match decompress_to_vec_with_limit(&bytes, limits::SCENE_BYTES) {
        Ok(json) => String::from_utf8(json).map_err(|_| damaged()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
            let most = limits::SCENE_BYTES >> 20;
            Err(t!("z: the scene is longer than the limit of {most} MiB", most))
        }
        Err(_) => Err(damaged()),
    }
}
