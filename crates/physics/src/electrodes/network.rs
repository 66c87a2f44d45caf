//! The whole panel, 32 slots at a time. A pixel's voltage is the sum of what the two sides put
//! across it, so it costs a few products for each reading and is never stored.

use std::ops::Range;

use orthoscan_engine::{Cycle, Slot};

use super::bank::Bank;
use super::block::{Block, SLOTS};
use super::line::Line;
use super::reading::Reading;
use crate::pace::Pace;

/// Time constants after which a start from rest is forgotten.
const FORGOTTEN: f64 = 25.0;
/// Rows whose blocks stay in the first cache together.
const TILE: usize = 16;
/// Pixels between two offers to pause.
const BREATH: usize = 1 << 14;

pub struct Network<'a> {
    cycle: &'a Cycle,
    rows: Bank,
    columns: Bank,
    picked: [usize; 2],
}

impl<'a> Network<'a> {
    /// For the pixels where `rows` and `columns` cross. Neither may be empty.
    pub fn new(
        cycle: &'a Cycle,
        [row, column]: [Line; 2],
        rows: &[usize],
        columns: &[usize],
    ) -> Self {
        let row_side = Bank::new(row, column, rows, columns, 0);
        Self {
            cycle,
            columns: Bank::new(column, row, columns, rows, row_side.taus.len()),
            rows: row_side,
            picked: [rows.len(), columns.len()],
        }
    }

    fn taus(&self) -> Vec<f64> {
        [&self.rows.taus[..], &self.columns.taus].concat()
    }

    /// About how many multiplications [`Self::rms_v`] takes for all pixels.
    pub fn products(&self) -> f64 {
        let [rows, columns] = self.picked.map(|count| count as f64);
        let along =
            |bank: &Bank, across: f64| bank.shapes() as f64 * (across + bank.modes() as f64);
        let in_reading = rows * along(&self.rows, columns) + columns * along(&self.columns, rows);
        Reading::orthonormal(&self.taus()).len() as f64 * in_reading * self.cycle.slots() as f64
    }

    /// Moves on through at most [`SLOTS`] slots, which count on past the cycle's end.
    fn follow(&mut self, slots: Range<usize>) {
        let cycle = self.cycle;
        let mut rows = vec![[0.0; SLOTS]; cycle.scene().panel.rows];
        let mut columns = vec![[0.0; SLOTS]; cycle.picture().columns()];
        for (lane, slot) in slots.clone().map(|slot| slot % cycle.slots()).enumerate() {
            // A level that all electrodes share drives no current, so it is left out.
            let Slot { rows: selected, rest_v, .. } = cycle.slot(slot);
            for (row, volts) in selected.zip(cycle.select_pulses_v(slot)) {
                rows[row][lane] = volts as f32;
            }
            for (column, volts) in columns.iter_mut().zip(cycle.columns_v(slot)) {
                column[lane] = (rest_v - volts) as f32;
            }
        }
        for (bank, drive) in [(&mut self.rows, rows), (&mut self.columns, columns)] {
            bank.follow(&drive.iter().map(Block::new).collect::<Vec<_>>(), slots.len());
        }
    }

    /// Finds the periodic steady state at the start of `slot`.
    async fn settle(&mut self, slot: usize, pace: &Pace) {
        let slowest = self.taus().into_iter().fold(0.0, f64::max);
        let count = ((FORGOTTEN * slowest).ceil() as usize).clamp(1, self.cycle.slots());
        let end = slot + self.cycle.slots();
        for slots in batches(end - count..end) {
            pace.at(slots.start + count - end, count).await;
            self.follow(slots);
        }
        self.rows.repeat(count);
        self.columns.repeat(count);
    }

    /// The picked pixels' rms, row by row.
    pub async fn rms_v(mut self, pace: &Pace) -> Vec<f64> {
        self.settle(0, &pace.between(0.0, 0.02)).await;
        let (pace, slots) = (pace.between(0.02, 1.0), self.cycle.slots());
        let readings = Reading::orthonormal(&self.taus());
        let [rows, columns] = self.picked;
        let mut squares = vec![0.0; rows * columns];
        let mut on_rows = Vec::new();
        let mut on_columns = Vec::new();
        let mut since_pause = 0;
        for batch in batches(0..slots) {
            pace.at(batch.start, slots).await;
            self.follow(batch.clone());
            for reading in &readings {
                self.rows.read(reading);
                self.columns.read(reading);
                on_columns.clear();
                on_columns.extend((0..columns).flat_map(|at| self.columns.electrode(at, reading)));
                for (first, sums) in (0..rows).step_by(TILE).zip(squares.chunks_mut(TILE * columns))
                {
                    let tile = first..rows.min(first + TILE);
                    on_rows.clear();
                    on_rows.extend(tile.flat_map(|row| self.rows.electrode(row, reading)));
                    self.add_squares(first, &on_rows, &on_columns, sums);
                    since_pause += TILE * (columns + self.rows.modes());
                    if since_pause >= BREATH {
                        since_pause = 0;
                        pace.at(batch.start, slots).await;
                    }
                }
            }
        }
        squares.chunks_mut(TILE * columns).for_each(|sums| order_by_rows(sums, columns));
        squares.iter_mut().for_each(|square| *square = (*square / slots as f64).sqrt());
        squares
    }

    /// The inner loop, for all columns and a tile of rows from `first`.
    ///
    /// `sums` is in the order of the visits, column by column. Jumping a row's length from one sum
    /// to the next would miss the cache on a large panel.
    #[inline(never)]
    fn add_squares(&self, first: usize, on_rows: &[Block], on_columns: &[Block], sums: &mut [f64]) {
        let row_shapes = self.rows.shapes();
        let column_shapes = self.columns.shapes();
        let along_columns = &self.columns.shapes_at()[first * column_shapes..];
        let tile = on_rows.chunks_exact(row_shapes).zip(along_columns.chunks_exact(column_shapes));
        let along_rows = self.rows.shapes_at().chunks_exact(row_shapes);
        let columns = on_columns.chunks_exact(column_shapes).zip(along_rows);
        for ((on_column, across), sums) in columns.zip(sums.chunks_exact_mut(tile.len())) {
            for ((on_row, down), sum) in tile.clone().zip(sums) {
                let volts = Block::ZERO.plus(across, on_row).plus(down, on_column);
                *sum += f64::from(volts.sum_of_squares());
            }
        }
    }

    /// The first picked pixel's voltage at each of `phases`, one slot after another.
    pub async fn waveform_v(
        mut self,
        slots: Range<usize>,
        phases: &[f64],
        pace: &Pace,
    ) -> Vec<f64> {
        self.settle(slots.start, &pace.between(0.0, 0.5)).await;
        let (pace, taus) = (pace.between(0.5, 1.0), self.taus());
        let readings: Vec<Reading> = phases.iter().map(|&at| Reading::instant(&taus, at)).collect();
        let mut samples = Vec::with_capacity(slots.len() * phases.len());
        for batch in batches(slots.clone()) {
            pace.at(batch.start - slots.start, slots.len()).await;
            self.follow(batch.clone());
            let mut pixel = |reading: &Reading| {
                let add = |sum: Block, bank: &mut Bank| {
                    bank.read(reading);
                    sum.plus(bank.shapes_at(), &bank.electrode(0, reading).collect::<Vec<_>>())
                };
                [&mut self.rows, &mut self.columns].into_iter().fold(Block::ZERO, add).slots()
            };
            let by_phase: Vec<_> = readings.iter().map(&mut pixel).collect();
            for lane in 0..batch.len() {
                samples.extend(by_phase.iter().map(|slots| f64::from(slots[lane])));
            }
        }
        samples
    }
}

/// Rearranges values that go column by column.
fn order_by_rows(values: &mut [f64], columns: usize) {
    let rows = values.len() / columns;
    let by_columns = values.to_vec();
    for (index, value) in by_columns.into_iter().enumerate() {
        values[index % rows * columns + index / rows] = value;
    }
}

fn batches(slots: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    slots.clone().step_by(SLOTS).map(move |first| first..slots.end.min(first + SLOTS))
}
