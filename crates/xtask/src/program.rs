//! Finds a program, or installs it under `target/tools` from apt or conda-forge.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};

use crate::system::{Packages, Source, System};
use crate::{debian, tools};

pub struct Program<'a> {
    /// As a message names it, with its oldest version.
    pub title: &'a str,
    /// Names one of the user's own.
    pub variable: &'a str,
    /// What it may be called on PATH. One that is installed here has the first.
    pub names: &'a [&'a str],
    /// Where installers put it without adding it to PATH.
    pub places: &'a [&'a str],
    pub packages: Packages<'a>,
    /// The end of its launcher, if apt's package works when it is only unpacked.
    pub start: Option<&'a str>,
    pub fits: fn(&Path) -> bool,
}

impl Program<'_> {
    pub const USUAL: Self = Self {
        title: "",
        variable: "",
        names: &[],
        places: &[],
        packages: &[],
        start: None,
        fits: |_| true,
    };

    pub fn ready(&self) -> Result<PathBuf> {
        if let Some(program) = self.chosen()?.or_else(|| self.find()) {
            return Ok(program);
        }
        self.install().with_context(|| self.advice(System::host()))
    }

    /// The one that the variable names, as a path that holds in any folder.
    pub fn chosen(&self) -> Result<Option<PathBuf>> {
        let Some(chosen) = env::var_os(self.variable).filter(|it| !it.is_empty()) else {
            return Ok(None);
        };
        let program = which::which(&chosen).map_err(|_| {
            anyhow!(
                "{}: {} names {}, which is no program",
                self.title,
                self.variable,
                chosen.display()
            )
        })?;
        Ok(Some(program))
    }

    pub fn find(&self) -> Option<PathBuf> {
        let on_path = self.names.iter().filter_map(|name| which::which(name).ok());
        let from_conda = self.conda().into_iter();
        on_path
            .chain(self.places.iter().map(PathBuf::from))
            .chain([debian::launcher(self.names[0])])
            .chain(from_conda.flat_map(|(_, it)| System::host().in_prefix(&it, self.names[0])))
            .find(|program| program.is_file() && (self.fits)(program))
    }

    pub fn advice(&self, system: System) -> String {
        let (title, variable) = (self.title, self.variable);
        format!("{title}: {}, or set {variable} to its path", system.advice(self.packages))
    }

    fn install(&self) -> Result<PathBuf> {
        let found =
            |()| self.find().context("the one that was installed does not run, or is too old");
        let unpacked = match (System::host().package(self.packages), self.start) {
            (Some((Source::Apt, package)), Some(start)) => {
                debian::install(&debian::launcher(self.names[0]), &[package], start).and_then(found)
            }
            _ => Err(anyhow!("xtask cannot install it on this system")),
        };
        match (unpacked, self.conda()) {
            (Err(_), Some((package, prefix))) => {
                tools::from_conda_forge(&prefix, package).and_then(found)
            }
            (outcome, _) => outcome,
        }
    }

    /// Its package on conda-forge, and the environment for that.
    fn conda(&self) -> Option<(&str, PathBuf)> {
        let (_, package) = self.packages.iter().find(|(source, _)| *source == Source::Conda)?;
        let name = package.split(['-', '>', '=']).next()?;
        Some((package, tools::directory().join(format!("{name}-conda"))))
    }
}
