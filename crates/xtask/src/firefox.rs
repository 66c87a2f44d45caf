//! Finds or installs Firefox, and the WebDriver through which `test outside` drives it.

use std::path::PathBuf;

use anyhow::Result;

use crate::program::Program;
use crate::system::Source::*;
use crate::tools;

pub const VARIABLE: &str = "ORTHOSCAN_FIREFOX";

pub const DRIVER: Program = Program {
    title: "geckodriver",
    variable: "ORTHOSCAN_GECKODRIVER",
    names: &["geckodriver"],
    packages: &[
        (Brew, "geckodriver"),
        (Pacman, "geckodriver"),
        (Conda, "geckodriver"),
        (Web, "https://github.com/mozilla/geckodriver/releases"),
    ],
    ..Program::USUAL
};

pub fn ready() -> Result<PathBuf> {
    Program {
        title: "Firefox 128 or later",
        variable: VARIABLE,
        names: &["firefox", "firefox-esr"],
        places: &[
            "/Applications/Firefox.app/Contents/MacOS/firefox",
            r"C:\Program Files\Mozilla Firefox\firefox.exe",
        ],
        packages: &[
            (Winget, "Mozilla.Firefox"),
            (Brew, "--cask firefox"),
            (Apt, "firefox-esr"),
            (Snap, "firefox"),
            (Dnf, "firefox"),
            (Pacman, "firefox"),
            (Conda, "firefox"),
            (Web, "https://www.firefox.com"),
        ],
        start: Some(r#"exec "$root/usr/lib/firefox-esr/firefox-esr" "$@""#),
        fits: |program| tools::major_version(program) >= Some(128),
    }
    .ready()
}
