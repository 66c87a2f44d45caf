//! Every combination of method, matrix, scan, polarity and gray method, each on a random panel.

use orthoscan_engine::scene::GrayMethod;
use orthoscan_engine::{Cycle, Scene};
use orthoscan_testing::*;
use serde_json::{Value, json};

/// Knuth's linear congruential generator.
struct Dice(u64);

impl Dice {
    fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % count
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn plane(&mut self, rows: usize, columns: usize, shades: usize) -> Value {
        let mut row = |_| (0..columns).map(|_| self.below(shades)).collect::<Vec<_>>();
        json!({"shades": (0..rows).map(&mut row).collect::<Vec<_>>()})
    }
}

/// Each with the values of L that it can take.
fn methods() -> Vec<(Value, &'static [usize])> {
    let mla = |matrix: &str| json!({"method": "mla", "matrix": matrix});
    let hat = |levels: usize| json!({"method": "hat", "column_levels": levels});
    vec![
        (json!({"method": "apt"}), &[1]),
        (json!({"method": "iapt"}), &[1]),
        (mla("hadamard"), &[1, 2, 3, 4, 5, 7, 8]),
        (mla("walsh"), &[2, 3, 4, 6]),
        (mla("prbs"), &[1, 2, 3, 5]),
        (mla("rademacher"), &[1, 2, 3, 4]),
        (mla("block"), &[1, 2, 3, 5]),
        (mla("review-c"), &[2, 3]),
        (hat(2), &[1, 3, 5]),
        (hat(3), &[2, 3, 4, 5]),
        (hat(4), &[3, 5]),
    ]
}

/// Each with the values of G to try. A method that is not named here gets its defaults.
fn grays() -> Vec<(Value, &'static [usize])> {
    let of_method = |method: &GrayMethod| -> Vec<(Value, &'static [usize])> {
        let with = |options: Value, shades: &'static [usize]| {
            let mut gray = options;
            gray["method"] = json!(method);
            (gray, shades)
        };
        let gammas = [None, Some(0.5), Some(2.2)];
        let layouts = ["haar-3", "haar-4", "haar-5", "haar-6", "haar-7"];
        match method {
            GrayMethod::MultiField => Vec::new(),
            GrayMethod::None => vec![with(json!({}), &[2])],
            GrayMethod::Pwm => vec![with(json!({}), &[2, 3, 5, 8])],
            GrayMethod::Frc => {
                [false, true].map(|shift| with(json!({"phase_shift": shift}), &[2, 4, 7])).into()
            }
            GrayMethod::AmSplit => (["adjacent", "scan", "frame"].into_iter())
                .flat_map(|spacing| gammas.map(|gamma| json!({"spacing": spacing, "gamma": gamma})))
                .map(|options| with(options, &[2, 3, 4, 11, 32]))
                .collect(),
            GrayMethod::AmExtraRow => {
                gammas.map(|gamma| with(json!({"gamma": gamma}), &[2, 3, 4, 11, 32])).into()
            }
            GrayMethod::Wavelet => (layouts.into_iter())
                .map(|layout| with(json!({"layout": layout}), &[8, 16, 32, 64, 128]))
                .chain([with(json!({"layout": "slant"}), &[8, 16, 32])])
                .chain([with(json!({"layout": "integer"}), &[8, 16, 32, 64])])
                .collect(),
            _ => vec![with(json!({}), &[2, 4, 8, 16])],
        }
    };
    GrayMethod::ALL.iter().flat_map(of_method).collect()
}

/// All scenes, and whether each can work.
fn combinations() -> Vec<(Value, bool)> {
    let (mut dice, mut scenes) = (Dice(1974), Vec::new());
    for (method, lines) in methods() {
        for (gray, shades) in grays() {
            let is_wavelet = gray["method"] == "wavelet";
            let needs_sum = is_wavelet || gray["method"].as_str().unwrap().starts_with("am-");
            let has_matrix = method["matrix"].as_str().is_some_and(|name| name != "hadamard");
            let is_valid = !(needs_sum && method["method"] == "hat" || is_wavelet && has_matrix);
            for (scan, polarity) in (0..3).flat_map(|scan| (0..3).map(move |kind| (scan, kind))) {
                let (mut addressing, mut gray) = (method.clone(), gray.clone());
                let mut lines = dice.pick(lines);
                if let Some(layout) = gray["layout"].as_str().filter(|_| lines > 1) {
                    lines = layout.strip_prefix("haar-").map_or(4, |rows| rows.parse().unwrap());
                }
                let (rows, columns) = ((lines + dice.below(9)).max(2), 1 + dice.below(2));
                let shades = dice.pick(shades);
                (addressing["lines"], gray["shades"]) = (json!(lines), json!(shades));
                addressing["scan"] = json!(["adjacent", "distributed", "rotating"][scan]);
                let every = json!({"every_lines": 1 + dice.below(20)});
                let polarity = &[json!("auto"), json!("frame"), every][polarity];
                let [red, green, blue] = [(); 3].map(|()| dice.plane(rows, columns, shades));
                let picture = match dice.below(4) {
                    0 => json!({"red": red, "green": green, "blue": blue}),
                    _ => red,
                };
                let more =
                    json!({"gray": gray, "picture": picture, "drive": {"polarity": polarity}});
                scenes.push((scene(rows, columns, addressing, more), is_valid));
            }
        }
    }
    scenes
}

/// Runs a check on every valid scene, and names the one on which it fails.
fn for_each_valid(check: impl Fn(&Value, &Cycle)) {
    struct Witness<'a>(&'a Value);
    impl Drop for Witness<'_> {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("in {}", self.0);
            }
        }
    }
    for (scene, _) in combinations().iter().filter(|(_, is_valid)| *is_valid) {
        let _witness = Witness(scene);
        check(scene, &play(scene));
    }
}

/// Every subpixel, with the shade that the scene gives it.
fn shaded(scene: &Value, cycle: &Cycle) -> Vec<(usize, usize, usize)> {
    let picture = &scene["picture"];
    let shade = |row: usize, column: usize| match picture.get("shades") {
        Some(shades) => &shades[row][column],
        None => &picture[["red", "green", "blue"][column % 3]]["shades"][row][column / 3],
    };
    (0..cycle.scene().panel.rows)
        .flat_map(|row| (0..cycle.picture().columns()).map(move |column| (row, column)))
        .map(|(row, column)| (row, column, shade(row, column).as_u64().unwrap() as usize))
        .collect()
}

fn assert_among(volts: f64, levels: &[f64]) {
    assert!(levels.iter().any(|level| (level - volts).abs() < 1e-8), "{volts} in {levels:?}");
}

#[test]
fn a_pixel_has_no_dc_and_the_rms_of_its_own_shade() {
    for_each_valid(|scene, cycle| {
        let (sums, measures, by_shade) =
            (SampledWaveforms::of(cycle), cycle.measure(), cycle.shade_rms_v());
        for (row, column, shade) in shaded(scene, cycle) {
            assert_close(mean(&sums.pixel(row, column)), 0.0);
            assert_close(sums.rms(row, column), by_shade[shade]);
            assert_close(measures.rms_v(row, column), by_shade[shade]);
        }
        assert_close(measures.worst_dc_v(), 0.0);
        let count = |all: &[Vec<f64>]| all.iter().map(|one| transitions(one)).collect::<Vec<_>>();
        assert_eq!(measures.row_transitions(), count(&sums.rows));
        assert_eq!(measures.column_transitions(), count(&sums.columns));
    });
}

#[test]
fn shades_are_evenly_spaced_in_mean_square_or_follow_their_gamma() {
    for_each_valid(|scene, cycle| {
        let (by_shade, on_v) = (cycle.shade_rms_v(), cycle.design().v_on);
        let light =
            |rms_v: f64| cycle.glass().transmission(rms_v) - cycle.glass().transmission(on_v);
        assert_eq!(scene["gray"]["shades"], by_shade.len());
        for (shade, &rms_v) in by_shade.iter().enumerate() {
            let share = shade as f64 / (by_shade.len() - 1) as f64;
            match scene["gray"]["gamma"].as_f64() {
                Some(gamma) => assert_close(light(rms_v) / light(1.0), (1.0 - share).powf(gamma)),
                None => assert_close(rms_v * rms_v, 1.0 + share * (on_v * on_v - 1.0)),
            }
        }
        for (bit, energy) in cycle.bit_energies().into_iter().enumerate() {
            assert_close(energy, by_shade[1 << bit].powi(2) - 1.0);
        }
    });
}

#[test]
fn only_a_vote_or_a_one_sided_weight_costs_selection_ratio() {
    for_each_valid(|scene, cycle| {
        let rows = cycle.scene().panel.rows.next_multiple_of(cycle.matrix().lines()) as f64;
        let shades = cycle.shades() as f64;
        let cost = match scene["gray"]["method"].as_str().unwrap() {
            // Energy, eq. 9.
            "select-weighted" | "data-weighted" => {
                shades.log2() * (shades + 1.0) / (3.0 * (shades - 1.0))
            }
            _ => 1.0,
        };
        let found = cycle.design().equivalent_rows();
        match scene["addressing"]["method"] == "hat" {
            true => assert!((1.0 - 1e-9..1.58).contains(&(found / (rows * cost)))),
            false => assert_close(found, rows * cost),
        }
    });
}

#[test]
fn the_working_of_a_column_gives_its_waveform() {
    for_each_valid(|_, cycle| {
        let column = cycle.picture().columns() - 1;
        let (waveform, votes) = (cycle.column_waveform(column), cycle.votes());
        for index in (0..cycle.slots()).step_by(7) {
            let (slot, working) = (cycle.slot(index), cycle.explain(index, column));
            let pass = cycle.passes().nth(slot.pass).unwrap();
            assert_close(working.terms.iter().map(|term| term.product()).sum(), working.sum);
            let level = match votes.is_empty() {
                true => working.sum / working.full_scale,
                false => votes[working.mismatches.unwrap()].level,
            };
            let volts = slot.rest_v + cycle.design().column_v * pass.column_weight() * level;
            let found = [working.column_v, waveform[index], cycle.columns_v(index)[column]];
            assert_all_close(&found, &[volts; 3]);
            working.choices_v.inspect(|choices_v| assert_among(volts, choices_v));
        }
    });
}

#[test]
fn levels_and_supply_are_those_that_all_pictures_together_use() {
    for_each_valid(|scene, cycle| {
        let (levels, lines, shades) = (cycle.levels(), cycle.matrix().lines(), cycle.shades());
        let every = shades.checked_pow(lines as u32).filter(|&count| count <= 130);
        let mut scene = scene.clone();
        if let Some(count) = every {
            // Column c holds the digits of c in every subgroup.
            let digit = |row: usize, c: usize| c / shades.pow((row % lines) as u32) % shades;
            let row = |row: usize| (0..count).map(|c| digit(row, c)).collect::<Vec<_>>();
            scene["panel"]["columns"] = json!(count);
            scene["picture"] =
                json!({"shades": (0..cycle.scene().panel.rows).map(row).collect::<Vec<_>>()});
        }
        let sums = SampledWaveforms::of(&play(&scene));
        let (rows_v, columns_v) = (distinct(sums.rows.concat()), distinct(sums.columns.concat()));
        assert_all_close(&levels.rows_v, &rows_v);
        let all = distinct([rows_v, columns_v.clone()].concat());
        let span_v = all[all.len() - 1] - all[0];
        assert!(span_v <= levels.supply_v + 1e-9, "{span_v} exceeds {}", levels.supply_v);
        if let Some(listed_v) = &levels.columns_v {
            columns_v.iter().for_each(|&volts| assert_among(volts, listed_v));
            let all = distinct([&levels.rows_v[..], listed_v].concat());
            assert_close(levels.supply_v, all[all.len() - 1] - all[0]);
        }
        if every.is_some() {
            assert_all_close(&levels.columns_v.unwrap(), &columns_v);
        }
    });
}

#[test]
fn the_closed_forms_agree_with_the_sums_or_bound_them() {
    for_each_valid(|scene, cycle| {
        let (predicted, levels, measures) =
            (cycle.prediction().unwrap(), cycle.levels(), cycle.measure());
        let figures = |d: &orthoscan_engine::Design| [d.row_v, d.column_v, d.v_on, d.v_off];
        assert_all_close(&figures(&predicted.design), &figures(cycle.design()));
        assert_close(predicted.cycle_s, cycle.duration_s());
        match scene["gray"]["method"].as_str().unwrap().starts_with("am-") {
            true => assert!(levels.supply_v <= predicted.supply_v + 1e-9),
            false => assert_close(predicted.supply_v, levels.supply_v),
        }
        assert!(predicted.row_levels.is_none_or(|most| levels.rows_v.len() <= most));
        assert!(predicted.column_levels.is_none_or(|most| levels.columns_v.unwrap().len() <= most));
        assert!(measures.row_transitions().iter().all(|&count| count <= predicted.row_transitions));
    });
}

#[test]
fn the_buses_carry_every_voltage_of_their_slot() {
    for_each_valid(|_, cycle| {
        let hardware = cycle.hardware();
        for slot in (0..cycle.slots()).step_by(5) {
            let buses = cycle.buses(&hardware, slot);
            let sides = [
                (Some(&hardware.rows), buses.rows_v, cycle.rows_v(slot)),
                (hardware.columns.as_ref(), buses.columns_v, cycle.columns_v(slot)),
            ];
            for (driver, bus_v, electrodes_v) in sides {
                let Some(driver) = driver else { continue };
                assert_eq!(bus_v.len(), driver.choices());
                for (volts, inputs_v) in bus_v.iter().zip(&driver.bus_v) {
                    volts.inspect(|&volts| assert_among(volts, inputs_v));
                    volts.inspect(|&volts| assert_among(volts, &hardware.generator_v));
                }
                let carried_v: Vec<f64> = bus_v.into_iter().flatten().collect();
                electrodes_v.into_iter().for_each(|volts| assert_among(volts, &carried_v));
            }
        }
    });
}

#[test]
fn with_faults_the_fast_measures_still_equal_plain_sums_over_the_slots() {
    let mut dice = Dice(1992);
    for (mut scene, _) in combinations().into_iter().filter(|(_, is_valid)| *is_valid).step_by(4) {
        if scene["addressing"]["lines"] != 1 && scene["gray"]["method"] != "wavelet" {
            scene["addressing"]["edits"] = json!([{"flip": [1 + dice.below(2), 2]}]);
        }
        if scene["gray"]["method"].as_str().unwrap().starts_with("am-") {
            scene["gray"]["correction"] = json!(dice.below(2) == 0);
        }
        scene["drive"] = json!({
            "polarity": dice.pick(&["never", "auto"]),
            "ratio": dice.pick(&[0.3, 2.0]),
            "picture_change": {"slot": 2},
        });
        let cycle = play(&scene);
        let (sums, measures) = (SampledWaveforms::of(&cycle), cycle.measure());
        for (row, column, _) in shaded(&scene, &cycle) {
            assert_close(
                measures.rms_v(row, column).powi(2),
                mean_square(&sums.pixel(row, column)),
            );
            assert_close(measures.dc_v(row, column), mean(&sums.pixel(row, column)));
        }
        let all = distinct([sums.rows.concat(), sums.columns.concat()].concat());
        assert!(all[all.len() - 1] - all[0] <= cycle.levels().supply_v + 1e-9, "{scene}");
    }
}

#[track_caller]
fn assert_mends(scene: &Value) {
    let mut next = Scene::from_json(&scene.to_string()).unwrap();
    for _ in 0..8 {
        let Err(error) = Cycle::new(&next) else { return };
        assert!(error.reason().contains("the nearest that works is"), "{error} in {scene}");
        next = error.nearest().unwrap().clone();
    }
    panic!("no end to the refusals of {scene}");
}

#[test]
fn a_combination_that_cannot_work_is_refused_with_the_reason() {
    for (scene, _) in combinations().iter().filter(|(_, is_valid)| !is_valid) {
        let error = load(&scene.to_string()).unwrap_err();
        let words = if scene["addressing"]["method"] == "hat" { "a vote" } else { "own matrix" };
        assert!(error.reason().contains(words), "{error}");
        assert_mends(scene);
    }
}

#[test]
fn any_mix_of_choices_leads_to_a_valid_scene_by_its_nearest_ones() {
    let (mut dice, methods, grays) = (Dice(1988), methods(), grays());
    for _ in 0..1500 {
        let mut addressing = methods[dice.below(methods.len())].0.clone();
        addressing["method"] = json!(dice.pick(&["apt", "iapt", "mla", "mla", "hat"]));
        addressing["lines"] = json!(dice.pick(&[0, 1, 2, 3, 4, 5, 8, 9, 12, 40]));
        let mut gray = grays[dice.below(grays.len())].0.clone();
        gray["method"] = json!(dice.pick(GrayMethod::ALL));
        gray["shades"] = json!(dice.pick(&[0, 2, 3, 8, 100, 256, 5000]));
        let drive = json!({
            "mixture_rows": dice.pick(&[None, Some(2), Some(128)]),
            "root": dice.pick(&[None, Some("lowest-supply")]),
        });
        let rows = dice.pick(&[2, 3, 4, 7, 16, 240]);
        assert_mends(&scene(rows, 1, addressing, json!({"gray": gray, "drive": drive})));
    }
}

#[test]
fn a_cycle_that_is_too_long_offers_the_longest_that_fits() {
    let nearest = |rows: usize, addressing: Value, gray: Value| {
        let scene = scene(rows, 1, addressing, json!({"gray": gray}));
        let nearest = load(&scene.to_string()).unwrap_err().nearest().unwrap().clone();
        Cycle::new(&nearest).unwrap();
        (nearest.addressing.lines, nearest.gray.shades)
    };
    let pwm = json!({"method": "pwm", "shades": 1024});
    // 2^18 slots hold 128 passes of 2 × 1024, and 2^24 products 16 passes of 1024 × 1024.
    assert_eq!(nearest(1024, json!({"method": "apt"}), pwm.clone()), (None, Some(129)));
    assert_eq!(nearest(1024, mla(1024), pwm), (Some(1024), Some(17)));
    // 15 lines make 16 × 2^15 slots, and 13 make 19 × 2^13.
    assert_eq!(nearest(240, json!({"method": "hat", "lines": 15}), json!({})), (Some(13), None));
    let (hat, bits) =
        (json!({"method": "hat", "lines": 11}), json!({"method": "successive", "shades": 256}));
    assert_eq!(nearest(240, hat, bits), (Some(11), Some(32)));
}
