//! One lane of a scope, and where its values fall.

use crate::{Colour, Rect};

#[derive(Clone, Debug, PartialEq)]
pub struct Lane {
    pub name: String,
    pub colour: Colour,
    /// The values at its bottom and its top.
    pub low: f64,
    pub high: f64,
    /// Its height against the other lanes'. Give each lane its span, and all have one scale.
    pub share: f64,
    /// Whether a name beside it sits at its foot, which leaves the margin above to other labels.
    pub is_named_low: bool,
}

impl Lane {
    pub fn new(name: impl Into<String>, colour: Colour, low: f64, high: f64) -> Self {
        Self { name: name.into(), colour, low, high, share: 1.0, is_named_low: false }
    }

    pub fn with_share(self, share: f64) -> Self {
        Self { share, ..self }
    }

    pub fn named_low(self) -> Self {
        Self { is_named_low: true, ..self }
    }
}

/// A lane's place in the frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strip {
    pub rect: Rect,
    pub low: f64,
    pub high: f64,
}

impl Strip {
    /// A value far out of range stops short of the next lane.
    pub fn y(&self, value: f64) -> f64 {
        let share = (value - self.low) / (self.high - self.low).max(1e-12);
        self.rect.bottom - self.rect.height() * share.clamp(-0.1, 1.1)
    }
}
