//! The programs that draw handouts and printed slides in `test outside`.

use crate::program::Program;
use crate::system::Source::*;

pub const INKSCAPE: Program = Program {
    title: "Inkscape",
    variable: "ORTHOSCAN_INKSCAPE",
    names: &["inkscape"],
    packages: &[
        (Brew, "--cask inkscape"),
        (Apt, "inkscape"),
        (Dnf, "inkscape"),
        (Pacman, "inkscape"),
        (Web, "https://inkscape.org"),
    ],
    // Unpacked, it has to be told where its own library and data are.
    start: Some(
        r#"for own in "$root"/usr/lib/*-linux-gnu*/inkscape; do LD_LIBRARY_PATH="$own:$LD_LIBRARY_PATH"; done
INKSCAPE_DATADIR="$root/usr/share" exec "$root/usr/bin/inkscape" "$@""#,
    ),
    ..Program::USUAL
};

pub const RSVG: Program = Program {
    title: "librsvg's rsvg-convert",
    variable: "ORTHOSCAN_RSVG",
    names: &["rsvg-convert"],
    packages: &[
        (Brew, "librsvg"),
        (Apt, "librsvg2-bin"),
        (Dnf, "librsvg2-tools"),
        (Pacman, "librsvg"),
    ],
    start: Some(r#"exec "$root/usr/bin/rsvg-convert" "$@""#),
    ..Program::USUAL
};

pub const PDFTOPPM: Program = Program {
    title: "Poppler's pdftoppm",
    variable: "ORTHOSCAN_PDFTOPPM",
    names: &["pdftoppm"],
    packages: &[
        (Brew, "poppler"),
        (Apt, "poppler-utils"),
        (Dnf, "poppler-utils"),
        (Pacman, "poppler"),
    ],
    start: Some(r#"exec "$root/usr/bin/pdftoppm" "$@""#),
    ..Program::USUAL
};
