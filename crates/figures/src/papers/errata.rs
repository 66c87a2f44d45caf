//! The list of what is wrong in our copies.

use orthoscan_studies::papers::{ERRATA, Erratum, PAPERS, Paper};

use super::links::{ERRATA_ID, to_place};
use crate::prelude::*;

pub fn chapter() -> Group {
    let introduction = t!(
        "Our copies are scans, so some of these slips may not be in the originals. An underlined \
         one leads to the numbers that show it."
    );
    let header = Group::header([Text::heading(t!("Errata")), Text::paragraph("", introduction)]);
    let parts = parts![header, PAPERS.each_ref().map(of_paper)];
    Group::region("paper", t!("Errata"), parts).with_id(ERRATA_ID)
}

fn of_paper(paper: &Paper) -> Group {
    let errata = ERRATA.iter().filter(|erratum| erratum.paper == paper.id);
    let list = Group::new("errata", errata.map(entry).collect::<Vec<_>>());
    Group::new("paper-item", parts![Text::subheading(translate(paper.name)), list])
}

fn entry(erratum: &Erratum) -> Vec<Part> {
    let place = translate(erratum.place);
    let place = match erratum.item {
        Some(id) => Part::Anchor(to_place(place, id)),
        None => Part::Text(Text::inline("", place)),
    };
    parts![place, Text::paragraph("", translate(erratum.text))]
}
