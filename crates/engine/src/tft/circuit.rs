//! One pixel's transistor and capacitors, and the gate line that opens it.

use crate::limits::within;
use crate::scene::Scene;
use crate::{Cause, Offer, SceneError, Value};

/// The gate voltage above which the transistor conducts.
const TURN_ON_V: f64 = 2.0;

/// A scene's circuit, with every default filled in. Voltages count from the middle of the source
/// lines' swing.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Circuit {
    /// T, the time for all fields of one picture.
    pub frame_s: f64,
    /// T/F, the time between two writes of a pixel.
    pub field_s: f64,
    /// The time for one gate line.
    pub slot_s: f64,
    /// τ, with which a pixel's charge leaks away.
    pub decay_s: f64,
    /// A selected gate line.
    pub gate_on_v: f64,
    /// A resting gate line.
    pub gate_off_v: f64,
    /// The width of the gate pulse.
    pub gate_s: f64,
    /// The time constant of a gate line at its far end.
    pub gate_delay_s: f64,
    /// The transistor's resistance when fully on.
    pub on_ohms: f64,
    /// The capacitance from a pixel to the common electrode.
    pub pixel_f: f64,
    /// The capacitance from a pixel to its gate line.
    pub parasitic_f: f64,
    /// The common electrode.
    pub common_v: f64,
    /// The time constant with which the liquid crystal follows v².
    pub response_s: f64,
}

/// The shares of a difference from the source line that a gate pulse leaves on a pixel.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Lag {
    /// By the end of its own slot.
    pub own: f64,
    /// From then on, when the source line carries the next row's voltage.
    pub next: f64,
}

impl Lag {
    pub const NONE: Self = Self { own: 0.0, next: 1.0 };
}

impl Circuit {
    pub(super) fn new(scene: &Scene, fields: usize, rows: usize) -> Result<Self, SceneError> {
        let (addressing, keys) =
            (&scene.addressing, scene.addressing.tft.clone().unwrap_or_default());
        let value = |key: &str, given: Option<f64>, default: f64, range| {
            within(&format!("addressing.{key}"), given.unwrap_or(default), range)
        };
        let frame_s = value("frame_ms", addressing.frame_ms, 16.0, 0.1..=1000.0)? / 1e3;
        let field_s = frame_s / fields as f64;
        let slot_s = field_s / rows as f64;
        let gate_s = match keys.gate_us {
            Some(gate_us) => within("addressing.tft.gate_us", gate_us, 0.001..=1e6)? / 1e6,
            None => slot_s,
        };
        if gate_s > slot_s * (1.0 + 1e-9) {
            let cause = Cause::GatePulseTooLong { slot_us: Value::Rounded(slot_s * 1e6) };
            let error = SceneError::new("addressing.tft.gate_us", cause);
            return Err(error.or_try(scene, Offer::WholeSlotPulse, |nearest| {
                nearest.addressing.tft.get_or_insert_default().gate_us = None;
            }));
        }
        Ok(Self {
            frame_s,
            field_s,
            slot_s,
            decay_s: value("decay_ms", addressing.decay_ms, 300.0, 0.1..=1e12)? / 1e3,
            gate_on_v: value("tft.gate_on_v", keys.gate_on_v, 15.0, 5.0..=100.0)?,
            gate_off_v: value("tft.gate_off_v", keys.gate_off_v, -10.0, -100.0..=0.0)?,
            gate_s: gate_s.min(slot_s),
            gate_delay_s: value("tft.gate_delay_us", keys.gate_delay_us, 0.0, 0.0..=1e4)? / 1e6,
            on_ohms: value("tft.on_megohms", keys.on_megohms, 0.0, 0.0..=1e4)? * 1e6,
            pixel_f: value("tft.pixel_pf", keys.pixel_pf, 0.5, 0.01..=100.0)? / 1e12,
            parasitic_f: value("tft.parasitic_pf", keys.parasitic_pf, 0.0, 0.0..=10.0)? / 1e12,
            common_v: value("tft.common_v", keys.common_v, 0.0, -100.0..=100.0)?,
            response_s: value("tft.response_ms", keys.response_ms, 15.0, 0.1..=1e4)? / 1e3,
        })
    }

    /// How far the gate's falling edge pulls a pixel down, through the two capacitors.
    pub fn kickback_v(&self) -> f64 {
        (self.gate_on_v - self.gate_off_v) * self.parasitic_f / (self.parasitic_f + self.pixel_f)
    }

    /// The time constant with which a pixel charges through a transistor that is fully on.
    pub fn charging_s(&self) -> f64 {
        self.on_ohms * (self.pixel_f + self.parasitic_f)
    }

    /// The share of its voltage that a pixel keeps from one write to the next.
    pub fn holding_ratio(&self) -> f64 {
        (-self.field_s / self.decay_s).exp()
    }

    /// What a field at a peak of 1 V adds to a frame's mean square (TFT, eq. 12).
    pub fn field_weight(&self) -> f64 {
        -self.decay_s / (2.0 * self.frame_s) * (-2.0 * self.field_s / self.decay_s).exp_m1()
    }

    /// The gate voltage `time_s` after its pulse began, `along` the line from 0 at the driver to 1.
    pub fn gate_v(&self, along: f64, time_s: f64) -> f64 {
        self.gate_off_v + (self.gate_on_v - self.gate_off_v) * self.gate_share(along, time_s)
    }

    /// Elmore's delay of a uniform line that is open at its far end.
    fn delay_s(&self, along: f64) -> f64 {
        // Zero would need a second form of every expression.
        (self.gate_delay_s * along * (2.0 - along)).max(1e-18)
    }

    pub(super) fn gate_share(&self, along: f64, time_s: f64) -> f64 {
        let (delay_s, time_s) = (self.delay_s(along), time_s.max(0.0));
        let risen = -(-time_s.min(self.gate_s) / delay_s).exp_m1();
        risen * (-(time_s - self.gate_s).max(0.0) / delay_s).exp()
    }

    /// The charging time constants that have passed by `time_s`. The transistor's conductance
    /// grows in proportion to its gate voltage above the turn-on.
    fn exposure(&self, along: f64, time_s: f64) -> f64 {
        let turn_on = (TURN_ON_V - self.gate_off_v) / (self.gate_on_v - self.gate_off_v);
        let (delay_s, rising_s) = (self.delay_s(along), time_s.min(self.gate_s));
        let peak = self.gate_share(along, rising_s);
        if peak <= turn_on {
            return 0.0;
        }
        let opens_s = -delay_s * (1.0 - turn_on).ln();
        let rise = (1.0 - turn_on) * (rising_s - opens_s) - delay_s * (peak - turn_on);
        let falling_s = (time_s - rising_s).min(delay_s * (peak / turn_on).ln());
        let fall = -peak * delay_s * (-falling_s / delay_s).exp_m1() - turn_on * falling_s;
        (rise + fall).max(0.0) / (1.0 - turn_on) / self.charging_s().max(1e-15)
    }

    /// What is left to do `time_s` after the pulse began.
    pub(super) fn lag(&self, along: f64, time_s: f64) -> Lag {
        let own = self.exposure(along, time_s.min(self.slot_s));
        let is_prompt = self.gate_delay_s * along == 0.0;
        let next = if is_prompt { 0.0 } else { (self.exposure(along, time_s) - own).max(0.0) };
        Lag { own: (-own).exp(), next: (-next).exp() }
    }

    /// The voltage across a pixel that held `before_v`, when its gate has risen and not yet fallen.
    pub(super) fn charged_v(&self, lag: Lag, before_v: f64, sources_v: [f64; 2]) -> f64 {
        let [own_v, next_v] = sources_v.map(|source_v| source_v - self.common_v);
        // The rising edge lifts the pixel by as much as the falling edge will drop it.
        let charged_v = own_v + (before_v + self.kickback_v() - own_v) * lag.own;
        charged_v * lag.next + next_v * (1.0 - lag.next)
    }
}
