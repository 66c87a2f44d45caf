mod data_sheets;
mod dots;
// The page is a figure, and is used as the others are in their tests.
#[allow(dead_code)]
#[path = "../../../figures/tests/figures/drawn.rs"]
mod drawn;
mod fitting;
mod guide;
mod maps;
mod page;
#[path = "../../../figures/tests/figures/reader.rs"]
mod reader;
mod stages;

use orthoscan_board::{GlassMap, Rig};
use orthoscan_engine::{Cycle, Scene};
use orthoscan_protocol::Info;
use serde_json::{Value, json};

fn rig(info: Info) -> Rig {
    Rig { info, map: GlassMap::read(&GlassMap::usual(&info), &info).unwrap() }
}

/// Alt-Pleshko on 4 × 8 at a threshold of 1 V and with slots of 1 ms, but for `changes`.
fn cycle(changes: Value) -> Cycle {
    let mut scene = json!({
        "version": 1,
        "panel": { "rows": 4, "columns": 8, "threshold_v": 1 },
        "addressing": { "method": "apt" },
        "drive": { "select_us": 1000 },
    });
    for (key, change) in changes.as_object().unwrap() {
        change.as_object().unwrap().iter().for_each(|(name, it)| scene[key][name] = it.clone());
    }
    Cycle::new(&Scene::from_json(&scene.to_string()).unwrap()).unwrap()
}
