//! Each design's output stage in ngspice, playing the engine's waveforms into a whole glass.

use std::fmt::Write;
use std::process::Command;
use std::{env, fs};

use orthoscan_board::{Plan, Rig};
use orthoscan_engine::Cycle;
use orthoscan_protocol::Info;
use serde_json::{Value, json};

use crate::{cycle, rig};

const EDGE_S: f64 = 2e-9;
/// The DAC's worst offsets lie this far apart.
const OFFSETS_V: [f64; 2] = [0.0195, -0.0195];

fn drives(select_us: u32) -> [Cycle; 3] {
    let sized = |mut changes: Value| {
        changes["drive"] = json!({ "select_us": select_us });
        changes["panel"] = json!({ "columns": 3 });
        cycle(changes)
    };
    [
        sized(json!({})),
        sized(json!({ "addressing": { "method": "mla", "lines": 2 } })),
        sized(
            json!({ "gray": { "method": "successive", "shades": 4 }, "picture": { "pattern": "random" }, "addressing": { "method": "mla", "lines": 3 } }),
        ),
    ]
}

/// Each pixel's rms and dc over the last cycle. `source` writes what drives a channel's `pin` node.
fn simulate(
    stage: &str,
    plan: &Plan,
    (start_s, end_s, step_s): (f64, f64, f64),
    source: impl Fn(usize) -> String,
) -> Vec<[f64; 2]> {
    let mut netlist = format!(
        "Stage\n.include {}/../../board/hardware/{stage}.cir\n",
        env!("CARGO_MANIFEST_DIR")
    );
    for channel in plan.rows.iter().chain(&plan.columns) {
        writeln!(netlist, "{}\nX{channel} pin{channel} glass{channel} stage", source(*channel))
            .unwrap();
    }
    let pixels = || plan.rows.iter().flat_map(|row| plan.columns.iter().map(move |it| (row, it)));
    for (row, column) in pixels() {
        writeln!(netlist, "X{row}_{column} glass{row} glass{column} segment").unwrap();
    }
    writeln!(netlist, ".control\ntran {step_s} {end_s} {start_s} {step_s}").unwrap();
    for (row, column) in pixels() {
        writeln!(netlist, "let across = v(glass{row}) - v(glass{column})").unwrap();
        writeln!(netlist, "meas tran found rms across\nmeas tran found avg across").unwrap();
    }
    let path = format!("{}/{stage}-{}.cir", env!("CARGO_TARGET_TMPDIR"), plan.upload.id);
    fs::write(&path, netlist + "quit\n.endc\n.end\n").unwrap();
    let program = env::var_os("ORTHOSCAN_NGSPICE").unwrap_or("ngspice".into());
    let output = Command::new(program)
        .args(["-b", &path])
        .output()
        .expect("`cargo xtask test` installs ngspice");
    let printed = String::from_utf8_lossy(&output.stdout);
    let found = printed.lines().filter(|line| line.starts_with("found"));
    let values: Vec<f64> =
        found.map(|it| it.split_whitespace().nth(2).unwrap().parse().unwrap()).collect();
    assert_eq!(
        values.len(),
        2 * pixels().count(),
        "{path}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    values.as_chunks().0.to_vec()
}

/// Prints the worst of each, and holds the rms to the engine's and to the page's prediction.
fn judge(name: &str, rig: &Rig, cycle: &Cycle, found: &[[f64; 2]], most_error: f64) {
    let (plan, measures, mut worst) = (rig.plan(cycle).unwrap(), cycle.measure(), [0.0_f64; 3]);
    for (index, [rms_v, dc_v]) in found.iter().enumerate() {
        let (row, column) = (index / plan.columns.len(), index % plan.columns.len());
        let predicted_v = rig.read(&plan.upload, [plan.rows[row], plan.columns[column]]).rms_v;
        let errors = [rms_v / measures.rms_v(row, column) - 1.0, rms_v / predicted_v - 1.0, *dc_v];
        worst.iter_mut().zip(errors).for_each(|(worst, error)| *worst = worst.max(error.abs()));
    }
    let [from_engine, from_prediction, dc_v] = worst;
    println!(
        "{name}: first pixels {:.3} and {:.3} V; {:.2} % from the engine, {:.2} % from the prediction, {:.2} mV dc",
        found[0][0],
        found[1][0],
        100.0 * from_engine,
        100.0 * from_prediction,
        1e3 * dc_v
    );
    assert!(from_engine < most_error && from_prediction < 0.01 && dc_v < 0.01);
}

/// The corners of a channel's staircase over some cycles.
fn staircase(plan: &Plan, channel: usize, cycles: usize, volts: impl Fn(u16) -> f64) -> String {
    let (slot_s, slots) = (f64::from(plan.upload.slot_us) / 1e6, plan.upload.slots());
    let corners =
        slots.clone().cycle().take(cycles * slots.len()).enumerate().map(|(slot, codes)| {
            let (start_s, level_v) = (slot as f64 * slot_s, volts(codes[channel]));
            format!("\n+ {} {level_v} {} {level_v}", start_s + EDGE_S, start_s + slot_s)
        });
    corners.collect()
}

#[test]
fn design_a_filters_real_pwm_into_the_predicted_rms() {
    const PERIOD_S: f64 = 2e-6;
    let rig = rig(Info::BREADBOARD);
    for cycle in &drives(200)[..2] {
        let (plan, cycle_s) = (rig.plan(cycle).unwrap(), cycle.duration_s());
        let source = |channel: usize| {
            // The last slot comes first too, so that the filter starts as it ends.
            let slots = plan.upload.slots().next_back().into_iter().chain(plan.upload.slots());
            let periods = slots.flat_map(|codes| std::iter::repeat_n(codes[channel], 100));
            let pulses = periods.enumerate().filter(|(_, code)| *code > 0).map(|(period, code)| {
                let rise_s = period as f64 * PERIOD_S;
                let fall_s =
                    rise_s + (PERIOD_S * f64::from(code) / 250.0).min(PERIOD_S - 2.0 * EDGE_S);
                format!("\n+ {rise_s} 0 {} 3.3 {fall_s} 3.3 {} 0", rise_s + EDGE_S, fall_s + EDGE_S)
            });
            format!("V{channel} pin{channel} 0 pwl({})", pulses.collect::<String>())
        };
        let found = simulate("breadboard", &plan, (200e-6, 200e-6 + cycle_s, 5e-7), source);
        // At the shortest slot, the filter's 10 µs cost several percent.
        judge("A, 200 µs", &rig, cycle, &found, 0.07);
    }
}

#[test]
fn design_b_stops_the_dacs_offsets() {
    let rig = rig(Info::FULL);
    for cycle in &drives(200) {
        let (plan, cycle_s) = (rig.plan(cycle).unwrap(), cycle.duration_s());
        let source = |channel: usize| {
            let volts = |code: u16| f64::from(code) * rig.step_v() + OFFSETS_V[channel % 2];
            // Starting from the mean, each capacitor holds what it would after a second.
            let mean_v = plan.upload.slots().map(|codes| volts(codes[channel])).sum::<f64>()
                / cycle.slots() as f64;
            format!(
                "V{channel} pin{channel} 0 pwl(0 {mean_v}{})",
                staircase(&plan, channel, 2, volts)
            )
        };
        let found = simulate("full", &plan, (cycle_s, 2.0 * cycle_s, 5e-7), source);
        judge("B, 200 µs", &rig, cycle, &found, 0.015);
    }
}
