//! What can be explained. Topics are chosen by what a cycle does, so a new gray method gets the
//! ones that suit it.

use orthoscan_document::named_values;
use orthoscan_engine::Cycle;
use orthoscan_words::t;

#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    /// Passes that share a select time.
    Pulse,
    /// Passes that have a frame each.
    Frames,
    Circle,
    /// An imaginary row.
    Correction,
    Bits,
    Vote,
    Supply,
    Shades,
    Measures,
}

named_values!(Topic {
    Pulse => "pulse",
    Frames => "frames",
    Circle => "circle",
    Correction => "correction",
    Bits => "bits",
    Vote => "vote",
    Supply => "supply",
    Shades => "shades",
    Measures => "measures",
});

impl Topic {
    pub fn title(self) -> String {
        match self {
            Self::Pulse => t!("Pulse"),
            Self::Frames => t!("Frames"),
            Self::Circle => t!("Circle"),
            Self::Correction => t!("Correction"),
            Self::Bits => t!("Bits"),
            Self::Vote => t!("Vote"),
            Self::Supply => t!("Supply"),
            Self::Shades => t!("Shades"),
            Self::Measures => t!("Measures"),
        }
    }

    /// The most particular first. There is always one.
    pub fn all_for(cycle: &Cycle) -> Vec<Self> {
        let topics = [
            Self::of_gray(cycle),
            cycle.design().mixture.map(|_| Self::Supply),
            cycle.votes().first().map(|_| Self::Vote),
            (cycle.shades() > 2).then_some(Self::Shades),
            Some(Self::Measures),
        ];
        topics.into_iter().flatten().collect()
    }

    fn of_gray(cycle: &Cycle) -> Option<Self> {
        if cycle.shades() == 2 {
            None
        } else if !cycle.bit_energies().is_empty() {
            Some(Self::Bits)
        } else if cycle.explain(0, 0).terms.iter().any(|term| term.line.is_none()) {
            Some(Self::Correction)
        } else if cycle.passes().any(|pass| pass.is_analog()) {
            (cycle.passes().len() == 2).then_some(Self::Circle)
        } else if cycle.slot(0).duration_s < 0.99e-6 * cycle.scene().drive.select_us() {
            Some(Self::Pulse)
        } else {
            Some(Self::Frames)
        }
    }
}
