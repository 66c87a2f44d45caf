//! What one side's drivers, the rows' or the columns', put across the pixels.
//!
//! Take the rows. Each row's voltage spreads along it in the few shapes of [`Line::spread`]. The
//! rows are coupled through the columns, and come apart in a column's modes. So each pair of a
//! shape and a mode is a first-order lag, whose time constant is the sum of theirs. What the slow
//! modes leave of a row's voltage is one more lag for each shape.

use super::block::{Block, SLOTS};
use super::line::{Line, Mode};
use super::reading::Reading;

/// A gap so small is closed at once, before it decays into slow subnormal numbers.
const CLOSED_V: f64 = 1e-15;

pub struct Bank {
    /// The electrodes whose pixels are wanted.
    picked: Vec<usize>,
    modes: Vec<Mode>,
    /// For each picked electrode, every mode's value there.
    modes_at: Vec<f32>,
    shapes: usize,
    /// For each picked pixel along an electrode, every shape's value there.
    shapes_at: Vec<f32>,
    /// For each shape: its time constant with every slow mode, and then with the others.
    pub taus: Vec<f64>,
    /// For each shape: a lag for every slow mode, and then for every picked electrode.
    lags: Vec<Lag>,
    /// Where `taus` start among a reading's time constants.
    first_tau: usize,
    /// For each shape, the slow modes under the present reading.
    read: Vec<Block>,
}

#[derive(Clone)]
struct Lag {
    /// Its place in `taus`.
    tau: usize,
    /// The share of the gap that closes in a slot.
    closing: f64,
    now_v: f64,
    /// In the latest slots: the voltage at the start, and the gap from there to the drive.
    course: [Block; 2],
}

impl Lag {
    fn follow(&mut self, drive: &[f32]) {
        let mut course = [[0.0; SLOTS]; 2];
        for (slot, &volts) in drive.iter().enumerate() {
            let gap_v = f64::from(volts) - self.now_v;
            (course[0][slot], course[1][slot]) = (self.now_v as f32, gap_v as f32);
            self.now_v = match gap_v.abs() < CLOSED_V {
                true => volts.into(),
                false => self.now_v + self.closing * gap_v,
            };
        }
        self.course = course.each_ref().map(Block::new);
    }

    fn under(&self, reading: &Reading, first_tau: usize) -> Block {
        Block::ZERO.plus(&[reading.level, reading.rises[first_tau + self.tau]], &self.course)
    }
}

impl Bank {
    /// `own` is one of this side's electrodes, and `crossing` one of the other side's.
    pub fn new(
        own: Line,
        crossing: Line,
        picked: &[usize],
        along: &[usize],
        first_tau: usize,
    ) -> Self {
        let (shapes, (modes, fast)) = (own.spread(), crossing.modes());
        let values = |of: &[Mode], nodes: &[usize]| -> Vec<f32> {
            nodes.iter().flat_map(|&node| of.iter().map(move |mode| mode.shape[node])).collect()
        };
        let (mut taus, mut lags) = (Vec::new(), Vec::new());
        for shape in &shapes {
            let first = taus.len();
            taus.extend(modes.iter().map(|mode| mode.tau).chain([fast]).map(|t| t + shape.tau));
            lags.extend((0..modes.len() + picked.len()).map(|index| {
                let tau = first + index.min(modes.len());
                let closing = -(-1.0 / taus[tau].max(1e-30)).exp_m1();
                Lag { tau, closing, now_v: 0.0, course: [Block::ZERO; 2] }
            }));
        }
        Self {
            picked: picked.to_vec(),
            modes_at: values(&modes, picked),
            shapes_at: values(&shapes, along),
            shapes: shapes.len(),
            read: Vec::new(),
            first_tau,
            modes,
            taus,
            lags,
        }
    }

    pub fn shapes(&self) -> usize {
        self.shapes
    }

    pub fn modes(&self) -> usize {
        self.modes.len()
    }

    /// Every shape's value at the picked pixels, one pixel after another.
    pub fn shapes_at(&self) -> &[f32] {
        &self.shapes_at
    }

    fn modes_at(&self, pick: usize) -> &[f32] {
        &self.modes_at[pick * self.modes.len()..][..self.modes.len()]
    }

    /// Moves on by the first `slots` of every electrode's `drive`.
    pub fn follow(&mut self, drive: &[Block], slots: usize) {
        let slow: Vec<Block> =
            self.modes.iter().map(|mode| Block::ZERO.plus(&mode.shape, drive)).collect();
        let inputs = slow.len() + self.picked.len();
        for index in 0..inputs {
            let input = match index.checked_sub(slow.len()) {
                None => slow[index],
                Some(pick) => {
                    let held = Block::ZERO.plus(self.modes_at(pick), &slow);
                    drive[self.picked[pick]].plus(&[-1.0], &[held])
                }
            };
            let input = input.slots();
            self.lags[index..].iter_mut().step_by(inputs).for_each(|l| l.follow(&input[..slots]));
        }
    }

    /// Takes the `slots` followed since rest to have repeated for ever: a geometric series.
    pub fn repeat(&mut self, slots: usize) {
        for lag in &mut self.lags {
            lag.now_v /= -(-(slots as f64) / self.taus[lag.tau].max(1e-30)).exp_m1();
        }
    }

    /// Prepares [`Self::electrode`].
    pub fn read(&mut self, reading: &Reading) {
        let by_shape = self.lags.chunks_exact(self.modes.len() + self.picked.len());
        let slow = by_shape.flat_map(|lags| &lags[..self.modes.len()]);
        self.read.clear();
        self.read.extend(slow.map(|lag| lag.under(reading, self.first_tau)));
    }

    /// The amplitude of each shape on one picked electrode.
    pub fn electrode(&self, pick: usize, reading: &Reading) -> impl Iterator<Item = Block> {
        let (modes, inputs) = (self.modes.len(), self.modes.len() + self.picked.len());
        (0..self.shapes).map(move |shape| {
            let fast = self.lags[shape * inputs + modes + pick].under(reading, self.first_tau);
            fast.plus(self.modes_at(pick), &self.read[shape * modes..])
        })
    }
}
