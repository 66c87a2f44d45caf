//! `cargo xtask`: builds, serves, tests and benchmarks Orthoscan, installing what is missing.

mod browser;
mod chromium;
mod controller;
mod debian;
mod firefox;
mod firmware;
mod fuzz;
mod needs;
mod ngspice;
mod node;
mod outside;
mod packaging;
mod program;
mod renderers;
mod server;
mod shell;
mod site;
mod system;
mod tools;
mod usb;
mod webkit;

use std::panic::resume_unwind;
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use std::thread;

use anyhow::Result;
use clap::{Parser, ValueEnum};

use node::Node;
use shell::{Run, cargo};
use site::Build;

/// The site is tested in a browser, and the firmware in an emulator.
const NATIVE: [&str; 5] =
    ["--workspace", "--exclude", "orthoscan-site", "--exclude", firmware::PACKAGE];
const MODULES: [&str; 2] = ["--package=orthoscan-site", "--package=orthoscan-worker"];

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Build the site, serve it, and reload it after each edit
    Serve {
        /// 8080 when absent, or any free port if that one is taken
        #[arg(long)]
        port: Option<u16>,
    },
    /// Build the site once, as `serve` does, into target/www
    Build,
    /// Trunk's first hook
    #[command(hide = true)]
    Prepare,
    /// Run every test but the outside and USB ones, or one part of them
    Test {
        part: Option<Part>,
        /// Arguments for Playwright
        #[arg(last = true)]
        playwright: Vec<String>,
    },
    /// Check formatting, lints and types
    Lint,
    /// Bring the strings' template, and the catalogue of ORTHOSCAN_LANGUAGE, in line with the code
    Strings,
    /// Feed random input to a reader, until it fails or the time is up
    Fuzz {
        #[arg(value_parser = ["capture", "curve", "link", "matrix", "picture", "scene"])]
        target: String,
        #[arg(long, default_value_t = 60)]
        seconds: u32,
    },
    /// Write dist/ and target/release/orthoscan. ORTHOSCAN_PUBLIC_URL is where links from file:// lead
    Dist,
    /// Measure speed, size and memory, each beside its target and its baseline
    Bench {
        /// Arguments for Playwright
        #[arg(last = true)]
        playwright: Vec<String>,
    },
    /// Write pictures of the site to target/screenshots, and the README's to docs/
    Screenshots {
        /// Arguments for Playwright
        #[arg(last = true)]
        playwright: Vec<String>,
    },
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// The crates' own tests
    Rust,
    /// Journeys through dist/ in Chromium
    Browser,
    /// The same journeys through the quicker build that `serve` uses
    BrowserQuick,
    /// Installing the command outside the checkout
    Install,
    /// The slow checks by Pandoc, Quarto, Yosys and others, which run only when named
    Outside,
    /// The board behind a real Linux kernel and Chromium's WebUSB, which runs only when named
    Usb,
}

impl Task {
    /// The checks that run only when named get their own programs too, before they build.
    fn needs(&self) -> &'static [&'static [needs::Need]] {
        use needs::{BROWSER, C, FIREFOX, ICARUS, LINTERS, SHRINKING, SITE, SPICE, TAR};
        match self {
            Self::Serve { .. } | Self::Build => &[SITE],
            Self::Dist => &[SITE, SHRINKING],
            Self::Lint => &[SITE, LINTERS],
            Self::Bench { .. } => &[SITE, SHRINKING, BROWSER, SPICE],
            Self::Screenshots { .. } => &[SITE, BROWSER],
            Self::Test { part, .. } => match part {
                None => &[SITE, SHRINKING, BROWSER, FIREFOX, SPICE, ICARUS, C, TAR],
                Some(Part::Rust) => &[SPICE, ICARUS, C],
                Some(Part::Browser) => &[SITE, SHRINKING, BROWSER, FIREFOX, SPICE, C],
                Some(Part::BrowserQuick) => &[SITE, BROWSER, FIREFOX, SPICE, C],
                Some(Part::Install) => &[TAR],
                Some(Part::Usb) => &[SITE, SHRINKING, BROWSER],
                Some(_) => &[SITE, BROWSER],
            },
            Self::Prepare | Self::Strings | Self::Fuzz { .. } => &[],
        }
    }
}

fn test(only: Option<Part>, playwright: &[String]) -> Result<()> {
    let rust = || {
        let mut test = cargo(["test", "--locked"]);
        test.args(NATIVE).env(ngspice::VARIABLE, ngspice::ready()?);
        test.envs(controller::runners()?).run()
    };
    let site = match only {
        Some(Part::Rust) => return rust(),
        Some(Part::Install) => return packaging::check(),
        Some(Part::Outside) => return outside::check(playwright),
        Some(Part::Usb) => return usb::check(playwright),
        Some(Part::Browser) => site::build(Build::Dist)?,
        Some(Part::BrowserQuick) => site::build(Build::Quick)?,
        // Linking and shrinking the site take minutes on one core, so all else is done meanwhile.
        None => thread::scope(|scope| {
            let building = scope.spawn(|| site::build(Build::Dist));
            rust().and_then(|()| packaging::check())?;
            building.join().unwrap_or_else(|panic| resume_unwind(panic))
        })?,
    };
    // The crates' tests have built the command. Alone, it has other features and is compiled anew.
    let command = if only.is_none() { command_in("debug") } else { command("dev", "debug")? };
    let programs = [
        (ngspice::VARIABLE, ngspice::ready()?),
        (firefox::VARIABLE, firefox::ready()?),
        (controller::C_COMPILER.variable, controller::C_COMPILER.ready()?),
        (COMMAND_VARIABLE, command),
    ];
    browser::play("journeys", site, &programs, playwright)
}

fn lint() -> Result<()> {
    strings().arg("--check").run()?;
    cargo(["fmt", "--all", "--check"]).run()?;
    // In the profiles of the builds, macros and build scripts are compiled once for both.
    for scope in [
        &[&NATIVE[..], &["--all-targets"]].concat()[..],
        &[&MODULES[..], &["--target", tools::WASM, "--profile", "site"]].concat(),
        &["--target", firmware::TARGET, "--profile", "firmware", "--package", firmware::PACKAGE],
    ] {
        cargo(["clippy", "--locked"]).args(scope).args(["--", "--deny", "warnings"]).run()?;
    }
    let ruff = tools::RUFF.ready()?;
    for task in [&["check"][..], &["format", "--check"]] {
        shell::command(&ruff).args(task).args(["--no-cache", "notebooks"]).run()?;
    }
    let node = Node::ready()?;
    node.script("@biomejs/biome/bin/biome").args(["ci", "--error-on-warnings"]).run()?;
    let check = |project| node.script("typescript/bin/tsc").args(["--project", project]).run();
    ["tests", "web"].into_iter().try_for_each(check)
}

/// Names the command to the tests.
const COMMAND_VARIABLE: &str = "ORTHOSCAN_COMMAND";

fn release_command() -> Result<PathBuf> {
    command("release", "release")
}

/// Builds it, and gives its path. `folder` is where cargo puts that profile.
fn command(profile: &str, folder: &str) -> Result<PathBuf> {
    cargo(["build", "--profile", profile, "--locked", "--package", "orthoscan"]).run()?;
    Ok(command_in(folder))
}

fn command_in(folder: &str) -> PathBuf {
    shell::target_dir().join(folder).join(tools::executable("orthoscan"))
}

fn strings() -> Command {
    cargo(["run", "--quiet", "--package", "orthoscan-pack", "--bin", "strings", "--"])
}

fn run(task: Task) -> Result<()> {
    if let Task::Test { part: Some(Part::Usb), .. } = task {
        usb::can_run(system::System::host(), std::env::consts::ARCH)?;
    }
    needs::meet(task.needs())?;
    match task {
        Task::Serve { port } => site::serve(port),
        Task::Prepare => site::prepare(),
        Task::Build => site::build(Build::Quick).map(drop),
        Task::Test { part, playwright } => test(part, &playwright),
        Task::Lint => lint(),
        Task::Strings => strings().run(),
        Task::Fuzz { target, seconds } => fuzz::run(&target, seconds),
        Task::Dist => {
            let site = site::build(Build::Dist)?;
            println!("Wrote {} and {}", site.display(), release_command()?.display());
            Ok(())
        }
        Task::Bench { playwright } => {
            let programs =
                [(ngspice::VARIABLE, ngspice::ready()?), (COMMAND_VARIABLE, release_command()?)];
            browser::play("benchmarks", site::build(Build::Dist)?, &programs, &playwright)
        }
        Task::Screenshots { playwright } => {
            browser::play("screenshots", site::build(Build::Quick)?, &[], &playwright)
        }
    }
}

fn main() -> ExitCode {
    match run(Task::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("xtask: {error:#}");
            ExitCode::FAILURE
        }
    }
}
