//! Solves (B - w·u·uᵀ)·x = y, where B is symmetric and banded.

use orthoscan_engine::math::dot;

/// Two angles at a face meet those of the next face.
pub const BAND: usize = 4;

/// Entry `[i][k]` is B(i, i - k).
pub type Band = Vec<[f64; BAND]>;

pub struct Factors {
    /// L·D·Lᵀ, with 1/D on the diagonal.
    band: Band,
    /// B⁻¹·u, and its weight in the Sherman-Morrison formula.
    correction: (Vec<f64>, f64),
}

impl Factors {
    /// None unless the matrix is positive definite.
    pub fn new(mut band: Band, u: &[f64], w: f64) -> Option<Self> {
        for i in 0..band.len() {
            let mut scaled = band[i];
            for k in (1..BAND).rev().filter(|&k| k <= i) {
                let earlier = band[i - k];
                scaled[k] -= (k + 1..BAND).map(|j| scaled[j] * earlier[j - k]).sum::<f64>();
                band[i][k] = scaled[k] * earlier[0];
                scaled[0] -= scaled[k] * band[i][k];
            }
            band[i][0] = (scaled[0] > 0.0).then(|| scaled[0].recip())?;
        }
        let solved = substitute(&band, u.to_vec());
        let rest = 1.0 - w * dot(u, &solved);
        (rest > 0.0).then_some(Self { band, correction: (solved, w / rest) })
    }

    pub fn solve(&self, y: Vec<f64>) -> Vec<f64> {
        let (solved, weight) = &self.correction;
        let share = weight * dot(solved, &y);
        let mut x = substitute(&self.band, y);
        x.iter_mut().zip(solved).for_each(|(x, solved)| *x += share * solved);
        x
    }
}

fn substitute(band: &Band, mut x: Vec<f64>) -> Vec<f64> {
    let mut before = [0.0; BAND - 1];
    for (x, row) in x.iter_mut().zip(band) {
        let value = *x - row[3] * before[2] - row[2] * before[1] - row[1] * before[0];
        before = [value, before[0], before[1]];
        *x = value * row[0];
    }
    let mut owed = [0.0; BAND - 1];
    for (x, row) in x.iter_mut().zip(band).rev() {
        *x -= owed[0];
        owed = [owed[1] + row[1] * *x, owed[2] + row[2] * *x, row[3] * *x];
    }
    x
}
