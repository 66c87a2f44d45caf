//! The bench's physical panel.

use orthoscan_physics::pace::Pace;
use orthoscan_physics::{crystal, electrodes};
use serde::{Deserialize, Serialize};

use crate::{SceneText, Starter, Task, starter, worded};

pub const TASKS: &[Starter] = &[starter::<SettleBench>, starter::<TracePixel>];

/// Closer together where an edge is steep.
const PHASES: [f64; 12] = [0.0, 0.005, 0.015, 0.03, 0.06, 0.1, 0.16, 0.25, 0.37, 0.53, 0.74, 1.0];

/// Every pixel, once it repeats itself.
#[derive(Serialize, Deserialize)]
pub struct SettleBench(pub SceneText);

/// Pixels are listed row by row.
#[derive(Serialize, Deserialize)]
pub struct SettledBench {
    pub rms_v: Vec<f32>,
    pub transmission: Vec<f32>,
    /// What [`TracePixel::share`] takes.
    pub shares: Vec<f32>,
    pub contrast: Option<f64>,
}

impl Task for SettleBench {
    type Output = SettledBench;

    async fn run(self, pace: &Pace) -> Result<SettledBench, String> {
        let cycle = self.0.cycle()?;
        crystal::check(&cycle).map_err(worded)?;
        let settled = crystal::settle(&cycle, pace).await;
        Ok(SettledBench {
            rms_v: settled.rms_v.iter().map(|&rms_v| rms_v as f32).collect(),
            transmission: settled.transmission,
            shares: settled.shares,
            contrast: settled.contrast,
        })
    }
}

/// One pixel through some slots.
#[derive(Serialize, Deserialize)]
pub struct TracePixel {
    pub scene: SceneText,
    pub row: usize,
    pub column: usize,
    pub share: f64,
    pub slots: std::ops::Range<usize>,
}

/// Each point is a time in slots, and a value.
#[derive(Serialize, Deserialize)]
pub struct PixelTraces {
    pub slots: std::ops::Range<usize>,
    pub driven_v: Vec<(f64, f64)>,
    /// Through the electrodes.
    pub pixel_v: Vec<(f64, f64)>,
    pub light: Vec<(f64, f64)>,
}

impl Task for TracePixel {
    type Output = PixelTraces;

    async fn run(self, pace: &Pace) -> Result<PixelTraces, String> {
        let (cycle, Self { row, column, share, slots, .. }) = (self.scene.cycle()?, self);
        let times = slots.clone().flat_map(|slot| PHASES.map(|phase| slot as f64 + phase));
        let pixel_v = electrodes::waveform_v(&cycle, [row, column], slots.clone(), &PHASES, pace);
        let step = |slot: usize| {
            let volts = cycle.row_v(slot, row) - cycle.column_v(slot, column);
            [(slot as f64, volts), (slot as f64 + 1.0, volts)]
        };
        let light = crystal::light(&cycle, row, column, share).samples;
        let (count, width) = (light.len(), cycle.slots() as f64 / light.len() as f64);
        // The samples lie in the middle of their parts, and the cycle repeats.
        let at = |time: f64| {
            let place = time / width - 0.5 + count as f64;
            let (before, after) =
                (light[place as usize % count], light[(place as usize + 1) % count]);
            (time, before + place.fract() * (after - before))
        };
        Ok(PixelTraces {
            driven_v: slots.clone().flat_map(step).collect(),
            light: (2 * slots.start..=2 * slots.end).map(|half| at(half as f64 / 2.0)).collect(),
            pixel_v: times.zip(pixel_v.await).collect(),
            slots,
        })
    }
}
