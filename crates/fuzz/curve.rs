//! A curve that is read gives a glass whose light is a share.

#![no_main]

use orthoscan_engine::scene::Method;
use orthoscan_engine::{Cycle, Scene};
use orthoscan_formats::MeasuredCurve;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = orthoscan_formats::text(bytes) else { return };
    orthoscan_formats::is_curve(&text);
    let Ok(curve) = MeasuredCurve::read(&text) else { return };
    let mut scene = Scene::new(4, 2, Method::Apt);
    curve.put_in(&mut scene);
    if let Ok(cycle) = Cycle::new(&scene) {
        assert!((0.0..=1.0).contains(&cycle.glass().transmission(cycle.design().v_on)));
    }
});
