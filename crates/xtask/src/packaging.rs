//! Installs the command outside the checkout, in each way that the README offers, and runs it.

use std::collections::BTreeSet;
use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::{env, fs, process};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::shell::{Run, cargo, command, root, target_dir};
use crate::system::System;
use crate::tools;

const COMMAND: &str = "orthoscan";
const VERSION: &str = env!("CARGO_PKG_VERSION");
/// Four rows have a selection ratio of sqrt((2 + 1)/(2 - 1)).
const SCENE: &str = r#"{"version":1,"panel":{"rows":4,"columns":2},"addressing":{"method":"apt"}}"#;
const EXPECTED: &str = r#""selection_ratio": 1.7320508"#;

pub fn check() -> Result<()> {
    let libraries = libraries()?;
    let outside = env::temp_dir().join(format!("orthoscan-install-{}", process::id()));
    fs::create_dir_all(&outside)?;
    let outcome = from_packages(&outside, &libraries).and_then(|()| from_git(&outside, &libraries));
    fs::remove_dir_all(outside)?;
    outcome
}

/// The workspace's crates that the command is built from, directly or through one another.
fn libraries() -> Result<BTreeSet<String>> {
    let metadata = cargo(["metadata", "--no-deps", "--format-version=1"]).read();
    let metadata: Value = serde_json::from_str(&metadata.context("`cargo metadata` failed")?)?;
    let packages = metadata["packages"].as_array().context("the metadata lists no packages")?;
    let mut found = BTreeSet::new();
    let mut unvisited = vec![COMMAND];
    while let Some(name) = unvisited.pop() {
        let needed = (packages.iter().filter(|package| package["name"] == name))
            .filter_map(|package| package["dependencies"].as_array())
            .flatten()
            .filter(|dependency| dependency["path"].is_string() && dependency["kind"] != "dev")
            .filter_map(|dependency| dependency["name"].as_str());
        unvisited.extend(needed.filter(|&name| found.insert(name.to_owned())));
    }
    Ok(found)
}

fn from_packages(outside: &Path, libraries: &BTreeSet<String>) -> Result<()> {
    let names = || libraries.iter().map(String::as_str).chain([COMMAND]);
    cargo(["package", "--allow-dirty", "--no-verify"])
        .args(names().flat_map(|name| ["-p", name]))
        .run()?;
    let tar = tools::TAR.ready()?;
    for name in names() {
        let archive = target_dir().join(format!("package/{name}-{VERSION}.crate"));
        // GNU tar, which Git brings to Windows, would take the C: of a path for a host.
        command(&tar).args(["-xzf", "-"]).stdin(File::open(archive)?).current_dir(outside).run()?;
    }
    let mut install = cargo(["install", "--path", &format!("{COMMAND}-{VERSION}")]);
    let patch = |name| format!("--config=patch.crates-io.{name}.path='{name}-{VERSION}'");
    install.args(libraries.iter().map(patch));
    install_and_run(install, outside, "packages")
}

fn from_git(outside: &Path, libraries: &BTreeSet<String>) -> Result<()> {
    if !root().join(".git").exists() {
        println!("Skipped `cargo install --git`: this is not a git checkout");
        return Ok(());
    }
    let url = System::host().file_url(&root().to_string_lossy());
    let mut install = cargo(["install", "--locked", "--git", &url, COMMAND]);
    // The checkout's own profile comes with it, and optimises some of these.
    let unoptimised = |name: &str| format!("--config=profile.dev.package.{name}.opt-level=0");
    install.args(libraries.iter().map(String::as_str).chain(["miniz_oxide"]).map(unoptimised));
    install_and_run(install, outside, "git")
}

fn install_and_run(mut install: Command, outside: &Path, source: &str) -> Result<()> {
    let home = outside.join(source);
    install.args(["--debug", "--quiet", "--root"]).arg(&home).current_dir(outside);
    // It only has to run once, so it is built as quickly as can be.
    install.args(["--config=profile.dev.debug=false", "--config=profile.dev.incremental=false"]);

    install.arg("--target-dir").arg(target_dir().join("install")).run()?;
    fs::write(outside.join("scene.json"), SCENE)?;
    let mut report = command(home.join("bin").join(tools::executable(COMMAND)));
    let report = report.args(["report", "scene.json"]).current_dir(outside).read();
    let report = report.with_context(|| format!("the command installed from {source} failed"))?;
    ensure!(report.contains(EXPECTED), "the command installed from {source} printed {report}");
    println!("The command installs from {source} and runs");
    Ok(())
}
