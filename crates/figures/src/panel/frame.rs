//! What surrounds each figure of the panel page: the bar, the notice and the page's tabs.

use orthoscan_document::{Link, named_values};

use crate::any_scene;
use crate::prelude::*;

/// Which figure the page shows. Its text in a link is that figure's name.
pub const VIEW: Setting<View> = Setting::new("view", Role::View);

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum View {
    #[default]
    Crystal,
    Sweeps,
    Electrodes,
    Director,
}

named_values!(View {
    Crystal => "crystal",
    Sweeps => "sweeps",
    Electrodes => "electrodes",
    Director => "director",
});

const TABS: &[(View, &str)] = &[
    (View::Crystal, mark!("Liquid crystal")),
    (View::Sweeps, mark!("Frame response")),
    (View::Electrodes, mark!("Electrodes")),
    (View::Director, mark!("Inside one pixel")),
];

pub fn page(cx: &Context, content: impl IntoParts) -> Vec<Part> {
    let to_bench = cx.offer(Control::Navigation, Part::live(to_bench));
    let tabs = cx.offer(Control::Navigation, tabs(cx));
    parts![any_scene::bar(cx, to_bench), common::notice(), tabs, content]
}

fn to_bench(cx: &Context) -> Vec<Part> {
    let link = cx.scene(|scene| Link::to(scene.clone()));
    parts![Anchor::new(t!("Open on the bench"), Page::Bench, link).class("to-bench")]
}

fn tabs(cx: &Context) -> Part {
    let shown: Option<View> = orthoscan_document::Value::read(cx.figure().name);
    Choice::from_table(t!("View"), TABS, shown, |_, view| VIEW.set(view)).tabs()
}
