//! Finds or installs the circuit simulator that the electrodes are checked and timed against.

use std::path::PathBuf;

use anyhow::Result;

use crate::program::Program;
use crate::system::Source::*;
use crate::system::System;
use crate::tools;

/// Names the program, to xtask and from xtask to the tests.
pub const VARIABLE: &str = "ORTHOSCAN_NGSPICE";

pub fn ready() -> Result<PathBuf> {
    Program {
        title: "ngspice",
        variable: VARIABLE,
        // On Windows, ngspice.exe prints into a window of its own.
        names: if System::host() == System::Windows { &["ngspice_con"] } else { &["ngspice"] },
        places: &[r"C:\Spice64\bin\ngspice_con.exe"],
        packages: &[
            (Choco, "ngspice"),
            (Brew, "ngspice"),
            (Apt, "ngspice"),
            (Dnf, "ngspice"),
            (Pacman, "ngspice"),
            (Conda, "ngspice-exe"),
            (Web, "https://ngspice.sourceforge.io"),
        ],
        start: Some(r#"exec "$root/usr/bin/ngspice" "$@""#),
        fits: |program| tools::major_version(program).is_some(),
    }
    .ready()
}
