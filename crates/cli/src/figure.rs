//! `export --format svg`: any figure of the site's registry.

use std::num::NonZeroUsize;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser};
use orthoscan_document::{Link, Notice, Pixel};
use orthoscan_drawing::svg;
use orthoscan_engine::Scene;
use orthoscan_figures::{Context, Controls, registry, still};

#[derive(Args)]
#[command(next_help_heading = "For --format svg")]
pub struct FigureFlags {
    /// [default: scope]
    #[arg(long, value_parser = names())]
    figure: Option<String>,
    /// The pixel to follow [default: one that is not OFF]
    #[arg(long, value_name = "ROW,COLUMN", value_parser = pixel)]
    probe: Option<Pixel>,
    /// The slot to mark or to explain, from 1
    #[arg(long)]
    slot: Option<NonZeroUsize>,
}

/// The bench is a whole page, of which each card is a figure.
fn names() -> PossibleValuesParser {
    let figures = registry::FIGURES.iter().filter(|figure| figure.name != "bench");
    PossibleValuesParser::new(
        figures.map(|figure| PossibleValue::new(figure.name).help(figure.title)),
    )
}

fn pixel(text: &str) -> Result<Pixel, &'static str> {
    let index = |number: &str| number.trim().parse::<usize>().ok()?.checked_sub(1);
    let pixel = |(row, column)| Some(Pixel { row: index(row)?, column: index(column)? });
    text.split_once(',').and_then(pixel).ok_or("must be a row and a column from 1, as in 5,2")
}

impl FigureFlags {
    pub fn are_given(&self) -> bool {
        self.figure.is_some() || self.probe.is_some() || self.slot.is_some()
    }

    pub fn svg(&self, scene: &Scene) -> Result<String, String> {
        let name = self.figure.as_deref().unwrap_or("scope");
        let figure = registry::find(name).expect("the flag takes only the registry's names");
        let link = Link {
            slot: self.slot.map(|slot| slot.get() - 1),
            is_at_end: figure.rests_at_end,
            probes: self.probe.into_iter().collect(),
            ..Link::to(scene.clone())
        };
        let cx = Context::offline(figure, Controls::named("none"), link);
        if let Some(Notice::BadLink(reason)) = cx.state(|state| state.notice.clone()) {
            return Err(reason);
        }
        let title = scene.title.as_deref();
        let drawing = still::handout(&cx, title.unwrap_or_default());
        Ok(svg::write(&drawing, title.unwrap_or(figure.title)))
    }
}
