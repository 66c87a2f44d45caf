//! Finds a fitting tool on PATH, or installs it under `target/tools`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{env, fmt};

use anyhow::{Context, Result};

use crate::node::Node;
use crate::program::Program;
use crate::shell::{Run, cargo, command, root, target_dir};
use crate::system::Source::*;
use crate::system::System;

pub const WASM: &str = "wasm32-unknown-unknown";
/// Later releases need a newer Rust than the site does.
const TRUNK: &str = "0.21.14";
/// Older releases damage the table of references that wasm-bindgen writes.
const OLDEST_WASM_OPT: u32 = 116;

/// Older releases pass over notebooks.
pub const RUFF: Program = Program {
    title: "Ruff 0.6 or later",
    variable: "ORTHOSCAN_RUFF",
    names: &["ruff"],
    packages: &[
        (Winget, "astral-sh.ruff"),
        (Brew, "ruff"),
        (Snap, "ruff"),
        (Dnf, "ruff"),
        (Pacman, "ruff"),
        (Conda, "ruff>=0.6"),
        (Web, "https://docs.astral.sh/ruff"),
    ],
    fits: |program| version(program) >= numbers("0.6"),
    ..Program::USUAL
};

/// Windows and macOS come with one.
pub const TAR: Program = Program {
    title: "tar",
    variable: "ORTHOSCAN_TAR",
    names: &["tar"],
    packages: &[(Apt, "tar"), (Dnf, "tar"), (Pacman, "tar")],
    ..Program::USUAL
};

// Neither can run beside itself.
static RUSTUP: Mutex<()> = Mutex::new(());
static CONDA: Mutex<()> = Mutex::new(());

/// Not under `CARGO_TARGET_DIR`, because `tests/tsconfig.json` has to name this place.
pub fn directory() -> PathBuf {
    root().join("target").join("tools")
}

pub fn rust_target(target: &str) -> Result<()> {
    let libraries = command("rustc").args(["--print", "target-libdir", "--target", target]).read();
    if libraries.is_some_and(|path| Path::new(&path).is_dir()) {
        return Ok(());
    }
    rustup_add("target", target)
}

pub fn rust_component(component: &str, subcommand: &str) -> Result<()> {
    match cargo([subcommand, "--version"]).read() {
        Some(_) => Ok(()),
        None => rustup_add("component", component),
    }
}

fn rustup_add(kind: &str, name: &str) -> Result<()> {
    let _turn = RUSTUP.lock();
    command("rustup").args([kind, "add", name]).run().with_context(|| {
        format!(
            "Rust's {name}: get Rust from https://rustup.rs, and run `rustup {kind} add {name}`"
        )
    })
}

/// The first that fits, on PATH or else under `prefix`.
fn find(name: &str, prefix: &Path, fits: impl Fn(&Path) -> bool) -> Option<PathBuf> {
    let own = System::host().in_prefix(prefix, name);
    which::which(name).into_iter().chain(own).find(|program| fits(program))
}

pub fn trunk() -> Result<PathBuf> {
    let prefix = directory().join("trunk");
    let find = || find("trunk", &prefix, |program| version(program) >= numbers(TRUNK));
    let install = || from_conda_forge(&prefix, &format!("trunk={TRUNK}")).ok();
    if let Some(program) = find().or_else(|| install().and_then(|()| find())) {
        return Ok(program);
    }
    println!("Building Trunk {TRUNK} from its source, which takes some minutes, once");
    let mut build = cargo(["install", "--locked", "--force", "trunk", "--version", TRUNK]);
    build.arg("--root").arg(&prefix).run()?;
    find().context("the Trunk that was built does not run")
}

/// It must be of the very version that the site is linked with. Optimising it pays only if it
/// `runs_often`.
pub fn wasm_bindgen(runs_often: bool) -> Result<PathBuf> {
    let package = cargo(["pkgid", "wasm-bindgen"]).read().context("cannot read Cargo.lock")?;
    let locked = numbers(package.rsplit('@').next().unwrap_or_default());
    if let Some(program) = which::which("wasm-bindgen").ok().filter(|it| version(it) == locked) {
        return Ok(program);
    }
    let mut build = cargo(["build", "--package", "orthoscan-bindgen"]);
    if !runs_often {
        let plain = |name| format!("--config=profile.dev.package.{name}.opt-level=0");
        build.args(["wasm-encoder", "wasmparser"].map(plain));
    }
    build.run()?;
    Ok(target_dir().join("debug").join(executable("wasm-bindgen")))
}

/// The program, and any that it needs. A native one is five times as fast as npm's.
pub fn wasm_opt() -> Result<Vec<PathBuf>> {
    let prefix = directory().join("binaryen");
    let find = || find("wasm-opt", &prefix, |it| major_version(it) >= Some(OLDEST_WASM_OPT));
    let install = || from_conda_forge(&prefix, &format!("binaryen>={OLDEST_WASM_OPT}")).ok();
    if let Some(native) = find().or_else(|| install().and_then(|()| find())) {
        return Ok(vec![native]);
    }
    let node = Node::ready()?;
    // Trunk looks it up on PATH, and so finds the wasm-opt.cmd that npm writes on Windows.
    Ok(vec![node.modules.join(".bin").join("wasm-opt"), node.program])
}

/// PATH, with the folders of these programs first.
pub fn search_path(programs: &[PathBuf]) -> Result<OsString> {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let folders = programs.iter().filter_map(|program| program.parent().map(Path::to_owned));
    Ok(env::join_paths(folders.chain(env::split_paths(&inherited)))?)
}

pub fn executable(name: &str) -> String {
    System::host().executable(name)
}

pub fn major_version(program: &Path) -> Option<u32> {
    version(program).first().copied()
}

/// The first three numbers that `program --version` prints, or none if it does not run.
fn version(program: &Path) -> Vec<u32> {
    numbers(&command(program).arg("--version").read().unwrap_or_default())
}

fn numbers(text: &str) -> Vec<u32> {
    let words = text.split(|letter: char| !letter.is_ascii_digit());
    words.filter_map(|digits| digits.parse().ok()).take(3).collect()
}

/// Why nothing could be installed from conda-forge.
#[derive(Debug)]
pub struct NoConda;

impl fmt::Display for NoConda {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("there is no micromamba, mamba or conda to install it with")
    }
}

/// Several packages have spaces between them.
pub fn from_conda_forge(prefix: &Path, package: &str) -> Result<()> {
    // A shell may know them only as functions, which find the programs by these variables.
    let named = ["MAMBA_EXE", "CONDA_EXE"].into_iter().filter_map(env::var_os);
    let mut names = named.chain(["micromamba", "mamba", "conda"].map(OsString::from));
    let conda = names.find_map(|name| which::which(name).ok()).context(NoConda)?;
    let _turn = CONDA.lock();
    command(conda)
        .args(["create", "--yes", "--override-channels", "--channel", "conda-forge", "--prefix"])
        .arg(prefix)
        .args(package.split(' '))
        .run()
}
