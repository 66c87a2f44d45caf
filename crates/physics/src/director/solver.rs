//! Moves the director: to its equilibrium, or through time.

use std::f64::consts::FRAC_1_SQRT_2;

use super::energy::Energy;
use super::{Material, Profile};

/// The most that a step may turn a molecule, so that none leaps into another valley of the energy.
const LONGEST_TURN: f64 = 0.2;
const NEWTON_STEPS: usize = 300;
/// The value that makes the two-stage Rosenbrock method L-stable.
const GAMMA: f64 = 1.0 - FRAC_1_SQRT_2;

#[derive(Debug, Clone, Copy)]
pub struct Resolution {
    pub layers: usize,
    /// The most by which a step may differ from one of first order, in radians.
    pub tolerance: f64,
}

impl Default for Resolution {
    fn default() -> Self {
        Self { layers: 40, tolerance: 1e-3 }
    }
}

/// A cell in some state. Its material must have been checked.
#[derive(Clone)]
pub struct Solver {
    pub material: Material,
    pub profile: Profile,
    layers_um: Vec<f64>,
    tolerance: f64,
    step_s: f64,
}

impl Solver {
    /// The cell at rest.
    pub fn new(material: &Material, Resolution { layers, tolerance }: Resolution) -> Self {
        let profile = Profile::helix(material, layers);
        let depths: Vec<f64> = profile.depths().collect();
        let layers_um =
            depths.windows(2).map(|faces| (faces[1] - faces[0]) * material.thickness_um).collect();
        let step_s = material.relaxation_s();
        let mut solver = Self { material: *material, profile, layers_um, tolerance, step_s };
        solver.relax(0.0);
        solver
    }

    fn energy(&self, profile: &Profile, square_v: f64) -> Energy {
        Energy::new(&self.material, &self.layers_um, profile, square_v)
    }

    /// Goes downhill to the equilibrium at a steady voltage, by Newton's method. Viscosity is added
    /// wherever a step would be too long or would not lower the energy.
    pub fn relax(&mut self, volts: f64) {
        let natural_rate = self.material.relaxation_s().recip();
        let (mut energy, mut rate) = (self.energy(&self.profile, volts * volts), 0.0);
        for _ in 0..NEWTON_STEPS {
            let uphill = energy.damped(rate).map(|factors| factors.solve(energy.gradient.clone()));
            if let Some(uphill) = uphill.filter(|uphill| energy.reach(uphill) < LONGEST_TURN) {
                let profile = self.profile.moved(&uphill, -1.0);
                if energy.reach(&uphill) * (1.0 + rate / natural_rate) < 1e-7 {
                    self.profile = profile;
                    return;
                }
                let next = self.energy(&profile, volts * volts);
                if next.total <= energy.total + 1e-12 * energy.total.abs() {
                    (self.profile, energy, rate) = (profile, next, rate / 3.0);
                    continue;
                }
            }
            rate = (4.0 * rate).max(1e-3 * natural_rate);
        }
    }

    /// Tries one step of at most `most_s`, and returns the time that has passed: none, if the step
    /// proved too long. The method is the linearly implicit ROS2, which no stiffness upsets.
    pub fn step(&mut self, square_v: f64, most_s: f64) -> f64 {
        let step_s = self.step_s.min(most_s);
        let Some((profile, error)) = self.attempt(square_v, step_s) else {
            self.step_s = step_s / 4.0;
            return 0.0;
        };
        let growth = 0.9 * (self.tolerance / error).sqrt();
        self.step_s = (step_s * growth.max(0.1)).min(4.0 * self.step_s).min(f64::MAX);
        if error > self.tolerance {
            return 0.0;
        }
        self.profile = profile;
        step_s
    }

    fn attempt(&self, square_v: f64, step_s: f64) -> Option<(Profile, f64)> {
        let start = self.energy(&self.profile, square_v);
        let factors = start.damped((GAMMA * step_s).recip())?;
        let first = factors.solve(start.gradient.iter().map(|slope| -slope / GAMMA).collect());
        if start.reach(&first) > LONGEST_TURN {
            return None;
        }
        let guess = self.profile.moved(&first, 1.0);
        let end = self.energy(&guess, square_v);
        let torque = |i: usize| {
            -start.drag[i] * (end.gradient[i] / end.drag[i] + 2.0 * first[i] / step_s) / GAMMA
        };
        let mut correction = factors.solve((0..first.len()).map(torque).collect());
        correction.iter_mut().zip(&first).for_each(|(second, first)| *second += first);
        Some((guess.moved(&correction, 0.5), start.reach(&correction) / 2.0))
    }
}
