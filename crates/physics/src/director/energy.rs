//! The cell's free energy at a fixed voltage, and its derivatives in the angles.
//!
//! With tilt θ, twist φ, x = sin²θ and c = cos²θ, the Frank-Oseen density is
//!
//! ```text
//! ½(K11·c + K33·x)·θ'² + ½c(K22·c + K33·x)·φ'² - K22·q·c·φ'
//! ```
//!
//! D is the same at every depth, so the layers are capacitors in series, and the field adds
//! -½ε0·V²/S, where S is the sum of thickness over permittivity.

use super::banded::{BAND, Band, Factors};
use super::material::EPSILON_0;
use super::{Material, Profile};

/// Added to cos²θ. An upright molecule has no twist, which would leave its equation empty.
const UPRIGHT: f64 = 1e-7;

/// Lists run over the tilt and twist of each face between the plates.
pub struct Energy {
    pub total: f64,
    pub gradient: Vec<f64>,
    /// The viscous torque for each radian a second.
    pub drag: Vec<f64>,
    /// The Hessian is this, less `coupling` times the outer product of `series_gradient`.
    stiffness: Band,
    series_gradient: Vec<f64>,
    coupling: f64,
}

impl Energy {
    pub fn new(material: &Material, layers_um: &[f64], profile: &Profile, square_v: f64) -> Self {
        let &Material { k11_pn: k11, k22_pn: k22, k33_pn: k33, .. } = material;
        let (anisotropy, chiral) = (material.anisotropy(), k22 * material.chirality());
        let middles: Vec<(f64, f64, f64)> = (profile.angles.windows(2))
            .map(|faces| {
                let (sin, cos) = (faces[0][0] + faces[1][0]).sin_cos();
                let permittivity = material.epsilon_perpendicular + anisotropy * (1.0 - cos) / 2.0;
                (sin, cos, permittivity.recip())
            })
            .collect();
        let series = material.series_um()
            + layers_um.iter().zip(&middles).map(|(h, middle)| h * middle.2).sum::<f64>();
        let field = EPSILON_0 * square_v / (2.0 * series * series);

        let size = 2 * profile.angles.len();
        let mut total = -field * series;
        let (mut gradient, mut drag) = (vec![0.0; size], vec![0.0; size]);
        let (mut stiffness, mut series_gradient) = (vec![[0.0; BAND]; size], vec![0.0; size]);
        for (layer, (&h, &(x_m, cos, r))) in layers_um.iter().zip(&middles).enumerate() {
            // A suffix is a derivative: by x, by the mean tilt m, by p = θ' or by t = φ'.
            let (below, above) = (profile.angles[layer], profile.angles[layer + 1]);
            let (p, t) = ((above[0] - below[0]) / h, (above[1] - below[1]) / h);
            let (x, c) = ((1.0 - cos) / 2.0, (1.0 + cos) / 2.0 + UPRIGHT);
            let (a, a_x) = (k11 + (k33 - k11) * x, k33 - k11);
            let b = c * (k22 + (k33 - k22) * x);
            let b_x = (k33 - k22) * (c - x) - k22;
            let r_x = -anisotropy * r * r;
            let f_x = (a_x * p * p + b_x * t * t) / 2.0 + chiral * t + field * r_x;
            let f_xx = (k22 - k33) * t * t - 2.0 * field * anisotropy * r * r_x;
            let f_mm = f_xx * x_m * x_m + 2.0 * f_x * cos;
            let (f_mp, f_mt) = (a_x * x_m * p, (b_x * t + chiral) * x_m);

            total += h * ((a * p * p + b * t * t) / 2.0 - chiral * c * t);
            for (tilt, side) in [(2 * layer, -1.0), (2 * layer + 2, 1.0)] {
                let twist = tilt + 1;
                gradient[tilt] += h * f_x * x_m / 2.0 + side * a * p;
                gradient[twist] += side * (b * t - chiral * c);
                series_gradient[tilt] += h * r_x * x_m / 2.0;
                drag[tilt] += 1e-3 * material.viscosity_mpas * h / 2.0;
                drag[twist] += 1e-3 * material.viscosity_mpas * c * h / 2.0;
                stiffness[tilt][0] += h * f_mm / 4.0 + side * f_mp + a / h;
                stiffness[twist][0] += b / h;
                stiffness[twist][1] += side * f_mt / 2.0;
            }
            if layer > 0 {
                stiffness[2 * layer + 2][1] = -f_mt / 2.0;
                stiffness[2 * layer + 2][2] = h * f_mm / 4.0 - a / h;
                stiffness[2 * layer + 3][2] = -b / h;
                stiffness[2 * layer + 3][3] = f_mt / 2.0;
            }
        }
        Self {
            total,
            gradient: inner(gradient),
            drag: inner(drag),
            stiffness: inner(stiffness),
            series_gradient: inner(series_gradient),
            coupling: 2.0 * field / series,
        }
    }

    /// Factors the Hessian plus `rate` times the drag. None if that sum has a way downhill.
    pub fn damped(&self, rate: f64) -> Option<Factors> {
        let mut band = self.stiffness.clone();
        band.iter_mut().zip(&self.drag).for_each(|(row, drag)| row[0] += rate * drag);
        Factors::new(band, &self.series_gradient, self.coupling)
    }

    /// The furthest that a change turns any molecule, in radians. Infinite if it is no number.
    pub fn reach(&self, change: &[f64]) -> f64 {
        let squares = (change.chunks_exact(2).zip(self.drag.chunks_exact(2)))
            .map(|(turn, drag)| turn[0] * turn[0] + turn[1] * turn[1] * drag[1] / drag[0]);
        squares
            .map(|square| if square.is_nan() { f64::INFINITY } else { square })
            .fold(0.0, f64::max)
            .sqrt()
    }
}

/// Without the angles that the plates hold.
fn inner<T>(mut list: Vec<T>) -> Vec<T> {
    list.truncate(list.len() - 2);
    list.drain(..2);
    list
}
