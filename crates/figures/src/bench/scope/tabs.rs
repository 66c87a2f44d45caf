//! The cards that take turns under the sentence: the scope, the drivers and the light.

use orthoscan_document::{Value, named_values};

use crate::bench::{drivers, light};
use crate::common::passive::is_physical;
use crate::common::settings::{Slug, TAB};
use crate::prelude::*;

/// The figures `scope` and `drivers` open on their own card whatever a link's `tab` says, so their
/// tabs have a setting of their own.
pub const LONE_TAB: Setting<Slug> = Setting::new("card", Role::View);

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Scope,
    Drivers,
    Light,
}

named_values!(Tab { Scope => "scope", Drivers => "drivers", Light => "light" });

const TABS: [(Tab, &str); 3] =
    [(Tab::Scope, mark!("Scope")), (Tab::Drivers, mark!("Drivers")), (Tab::Light, mark!("Light"))];

fn offered(cx: &Context) -> &'static [(Tab, &'static str)] {
    if cx.select(|cx| cx.scene(is_physical)) { &TABS } else { &TABS[..2] }
}

/// The setting that holds this figure's tab, and the tab that shows without it.
fn setting_and_usual(cx: &Context) -> (Setting<Slug>, Tab) {
    match Tab::read(cx.figure().name) {
        Some(own) => (LONE_TAB, own),
        None if offered(cx).len() == TABS.len() => (TAB, Tab::Light),
        None => (TAB, Tab::Scope),
    }
}

fn chosen(cx: &Context) -> Tab {
    let (setting, usual) = setting_and_usual(cx);
    let asked = cx.setting(&setting).and_then(|Slug(name)| Tab::read(&name));
    asked.filter(|asked| offered(cx).iter().any(|(tab, _)| tab == asked)).unwrap_or(usual)
}

fn choose(cx: &Context, tab: Tab) -> Message {
    let (setting, usual) = setting_and_usual(cx);
    setting.set((tab != usual).then(|| Slug(tab.write())))
}

/// For the header of each of the cards. Nothing, unless tabs are offered.
pub fn tabs(cx: &Context) -> Vec<Part> {
    let tabs = Part::live(|cx| {
        vec![Choice::from_table(t!("Below"), offered(cx), chosen(cx), choose).tabs()]
    });
    cx.offer(Control::Tabs, tabs)
}

/// The card that is chosen.
pub fn below(cx: &Context) -> Vec<Part> {
    vec![match cx.select(chosen) {
        Tab::Scope => Part::live(super::card),
        Tab::Drivers => Part::live(drivers::card),
        Tab::Light => Part::live(|cx| light::card(cx, tabs(cx))),
    }]
}

/// That card as a figure of its own. `tft_card` stands in for it in a TFT scene.
pub fn alone(
    cx: &Context,
    tft_card: impl Fn(&Context) -> Vec<Part> + Send + Sync + 'static,
) -> Vec<Part> {
    common::alone(cx, if cx.is_passive() { Part::live(below) } else { Part::live(tft_card) })
}
