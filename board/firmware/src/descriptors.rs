//! What lets a browser and Windows open the board without a driver.

pub const PLATFORM_CAPABILITY: u8 = 5;
pub const WEBUSB_REQUEST: u8 = 0x21;
pub const GET_URL: u16 = 2;
pub const LANDING_PAGE: u8 = 1;
pub const MICROSOFT_REQUEST: u8 = 0x22;
pub const MICROSOFT_DESCRIPTOR_INDEX: u16 = 7;
/// Windows 8.1, the first to read these descriptors.
const WINDOWS: [u8; 4] = 0x0603_0000_u32.to_le_bytes();

/// Where the site that offers this image is published. If the build was not told, the board names
/// no page.
const SITE: &str = match option_env!("ORTHOSCAN_PUBLIC_URL") {
    Some(address) => address,
    None => "",
};
const ROUTE: &str = "#/board";
const URL_BYTES: usize = 3 + SITE.len() + ROUTE.len();
pub const HAS_LANDING_PAGE: bool = !SITE.is_empty() && URL_BYTES <= u8::MAX as usize;
/// WebUSB's URL descriptor. A scheme of 255 says that the text has its own.
pub static URL: [u8; URL_BYTES] =
    joined(&[&[URL_BYTES as u8, 3, 255], SITE.as_bytes(), ROUTE.as_bytes()]);

/// WebUSB, section 4.3.1: a reserved byte, its UUID, version 1.0, the request, and the landing page.
pub const WEBUSB: [u8; 21] = joined(&[
    &[0],
    &uuid(0x3408_b638, 0x09a9, 0x47a0, 0x8bfd_a076_8815_b665),
    &[0, 1, WEBUSB_REQUEST, if HAS_LANDING_PAGE { LANDING_PAGE } else { 0 }],
]);

/// Microsoft OS 2.0 Descriptors Specification: its UUID, and how to fetch the set below.
pub const MICROSOFT: [u8; 25] = joined(&[
    &[0],
    &uuid(0xd8dd_60df, 0x4589, 0x4cc7, 0x9cd2_659d_9e64_8a9f),
    &WINDOWS,
    &[SET_BYTES, 0, MICROSOFT_REQUEST, 0],
]);

const SET_BYTES: u8 = 162;
/// A header, the compatible ID and a registry value. This is no composite device, so Windows would
/// reject a function-subset header.
pub static MICROSOFT_SET: [u8; SET_BYTES as usize] = joined(&[
    &[10, 0, 0, 0],
    &WINDOWS,
    &[SET_BYTES, 0],
    &[20, 0, 3, 0],
    b"WINUSB\0\0\0\0\0\0\0\0\0\0",
    &[132, 0, 4, 0, 7, 0, 42, 0],
    &utf16::<42>("DeviceInterfaceGUIDs"),
    &[80, 0],
    &utf16::<80>("{6F1D3C52-9A47-4B0E-8E25-0C7A51D4B9E3}"),
]);

const fn uuid(first: u32, second: u16, third: u16, rest: u64) -> [u8; 16] {
    joined(&[
        &first.to_le_bytes(),
        &second.to_le_bytes(),
        &third.to_le_bytes(),
        &rest.to_be_bytes(),
    ])
}

/// ASCII text, padded with zeros.
const fn utf16<const N: usize>(text: &str) -> [u8; N] {
    let (mut bytes, mut index) = ([0; N], 0);
    while index < text.len() {
        bytes[2 * index] = text.as_bytes()[index];
        index += 1;
    }
    bytes
}

const fn joined<const N: usize>(mut parts: &[&[u8]]) -> [u8; N] {
    let mut bytes = [0; N];
    let mut free = bytes.as_mut_slice();
    while let [part, later @ ..] = parts {
        let (place, rest) = free.split_at_mut(part.len());
        place.copy_from_slice(part);
        (free, parts) = (rest, later);
    }
    assert!(free.is_empty());
    bytes
}
