//! The papers' numbers, printed and recomputed.
//!
//! Each paper's folder lists its items with their words, and recomputes them from waveforms. The
//! lists hold no functions, so the site can show them without linking the sums.

mod check;
mod energy;
mod errata;
mod finding;
mod hybrid;
mod patent;
mod review;
mod setup;
mod tft;

pub use check::{Check, Verdict};
pub use errata::{ERRATA, Erratum};
pub use finding::{Destination, Finding, FindingChart, Row, Series, Stroke, Table};

use orthoscan_engine::SceneError;
use orthoscan_physics::pace::Pace;
use orthoscan_words::t;

pub const PAPERS: [Paper; 5] =
    [review::PAPER, patent::PAPER, energy::PAPER, hybrid::PAPER, tft::PAPER];

pub struct Paper {
    pub id: &'static str,
    /// Its short name in the docs.
    pub name: &'static str,
    pub subject: &'static str,
    pub citation: &'static str,
    pub summary: &'static str,
    pub items: &'static [Item],
    /// What has no item, and why.
    pub left_out: &'static str,
}

/// A table, a plot or a worked example.
pub struct Item {
    pub id: &'static str,
    /// Where the paper has it.
    pub place: &'static str,
    pub title: &'static str,
    pub note: &'static str,
}

/// The items that follow a liquid crystal or the electrodes through time, quickest first.
const SLOW: [&str; 4] = ["review-table-6", "review-figure-10", "review-table-3", "review-figure-8"];

pub fn items() -> impl Iterator<Item = &'static Item> {
    PAPERS.iter().flat_map(|paper| paper.items)
}

/// Every item's id, with the slow ones last.
pub fn cheap_first() -> Vec<&'static str> {
    items().map(|item| item.id).filter(|id| !SLOW.contains(id)).chain(SLOW).collect()
}

pub async fn recompute(id: &str, pace: &Pace) -> Result<Finding, SceneError> {
    match id.split_once('-').unwrap_or((id, "")) {
        ("review", place) => review::recompute(place, pace).await,
        ("patent", place) => patent::recompute(place),
        ("energy", place) => energy::recompute(place, pace).await,
        ("hybrid", place) => hybrid::recompute(place),
        ("tft", place) => tft::recompute(place),
        _ => Err(unknown()),
    }
}

fn unknown() -> SceneError {
    SceneError::other("at", t!("names no table or figure of the papers"))
}
