//! From shade to rms, and from shade to light.

use orthoscan_drawing::chart::Chart;
use orthoscan_drawing::extremes;
use orthoscan_words::units::{fixed, trimmed};

use super::{bits, has_correction, probed_shade};
use crate::common::passive::shade_rms_v;
use crate::prelude::*;

const USUAL_GAMMA: f64 = 2.2;
/// More shades than this are drawn as a line, without dots.
const MOST_DOTTED: usize = 32;

pub fn knobs(cx: &Context) -> Vec<Part> {
    let gray = cx.scene(|scene| scene.gray.clone());
    if !gray.method.takes("gamma") {
        return Vec::new();
    }
    let toggle = Message::Edit(Change::Gamma(gray.gamma.xor(Some(USUAL_GAMMA))));
    let amount = gray.gamma.map(|gamma| {
        let enter = |_: &Context, gamma| Message::Edit(Change::Gamma(Some(gamma)));
        let slide = |_: &Context, gamma| Message::Drag(Change::Gamma(Some(gamma)));
        parts![
            NumberField::real(t!("Gamma"), gamma, 0.1, enter),
            Slider::new(t!("Gamma"), gamma, (0.4, 4.0), Scale::Logarithmic, slide),
        ]
    });
    parts![Button::sending(t!("Follow a gamma"), toggle).pressed(gray.gamma.is_some()), amount]
}

pub fn table(cx: &Context) -> Table {
    let rms_v = shade_rms_v(cx);
    let rows = rms_v.iter().enumerate().map(|(shade, &rms_v)| Table::numbered(shade, [rms_v]));
    Table::new(t!("Each shade’s rms"), [t!("shade"), t!("rms, V")], rows)
}

#[derive(Clone, Copy, Hash)]
pub struct Shades;

impl Canvas for Shades {
    fn description(&self, cx: &Context) -> String {
        let cycle = cx.cycle();
        let gray = &cycle.scene().gray;
        let spacing = if !has_correction(cx) {
            t!("Without the correction, a shade also changes its whole column's energy.")
        } else if let Some(gamma) = gray.gamma {
            t!(
                "The shades are placed so that their light follows a gamma of {gamma}.",
                gamma = trimmed(gamma, 2)
            )
        } else if bits::is_uneven(&cycle) {
            t!("The bits' energies do not double, so the steps are uneven.")
        } else if gray.method.takes("gamma") {
            t!("The steps are even in mean square, and the glass bends them.")
        } else {
            t!("This method fixes the steps, even in mean square. The glass bends them.")
        };
        [t!("The probed pixel has shade {shade}.", shade = probed_shade(cx)), spacing].join(" ")
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let glass = cx.cycle().glass();
        let rms_v = shade_rms_v(cx);
        let light: Vec<f64> =
            rms_v.iter().map(|&volts| 100.0 * glass.transmission(volts)).collect();
        let shade = usize::from(probed_shade(cx));
        let room = pen.frame.inset([2.7, 1.9, 0.8, 1.4]);
        let gap = 1.8 * pen.frame.em;
        let rms = Curve {
            title: t!("rms {volts} V", volts = fixed(rms_v[shade], 3)),
            values: &rms_v,
            ends: extremes(rms_v.iter().copied()),
            decimals: 2,
            colour: pen.palette.ink,
        };
        rms.draw(pen, Rect { right: room.middle().0 - gap, ..room }, shade);
        let light = Curve {
            title: t!("light {percent} %", percent = fixed(light[shade], 0)),
            values: &light,
            ends: (0.0, 100.0),
            decimals: 0,
            colour: pen.palette.off,
        };
        light.draw(pen, Rect { left: room.middle().0 + gap, ..room }, shade);
    }

    fn height(&self, _: &Context) -> f64 {
        super::HEIGHT
    }
}

struct Curve<'a> {
    title: String,
    /// One for each shade.
    values: &'a [f64],
    ends: (f64, f64),
    decimals: usize,
    colour: Colour,
}

impl Curve<'_> {
    fn draw(&self, pen: &Pen, plot: Rect, probed: usize) {
        let last = (self.values.len() - 1) as f64;
        let chart = Chart::bare(pen, plot, (0.0, last), self.ends);
        chart.title(&self.title, self.colour);
        for value in [self.ends.0, self.ends.1] {
            chart.mark_y(value, fixed(value, self.decimals));
        }
        for (shade, text) in [(0.0, "0".into()), (last / 2.0, t!("shade")), (last, fixed(last, 0))]
        {
            chart.mark_x(shade, text, pen.palette.muted);
        }
        let points = self.values.iter().enumerate().map(|(shade, &value)| (shade as f64, value));
        if self.values.len() > MOST_DOTTED {
            chart.trace(points, self.colour);
        } else {
            chart.trace(points.clone(), self.colour.alpha(0.35));
            points.for_each(|point| chart.dot(point, 0.2, self.colour));
        }
        chart.dot((probed as f64, self.values[probed]), 0.42, pen.palette.pixel);
    }
}
