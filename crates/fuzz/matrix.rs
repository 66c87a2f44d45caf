//! A matrix that is read is a rectangle of finite numbers.

#![no_main]

use orthoscan_formats::OwnMatrix;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(own) = orthoscan_formats::text(bytes).and_then(|text| OwnMatrix::read(&text, None))
    else {
        return;
    };
    let width = own.rows[0].len();
    assert!(width > 1 && own.rows.iter().all(|row| row.len() == width));
    assert!(own.rows.iter().flatten().all(|entry| entry.is_finite()));
});
