//! Finds or installs the programs that run and synthesise the exported controllers.

use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::program::Program;
use crate::shell::{Run, command};
use crate::system::Source::*;

pub const YOSYS: &str = "ORTHOSCAN_YOSYS";

const IVERILOG: Program = Program {
    title: "Icarus Verilog",
    variable: "ORTHOSCAN_IVERILOG",
    names: &["iverilog"],
    places: &[r"C:\iverilog\bin\iverilog.exe"],
    packages: &[
        (Winget, "Icarus.Verilog"),
        (Brew, "icarus-verilog"),
        (Apt, "iverilog"),
        (Dnf, "iverilog"),
        (Pacman, "iverilog"),
        (Conda, "iverilog"),
        (Web, "https://steveicarus.github.io/iverilog"),
    ],
    // Unpacked, it has to be told where its own parts are.
    start: Some(r#"exec "$root/usr/bin/iverilog" -B "$(echo "$root"/usr/lib/*/ivl)" "$@""#),
    fits: prints_version,
};

const VVP: Program = Program {
    title: "Icarus Verilog's vvp",
    variable: "ORTHOSCAN_VVP",
    names: &["vvp"],
    places: &[r"C:\iverilog\bin\vvp.exe"],
    start: Some(r#"exec "$root/usr/bin/vvp" "$@""#),
    ..IVERILOG
};

/// Rust links through one, so it is seldom missing. Microsoft's does not take the tests' flags.
pub const C_COMPILER: Program = Program {
    title: "GCC or Clang",
    variable: "ORTHOSCAN_CC",
    names: &["gcc", "cc", "clang"],
    packages: &[
        (Winget, "BrechtSanders.WinLibs.POSIX.UCRT"),
        (Brew, "gcc"),
        (Apt, "gcc"),
        (Dnf, "gcc"),
        (Pacman, "gcc"),
        (Web, "https://gcc.gnu.org"),
    ],
    ..Program::USUAL
};

/// Icarus's compiler and its simulator, and a C compiler, each with the variable that names it.
pub fn runners() -> Result<[(&'static str, PathBuf); 3]> {
    let [iverilog, vvp] = icarus()?;
    Ok([iverilog, vvp, (C_COMPILER.variable, C_COMPILER.ready()?)])
}

pub fn icarus() -> Result<[(&'static str, PathBuf); 2]> {
    Ok([(IVERILOG.variable, IVERILOG.ready()?), (VVP.variable, VVP.ready()?)])
}

pub fn yosys() -> Result<PathBuf> {
    Program {
        title: "Yosys",
        variable: YOSYS,
        names: &["yosys"],
        packages: &[
            (Brew, "yosys"),
            (Apt, "yosys"),
            (Dnf, "yosys"),
            (Pacman, "yosys"),
            (Conda, "yosys"),
            (Web, "https://yosyshq.net/yosys"),
        ],
        // It looks for ABC, its logic optimiser, on PATH.
        start: Some(r#"PATH="$root/usr/bin:$PATH" exec "$root/usr/bin/yosys" "$@""#),
        fits: prints_version,
        ..Program::USUAL
    }
    .ready()
}

fn prints_version(program: &Path) -> bool {
    command(program).arg("-V").read().is_some()
}
