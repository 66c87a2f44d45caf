//! Reads and writes a folder's files, with errors that name them.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use orthoscan_lessons::sources;

use crate::Files;

pub struct Folder(PathBuf);

impl Folder {
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self(path.into())
    }

    pub fn read(&self, name: &str) -> Result<Vec<u8>> {
        let path = self.0.join(name);
        fs::read(&path).with_context(|| format!("cannot read {}", path.display()))
    }

    pub fn text(&self, name: &str) -> Result<String> {
        Ok(sources::text(&self.0.join(name))?)
    }

    /// Reads a file and removes it.
    pub fn take(&self, name: &str) -> Result<Vec<u8>> {
        let bytes = self.read(name)?;
        fs::remove_file(self.0.join(name))?;
        Ok(bytes)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<()> {
        let path = self.0.join(name);
        path.parent().map(fs::create_dir_all).transpose()?;
        fs::write(&path, contents).with_context(|| format!("cannot write {}", path.display()))
    }

    pub fn files(&self, extension: &str) -> Result<Files> {
        let names = sources::names(&self.0, extension)?.into_iter();
        names.map(|name| self.read(&name).map(|bytes| (name, bytes))).collect()
    }

    /// Each file's name and text, in order of name.
    pub fn texts(&self, extension: &str) -> Result<Vec<(String, String)>> {
        Ok(sources::texts(&self.0, extension)?)
    }
}
