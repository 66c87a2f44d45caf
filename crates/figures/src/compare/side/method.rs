//! One scene's own choices: its scan, its L and its gray method.

use orthoscan_document::Notice;
use orthoscan_engine::Cycle;
use orthoscan_studies::compare::{Comparison, Recipe, Scheme, SideBySide};

use super::{cycle, scene_count};
use crate::compare::fields::edit;
use crate::compare::names;
use crate::prelude::*;

/// The L of a scene that has had no choice of it so far.
const FIRST_LINES: usize = 3;

fn recipe_of(cycle: &Cycle) -> Recipe {
    Recipe { scheme: Scheme::of(cycle.scene()), gray: cycle.scene().gray.method }
}

pub fn fields(cx: &Context, index: usize) -> Vec<Part> {
    let cycle = cycle(cx, index);
    let recipe = recipe_of(&cycle);
    if !cx.offers(Control::Method) {
        return parts![Text::heading(names::method(recipe, cycle.matrix().lines()))];
    }
    let lines = if recipe.scheme.takes_lines() { cycle.matrix().lines() } else { FIRST_LINES };
    let choose = move |cx: &Context, recipe| Attempt::new(cx, index, recipe, lines).message();

    let scan = Choice::new(t!("Scan"), names::scans(), recipe.scheme, move |cx, scheme| {
        choose(cx, Recipe { scheme, ..recipe })
    });
    let lines_box = NumberField::whole("L".to_owned(), lines, move |cx, asked| {
        let attempt = Attempt::new(cx, index, recipe, asked);
        // Where the next L is no use, as an even one is to a vote, the arrows go on by one.
        let is_stuck = asked == lines + 1 && attempt.got.is_none_or(|(_, got)| got == lines);
        let attempt = if is_stuck { Attempt::new(cx, index, recipe, asked + 1) } else { attempt };
        attempt.message()
    });
    let gray = Choice::new(t!("Gray"), names::grays(), recipe.gray, move |cx, gray| {
        choose(cx, Recipe { gray, ..recipe })
    });
    let mixture_box = cycle.scene().drive.mixture_rows.map(|rows| {
        NumberField::whole(t!("Mixture"), rows, move |cx, rows| {
            edit(cx, |it| it.side.scenes[index].drive.mixture_rows = Some(rows))
        })
    });
    let remove = Button::new(t!("Remove this scene"), move |cx| {
        edit(cx, |it| _ = it.side.scenes.remove(index))
    });
    parts![
        scan.unlabelled(),
        recipe.scheme.takes_lines().then_some(lines_box),
        (cycle.shades() > 2)
            .then(|| Group::new("stretched", gray.or_else(t!("Bilevel")).unlabelled())),
        mixture_box,
        remove.icon(icons::CLOSE).enabled(scene_count(cx) > SideBySide::FEWEST),
    ]
}

/// What comes of asking one scene for a method and an L.
struct Attempt {
    comparison: Comparison,
    asked: (Recipe, usize),
    /// None if the scene is not valid.
    got: Option<(Recipe, usize)>,
}

impl Attempt {
    fn new(cx: &Context, index: usize, recipe: Recipe, lines: usize) -> Self {
        let mut comparison = cx.compared().comparison.clone();
        comparison.side.choose(index, recipe, lines, cycle(cx, index).shades());
        let cycle = Cycle::new(&comparison.side.scenes[index]).ok();
        let got = cycle.map(|cycle| (recipe_of(&cycle), cycle.matrix().lines()));
        Self { comparison, asked: (recipe, lines), got }
    }

    /// The edit, with a note if a choice had to give way.
    fn message(self) -> Message {
        let (asked, asked_lines) = self.asked;
        let has_moved = |&(got, lines): &(Recipe, usize)| {
            let is_other_scan = got.scheme.takes_lines() && got.scheme != asked.scheme;
            got.gray != asked.gray
                || (asked.scheme.takes_lines() && (is_other_scan || lines != asked_lines))
        };
        let note = self.got.filter(has_moved).map(|(got, lines)| {
            let note =
                t!("The nearest that works is {method}.", method = names::method(got, lines));
            Message::Notify(Some(Notice::Adjusted(note)))
        });
        let edit = Message::Edit(Change::Compare(self.comparison.into()));
        Message::All([edit].into_iter().chain(note).collect())
    }
}
