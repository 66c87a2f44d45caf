//! The Review's measurements on its fast cell, as scenes. It states neither picture, so both are
//! random.

use orthoscan_engine::scene::{GrayMethod, Method, Pattern, Picture, Preset};
use orthoscan_engine::{Cycle, Scene, SceneError};

use super::{Switch, tune};
use crate::pace::Pace;

fn scene(lines: usize) -> Scene {
    let mut scene = Scene::new(240, 64, if lines == 1 { Method::Apt } else { Method::Mla });
    scene.addressing.lines = (lines > 1).then_some(lines);
    scene.panel.cell = Some(Preset::ReviewStn.into());
    scene.picture = Picture::Pattern(Pattern::Random);
    scene
}

/// A cell of Table 3, before its gain is tuned.
pub fn table_3_scene(lines: usize, select_us: f64) -> Scene {
    let mut scene = scene(lines);
    scene.drive.select_us = Some(select_us);
    scene
}

/// The same scene at its best gain, and its contrast.
pub async fn table_3(
    lines: usize,
    select_us: f64,
    pace: &Pace,
) -> Result<(Scene, f64), SceneError> {
    let mut scene = table_3_scene(lines, select_us);
    let settled = tune(&Cycle::new(&scene)?, pace).await;
    scene.drive.gain = Some(settled.gain);
    Ok((scene, settled.contrast.expect("a random picture has both shades")))
}

/// The drive of Table 6, which is the Patent's Example 1: seven lines and an imaginary one, and
/// eight shades that are evenly spaced in light.
pub fn table_6_scene() -> Scene {
    let mut scene = scene(7);
    scene.gray.method = GrayMethod::AmExtraRow;
    (scene.gray.shades, scene.gray.gamma) = (Some(8), Some(1.0));
    scene
}

/// The 0 to 90 % time from one of its shades to another, in milliseconds. None unless they are two
/// different shades from 0 to 7.
pub async fn table_6_ms(from: u16, to: u16, pace: &Pace) -> Option<f64> {
    let cycle = Cycle::new(&table_6_scene()).ok().filter(|_| from.max(to) < 8)?;
    Some(1e3 * Switch::new(&cycle, from, to, 1.0, pace).await.time_s(0.0, 0.9)?)
}
