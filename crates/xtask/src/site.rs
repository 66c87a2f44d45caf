//! Builds and serves the site with Trunk, which then needs no download of its own.

use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs, thread};

use anyhow::{Context, Result};

use crate::shell::{Run, cargo, command, root, target_dir};
use crate::tools::{self, WASM};
use crate::{firmware, server};

#[derive(Clone, Copy, PartialEq)]
pub enum Build {
    /// In the dev profile, which rebuilds in seconds.
    Quick,
    /// Small and fast, for publishing.
    Dist,
}

impl Build {
    fn folder(self) -> PathBuf {
        match self {
            Self::Quick => target_dir().join("www"),
            Self::Dist => root().join("dist"),
        }
    }
}

/// Returns the folder.
pub fn build(build: Build) -> Result<PathBuf> {
    trunk("build", build)?.run()?;
    Ok(build.folder())
}

/// The site that ORTHOSCAN_SITE names, which spares a build.
pub fn given_or(otherwise: Build) -> Result<PathBuf> {
    match env::var_os("ORTHOSCAN_SITE") {
        Some(built) => PathBuf::from(built).canonicalize().context("cannot find ORTHOSCAN_SITE"),
        None => build(otherwise),
    }
}

/// Rebuilds the site after each edit, and reloads its pages.
pub fn serve(port: Option<u16>) -> Result<()> {
    let mut trunk = trunk("serve", Build::Quick)?;
    let address = server::listen(port)?.local_addr()?;
    thread::spawn(move || {
        // Trunk listens once its first build is over.
        while TcpStream::connect(address).is_err() {
            thread::sleep(Duration::from_millis(200));
        }
        println!("Orthoscan is at http://{address}/ (Ctrl+C stops it)");
    });
    trunk.args(["--port", &address.port().to_string()]).run()
}

/// Trunk's first hook.
pub fn prepare() -> Result<()> {
    let staging = env::var_os("TRUNK_STAGING_DIR").context("only Trunk runs this task")?;
    tools::rust_target(WASM)?;
    for (name, image) in firmware::build()? {
        fs::write(Path::new(&staging).join(name), image)?;
    }
    Ok(())
}

fn trunk(task: &str, build: Build) -> Result<Command> {
    // Trunk hands `--offline` on to cargo.
    cargo(["fetch"]).run()?;
    let mut trunk = command(tools::trunk()?);
    trunk.args([task, "--offline=true", "--skip-version-check", "--dist"]).arg(build.folder());
    let mut programs = vec![tools::wasm_bindgen(build == Build::Quick)?];
    if build == Build::Dist {
        programs.extend(tools::wasm_opt()?);
        trunk.args(["--release=true", "--locked=true"]);
        trunk.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", short_paths());
    }
    trunk.env("PATH", tools::search_path(&programs)?);
    // Trunk takes only "true" or "false" for it, and the convention is any value.
    if env::var_os("NO_COLOR").is_some() {
        trunk.env("NO_COLOR", "true");
    }
    Ok(trunk)
}

/// The compiler's flags that keep the builder's folders out of the modules' panic messages.
fn short_paths() -> String {
    let sources = Path::new(&env::var_os("CARGO_HOME").unwrap_or_default()).join("registry/src");
    let registries = fs::read_dir(sources).into_iter().flatten().flatten();
    let flags = registries.map(|it| format!("--remap-path-prefix={}=", it.path().display()));
    // Cargo parts the flags at spaces.
    Vec::from_iter(flags.filter(|flag| !flag.contains(' '))).join(" ")
}
