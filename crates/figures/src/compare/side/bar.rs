//! The choices that all scenes share.

use orthoscan_document::{Notice, demonstration};
use orthoscan_engine::Cycle;
use orthoscan_engine::scene::{GrayMethod, Panel, Picture};
use orthoscan_formats::wording::refusal;
use orthoscan_studies::compare::SideBySide;

use super::{BenchScene, cycle, scene_count};
use crate::common::picture_fields::{pattern_of, word_box};
use crate::common::span::SPAN;
use crate::common::span::zoomed_on_playhead;
use crate::compare::fields::{changed, edit};
use crate::compare::names;
use crate::prelude::*;

pub fn fields(cx: &Context) -> Vec<Part> {
    let first = cycle(cx, 0);
    let shades = first.shades();
    let has_room = scene_count(cx) < SideBySide::MOST;
    let add = Button::new(t!("Add a scene"), move |cx| edit(cx, |it| it.side.add(shades)));
    let adopt = Button::new(t!("Add the bench’s"), adopt_bench_scene);
    let clock = parts![Part::live(time), cx.offer(Control::Knobs, Part::live(zoom))];
    parts![
        size_fields(cx, &first),
        cx.offer(Control::Picture, picture_fields(&first.scene().picture)),
        cx.offer(Control::Method, [add.enabled(has_room), adopt.enabled(has_room)]),
        Group::new("trailing", clock),
    ]
}

fn size_fields(cx: &Context, first: &Cycle) -> Vec<Part> {
    let Panel { rows, columns, .. } = first.scene().panel;
    let shades = first.shades();
    let resize = |cx: &Context, rows, columns, shades| {
        change_all(cx, |side| side.resize(rows, columns, shades))
    };
    let powers = (1..=8).map(|bits| 1 << bits).map(|shades: usize| (shades, shades.to_string()));
    let rows_box =
        NumberField::whole(t!("Rows N"), rows, move |cx, rows| resize(cx, rows, columns, shades));
    let columns_box = NumberField::whole(t!("Columns"), columns, move |cx, columns| {
        resize(cx, rows, columns, shades)
    });
    let shades_menu = Choice::new(t!("Shades G"), powers, shades, move |cx, shades| {
        resize(cx, rows, columns, shades)
    });
    parts![
        cx.offer(Control::Rows, rows_box),
        cx.offer(Control::Columns, columns_box),
        cx.offer(Control::Shades, shades_menu.or_else(t!("Other"))),
    ]
}

fn picture_fields(picture: &Picture) -> Vec<Part> {
    let show = |cx: &Context, picture| {
        let first = cycle(cx, 0);
        let mut model = first.scene().clone();
        model.picture = picture;
        changed(cx, |it| it.side.follow(&model, first.shades()))
    };
    let choose = move |cx: &Context, pattern| Message::Edit(show(cx, Picture::Pattern(pattern)));
    let typed = move |cx: &Context, text| Message::Drag(show(cx, Picture::Text(text)));
    let patterns = Choice::new(t!("Picture"), names::pictures(), pattern_of(picture), choose);
    parts![
        patterns.or_else(t!("Text or drawn")),
        word_box(t!("Text on the panels"), picture, typed)
    ]
}

fn adopt_bench_scene(cx: &Context) -> Message {
    let scene = cx.supplied::<BenchScene>().map_or_else(demonstration, |bench| bench.0.clone());
    match Cycle::new(&scene) {
        Ok(cycle) => change_all(cx, |side| side.adopt(&cycle)),
        Err(error) => Message::refuse(refusal(&error)),
    }
}

/// Makes a change that all scenes follow, and says if one had to leave its gray method for it.
fn change_all(cx: &Context, change: impl FnOnce(&mut SideBySide)) -> Message {
    let before = &cx.compared().comparison.side;
    let mut after = before.clone();
    change(&mut after);
    let pairs = before.scenes.iter().zip(&after.scenes);
    let mut grays = pairs.map(|(old, new)| (old.gray.method, new.gray.method));
    let moved = grays.find(|&(old, new)| old != new && old != GrayMethod::None);
    let note = moved.filter(|_| after.cycles().is_ok()).map(|(old, new)| {
        let old = names::gray(old);
        let new = names::gray(new).to_ascii_lowercase();
        let note = t!("{old} cannot make these shades, so that scene is now {new}.", old, new);
        Message::Notify(Some(Notice::Adjusted(note)))
    });
    Message::All([edit(cx, |it| it.side = after)].into_iter().chain(note).collect())
}

fn time(cx: &Context) -> Vec<Part> {
    let time = units::seconds(cx.slot() as f64 * cx.compared().clock.tick_s);
    parts![Text::inline("time", format!("t = {time}"))]
}

fn zoom(cx: &Context) -> Vec<Part> {
    let zoom_out = Button::new(t!("Zoom the time out"), |cx| zoomed_on_playhead(cx, 0.5));
    let zoom_in = Button::new(t!("Zoom the time in"), |cx| zoomed_on_playhead(cx, 2.0));
    let is_zoomed = cx.setting(&SPAN).is_some();
    parts![zoom_out.icon(icons::MINUS).enabled(is_zoomed), zoom_in.icon(icons::PLUS)]
}
