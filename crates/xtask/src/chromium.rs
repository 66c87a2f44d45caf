//! Finds or installs the browser that the journeys run in.

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::debian;
use crate::node::Node;
use crate::program::Program;
use crate::shell::Run;
use crate::system::Source::*;
use crate::system::System;
use crate::tools;

/// It opens a page in a third of the whole browser's time.
const SHELL: &str = "chromium-headless-shell";

/// Version 123 is the first with all of the CSS that the site's look relies on.
const PROGRAM: Program = Program {
    title: "Chromium or Chrome 123 or later",
    variable: "ORTHOSCAN_CHROMIUM",
    names: &[SHELL, "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    packages: &[
        (Winget, "Google.Chrome"),
        (Brew, "--cask google-chrome"),
        (Apt, "chromium"),
        (Snap, "chromium"),
        (Dnf, "chromium"),
        (Pacman, "chromium"),
        (Web, "https://www.google.com/chrome"),
    ],
    fits: |program| tools::major_version(program) >= Some(123),
    ..Program::USUAL
};

/// For when Playwright's own cannot be had. They update themselves, and on Windows `--version`
/// would only open a window.
const DESKTOP: [&str; 3] = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
];

/// How its launcher starts a Chromium that was unpacked instead of installed.
const START: &str = r#"export XDG_DATA_HOME="$root/usr/share"
[ -e /etc/fonts/fonts.conf ] || export FONTCONFIG_PATH="$root/etc/fonts"
exec "$root/usr/lib/chromium/chromium-headless-shell" "$@""#;

pub fn downloads() -> PathBuf {
    tools::directory().join("playwright")
}

/// The browser's path, or None for Playwright's own build in [`downloads`].
pub fn ready(node: &Node) -> Result<Option<PathBuf>> {
    let launcher = debian::launcher(SHELL);
    let unpacked = || Some(launcher.clone()).filter(|it| (PROGRAM.fits)(it));
    if let Some(program) = PROGRAM.chosen()?.or_else(unpacked).or_else(|| PROGRAM.find()) {
        return Ok(Some(program));
    }
    // The shell looks for its data beside itself, so the system's copy of that would not do.
    let packages = [SHELL, "chromium-common", "fonts-liberation"];
    if debian::is_host() && debian::install(&launcher, &packages, START).is_ok() {
        return Ok(Some(launcher));
    }
    let desktop = DESKTOP.map(PathBuf::from).into_iter().find(|it| it.is_file());
    (download(node).map(|()| None))
        .or_else(|error| desktop.map(Some).ok_or(error))
        .with_context(|| PROGRAM.advice(System::host()))
}

fn download(node: &Node) -> Result<()> {
    let mut install = node.script("@playwright/test/cli.js");
    install.args(["install", "--only-shell", "chromium"]);
    // On Linux it may lack a library, which only starting it shows.
    let mut start = node.command();
    start.args(["--eval", "require('@playwright/test').chromium.launch().then(it => it.close())"]);
    [install, start]
        .iter_mut()
        .try_for_each(|it| it.env("PLAYWRIGHT_BROWSERS_PATH", downloads()).run())
}
