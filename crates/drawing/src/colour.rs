//! Colours in sRGB, with an opacity.

use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Colour {
    pub red: u8,
    pub green: u8,
    pub blue: u8,
    /// From 0, which is clear, to 255.
    pub alpha: u8,
    /// The CSS variable that a palette's colour stands for, so that inline SVG follows the theme.
    variable: Option<&'static str>,
}

impl Colour {
    pub const BLACK: Self = Self::rgb(0, 0, 0);
    pub const WHITE: Self = Self::rgb(255, 255, 255);

    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self { red, green, blue, alpha: u8::MAX, variable: None }
    }

    /// From `0xrrggbb`.
    pub const fn from_hex(value: u32) -> Self {
        let [_, red, green, blue] = value.to_be_bytes();
        Self::rgb(red, green, blue)
    }

    pub(crate) const fn token(variable: &'static str, value: u32) -> Self {
        Self { variable: Some(variable), ..Self::from_hex(value) }
    }

    /// The name of its CSS variable, without the dashes, if it comes from a palette.
    pub const fn variable(self) -> Option<&'static str> {
        self.variable
    }

    /// As `#rrggbb`, without the opacity.
    pub fn hex(self) -> String {
        format!("#{:02x}{:02x}{:02x}", self.red, self.green, self.blue)
    }

    pub const fn bytes(self) -> [u8; 4] {
        [self.red, self.green, self.blue, self.alpha]
    }

    /// From 0 to 1.
    pub fn opacity(self) -> f64 {
        f64::from(self.alpha) / 255.0
    }

    /// The same colour, with `share` of its opacity.
    pub fn alpha(self, share: f64) -> Self {
        Self { alpha: (f64::from(self.alpha) * share).round() as u8, ..self }
    }

    /// `share` of the way to `other`, in steps that look even. Use it for scales and tints.
    pub fn mix(self, other: Self, share: f64) -> Self {
        self.blend(other, share, |from, to| between(from, to, share))
    }

    /// What the eye sees of a surface that shows `other` for `share` of its area or of the time.
    pub fn mix_light(self, other: Self, share: f64) -> Self {
        self.blend(other, share, |from, to| {
            encode_srgb(decode_srgb(from) * (1.0 - share) + decode_srgb(to) * share)
        })
    }

    fn blend(self, other: Self, share: f64, channel: impl Fn(u8, u8) -> u8) -> Self {
        match share {
            ..=0.0 => self,
            1.0.. => other,
            _ => Self {
                red: channel(self.red, other.red),
                green: channel(self.green, other.green),
                blue: channel(self.blue, other.blue),
                alpha: between(self.alpha, other.alpha, share),
                variable: None,
            },
        }
    }
}

fn between(from: u8, to: u8, share: f64) -> u8 {
    (f64::from(from) + share * (f64::from(to) - f64::from(from)) + 0.5) as u8
}

fn decode_srgb(byte: u8) -> f64 {
    let value = f64::from(byte) / 255.0;
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

fn encode_srgb(light: f64) -> u8 {
    let value =
        if light <= 0.003_130_8 { 12.92 * light } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 };
    (255.0 * value).round() as u8
}

impl fmt::Debug for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.variable.unwrap_or(&self.hex()))?;
        if self.alpha < u8::MAX {
            write!(formatter, " at {:.2}", self.opacity())?;
        }
        Ok(())
    }
}
