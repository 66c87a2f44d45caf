//! Which slots a scope shows, and where they fall.

use std::ops::Range;

use crate::{Frame, Rect};

const FEWEST_SLOTS: f64 = 4.0;

/// The slots in view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub start: f64,
    pub length: f64,
}

impl Window {
    pub fn whole(slots: usize) -> Self {
        Self { start: 0.0, length: slots as f64 }
    }

    /// Moved and cut to fit a cycle of so many slots.
    pub fn within(self, slots: usize) -> Self {
        let length = self.length.max(FEWEST_SLOTS).min(slots as f64);
        Self { start: self.start.clamp(0.0, slots as f64 - length), length }
    }

    /// Zooms about a share of the width, then moves the waveforms right by a share of it.
    pub fn moved(self, about: f64, zoom: f64, by: f64, slots: usize) -> Self {
        let length = Self { length: self.length / zoom, ..self }.within(slots).length;
        Self { start: self.start + about * self.length - (about + by) * length, length }
            .within(slots)
    }

    /// Turns the page if `slot` is out of view.
    pub fn showing(self, slot: usize, slots: usize) -> Self {
        let start = slot as f64;
        if (self.start..=self.end()).contains(&(start + 0.5)) {
            self
        } else {
            Self { start: (start - 0.15 * self.length).floor(), ..self }.within(slots)
        }
    }

    pub fn end(self) -> f64 {
        self.start + self.length
    }

    pub fn slots(self) -> Range<usize> {
        self.start as usize..(self.end() - 1e-9).ceil() as usize
    }
}

/// The plotting area and its time scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TimeAxis {
    pub plot: Rect,
    pub window: Window,
    /// Without room for margins, names go above their lanes.
    pub is_narrow: bool,
}

impl TimeAxis {
    /// With wide margins for names and readings, if the frame has room.
    pub fn new(frame: Frame, window: Window) -> Self {
        if frame.width < 48.0 * frame.em {
            Self::narrow(frame, window)
        } else {
            Self::with_margins(frame, window, 13.0, 9.3)
        }
    }

    /// With names and readings above their lanes.
    pub fn narrow(frame: Frame, window: Window) -> Self {
        Self { is_narrow: true, ..Self::with_margins(frame, window, 3.4, 0.5) }
    }

    /// With names and readings beside their lanes, in margins of so many ems.
    pub fn with_margins(frame: Frame, window: Window, left: f64, right: f64) -> Self {
        let em = frame.em;
        let plot = Rect {
            left: left * em,
            top: 0.0,
            right: (frame.width - right * em).max((left + 1.0) * em),
            bottom: frame.height - 1.3 * em,
        };
        Self { plot, window, is_narrow: false }
    }

    /// How far across the plot a place is, from 0 to 1.
    pub fn share_at(&self, x: f64) -> f64 {
        ((x - self.plot.left) / self.plot.width()).clamp(0.0, 1.0)
    }

    pub fn slot_at(&self, x: f64) -> usize {
        ((self.window.start + self.share_at(x) * self.window.length) as usize)
            .min(self.window.slots().end.saturating_sub(1))
    }

    /// A time out of view falls at the edge.
    pub fn x(&self, slot: f64) -> f64 {
        self.plot.left
            + ((slot - self.window.start) / self.window.length).clamp(0.0, 1.0) * self.plot.width()
    }

    pub fn slot_width(&self) -> f64 {
        self.plot.width() / self.window.length
    }

    /// The slots in view, in runs that each cover at least one screen pixel.
    pub fn runs(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let slots = self.window.slots();
        let run = (1.0 / self.slot_width()).ceil().max(1.0) as usize;
        let end = slots.end;
        slots.step_by(run).map(move |start| start..(start + run).min(end))
    }

    /// The part of the plot that these slots take, if any of them is in view.
    pub fn band(&self, slots: Range<usize>) -> Option<Rect> {
        self.span(slots.start as f64, slots.end as f64)
    }

    /// The same between any two times, counted in slots.
    pub fn span(&self, from: f64, to: f64) -> Option<Rect> {
        Rect { left: self.x(from), right: self.x(to), ..self.plot }.within(self.plot)
    }
}
