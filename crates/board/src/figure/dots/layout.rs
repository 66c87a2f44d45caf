//! Where a dot matrix and its rows' pulses lie in a frame.

use orthoscan_figures::prelude::*;

use crate::GlassMap;
use crate::figure::Crossing;

/// The glass's rim, and the gap on each side of a dot, in pitches.
const RIM: f64 = 0.7;
const GAP: f64 = 0.06;
/// The share of the width that the glass may take beside the pulses.
const GLASS_SHARE: f64 = 0.64;

pub struct Layout {
    pub glass: Rect,
    /// Beside the glass, row for row. A frame that is too narrow has none.
    pub pulses: Option<Rect>,
    pub pitch: f64,
}

impl Layout {
    pub fn new(map: &GlassMap, frame: Frame) -> Self {
        let [rows, columns] = [&map.commons, &map.lines].map(|it| it.len() as f64 + 2.0 * RIM);
        let has_pulses = frame.width > 20.0 * frame.em;
        let (share, title) = if has_pulses { (GLASS_SHARE, 0.8 * frame.em) } else { (1.0, 0.0) };
        let pitch = (share * frame.width / columns).min((frame.height - title) / rows).max(0.1);
        let (width, height) = (pitch * columns, pitch * rows);
        let left = (frame.width - width) / if has_pulses { 1.0 } else { 2.0 };
        let top = (title + frame.height - height) / 2.0;
        let glass = Rect { left, top, right: left + width, bottom: top + height };
        let pulses =
            Rect { left: 0.0, right: left - 0.5 * frame.em, top: top + 0.5 * RIM * pitch, ..glass };
        Self { glass, pulses: has_pulses.then_some(pulses), pitch }
    }

    /// A dot with its half of the gaps around it.
    pub fn cell(&self, crossing: Crossing) -> Rect {
        self.square(crossing, 0.0)
    }

    pub fn dot(&self, crossing: Crossing) -> Rect {
        self.square(crossing, GAP)
    }

    fn square(&self, (common, line): Crossing, gap: f64) -> Rect {
        let left = self.glass.left + self.pitch * (RIM + line as f64 + gap);
        let top = self.glass.top + self.pitch * (RIM + common as f64 + gap);
        let side = self.pitch * (1.0 - 2.0 * gap);
        Rect { left, top, right: left + side, bottom: top + side }
    }
}
