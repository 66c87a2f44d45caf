//! The names of methods and pictures, and the menus that list them.

use orthoscan_engine::scene::{GrayMethod, Pattern};
use orthoscan_studies::compare::{Recipe, Scheme};

use crate::prelude::*;

pub fn gray(method: GrayMethod) -> String {
    if method == GrayMethod::None { t!("Bilevel") } else { translate(method.title()) }
}

/// Such as "MLA on 5 lines (bilevel)".
pub fn method(recipe: Recipe, lines: usize) -> String {
    let scan = translate(recipe.scheme.abbreviation());
    let gray = gray(recipe.gray).to_ascii_lowercase();
    tn!(lines, "{scan} on {count} line ({gray})", "{scan} on {count} lines ({gray})", scan, gray)
}

/// Without bilevel.
pub fn grays() -> impl Iterator<Item = (GrayMethod, String)> {
    Recipe::grays().map(|method| (method, gray(method)))
}

pub fn scans() -> impl Iterator<Item = (Scheme, String)> {
    Scheme::PASSIVE.into_iter().map(|scheme| (scheme, translate(scheme.title())))
}

pub fn abbreviated_scans() -> impl Iterator<Item = (Scheme, String)> {
    Scheme::PASSIVE.into_iter().map(|scheme| (scheme, translate(scheme.abbreviation())))
}

pub fn pictures() -> impl Iterator<Item = (Pattern, String)> {
    common::names::PATTERNS.iter().map(|&(pattern, name)| (pattern, translate(name)))
}

/// The headings of the three columns with which every list of methods starts.
pub fn method_headings() -> [Cell; 3] {
    let name = |words| Cell::text(words).class("name");
    [name(t!("Scan")), name(t!("Gray")), Cell::text("L".to_owned())]
}
