//! Waveforms and reports as text for other programs.

mod report;
mod spice;
mod spice_tft;
mod vcd;

use std::io::{self, Write};

use orthoscan_engine::{Scene, Waveforms, export};

pub use self::report::{report, simulation};
pub use self::spice::spice;
pub use self::vcd::vcd;

/// [`export::csv`] or [`export::tft_csv`], whichever suits the panel.
pub fn csv(waveforms: &Waveforms, out: impl Write) -> io::Result<()> {
    match waveforms {
        Waveforms::Passive(cycle) => export::csv(cycle, out),
        Waveforms::Active(panel) => export::tft_csv(panel, out),
    }
}

/// `R1…RN`, then `C1…CM`.
fn electrode_names(waveforms: &Waveforms) -> impl Iterator<Item = String> + use<> {
    let rows = (1..=waveforms.rows()).map(|number| format!("R{number}"));
    let columns = (1..=waveforms.picture().columns()).map(|number| format!("C{number}"));
    rows.chain(columns)
}

/// The title for a comment. It loses the line ends and the signs by which ngspice or a VCD reader
/// could take part of it for a command.
fn plain_title(scene: &Scene) -> String {
    let is_safe = |letter: char| letter.is_alphanumeric() || ",.:-+=()%/×?!".contains(letter);
    let title = scene.title.as_deref().unwrap_or("none").replace(|letter| !is_safe(letter), " ");
    format!("Title: {title}")
}
