//! Says what selecting several rows at once does to the supply.

use orthoscan_engine::scene::{GrayMethod, Method};
use orthoscan_engine::{Cycle, Scene};
use orthoscan_figures::prelude::*;
use orthoscan_words::units::volts;

use crate::figure::session;

pub fn sentence(cx: &Context) -> String {
    let programme = session(cx).playing().filter(|it| it.cycle.table().is_none());
    let Some(programme) = programme else { return String::new() };
    let cycle = &programme.cycle;
    let own = tn!(
        cycle.matrix().lines(),
        "{row:{count} row at a time} takes a supply of {strong:{supply}}.",
        "{row:{count} rows at a time} take a supply of {strong:{supply}}.",
        supply = volts(cycle.supply_v())
    );
    let shift = programme.plan.is_shifted.then(|| t!("The board gets by with shifted levels."));
    [Some(own), shift, rival(cycle)].into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// Line by line for a scene that selects several, and the other way round. A held supply is the
/// same for both, and not every gray method suits both.
fn rival(cycle: &Cycle) -> Option<String> {
    let scene = cycle.scene();
    if scene.held_supply_v().is_some() || scene.gray.method != GrayMethod::None {
        return None;
    }
    let supply = |method, lines| {
        let mut rival = Scene::new(scene.panel.rows, 1, method);
        rival.addressing.lines = lines;
        rival.panel.threshold_v = Some(scene.panel.threshold_v());
        rival.drive.gain = scene.drive.gain;
        Cycle::new(&rival).ok().map(|it| volts(it.supply_v()))
    };
    if cycle.matrix().lines() > 1 {
        return Some(t!(
            "One at a time would take {plain}, or {shifted} with shifted levels.",
            plain = supply(Method::Apt, None)?,
            shifted = supply(Method::Iapt, None)?
        ));
    }
    let lines = Some(scene.panel.rows.isqrt()).filter(|&lines| lines > 1)?;
    let supply = supply(Method::Mla, Some(lines))?;
    Some(t!("{lines} at a time would take {supply}.", lines, supply))
}
