//! Rounds a cycle to a board's codes, or says why it does not fit.

use std::fmt;

use orthoscan_engine::Cycle;
use orthoscan_protocol::{Info, MOST_DC_UV, Refusal, Upload};
use orthoscan_words::t;
use orthoscan_words::units::{fixed, millivolts, volts};

use crate::GlassMap;

/// A board with its glass.
#[derive(Debug, Clone, PartialEq)]
pub struct Rig {
    pub info: Info,
    pub map: GlassMap,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Plan {
    pub upload: Upload,
    /// The channel of each of the scene's rows and columns, from 0.
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
    /// The code of a row at rest, in each slot.
    pub rest_codes: Vec<i64>,
    /// Whether some slots had to be moved up or down as a whole, which no pixel can tell.
    pub is_shifted: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Misfit {
    ActiveMatrix,
    Size { rows: usize, columns: usize, commons: usize, lines: usize },
    UnequalSlots,
    SlotLength { slot_us: f64, shortest_us: u32, longest_us: u32 },
    Memory { slots: usize, most: usize },
    CycleLength { cycle_ms: f64, longest_ms: f64 },
    Voltage { span_v: f64, supply_v: f64 },
    Dc { dc_v: f64 },
}

struct Codes {
    codes: Vec<u16>,
    rest_codes: Vec<i64>,
    is_shifted: bool,
}

impl Rig {
    pub fn step_v(&self) -> f64 {
        f64::from(self.info.step_uv) / 1e6
    }

    pub fn supply_v(&self) -> f64 {
        self.step_v() * f64::from(self.info.top_code)
    }

    /// Whether a panel's rows are the glass's segment lines. None if it fits neither way.
    pub fn is_transposed(&self, rows: usize, columns: usize) -> Option<bool> {
        let commons = self.map.commons.len();
        let lines = self.map.lines.len();
        let fits = |down, across| down <= commons && across <= lines;
        [false, true]
            .into_iter()
            .find(|&it| if it { fits(columns, rows) } else { fits(rows, columns) })
    }

    /// The channels of a common and a line, from 0.
    pub fn channels(&self, common: usize, line: usize) -> [usize; 2] {
        [self.map.commons[common] - 1, self.map.lines[line] - 1]
    }

    pub fn plan(&self, cycle: &Cycle) -> Result<Plan, Misfit> {
        let rows = cycle.scene().panel.rows;
        let columns = cycle.picture().columns();
        let commons = &self.map.commons;
        let lines = &self.map.lines;
        let size = Misfit::Size { rows, columns, commons: commons.len(), lines: lines.len() };
        let is_transposed = self.is_transposed(rows, columns).ok_or(size)?;
        let [down, across] = if is_transposed { [lines, commons] } else { [commons, lines] };
        let first = |channels: &[usize], count| channels[..count].iter().map(|it| it - 1).collect();
        let rows: Vec<usize> = first(down, rows);
        let columns: Vec<usize> = first(across, columns);
        let slot_us = self.slot_us(cycle)?;
        let Codes { codes, rest_codes, is_shifted } =
            self.codes(cycle, &[&rows[..], &columns[..]].concat())?;
        let upload = Upload::new(slot_us, self.info.channels as usize, codes);
        let sum = |channel: usize| upload.slots().map(|codes| u32::from(codes[channel])).sum();
        let sums: Vec<u32> = (0..upload.channels).map(sum).collect();
        match self.info.worst_dc_uv(&sums, cycle.slots() as u32) {
            dc_uv if dc_uv > MOST_DC_UV => Err(Misfit::Dc { dc_v: f64::from(dc_uv) / 1e6 }),
            _ => Ok(Plan { upload, rows, columns, rest_codes, is_shifted }),
        }
    }

    fn slot_us(&self, cycle: &Cycle) -> Result<u32, Misfit> {
        if !cycle.has_equal_slots() {
            return Err(Misfit::UnequalSlots);
        }
        let info = &self.info;
        let slots = cycle.slots();
        let exact_us = 1e6 * cycle.slot(0).duration_s;
        let step_us = f64::from(info.slot_step_us);
        let slot_us = ((exact_us / step_us).round() * step_us) as u32;
        info.check_timing(slots as u32, slot_us).map(|()| slot_us).map_err(|why| match why {
            Refusal::SlotLength => Misfit::SlotLength {
                slot_us: exact_us,
                shortest_us: info.shortest_slot_us,
                longest_us: info.longest_slot_us,
            },
            Refusal::Memory => Misfit::Memory { slots, most: self.most_slots() },
            _ => Misfit::CycleLength {
                cycle_ms: slots as f64 * f64::from(slot_us) / 1e3,
                longest_ms: f64::from(info.longest_cycle_us) / 1e3,
            },
        })
    }

    pub(crate) fn most_slots(&self) -> usize {
        (self.info.memory_codes / self.info.channels) as usize
    }

    /// Levels are rounded about the resting rows' level, so that a reversed slot mirrors its twin
    /// exactly. Channels that the scene does not use rest too. A table has no resting level, and
    /// the mean of its rows serves: it has the same dc as they have.
    fn codes(&self, cycle: &Cycle, used: &[usize]) -> Result<Codes, Misfit> {
        let steps = |volts: f64| (volts / self.step_v()).round() as i64;
        let rounded = |slot: usize| {
            let (rows_v, mut levels) = (cycle.rows_v(slot), vec![0; self.info.channels as usize]);
            let rest_v = match cycle.table() {
                Some(_) => rows_v.iter().sum::<f64>() / rows_v.len() as f64,
                None => cycle.slot(slot).rest_v,
            };
            let volts = rows_v.into_iter().chain(cycle.columns_v(slot));
            used.iter()
                .zip(volts)
                .for_each(|(&channel, volts)| levels[channel] = steps(volts - rest_v));
            let rest = steps(rest_v);
            (levels.into_iter().map(|level| level + rest).collect::<Vec<i64>>(), rest)
        };
        let ends = |levels: &[i64]| {
            levels.iter().fold((i64::MAX, i64::MIN), |(low, high), &it| (low.min(it), high.max(it)))
        };
        let (slots, mut rest_codes): (Vec<_>, Vec<_>) = (0..cycle.slots()).map(rounded).unzip();
        let top = i64::from(self.info.top_code);
        let span = slots.iter().map(|levels| ends(levels)).map(|(low, high)| high - low).max();
        if let Some(span) = span.filter(|&span| span > top) {
            let span_v = span as f64 * self.step_v();
            return Err(Misfit::Voltage { span_v, supply_v: self.supply_v() });
        }
        let (lowest, highest) = ends(&slots.concat());
        let centring = (top - lowest - highest).div_euclid(2);
        let mut codes = Vec::new();
        for (levels, rest) in slots.iter().zip(&mut rest_codes) {
            let (low, high) = ends(levels);
            let offset = centring.clamp(-low, top - high);
            codes.extend(levels.iter().map(|level| (level + offset) as u16));
            *rest += offset;
        }
        Ok(Codes { codes, rest_codes, is_shifted: highest - lowest > top })
    }
}

impl fmt::Display for Misfit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&match *self {
            Self::ActiveMatrix => t!("The panel is a TFT, and the board drives passive glass."),
            Self::Size { rows, columns, commons, lines } => t!(
                "The panel has {rows} × {columns} electrodes, and the glass has {commons} × {lines}.",
                rows, columns, commons, lines
            ),
            Self::UnequalSlots => t!("The table’s slots differ in length, and the board plays equal ones."),
            Self::SlotLength { slot_us, shortest_us, longest_us } => t!(
                "A slot lasts {slot_us} µs, and the board plays {shortest_us} to {longest_us} µs.",
                slot_us = fixed(slot_us, 1), shortest_us, longest_us
            ),
            Self::Memory { slots, most } => {
                t!("The cycle has {slots} slots, and the board holds {most}.", slots, most)
            }
            Self::CycleLength { cycle_ms, longest_ms } => t!(
                "The cycle lasts {cycle_ms} ms. Past {longest_ms} ms, the glass would feel each half as dc.",
                cycle_ms = fixed(cycle_ms, 0), longest_ms = fixed(longest_ms, 0)
            ),
            Self::Voltage { span_v, supply_v } => t!(
                "A slot spans {span}, and the board has {supply}.",
                span = volts(span_v), supply = volts(supply_v)
            ),
            Self::Dc { dc_v } => t!(
                "It would leave {dc} of dc on the glass, and the board refuses more than {most}.",
                dc = millivolts(dc_v), most = millivolts(f64::from(MOST_DC_UV) / 1e6)
            ),
        })
    }
}
