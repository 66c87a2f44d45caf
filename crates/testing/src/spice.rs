//! Runs a netlist through ngspice.

use std::process::Command;
use std::{env, fs};

const MISSING: &str = "ngspice did not start. `cargo xtask test` installs it; or put it on PATH, \
                       or set ORTHOSCAN_NGSPICE to its path";

/// Every pixel's rms, row by row. `name` keeps the files of tests that run at once apart.
pub fn ngspice(netlist: &[u8], [rows, columns]: [usize; 2], name: &str) -> Vec<f64> {
    let path = format!("{}/orthoscan-{name}-{}.cir", env::temp_dir().display(), std::process::id());
    fs::write(&path, netlist).unwrap();
    let program = env::var_os("ORTHOSCAN_NGSPICE").unwrap_or("ngspice".into());
    let output = Command::new(program).args(["-b", &path]).output().expect(MISSING);
    let [printed, errors] = [&output.stdout, &output.stderr].map(|s| String::from_utf8_lossy(s));
    assert!(output.status.success() && !errors.contains("rror"), "{path}: {errors}");
    let pixel = |name: String| -> f64 {
        let mut words = printed.split_whitespace().skip_while(|word| *word != name);
        words.nth(2).unwrap_or_else(|| panic!("{path} gave no {name}: {errors}")).parse().unwrap()
    };
    let names = (1..=rows).flat_map(|n| (1..=columns).map(move |m| format!("rms_{n}_{m}")));
    let rms_v = names.map(pixel).collect();
    fs::remove_file(path).unwrap();
    rms_v
}
