//! The verdicts' names. The style sheet gives each class a colour and a sign.

use orthoscan_studies::papers::Verdict;

use crate::prelude::*;

/// The classes of what has a verdict.
struct Classes {
    tinted: &'static str,
    badge: &'static str,
    sign: &'static str,
}

fn classes(verdict: Verdict) -> Classes {
    let (tinted, badge, sign) = match verdict {
        Verdict::Exact => ("exact", "badge exact", "badge sign exact"),
        Verdict::Calibrated => ("calibrated", "badge calibrated", "badge sign calibrated"),
        Verdict::Missed => ("missed", "badge missed", "badge sign missed"),
        Verdict::Erratum => ("erratum", "badge erratum", "badge sign erratum"),
    };
    Classes { tinted, badge, sign }
}

pub fn class(verdict: Verdict) -> &'static str {
    classes(verdict).tinted
}

pub fn name(verdict: Verdict) -> String {
    match verdict {
        Verdict::Exact => t!("exact"),
        Verdict::Calibrated => t!("calibrated"),
        Verdict::Missed => t!("missed"),
        Verdict::Erratum => t!("erratum"),
    }
}

pub fn meaning(verdict: Verdict) -> String {
    match verdict {
        Verdict::Exact => t!("Ours agrees to the printed digits, or with a printed equation."),
        Verdict::Calibrated => {
            t!("A model, tuned with the paper in view, is within a stated bound.")
        }
        Verdict::Missed => t!("We do not reproduce it."),
        Verdict::Erratum => t!("The print is wrong: another part of the same paper sides with us."),
    }
}

/// The sign and the name.
pub fn badge(verdict: Verdict) -> Text {
    Text::inline(classes(verdict).badge, name(verdict))
}

/// The same with a count, as in "3 errata".
pub fn counted(verdict: Verdict, count: usize) -> Text {
    let words = match verdict {
        Verdict::Exact => t!("{strong:{count}} exact", count),
        Verdict::Calibrated => t!("{strong:{count}} calibrated", count),
        Verdict::Missed => t!("{strong:{count}} missed", count),
        Verdict::Erratum => tn!(count, "{strong:{count}} erratum", "{strong:{count}} errata"),
    };
    Text::inline(classes(verdict).badge, words)
}

/// The sign alone, which a screen reader calls by its name.
pub fn sign(verdict: Verdict) -> Text {
    Text::inline(classes(verdict).sign, name(verdict))
}

/// The verdicts that occur in a tally, each with its count.
pub fn present(tally: [usize; 4]) -> impl Iterator<Item = (Verdict, usize)> {
    Verdict::ALL.into_iter().zip(tally).filter(|&(_, count)| count > 0)
}
