//! The director model's tasks.

use orthoscan_physics::director::{Experiment, Material, Recording, Resolution, StaticCurve, Wave};
use orthoscan_physics::pace::Pace;
use serde::{Deserialize, Serialize};

use crate::{SceneText, Starter, Task, starter, worded};

pub const TASKS: &[Starter] = &[starter::<SolveStaticCurve>, starter::<Record>];

/// A material's static curve.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SolveStaticCurve(pub Material);

impl Task for SolveStaticCurve {
    type Output = StaticCurve;

    async fn run(self, pace: &Pace) -> Result<StaticCurve, String> {
        StaticCurve::new(&self.0, pace).await.map_err(worded)
    }
}

/// A recording of each of one or two pixels.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub scene: SceneText,
    pub material: Material,
    /// Rows and columns of the scene's panel, from 0.
    pub pixels: Vec<(usize, usize)>,
    /// The factor on the scene's voltages.
    pub scale: f64,
    pub experiment: Experiment,
}

impl Task for Record {
    type Output = Vec<Recording>;

    async fn run(self, pace: &Pace) -> Result<Vec<Recording>, String> {
        let cycle = self.scene.cycle()?;
        let wave = |&(row, column): &_| Wave::of_pixel(&cycle, row, column, self.scale);
        let waves: Vec<Wave> = self.pixels.iter().map(wave).collect();
        let recordings =
            Recording::record(&self.material, &waves, self.experiment, Resolution::default(), pace);
        recordings.await.map_err(worded)
    }
}
