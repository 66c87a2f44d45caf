//! Builds and runs an exported file. Any warning fails the test.

use std::path::Path;
use std::process::{self, Command};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs};

use orthoscan_engine::{Scene, Waveforms};
use serde_json::Value;

const C_FLAGS: &str = "-std=c99 -Wall -Wextra -pedantic -Wconversion -Wshadow -Werror";
/// What the C compiler writes.
pub const BUILT: &str = if cfg!(windows) { "built.exe" } else { "built" };

#[derive(Debug, Clone, Copy)]
pub enum Language {
    Verilog,
    C,
}

pub const BOTH: [Language; 2] = [Language::Verilog, Language::C];

impl Language {
    pub fn export(self, waveforms: &Waveforms) -> String {
        match self {
            Self::Verilog => orthoscan_controller::verilog(waveforms).unwrap(),
            Self::C => orthoscan_controller::c(waveforms).unwrap(),
        }
    }

    /// What the testbench or the demo prints. None leaves the number of cycles to the file.
    pub fn run(self, source: &str, cycles: Option<usize>) -> String {
        let cycles = cycles.map(|cycles| format!("-DCYCLES={cycles}"));
        in_folder(|folder| match self {
            Self::Verilog => {
                fs::write(folder.join("controller.v"), source).unwrap();
                let flags = ["-g2005", "-Wall", "-DTESTBENCH", "-o", "built", "controller.v"];
                quietly(tool("ORTHOSCAN_IVERILOG", "iverilog").args(cycles).args(flags), folder);
                quietly(tool("ORTHOSCAN_VVP", "vvp").arg("built"), folder)
            }
            Self::C => {
                fs::write(folder.join("controller.c"), source).unwrap();
                let flags = ["-DORTHOSCAN_DEMO", "-o", BUILT, "controller.c"];
                quietly(compiler().args(cycles).args(flags), folder);
                quietly(&mut Command::new(folder.join(BUILT)), folder)
            }
        })
    }
}

pub fn compiler() -> Command {
    let mut compiler = tool("ORTHOSCAN_CC", "cc");
    compiler.args(C_FLAGS.split(' '));
    compiler
}

fn tool(variable: &str, program: &str) -> Command {
    Command::new(env::var_os(variable).unwrap_or(program.into()))
}

/// A failure leaves the folder, to be looked at.
pub fn in_folder<T>(work: impl FnOnce(&Path) -> T) -> T {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let name = format!("controller-{}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    let outcome = work(&folder);
    fs::remove_dir_all(folder).unwrap();
    outcome
}

pub fn quietly(command: &mut Command, folder: &Path) -> String {
    let output = command.current_dir(folder).output().unwrap_or_else(|error| {
        panic!("{command:?} did not start ({error}). `cargo xtask test` finds or installs it")
    });
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && errors.is_empty(), "{command:?}: {errors}");
    // On Windows, C ends its lines so.
    String::from_utf8(output.stdout).unwrap().replace("\r\n", "\n")
}

pub fn waveforms(scene: &Value) -> Waveforms {
    Waveforms::new(&Scene::from_json(&scene.to_string()).unwrap()).unwrap()
}

/// Holds a CSV of so many cycles to the engine's times and volts.
#[track_caller]
pub fn assert_plays(csv: &str, waveforms: &Waveforms, cycles: usize) {
    let scene = waveforms.scene().to_json();
    let names = |letter, count| String::from_iter((1..=count).map(|at| format!(",{letter}{at}")));
    let (rows, columns) = (names('R', waveforms.rows()), names('C', waveforms.picture().columns()));
    let lines = Vec::from_iter(csv.lines());
    assert_eq!(lines[0], format!("t_s,dt_s{rows}{columns}"), "{scene}");
    assert_eq!(lines.len() - 1, cycles * waveforms.slots(), "{scene}");
    let intervals = Vec::from_iter(waveforms.intervals());
    for (slot, line) in lines[1..].iter().enumerate() {
        let (cycle, interval) = (slot / intervals.len(), intervals[slot % intervals.len()]);
        let start_s = cycle as f64 * waveforms.duration_s() + interval.start_s;
        let expected =
            [vec![start_s, interval.duration_s], waveforms.electrodes_v(interval)].concat();
        let found = Vec::from_iter(line.split(',').map(|it| it.parse().unwrap_or(f64::NAN)));
        let is_close = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-12 * b.abs().max(1.0);
        assert!(
            found.len() == expected.len() && found.iter().zip(&expected).all(is_close),
            "slot {slot} of {scene}\n   found {found:?}\nexpected {expected:?}"
        );
    }
}
