//! A picture that is read fits a panel.

#![no_main]

use orthoscan_engine::scene::Method;
use orthoscan_engine::{Cycle, Scene};
use orthoscan_formats::{Fitting, PictureFormat};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(Ok(Some(photo))) = PictureFormat::of(bytes).map(|format| format.read(bytes)) else {
        return;
    };
    let mut scene = Scene::new(5, 7, Method::Apt);
    let fitting = Fitting { dither: bytes.len().is_multiple_of(2), ..Fitting::default() };
    assert!(photo.put_in(&mut scene, fitting).is_ok() && Cycle::new(&scene).is_ok());
});
