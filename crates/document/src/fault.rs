//! Ways to break a drive on purpose.

use orthoscan_engine::scene::{
    Edit, Family, GrayMethod, MatrixChoice, Method, PictureChange, Polarity,
};
use orthoscan_engine::{Cycle, Scene, limits};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Fault {
    Ratio,
    Gain,
    NoReversal,
    DesignRows,
    PictureChange,
    Crosstalk,
    /// A vote on fewer than all 2^L patterns.
    MissingPatterns,
    NoCorrection,
}

impl Fault {
    pub const ALL: [Self; 8] = [
        Self::Ratio,
        Self::Gain,
        Self::NoReversal,
        Self::DesignRows,
        Self::PictureChange,
        Self::Crosstalk,
        Self::MissingPatterns,
        Self::NoCorrection,
    ];

    pub fn is_in(self, cycle: &Cycle, has_clashes: bool) -> bool {
        let scene = cycle.scene();
        match self {
            // With a mixture, the supply figure judges the ratio.
            Self::Ratio => scene.drive.ratio.is_some() && scene.drive.mixture_rows.is_none(),
            Self::Gain => scene.drive.gain.is_some(),
            Self::NoReversal => scene.drive.polarity == Polarity::Never,
            Self::DesignRows => scene.drive.design_rows.is_some(),
            Self::PictureChange => scene.drive.picture_change.is_some(),
            Self::Crosstalk => has_clashes,
            Self::MissingPatterns => {
                self.applies_to(cycle) && !has_clashes && !cycle.matrix().has_every_pattern()
            }
            Self::NoCorrection => scene.gray.correction == Some(false),
        }
    }

    /// Whether the scene has anything for this fault to break.
    pub fn applies_to(self, cycle: &Cycle) -> bool {
        let (scene, is_multi_line) = (cycle.scene(), cycle.matrix().lines() > 1);
        let is_wavelet = scene.gray.method == GrayMethod::Wavelet;
        match self {
            Self::Ratio => scene.drive.mixture_rows.is_none(),
            Self::NoReversal => !is_wavelet,
            Self::Crosstalk => is_multi_line && !is_wavelet,
            Self::MissingPatterns => is_multi_line && scene.addressing.method == Method::Hat,
            Self::NoCorrection => scene.gray.method.takes("correction"),
            Self::Gain | Self::DesignRows | Self::PictureChange => true,
        }
    }

    /// Puts the fault in, strongly enough to be seen from the back of a room.
    pub(crate) fn cause(self, scene: &mut Scene, cycle: &Cycle) {
        let (design, matrix) = (cycle.design(), cycle.matrix());
        match self {
            Self::Ratio => scene.drive.ratio = Some((design.best_ratio * 25.0).ceil() / 100.0),
            Self::Gain => {
                scene.drive.gain = Some(
                    (design.needed_selection_ratio().min(4.0).sqrt() * 1000.0).round() / 1000.0,
                )
            }
            Self::NoReversal => {
                scene.drive.polarity = Polarity::Never;
                if matrix.rows().all(|row| row.iter().sum::<f64>() == 0.0)
                    && !scene.addressing.method.is_line_by_line()
                {
                    // Rows that balance themselves need no reversal, so take a matrix whose rows do not.
                    let addressing = &mut scene.addressing;
                    let family = match addressing.method {
                        Method::Hat if matrix.lines() > 4 => Family::Hadamard,
                        _ if matrix.lines() <= 4 => Family::ReviewC,
                        _ => Family::Block,
                    };
                    addressing.lines = Some(matrix.lines());
                    addressing.matrix = Some(MatrixChoice::Named(family));
                    addressing.order = None;
                    addressing.edits.clear();
                }
            }
            // The gap between OFF and ON goes as 1/√N, so this error leaves OFF about half way.
            Self::DesignRows => {
                let rows = cycle.subgroups() * matrix.lines();
                let error = (3 * rows.isqrt()).next_multiple_of(matrix.lines());
                let more = Some(rows + error).filter(|&more| more <= limits::ELECTRODES);
                scene.drive.design_rows = Some(more.unwrap_or(rows.saturating_sub(error).max(2)));
            }
            Self::PictureChange => {
                // With a reversed half, the middle is the one place where a change does least harm.
                let has_reversal =
                    cycle.slots() > cycle.subgroups() * matrix.patterns() * cycle.passes().len();
                let slot = cycle.slots() / if has_reversal { 4 } else { 2 } + 1;
                scene.drive.picture_change = Some(PictureChange::at(slot));
            }
            Self::NoCorrection => scene.gray.correction = Some(false),
            Self::MissingPatterns => {
                // Up to 3 lines, a Hadamard matrix and its reversal are all the patterns there are.
                let lines = matrix.lines().max(5).min(scene.panel.rows);
                self.repair(scene);
                scene.addressing.lines = Some(lines);
                scene.addressing.matrix = Some(MatrixChoice::Named(Family::Hadamard));
            }
            Self::Crosstalk => {
                // An entry only matters in a pattern that drives another line too.
                let drives = |line: usize, k: usize| matrix.row(line)[k] != 0.0;
                match (0..matrix.patterns()).find(|&k| drives(0, k) && drives(1, k)) {
                    Some(k) => scene.addressing.edits.push(Edit::Flip([1, k + 1])),
                    None => {
                        Self::Crosstalk.repair(scene);
                        scene.addressing.matrix = None;
                        scene.addressing.edits.push(Edit::Flip([1, 1]));
                    }
                }
            }
        }
    }

    pub(crate) fn repair(self, scene: &mut Scene) {
        let (addressing, drive) = (&mut scene.addressing, &mut scene.drive);
        match self {
            Self::Ratio => drive.ratio = None,
            Self::Gain => drive.gain = None,
            Self::NoReversal => drive.polarity = Polarity::Auto,
            Self::DesignRows => drive.design_rows = None,
            Self::PictureChange => drive.picture_change = None,
            Self::NoCorrection => scene.gray.correction = None,
            Self::MissingPatterns => {
                (addressing.matrix, addressing.order) = (None, None);
                addressing.edits.clear();
            }
            Self::Crosstalk if scene.gray.layout.is_some() => {
                addressing.lines = Some(7);
                scene.gray.layout = None;
            }
            Self::Crosstalk => {
                let edits = addressing.edits.len();
                addressing.edits.retain(|edit| !matches!(edit, Edit::Flip(_)));
                if addressing.edits.len() == edits {
                    // No flip is to blame, so the matrix itself is.
                    let is_prbs =
                        addressing.matrix == Some(MatrixChoice::Named(Family::PrbsUnbalanced));
                    addressing.matrix = is_prbs.then_some(MatrixChoice::Named(Family::Prbs));
                    addressing.edits.clear();
                }
            }
        }
    }
}
