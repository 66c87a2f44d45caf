//! The network the slow and obvious way: every mode, found by rotations, and every slot integrated
//! by Gauss's rule on intervals that halve toward its edge.

use orthoscan_engine::Cycle;
use orthoscan_testing::product_sum;

pub struct Modes {
    /// The eigenvectors of a column and of a row, as `[node][mode]`.
    shapes: [Vec<Vec<f64>>; 2],
    /// In slots.
    taus: Vec<f64>,
    /// For each slot, every mode's driven voltage and its distance from that at the start.
    slots: Vec<[Vec<f64>; 2]>,
}

impl Modes {
    pub fn of(cycle: &Cycle) -> Self {
        let parts = cycle.scene().panel.electrodes.unwrap();
        let scale = 1e-12 * parts.pixel_pf / cycle.slot(0).duration_s;
        let (down, column) = chain(cycle.scene().panel.rows, parts.driver_ohms, parts.column_ohms);
        let (across, row) = chain(cycle.picture().columns(), parts.driver_ohms, parts.row_ohms);
        let taus = outer(&down, &across, |b, a| (scale * (b + a)).max(1e-30));
        let project = |shapes: &[Vec<f64>], volts: &[f64]| -> Vec<f64> {
            let part = |mode: usize| shapes.iter().zip(volts).map(|(at, v)| at[mode] * v).sum();
            (0..volts.len()).map(part).collect()
        };
        let ones = [&column, &row].map(|shapes| project(shapes, &vec![1.0; shapes.len()]));
        let driven = |slot: usize| -> Vec<f64> {
            let rows = outer(&project(&column, &cycle.rows_v(slot)), &ones[1], |a, b| a * b);
            let columns = outer(&ones[0], &project(&row, &cycle.columns_v(slot)), |a, b| a * b);
            rows.iter().zip(columns).map(|(r, c)| r - c).collect()
        };
        let mut slots: Vec<_> = (0..cycle.slots()).map(|s| [driven(s), taus.clone()]).collect();
        for (mode, tau) in taus.iter().enumerate() {
            let kept = (-1.0 / tau).exp();
            let step = |volts: f64, to: f64| to + (volts - to) * kept;
            let from_rest = slots.iter().fold(0.0, |volts, slot| step(volts, slot[0][mode]));
            let mut volts = from_rest / (1.0 - kept.powi(slots.len() as i32));
            for [driven, distances] in &mut slots {
                distances[mode] = volts - driven[mode];
                volts = step(volts, driven[mode]);
            }
        }
        Self { shapes: [column, row], taus, slots }
    }

    fn weights(&self, [row, column]: [usize; 2], phase: f64) -> Vec<f64> {
        let mut weights = outer(&self.shapes[0][row], &self.shapes[1][column], |a, b| a * b);
        weights.iter_mut().zip(&self.taus).for_each(|(w, tau)| *w *= (-phase / tau).exp());
        weights
    }

    pub fn volts(&self, pixel: [usize; 2], slot: usize, phase: f64) -> f64 {
        let [driven, distances] = &self.slots[slot % self.slots.len()];
        product_sum(&self.weights(pixel, 0.0), driven)
            + product_sum(&self.weights(pixel, phase), distances)
    }

    pub fn rms_v(&self, row: usize, column: usize) -> f64 {
        let shape = self.weights([row, column], 0.0);
        let driven: Vec<f64> =
            self.slots.iter().map(|slot| product_sum(&shape, &slot[0])).collect();
        let gauss = [(-(0.6_f64.sqrt()), 5.0), (0.0, 8.0), (0.6_f64.sqrt(), 5.0)];
        let mut total = 0.0;
        for halvings in 1..=14 {
            let width = 0.5_f64.powi(halvings.min(13));
            let start = if halvings == 14 { 0.0 } else { width };
            for (node, weight) in gauss {
                let weights = self.weights([row, column], start + width * (1.0 + node) / 2.0);
                for (slot, driven) in self.slots.iter().zip(&driven) {
                    total +=
                        width * weight / 18.0 * (driven + product_sum(&weights, &slot[1])).powi(2);
                }
            }
        }
        (total / self.slots.len() as f64).sqrt()
    }

    pub fn all_rms_v(&self) -> Vec<f64> {
        let columns = self.shapes[1].len();
        (0..self.taus.len()).map(|pixel| self.rms_v(pixel / columns, pixel % columns)).collect()
    }
}

fn outer(a: &[f64], b: &[f64], join: impl Fn(f64, f64) -> f64 + Copy) -> Vec<f64> {
    a.iter().flat_map(|&a| b.iter().map(move |&b| join(a, b))).collect()
}

/// The eigenvalues and eigenvectors of the resistance that two nodes of a chain share.
fn chain(nodes: usize, driver_ohms: f64, pitch_ohms: f64) -> (Vec<f64>, Vec<Vec<f64>>) {
    let square = |entry: &dyn Fn(usize, usize) -> f64| -> Vec<Vec<f64>> {
        (0..nodes).map(|i| (0..nodes).map(|j| entry(i, j)).collect()).collect()
    };
    let mut ohms = square(&|i, j| driver_ohms + pitch_ohms * (1 + i.min(j)) as f64);
    let mut vectors = square(&|i, j| f64::from(i == j));
    let (negligible, mut has_turned) = (1e-10 * ohms[0][0], true);
    while std::mem::take(&mut has_turned) {
        for (p, q) in (0..nodes).flat_map(|q| (0..q).map(move |p| (p, q))) {
            if ohms[p][q].abs() > negligible {
                has_turned = true;
                let angle = (2.0 * ohms[p][q] / (ohms[p][p] - ohms[q][q])).atan() / 2.0;
                let (sin, cos) = angle.sin_cos();
                let turn = |a: f64, b: f64| (cos * a + sin * b, cos * b - sin * a);
                for row in ohms.iter_mut().chain(&mut vectors) {
                    (row[p], row[q]) = turn(row[p], row[q]);
                }
                (ohms[p], ohms[q]) =
                    ohms[p].iter().zip(&ohms[q]).map(|(a, b)| turn(*a, *b)).unzip();
            }
        }
    }
    ((0..nodes).map(|mode| ohms[mode][mode]).collect(), vectors)
}
