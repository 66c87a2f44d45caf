//! The driver electronics against Energy's and Hybrid's counts.

use orthoscan_engine::{Driver, Hardware};
use orthoscan_testing::*;
use serde_json::{Value, json};

fn hardware(rows: usize, addressing: Value, gray: Value) -> Hardware {
    play(&scene(rows, 2, addressing, json!({"gray": gray}))).hardware()
}

fn size(driver: &Driver) -> (u32, usize) {
    (driver.bits(), driver.multiplexer_inputs())
}

#[test]
fn successive_approximation_needs_only_the_drivers_of_a_bilevel_display() {
    // Energy, section 7 and Figs. 3 and 4, where two 8:1 and a 2:1 make up the rows' 16:1.
    let gray = json!({"method": "successive", "shades": 256});
    let found = hardware(240, json!({"method": "apt"}), gray.clone());
    let columns = found.columns.unwrap();
    assert_eq!([size(&found.rows), size(&columns)], [(1, 2); 2]);
    assert_eq!(found.rows.external_multiplexers(), [16]);
    assert_eq!(columns.external_multiplexers(), [8, 8]);
    assert_eq!((found.generator_v.len(), found.additions_per_s), (17 + 16, 0.0));

    // Section 8.
    for lines in 4..=7 {
        for gray in [json!({}), gray.clone()] {
            let found = hardware(240, mla(lines), gray);
            let columns = found.columns.unwrap();
            assert_eq!([size(&found.rows), size(&columns)], [(2, 3), (3, 8)]);
            assert_eq!(columns.choices(), lines + 1);
        }
    }
}

#[test]
fn hybrids_panel_switches_four_bus_lines_among_three_frames() {
    let gray = json!({"method": "successive", "shades": 8});
    let found = hardware(60, json!({"method": "hat", "lines": 5}), gray);
    let columns = found.columns.unwrap();
    assert_eq!((found.rows.choices(), columns.choices()), (3, 2));
    assert_eq!([found.rows.external_multiplexers(), columns.external_multiplexers()], [[3, 3]; 2]);
}

#[test]
fn improved_alt_pleshko_switches_its_six_levels_onto_four_lines() {
    let found = hardware(64, json!({"method": "iapt"}), json!({}));
    assert_eq!(found.generator_v.len(), 6);
    let drivers = [found.rows, found.columns.unwrap()];
    assert_eq!(drivers.map(|driver| driver.external_multiplexers()), [[2, 2]; 2]);
}

#[test]
fn the_wavelet_prototypes_have_the_drivers_of_energy_table_3() {
    let wavelets = |addressing: Value, layout: &str, shades: usize| {
        hardware(84, addressing, json!({"method": "wavelet", "layout": layout, "shades": shades}))
    };
    for (found, row_inputs) in [
        (wavelets(mla(4), "haar-4", 16), 4),
        (wavelets(mla(4), "slant", 32), 4),
        (wavelets(mla(4), "integer", 64), 4),
        (wavelets(mla(3), "haar-3", 128), 4),
        (wavelets(json!({"method": "apt"}), "haar-3", 128), 2),
    ] {
        let sizes = [&found.rows, found.columns.as_ref().unwrap()].map(Driver::multiplexer_inputs);
        assert_eq!((sizes, found.additions_per_s), ([row_inputs, 8], 0.0));
    }
    // The paper does not print its wavelets for 8 shades. The strongest three fit those drivers.
    let found = wavelets(mla(3), "haar-3", 8);
    assert!(found.rows.choices() <= 4 && found.columns.unwrap().choices() <= 8);
}

#[test]
fn active_addressing_of_a_qvga_panel_takes_energys_983_million_additions() {
    let at_50_hz = |addressing: Value, slots: f64| {
        let drive = json!({"select_us": 20_000.0 / slots});
        play(&scene(240, 320, addressing, json!({"drive": drive}))).hardware()
    };
    let active = at_50_hz(json!({"method": "mla", "lines": 240, "order": 256}), 256.0);
    assert_close(active.additions_per_s, 983_040_000.0);
    assert_eq!(active.rows.choices(), 2);
    // Lower by N/s, for a matrix with as many patterns as lines.
    assert_close(
        at_50_hz(mla(240), 240.0).additions_per_s / at_50_hz(mla(8), 240.0).additions_per_s,
        30.0,
    );
    assert_eq!(at_50_hz(json!({"method": "apt"}), 240.0).additions_per_s, 0.0);
}

#[test]
fn amplitude_modulation_needs_analog_columns() {
    // Two columns, with a sum every 40 µs, or every 20 µs where the slot is split.
    for (method, additions, roots) in
        [("am-extra-row", 8.0 * 5e4, 5e4), ("am-split", 7.0 * 1e5, 0.0)]
    {
        let found = hardware(245, mla(7), json!({"method": method, "shades": 32}));
        assert_eq!((found.rows.choices(), found.columns), (3, None));
        assert_all_close(&[found.additions_per_s, found.square_roots_per_s], &[additions, roots]);
    }
}
