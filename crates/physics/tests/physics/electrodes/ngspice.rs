//! Runs the exported netlist as it is.

use orthoscan_engine::{Cycle, Waveforms};
use orthoscan_formats::export;
use orthoscan_testing::ngspice;
use orthoscan_testing::{mla, play, scene};
use serde_json::json;

use super::{OHMS, drives, solved, wired, worst_error};

#[track_caller]
fn assert_agrees(cycle: &Cycle, name: &str) {
    let mut netlist = Vec::new();
    export::spice(&Waveforms::new(cycle.scene()).unwrap(), &mut netlist).unwrap();
    let size = [cycle.scene().panel.rows, cycle.picture().columns()];
    let error = worst_error(&solved(cycle), &ngspice(&netlist, size, name));
    println!("{name}: {:.3} %", 100.0 * error);
    assert!(error < 0.002, "off by {error}: {}", cycle.scene().to_json());
}

#[test]
fn every_pixel_of_every_drive_is_within_a_fifth_of_a_percent() {
    let mut ohms = OHMS.iter().cycle();
    for scene in drives() {
        for delay in [0.01, 0.15, 1.0] {
            assert_agrees(
                &wired(scene.clone(), *ohms.next().unwrap(), delay),
                &format!("drive{delay}"),
            );
        }
    }
}

#[test]
fn so_is_a_larger_panel_whose_slowest_mode_lasts_a_slot() {
    let text = json!({ "picture": { "text": "Hi" } });
    assert_agrees(&wired(scene(12, 16, mla(3), text), OHMS[0], 1.25), "larger");
}

#[test]
fn so_are_electrodes_that_take_several_cycles_to_settle() {
    assert_agrees(&wired(scene(6, 5, mla(3), json!({})), OHMS[0], 12.0), "slow");
}

#[test]
fn so_are_ideal_electrodes_and_zero_ohms() {
    for scene in &drives()[1..3] {
        assert_agrees(&play(scene), "ideal");
        assert_agrees(&wired(scene.clone(), [0.0; 3], 1.0), "ideal");
    }
}
