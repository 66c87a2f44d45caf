//! The cell at steady voltages.

use orthoscan_engine::SceneError;
use serde::{Deserialize, Serialize};

use super::{Material, Profile, Resolution, Solver, Xyz};
use crate::pace::Pace;

const STEPS: usize = 400;
/// The two sweeps count as different states where their tilts differ by this much, in radians.
const APART: f64 = 0.02;

/// The molecules at one moment, and the light that they let through.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    pub profile: Profile,
    pub light: Xyz,
}

impl Snapshot {
    pub(super) fn of(solver: &Solver) -> Self {
        let light = Xyz::through(&solver.material, &solver.profile);
        Self { profile: solver.profile.clone(), light }
    }

    /// From a list of evenly spaced poses, at a share of the way from its first to its last.
    pub(super) fn among(snapshots: &[Self], share: f64) -> Self {
        let (index, rest) = place(snapshots.len(), share);
        let (from, to) = (&snapshots[index], &snapshots[index + 1]);
        let light = from.light.plus(from.light, -rest).plus(to.light, rest);
        Self { profile: from.profile.towards(&to.profile, rest), light }
    }
}

fn place(count: usize, share: f64) -> (usize, f64) {
    let at = share.clamp(0.0, 1.0) * (count - 1) as f64;
    let index = (at as usize).min(count - 2);
    (index, at - index as f64)
}

/// The equilibria at even steps from 0 V to `top_v`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct StaticCurve {
    pub material: Material,
    pub top_v: f64,
    /// As the voltage is raised.
    pub rising: Vec<Snapshot>,
    /// The luminance as it is lowered again.
    pub falling: Vec<f64>,
    /// The voltages between which the cell has two states, if it has.
    pub bistable_v: Option<(f64, f64)>,
}

impl StaticCurve {
    pub async fn new(material: &Material, pace: &Pace) -> Result<Self, SceneError> {
        let material = material.checked()?;
        let top_v = (3.2 * material.splay_threshold_v()).max(1.6 * material.threshold_v());
        let mut curve =
            Self { material, top_v, rising: Vec::new(), falling: Vec::new(), bistable_v: None };
        let mut solver = Solver::new(&material, Resolution::default());
        for step in 0..=STEPS {
            solver.relax(curve.volts(step));
            curve.rising.push(Snapshot::of(&solver));
            pace.at(step, 2 * STEPS).await;
        }
        for step in (0..=STEPS).rev() {
            let (volts, rising) = (curve.volts(step), &curve.rising[step]);
            solver.relax(volts);
            let mut light = rising.light;
            if solver.profile.distance(&rising.profile) > APART {
                curve.bistable_v = Some((volts, curve.bistable_v.map_or(volts, |span| span.1)));
                light = Snapshot::of(&solver).light;
            }
            curve.falling.push(light.luminance());
            pace.at(2 * STEPS - step, 2 * STEPS).await;
        }
        curve.falling.reverse();
        Ok(curve)
    }

    pub fn volts(&self, step: usize) -> f64 {
        self.top_v * step as f64 / STEPS as f64
    }

    /// On the way up. Beyond the top, the last snapshot.
    pub fn at(&self, volts: f64) -> Snapshot {
        Snapshot::among(&self.rising, volts / self.top_v)
    }

    /// The luminance on the way down.
    pub fn falling_at(&self, volts: f64) -> f64 {
        let (index, rest) = place(self.falling.len(), volts / self.top_v);
        self.falling[index] + rest * (self.falling[index + 1] - self.falling[index])
    }

    /// The factor on a drive that sets its ON and OFF pixels furthest apart in lightness, the cube
    /// root of luminance. Each must get there from the other's state.
    pub fn best_scale(&self, off_v: f64, on_v: f64) -> f64 {
        if on_v <= 0.0 {
            return 1.0;
        }
        let gap = |step: usize| {
            let off = self.falling_at(self.volts(step) * off_v / on_v);
            let is_held =
                self.bistable_v.is_some_and(|(low, high)| (low..=high).contains(&self.volts(step)));
            let gap = (self.rising[step].light.luminance().cbrt() - off.cbrt()).abs();
            if is_held { 0.0 } else { gap }
        };
        let best = (1..=STEPS).max_by(|&one, &other| gap(one).total_cmp(&gap(other)));
        self.volts(best.unwrap_or(STEPS)) / on_v
    }
}
