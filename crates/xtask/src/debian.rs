//! Runs apt's packages from `target/tools`, without installing them.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::shell::{Run, command};
use crate::system::System;
use crate::tools;

/// Finds the libraries that were unpacked beside the script.
const PRELUDE: &str = r#"#!/bin/sh
root="$(dirname "$0")/root"
for libraries in "$root"/usr/lib/*-linux-gnu* "$root"/usr/lib/*-linux-gnu*/pulseaudio "$root"/lib/*-linux-gnu*; do
    export LD_LIBRARY_PATH="$libraries${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done"#;

/// Ubuntu has apt too, but other packages.
pub fn is_host() -> bool {
    System::host() == System::Debian
}

/// Where the script that starts a program belongs.
pub fn launcher(program: &str) -> PathBuf {
    tools::directory().join(program).join(program)
}

/// Unpacks `packages` and writes their `launcher`. It ends in `start`, where `$root` is their `/`.
pub fn install(launcher: &Path, packages: &[&str], start: &str) -> Result<()> {
    install_beside(launcher, packages, start, &[])
}

/// As [`install`], but with every dependency, so that `$root` is a system of its own.
pub fn install_whole(launcher: &Path, packages: &[&str], start: &str) -> Result<()> {
    install_beside(launcher, packages, start, &["--option=Dir::State::Status=/dev/null"])
}

fn install_beside(launcher: &Path, packages: &[&str], start: &str, options: &[&str]) -> Result<()> {
    unpack(launcher.parent().context("a launcher needs a folder")?, packages, options)?;
    fs::write(launcher, format!("{PRELUDE}\n{start}\n"))?;
    command("chmod").arg("+x").arg(launcher).run()
}

/// Unpacks packages, and the dependencies that the system lacks, into `home/root`. It needs no
/// root rights, because apt keeps its lists and downloads in `home` too.
fn unpack(home: &Path, packages: &[&str], options: &[&str]) -> Result<()> {
    let state = home.join("apt");
    for folder in ["lists/partial", "archives/partial"] {
        fs::create_dir_all(state.join(folder))?;
    }
    let apt = || {
        let mut apt = command("apt-get");
        apt.args(["--quiet=2", "--yes", "--option=Debug::NoLocking=1"]).args(options);
        apt.arg(format!("--option=Dir::State::Lists={}", state.join("lists").display()));
        apt.arg(format!("--option=Dir::Cache={}", state.display()));
        apt
    };
    apt().arg("update").run()?;
    let download = ["install", "--download-only", "--reinstall", "--no-install-recommends"];
    apt().args(download).args(packages).run()?;
    for entry in fs::read_dir(state.join("archives"))? {
        let archive = entry?.path();
        if archive.extension().is_some_and(|extension| extension == "deb") {
            command("dpkg-deb").arg("--extract").arg(archive).arg(home.join("root")).run()?;
        }
    }
    Ok(fs::remove_dir_all(state)?)
}
