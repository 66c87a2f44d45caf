//! The measures: each sum over the slots, beside its closed form.

use orthoscan_engine::scene::Method;
use orthoscan_engine::{Cycle, Levels, Prediction};
use orthoscan_words::t;
use orthoscan_words::units::{fixed, millivolts, seconds, trimmed, volts, volts_span};

use crate::common::passive::Summed;

pub struct Measure {
    pub name: String,
    pub meaning: String,
    /// None while the panel is being summed.
    pub summed: Option<String>,
    /// None where there is no closed form.
    pub predicted: Option<String>,
    pub formula: String,
    /// False for a closed form that is only a bound or an estimate.
    is_exact: bool,
}

impl Measure {
    /// Whether the sum contradicts the closed form, as it does under a fault.
    pub fn is_contradicted(&self) -> bool {
        let both = self.summed.as_ref().zip(self.predicted.as_ref());
        self.is_exact && both.is_some_and(|(summed, predicted)| summed != predicted)
    }
}

pub fn measures(cycle: &Cycle, levels: &Levels, summed: Option<&Summed>) -> Vec<Measure> {
    let prediction = cycle.prediction();
    let sources = Sources { cycle, levels, summed, prediction: prediction.as_ref() };
    vec![
        sources.on_rms(),
        sources.off_rms(),
        sources.selection_ratio(),
        sources.equivalent_rows(),
        sources.worst_dc(),
        sources.supply(),
        sources.level_counts(),
        sources.row_transitions(),
        sources.column_transitions(),
        sources.period(),
    ]
}

struct Sources<'a> {
    cycle: &'a Cycle,
    levels: &'a Levels,
    summed: Option<&'a Summed>,
    prediction: Option<&'a Prediction>,
}

impl Sources<'_> {
    fn has_best_ratio(&self) -> bool {
        let drive = &self.cycle.scene().drive;
        drive.ratio.is_none()
            && drive.design_rows.is_none()
            && self.cycle.design().mixture.is_none()
    }

    fn is_ideal(&self) -> bool {
        self.has_best_ratio() && self.cycle.scene().drive.gain() == 1.0
    }

    /// Votes and lopsided weights fall short of the limit for N rows.
    fn reaches_limit(&self) -> bool {
        let padded_rows = (self.cycle.subgroups() * self.cycle.matrix().lines()) as f64;
        let shortfall = self.cycle.design().equivalent_rows() - padded_rows;
        self.has_best_ratio() && shortfall.abs() < 1e-6 * padded_rows
    }

    /// A picture without ON pixels still has the level that one would get.
    fn on_v(&self, summed: &Summed) -> (f64, f64) {
        summed.on_v().unwrap_or([self.cycle.design().v_on; 2].into())
    }

    fn off_v(&self, summed: &Summed) -> (f64, f64) {
        summed.off_v().unwrap_or([self.cycle.design().v_off; 2].into())
    }

    /// The dimmest ON pixel against the darkest OFF pixel.
    fn summed_ratio(&self) -> Option<f64> {
        let (on_v, _) = self.on_v(self.summed?);
        let (_, off_v) = self.off_v(self.summed?);
        Some(if off_v > 0.0 { on_v / off_v } else { self.cycle.design().selection_ratio })
    }

    fn on_rms(&self) -> Measure {
        Measure {
            name: t!("ON rms"),
            meaning: t!("The rms voltage across the ON pixels"),
            summed: self.summed.map(|summed| volts_span(self.on_v(summed), 3)),
            predicted: self.prediction.map(|it| volts_span([it.design.v_on; 2].into(), 3)),
            formula: if self.is_ideal() { "SR·Vth" } else { "√(aVr²+bVrVc+cVc²)" }.into(),
            is_exact: true,
        }
    }

    fn off_rms(&self) -> Measure {
        Measure {
            name: t!("OFF rms"),
            meaning: t!("The rms voltage across the OFF pixels"),
            summed: self.summed.map(|summed| volts_span(self.off_v(summed), 3)),
            predicted: self.prediction.map(|it| volts_span([it.design.v_off; 2].into(), 3)),
            formula: if self.is_ideal() { "Vth" } else { "√(aVr²−bVrVc+cVc²)" }.into(),
            is_exact: true,
        }
    }

    fn selection_ratio(&self) -> Measure {
        Measure {
            name: t!("Selection ratio"),
            meaning: t!("SR: the lowest ON rms over the highest OFF rms"),
            summed: self.summed_ratio().map(|ratio| fixed(ratio, 3)),
            predicted: self.prediction.map(|it| fixed(it.design.selection_ratio, 3)),
            formula: if self.reaches_limit() { "√((√N+1)/(√N−1))" } else { "Von/Voff" }.into(),
            is_exact: true,
        }
    }

    fn equivalent_rows(&self) -> Measure {
        let scene = self.cycle.scene();
        let rows_for = |ratio: f64| {
            let rows = ((ratio * ratio + 1.0) / (ratio * ratio - 1.0)).powi(2);
            trimmed(if ratio > 1.0 + 1e-6 { rows } else { f64::INFINITY }, 1)
        };
        let formula = if self.reaches_limit() {
            let has_dummies = !scene.panel.rows.is_multiple_of(self.cycle.matrix().lines());
            if has_dummies { t!("N, with dummy rows") } else { "N".into() }
        } else if self.has_best_ratio() {
            "4ac/b²".into()
        } else if self.cycle.design().mixture.is_some() && scene.drive.ratio.is_none() {
            t!("the mixture’s rows")
        } else {
            "((SR²+1)/(SR²−1))²".into()
        };
        Measure {
            name: t!("Neq"),
            meaning: t!("How many rows an ideal method would drive at this selection ratio"),
            summed: self.summed_ratio().map(rows_for),
            predicted: self.prediction.map(|it| rows_for(it.design.selection_ratio)),
            formula,
            is_exact: true,
        }
    }

    fn worst_dc(&self) -> Measure {
        Measure {
            name: t!("Worst dc"),
            meaning: t!("The largest mean voltage across any pixel"),
            summed: self.summed.map(|summed| millivolts(summed.measures.worst_dc_v())),
            predicted: self.prediction.map(|_| millivolts(0.0)),
            formula: t!("balanced"),
            is_exact: true,
        }
    }

    fn supply(&self) -> Measure {
        let is_analog = self.cycle.passes().any(|pass| pass.is_analog());
        let is_shifted =
            self.cycle.scene().addressing.method == Method::Iapt || self.levels.rows_v[0] >= 0.0;
        let formula = if is_analog {
            t!("for any shades at all")
        } else if self.cycle.shades() > 2 {
            if is_shifted { t!("row + column peak") } else { t!("2 × highest peak") }
        } else {
            if is_shifted { "max(Vr,Vc)+Vc" } else { "2·max(Vr,Vc)" }.into()
        };
        Measure {
            name: t!("Supply"),
            meaning: t!("The span of all levels, for the worst picture"),
            summed: Some(volts(self.levels.supply_v)),
            predicted: self.prediction.map(|it| volts(it.supply_v)),
            formula,
            is_exact: !is_analog,
        }
    }

    fn level_counts(&self) -> Measure {
        let columns =
            self.levels.columns_v.as_ref().map_or_else(|| t!("analog"), |it| it.len().to_string());
        let count =
            |count: Option<usize>| count.map_or("–".to_owned(), |count| count.to_string());
        Measure {
            name: t!("Levels: row, col."),
            meaning: t!("The voltages that the row driver and the column driver need"),
            summed: Some(format!("{}, {columns}", self.levels.rows_v.len())),
            predicted: self
                .prediction
                .map(|it| [it.row_levels, it.column_levels].map(count).join(", ")),
            formula: match self.cycle.scene().addressing.method {
                _ if self.cycle.shades() > 2 => t!("if none coincide"),
                Method::Iapt => t!("of V0…V5"),
                Method::Hat => t!("columns: by vote"),
                _ => t!("columns: L+1"),
            },
            // Levels that happen to be equal count once.
            is_exact: false,
        }
    }

    fn row_transitions(&self) -> Measure {
        let most = self.summed.and_then(|summed| summed.measures.row_transitions().iter().max());
        Measure {
            name: t!("Row transitions"),
            meaning: t!("The most level changes on any row in a cycle"),
            summed: most.map(usize::to_string),
            predicted: self.prediction.map(|it| format!("≤ {}", it.row_transitions)),
            formula: t!("edges of its pulses"),
            is_exact: false,
        }
    }

    fn column_transitions(&self) -> Measure {
        let mean = |counts: &[usize]| counts.iter().sum::<usize>() as f64 / counts.len() as f64;
        let (predicted, formula) = match self.prediction.and_then(|it| it.random_column_transitions)
        {
            Some(transitions) => (trimmed(transitions, 1), t!("if random")),
            None => (format!("≤ {}", self.cycle.slots()), t!("one a slot")),
        };
        Measure {
            name: t!("Col. transitions"),
            meaning: t!("A column's mean number of level changes in a cycle"),
            summed: self.summed.map(|it| trimmed(mean(it.measures.column_transitions()), 1)),
            predicted: self.prediction.map(|_| predicted),
            formula,
            is_exact: false,
        }
    }

    fn period(&self) -> Measure {
        let cycle = self.cycle;
        let frame_slots = cycle.subgroups() * cycle.matrix().patterns();
        let polarities = if cycle.slots() > frame_slots * cycle.passes().len() { 2 } else { 1 };
        let one_pass_s = 1e-6 * cycle.scene().drive.select_us() * (polarities * frame_slots) as f64;
        let has_frames = cycle.duration_s() > 1.5 * one_pass_s;
        let formula = if has_frames { t!("passes·K·(N/L)·t") } else { "K·(N/L)·t".into() };
        Measure {
            name: t!("Cycle"),
            meaning: t!(
                "One period: K patterns for each of N/L subgroups, twice over with polarity reversal"
            ),
            summed: Some(seconds(cycle.duration_s())),
            predicted: self.prediction.map(|it| seconds(it.cycle_s)),
            formula: if polarities == 2 { format!("2·{formula}") } else { formula },
            is_exact: true,
        }
    }
}
