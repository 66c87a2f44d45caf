//! One point of a sweep of contrast.

use orthoscan_physics::pace::Pace;
use orthoscan_physics::sweeps;
use serde::{Deserialize, Serialize};

use crate::{SceneText, Starter, Task, starter, worded};

pub const TASKS: &[Starter] = &[starter::<TuneContrast>];

/// Where a point belongs, and its scene.
#[derive(Serialize, Deserialize)]
pub struct TuneContrast {
    pub curve: usize,
    pub position: f64,
    pub scene: SceneText,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct ContrastPoint {
    pub curve: usize,
    pub position: f64,
    pub contrast: f64,
    pub bright: f64,
    pub row_v: f64,
}

impl Task for TuneContrast {
    type Output = ContrastPoint;

    async fn run(self, pace: &Pace) -> Result<ContrastPoint, String> {
        let tuned = sweeps::tuned(&self.scene.scene()?, pace).await;
        let sweeps::Tuned { contrast, bright, row_v, .. } = tuned.map_err(worded)?;
        Ok(ContrastPoint { curve: self.curve, position: self.position, contrast, bright, row_v })
    }
}
