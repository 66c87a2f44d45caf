//! A chart's axes, and where values fall between them.

use orthoscan_words::units::trimmed;

use crate::{Frame, Point, Rect, ticks};

/// A name with its unit, and the values at the two ends. `(name, low, high)` is a linear one.
#[derive(Clone, Copy)]
pub struct Axis<'a> {
    pub name: &'a str,
    pub low: f64,
    pub high: f64,
    spacing: Spacing,
    format: Option<&'a dyn Fn(f64) -> String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    Linear,
    Whole,
    Logarithmic,
}

impl<'a> From<(&'a str, f64, f64)> for Axis<'a> {
    fn from((name, low, high): (&'a str, f64, f64)) -> Self {
        Self::linear(name, low, high)
    }
}

impl<'a> Axis<'a> {
    pub fn linear(name: &'a str, low: f64, high: f64) -> Self {
        Self { name, low, high: high.max(low + 1e-9), spacing: Spacing::Linear, format: None }
    }

    /// Both ends must be above zero.
    pub fn logarithmic(name: &'a str, low: f64, high: f64) -> Self {
        let low = low.max(f64::MIN_POSITIVE);
        Self { spacing: Spacing::Logarithmic, ..Self::linear(name, low, high) }
    }

    /// With ticks at whole numbers only.
    pub fn whole(name: &'a str, low: f64, high: f64) -> Self {
        Self { spacing: Spacing::Whole, ..Self::linear(name, low, high) }
    }

    /// With its ticks worded by `format`, such as `&units::hertz`.
    pub fn formatted(self, format: &'a dyn Fn(f64) -> String) -> Self {
        Self { format: Some(format), ..self }
    }

    pub(super) fn label(self, value: f64) -> String {
        let decimals = (-value.abs().max(1e-12).log10().floor()).max(3.0) as usize;
        self.format.map_or_else(|| trimmed(value, decimals), |format| format(value))
    }

    /// How far along the axis a value lies, from 0 to 1.
    fn share(self, value: f64) -> f64 {
        let share = if self.spacing == Spacing::Logarithmic {
            (value.max(self.low) / self.low).ln() / (self.high / self.low).ln()
        } else {
            (value - self.low) / (self.high - self.low)
        };
        share.clamp(0.0, 1.0)
    }

    fn value(self, share: f64) -> f64 {
        let share = share.clamp(0.0, 1.0);
        if self.spacing == Spacing::Logarithmic {
            self.low * (self.high / self.low).powf(share)
        } else {
            self.low + share * (self.high - self.low)
        }
    }

    /// About `most` round values at most.
    pub fn ticks(self, most: f64) -> Vec<f64> {
        match self.spacing {
            Spacing::Logarithmic if self.high > 5.0 * self.low => self.decade_ticks(most),
            Spacing::Whole => {
                let mut values = ticks(self.low, self.high, most);
                values.retain(|value| (value - value.round()).abs() < 1e-9);
                values
            }
            _ => ticks(self.low, self.high, most),
        }
    }

    fn decade_ticks(self, most: f64) -> Vec<f64> {
        let decades = (self.high / self.low).log10();
        let steps: &[f64] = if 3.0 * decades < most { &[1.0, 2.0, 5.0] } else { &[1.0] };
        let first = self.low.log10().floor() as i32;
        let last = self.high.min(f64::MAX).log10().ceil() as i32;
        (first..=last)
            .step_by((decades / most.max(2.0)).ceil().max(1.0) as usize)
            .flat_map(|decade| steps.iter().map(move |step| step * 10_f64.powi(decade)))
            .filter(|value| (self.low..=self.high).contains(value))
            .collect()
    }
}

/// Where values fall in a pane. It draws nothing, so a pointer's handler can use it.
#[derive(Clone, Copy)]
pub struct Scales<'a> {
    pub plot: Rect,
    pub x: Axis<'a>,
    pub y: Axis<'a>,
}

impl<'a> Scales<'a> {
    /// Leaves margins for the ticks, and for the axes' names unless they are empty.
    pub fn new(frame: Frame, pane: Rect, x: impl Into<Axis<'a>>, y: impl Into<Axis<'a>>) -> Self {
        let em = frame.em;
        let x: Axis = x.into();
        let y: Axis = y.into();
        let left = pane.left + if y.format.is_some() { 3.8 } else { 2.6 } * em;
        let top = pane.top + if y.name.is_empty() { 0.7 } else { 1.9 } * em;
        let right = pane.right - 1.2 * em;
        let bottom = pane.bottom - if x.name.is_empty() { 1.4 } else { 2.5 } * em;
        let plot = Rect { left, top, right: right.max(left + em), bottom: bottom.max(top + em) };
        Self { plot, x, y }
    }

    /// With room on the right for [`super::Chart::end_labels`], up to a third of the width.
    pub fn with_room_for(
        mut self,
        frame: Frame,
        labels: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Self {
        let widths = labels.into_iter().map(|it| crate::Font::LABEL.width(it.as_ref(), frame.em));
        self.plot.right -= widths.fold(0.0, f64::max).min(0.36 * self.plot.width());
        self
    }

    /// A value beyond an axis falls at its end.
    pub fn at(&self, (x, y): Point) -> Point {
        (
            self.plot.left + self.x.share(x) * self.plot.width(),
            self.plot.bottom - self.y.share(y) * self.plot.height(),
        )
    }

    /// The value on the horizontal axis at a place in the frame.
    pub fn x_at(&self, x: f64) -> f64 {
        self.x.value((x - self.plot.left) / self.plot.width())
    }

    pub fn y_at(&self, y: f64) -> f64 {
        self.y.value((self.plot.bottom - y) / self.plot.height())
    }
}
