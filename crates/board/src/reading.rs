//! The voltage between two channels.

use orthoscan_protocol::Upload;

use crate::Rig;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Reading {
    /// Of the codes, as if each took effect at once.
    pub rounded_rms_v: f64,
    /// Through the output stage's lag.
    pub rms_v: f64,
    pub dc_v: f64,
}

impl Reading {
    /// The lowest and the highest rms, where the supply may be off by this share. Every level is a
    /// fixed part of the supply, so every rms and every dc scale with it, and their ratios stay.
    pub fn rms_within(&self, tolerance: f64) -> [f64; 2] {
        [1.0 - tolerance, 1.0 + tolerance].map(|scale| scale * self.rms_v)
    }
}

impl Rig {
    /// The share by which the supply may be off, where that is known. A board with 5 V has it
    /// straight from USB, whose ports give 4.75 to 5.25 V (USB 2.0, 7.2.2).
    pub fn supply_tolerance(&self) -> Option<f64> {
        (self.supply_v() > 4.75).then_some(0.05)
    }

    pub fn read(&self, upload: &Upload, [row, column]: [usize; 2]) -> Reading {
        let across =
            |codes: &[u16]| (f64::from(codes[row]) - f64::from(codes[column])) * self.step_v();
        let volts: Vec<f64> = upload.slots().map(across).collect();
        let mean = |sum: f64| sum / volts.len() as f64;
        // In a slot v(t) = level + gap·exp(-t/τ), whose square has a closed integral.
        let lag = f64::from(self.info.settling_ns) / (1e3 * f64::from(upload.slot_us));
        let left = (-1.0 / lag).exp();
        let mut now_v = 0.0;
        let mut squares = 0.0;
        for is_settled in [false, true] {
            for level_v in &volts {
                let gap_v = now_v - level_v;
                let square = level_v * level_v
                    + lag * gap_v * (1.0 - left) * (2.0 * level_v + gap_v * (1.0 + left) / 2.0);
                squares += if is_settled { square } else { 0.0 };
                now_v = level_v + gap_v * left;
            }
        }
        Reading {
            rounded_rms_v: mean(volts.iter().map(|it| it * it).sum()).sqrt(),
            rms_v: mean(squares).max(0.0).sqrt(),
            dc_v: mean(volts.iter().sum()),
        }
    }
}
