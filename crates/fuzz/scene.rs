//! A scene that is read can be written and read again.

#![no_main]

use orthoscan_engine::{Scene, Waveforms};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(Ok(scene)) = orthoscan_formats::text(bytes).map(|text| Scene::from_json(&text)) else {
        return;
    };
    if Waveforms::new(&scene).is_ok() {
        assert!(Scene::from_json(&scene.to_json()).is_ok());
    }
});
