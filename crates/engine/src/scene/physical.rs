//! The `panel.cell` and `panel.electrodes` keys.

use std::fmt;
use std::sync::Arc;

use serde::de::value::{MapAccessDeserializer, StrDeserializer};
use serde::de::{self, Deserializer, MapAccess, Visitor};
use serde::{Deserialize, Serialize, Serializer};

use crate::glass::Measured;
use crate::limits::within;
use crate::{SceneError, limits};

/// A liquid crystal: a preset, and whatever differs from it. A preset's name alone may stand for
/// the object.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "schema", schemars(transform = or_preset))]
#[serde(remote = "Self", deny_unknown_fields)]
#[non_exhaustive]
pub struct Cell {
    /// The source of the values that are not given. The default glass when absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub preset: Option<Preset>,
    /// The true threshold, where it is not the `panel.threshold_v` that the drive is made for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub threshold_v: Option<f64>,
    /// The rms that turns it fully ON, as a multiple of its threshold.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steepness: Option<f64>,
    /// The mean of its 10 to 90 % rise and fall times.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub response_ms: Option<f64>,
    /// Its temperature. 25 when absent, at which the other values hold.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub temperature_c: Option<f64>,
    /// The frequency at which it feels half of a voltage's square. Without it, it feels them all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutoff_khz: Option<f64>,
    /// A measured curve in place of the preset's: pairs of rms volts, rising, and light from 0 to 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curve: Option<Arc<Vec<[f64; 2]>>>,
}

/// A liquid crystal that the engine knows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Preset {
    /// A supertwisted cell that responds in 250 ms.
    SlowStn,
    /// The Review's supertwisted cell, which responds in 50 ms. It is dark where OFF.
    ReviewStn,
    /// A twisted nematic cell, whose curve is too shallow for many rows.
    Tn,
}

impl Cell {
    /// Refuses a value that makes no physical sense.
    pub(crate) fn check(&self) -> Result<(), SceneError> {
        let keys = [
            ("panel.cell.threshold_v", self.threshold_v, limits::THRESHOLD_V),
            ("panel.cell.steepness", self.steepness, limits::STEEPNESS),
            ("panel.cell.response_ms", self.response_ms, limits::RESPONSE_MS),
            ("panel.cell.temperature_c", self.temperature_c, limits::TEMPERATURE_C),
            ("panel.cell.cutoff_khz", self.cutoff_khz, limits::CUTOFF_KHZ),
        ];
        for (key, value, range) in keys {
            value.map(|value| within(key, value, range)).transpose()?;
        }
        self.curve.as_ref().map_or(Ok(()), |points| Measured::check(points))
    }

    /// Kelvins above the 25 °C at which the other values hold.
    pub fn warming_k(&self) -> f64 {
        self.temperature_c.map_or(0.0, |celsius| celsius - 25.0)
    }
}

impl From<Preset> for Cell {
    fn from(preset: Preset) -> Self {
        Self { preset: Some(preset), ..Self::default() }
    }
}

impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.preset {
            Some(preset) if *self == preset.into() => preset.serialize(serializer),
            _ => Self::serialize(self, serializer),
        }
    }
}

// Derived, an untagged enum would hide which name or key is wrong.
impl<'de> Deserialize<'de> for Cell {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct NameOrKeys;

        impl<'de> Visitor<'de> for NameOrKeys {
            type Value = Cell;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a preset's name or an object")
            }

            fn visit_str<E: de::Error>(self, name: &str) -> Result<Cell, E> {
                Preset::deserialize(StrDeserializer::new(name)).map(Cell::from)
            }

            fn visit_map<A: MapAccess<'de>>(self, keys: A) -> Result<Cell, A::Error> {
                Cell::deserialize(MapAccessDeserializer::new(keys))
            }
        }

        deserializer.deserialize_any(NameOrKeys)
    }
}

#[cfg(feature = "schema")]
fn or_preset(schema: &mut schemars::Schema) {
    *schema = schemars::json_schema!({ "anyOf": [{ "$ref": "#/$defs/Preset" }, schema] });
}

/// The resistance and capacitance that the drivers meet. Rows are fed at column 1, and columns at
/// row 1.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "an object")]
#[non_exhaustive]
pub struct Electrodes {
    /// In series with every row and every column.
    pub driver_ohms: f64,
    /// Along a row, for each pixel pitch. One pitch lies before the first pixel.
    pub row_ohms: f64,
    /// Along a column, likewise.
    pub column_ohms: f64,
    /// Across each pixel.
    pub pixel_pf: f64,
}

impl Electrodes {
    /// The four keys, in their order.
    pub const fn new(driver_ohms: f64, row_ohms: f64, column_ohms: f64, pixel_pf: f64) -> Self {
        Self { driver_ohms, row_ohms, column_ohms, pixel_pf }
    }

    pub(crate) fn check(&self) -> Result<(), SceneError> {
        within("panel.electrodes.driver_ohms", self.driver_ohms, limits::OHMS)?;
        within("panel.electrodes.row_ohms", self.row_ohms, limits::OHMS)?;
        within("panel.electrodes.column_ohms", self.column_ohms, limits::OHMS)?;
        within("panel.electrodes.pixel_pf", self.pixel_pf, limits::PIXEL_PF).map(drop)
    }
}
