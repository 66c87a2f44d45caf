//! Node.js, with the packages of `tests/package.json`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

use anyhow::{Context, Result};

use crate::program::Program;
use crate::shell::{Run, command, root};
use crate::system::Source::*;
use crate::tools;

/// Debian 12 and Ubuntu 24.04 have only version 18 in apt.
pub const PROGRAM: Program = Program {
    title: "Node.js 20 or later",
    variable: "ORTHOSCAN_NODE",
    names: &["node"],
    packages: &[
        (Winget, "OpenJS.NodeJS.LTS"),
        (Brew, "node"),
        (Snap, "node --classic"),
        (Dnf, "nodejs npm"),
        (Pacman, "nodejs npm"),
        (Conda, "nodejs>=20"),
        (Web, "https://nodejs.org"),
    ],
    fits: |program| tools::major_version(program) >= Some(20),
    ..Program::USUAL
};

pub struct Node {
    pub program: PathBuf,
    pub modules: PathBuf,
}

impl Node {
    pub fn ready() -> Result<Self> {
        static INSTALLING: Mutex<()> = Mutex::new(());
        let _turn = INSTALLING.lock();
        let packages = tools::directory().join("npm");
        let node = Self { program: PROGRAM.ready()?, modules: packages.join("node_modules") };
        let lock = fs::read(root().join("tests/package-lock.json"))?;
        let installed = node.modules.join("installed-lock.json");
        if fs::read(&installed).ok().as_ref() != Some(&lock) {
            node.install(&packages)
                .context("npm's packages: check that npm is installed and online")?;
            fs::write(installed, lock)?;
        }
        Ok(node)
    }

    fn install(&self, packages: &Path) -> Result<()> {
        fs::create_dir_all(packages)?;
        for name in ["package.json", "package-lock.json"] {
            fs::copy(root().join("tests").join(name), packages.join(name))?;
        }
        let path = tools::search_path(std::slice::from_ref(&self.program))?;
        // On Windows it is npm.cmd, which `Command` does not find by itself.
        let npm = which::which_in("npm", Some(&path), root()).context("npm is not on PATH")?;
        command(npm).args(["ci", "--ignore-scripts"]).env("PATH", path).current_dir(packages).run()
    }

    /// Node itself, able to `require` the packages.
    pub fn command(&self) -> Command {
        let mut node = command(&self.program);
        node.env("NODE_PATH", &self.modules);
        node
    }

    /// Runs a script of an installed package.
    pub fn script(&self, path: &str) -> Command {
        let mut node = self.command();
        node.arg(self.modules.join(path));
        node
    }
}
