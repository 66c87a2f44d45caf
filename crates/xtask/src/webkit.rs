//! Finds or installs WebKitGTK's WebDriver, and the display that its browser needs.

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::debian;
use crate::program::Program;
use crate::shell::{Run, command};
use crate::system::Source::*;
use crate::system::System;

pub const DRIVER: Program = Program {
    title: "WebKitGTK's WebKitWebDriver, which only Linux has",
    variable: "ORTHOSCAN_WEBKIT",
    names: &["WebKitWebDriver"],
    packages: &[
        (Apt, "webkit2gtk-driver"),
        (Dnf, "webkitgtk6.0"),
        (Pacman, "webkitgtk-6.0"),
        (Web, "https://webkitgtk.org"),
    ],
    ..Program::USUAL
};

pub const DISPLAY: Program = Program {
    title: "Xvfb",
    variable: "ORTHOSCAN_XVFB",
    names: &["Xvfb"],
    packages: &[
        (Apt, "xvfb"),
        (Dnf, "xorg-x11-server-Xvfb"),
        (Pacman, "xorg-server-xvfb"),
        (Web, "https://www.x.org"),
    ],
    ..Program::USUAL
};

pub fn driver() -> Result<PathBuf> {
    let start = r#"export XDG_DATA_DIRS="$root/usr/share:/usr/share"
export __EGL_VENDOR_LIBRARY_DIRS="$root/usr/share/glvnd/egl_vendor.d:/usr/share/glvnd/egl_vendor.d"
cd "$root/usr" && exec bin/WebKitWebDriver "$@""#;
    let relocate = r"sed -i -E 's#/usr(/lib/[a-z0-9_]+-linux-gnu/webkit2gtk-)#././\1#g' \
        bin/WebKitWebDriver lib/*/libwebkit2gtk-*.so.*.*";
    let packages = ["webkit2gtk-driver", "libwebkit2gtk-4.1-0", "fonts-liberation"];
    ready(&DRIVER, &packages, start, relocate)
}

pub fn display() -> Result<PathBuf> {
    let start = r#"cd "$root/usr" && exec bin/Xvfb -xkbdir "$root/usr/share/X11/xkb" "$@""#;
    let relocate = r"sed -i 's#/usr/bin\x00#././/bin\x00#' bin/Xvfb";
    ready(&DISPLAY, &["xvfb", "x11-xkb-utils", "xkb-data"], start, relocate)
}

/// Both start their helpers by paths that are compiled in. So `relocate` turns `/usr` in those into
/// `././`, which is as long, and `start` runs them in the unpacked `usr`.
fn ready(program: &Program, packages: &[&str], start: &str, relocate: &str) -> Result<PathBuf> {
    if let Some(found) = program.chosen()?.or_else(|| program.find()) {
        return Ok(found);
    }
    if !debian::is_host() {
        return program.ready();
    }
    let launcher = debian::launcher(program.names[0]);
    let usr = launcher.with_file_name("root").join("usr");
    debian::install(&launcher, packages, start)
        .and_then(|()| {
            command("sh").args(["-c", relocate]).env("LC_ALL", "C").current_dir(usr).run()
        })
        .with_context(|| program.advice(System::host()))?;
    Ok(launcher)
}
