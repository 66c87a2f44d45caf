//! One electrode: a chain of resistors, fed at one end, with a pixel at every node.
//!
//! Its matrix Z gives the voltage lost at node j for a unit of dV/dt across pixel k, which is C
//! times the resistance that their currents share. Times are in slots throughout.

use std::f64::consts::PI;

use orthoscan_engine::math::dot;

/// Modes faster than this share one time constant.
const FAST: f64 = 1e-4;
/// The delay that the fastest shape of [`Line::spread`] may still carry.
const UNRESOLVED: f64 = 1e-3;
/// Bounds the work for delays beyond the limit.
const MOST_SHAPES: usize = 48;

#[derive(Clone, Copy)]
pub struct Line {
    pub pixels: usize,
    /// The driver's resistance × a pixel's capacitance.
    pub driver: f64,
    /// A pitch's resistance × a pixel's capacitance.
    pub pitch: f64,
}

/// A voltage along the electrode that relaxes without changing its shape.
pub struct Mode {
    pub tau: f64,
    pub shape: Vec<f32>,
}

impl Line {
    /// Z × `slopes`: the currents summed from the far end, and their drops from the near one.
    fn drops(&self, slopes: &[f64]) -> Vec<f64> {
        let mut current: f64 = slopes.iter().sum();
        let mut drop = self.driver * current;
        let step = |slope: &f64| {
            drop += self.pitch * current;
            current -= slope;
            drop
        };
        slopes.iter().map(step).collect()
    }

    /// The trace of Z. It is the sum of all time constants, and Elmore's delay at the far end.
    pub fn delay(&self) -> f64 {
        let pixels = self.pixels as f64;
        pixels * (self.driver + self.pitch * (pixels + 1.0) / 2.0)
    }

    /// Z's eigenvector number `index`, slowest first. It is a cosine that is flat at the open end,
    /// and the driver's end asks for tan(Mθ)·tan(θ/2) = pitch / (pitch + 2·driver).
    fn mode(&self, index: usize) -> Mode {
        let (pixels, turns) = (self.pixels as f64, index as f64 * PI);
        let (mut low, mut high) = (turns / pixels, (turns + PI / 2.0) / pixels);
        for _ in 0..40 {
            let angle = low.midpoint(high);
            let phase = self.pitch.atan2((self.pitch + 2.0 * self.driver) * (angle / 2.0).tan());
            *(if pixels * angle < turns + phase { &mut low } else { &mut high }) = angle;
        }
        let mut shape: Vec<f64> =
            (0..self.pixels).map(|node| ((pixels - 0.5 - node as f64) * low).cos()).collect();
        normalise(&mut shape);
        let tau = dot(&shape, &self.drops(&shape)).max(0.0);
        Mode { tau, shape: shape.iter().map(|&value| value as f32).collect() }
    }

    /// The slow modes, and the mean time constant of the others.
    pub fn modes(&self) -> (Vec<Mode>, f64) {
        let slow: Vec<Mode> =
            (0..self.pixels).map(|index| self.mode(index)).take_while(|m| m.tau > FAST).collect();
        let left = self.delay() - slow.iter().map(|mode| mode.tau).sum::<f64>();
        let others = (self.pixels - slow.len()).max(1) as f64;
        (slow, (left / others).clamp(0.0, FAST))
    }

    /// How the driver's own voltage spreads along the electrode, as a few shapes that add up to 1
    /// at every pixel. They are the Ritz vectors of Lanczos's method, started from that constant.
    /// Far fewer of them are needed than of the true modes, since they need fit only this drive.
    pub fn spread(&self) -> Vec<Mode> {
        let (mut basis, mut projected) = (Vec::<Vec<f64>>::new(), Vec::<Vec<f64>>::new());
        let mut next = vec![1.0; self.pixels];
        // Little reaches the far end of a slow line, so less error may.
        let enough = UNRESOLVED / self.delay().max(1.0);
        loop {
            normalise(&mut next);
            let drops = self.drops(&next);
            basis.push(std::mem::replace(&mut next, drops));
            projected.push(basis.iter().map(|vector| dot(vector, &next)).collect());
            // Twice, since once leaves the rounding of the large parts that it removes.
            for vector in basis.iter().chain(&basis) {
                let share = dot(vector, &next);
                next.iter_mut().zip(vector).for_each(|(value, part)| *value -= share * part);
            }
            let shapes = ritz(&basis, &projected);
            let carried = |mode: &Mode| {
                mode.tau * f64::from(mode.shape.iter().fold(0.0, |peak, v| v.abs().max(peak)))
            };
            let is_resolved = basis.len() > 1 && shapes.iter().any(|m| carried(m) < enough);
            let is_exact = dot(&next, &next).sqrt() <= 1e-12 * self.delay() + 1e-9;
            if is_resolved || is_exact || basis.len() == self.pixels.min(MOST_SHAPES) {
                return shapes;
            }
        }
    }
}

/// The modes of Z within an orthonormal `basis`, each scaled to its part in the constant 1.
/// `projected` is the lower triangle of Z in that basis.
fn ritz(basis: &[Vec<f64>], projected: &[Vec<f64>]) -> Vec<Mode> {
    let size = basis.len();
    let square = |entry: &dyn Fn(usize, usize) -> f64| -> Vec<Vec<f64>> {
        (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect()).collect()
    };
    let mut matrix = square(&|i, j| projected[i.max(j)][i.min(j)]);
    let mut vectors = square(&|i, j| f64::from(i == j));
    // Jacobi's rotations, whose convergence is quadratic.
    for (p, q) in (0..10).flat_map(|_| (0..size).flat_map(|q| (0..q).map(move |p| (p, q)))) {
        if matrix[p][q].abs() <= 1e-12 * (matrix[p][p] * matrix[q][q]).abs().sqrt() {
            continue;
        }
        let angle = (2.0 * matrix[p][q] / (matrix[p][p] - matrix[q][q])).atan() / 2.0;
        let (sin, cos) = angle.sin_cos();
        let turn = |a: f64, b: f64| (cos * a + sin * b, cos * b - sin * a);
        for row in matrix.iter_mut().chain(&mut vectors) {
            (row[p], row[q]) = turn(row[p], row[q]);
        }
        let (above, below) = matrix.split_at_mut(q);
        above[p].iter_mut().zip(&mut below[0]).for_each(|(a, b)| (*a, *b) = turn(*a, *b));
    }
    let mode = |index: usize| {
        let part = vectors[0][index] / basis[0][0];
        let at = |node: usize| -> f64 {
            basis.iter().zip(&vectors).map(|(vector, row)| vector[node] * row[index]).sum()
        };
        let shape = (0..basis[0].len()).map(|node| (part * at(node)) as f32).collect();
        Mode { tau: matrix[index][index].max(0.0), shape }
    };
    (0..size).map(mode).collect()
}

fn normalise(vector: &mut [f64]) {
    let length = dot(vector, vector).sqrt();
    vector.iter_mut().for_each(|value| *value /= length);
}
