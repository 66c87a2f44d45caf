//! Recomputes the papers' tables and figures.

use orthoscan_physics::pace::Pace;
use orthoscan_studies::papers::{self, Finding};
use serde::{Deserialize, Serialize};

use crate::{Starter, Task, starter, worded};

pub const TASKS: &[Starter] = &[starter::<Recompute>];

/// The item with this id.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Recompute(pub String);

impl Task for Recompute {
    type Output = Finding;

    async fn run(self, pace: &Pace) -> Result<Finding, String> {
        papers::recompute(&self.0, pace).await.map_err(worded)
    }
}
