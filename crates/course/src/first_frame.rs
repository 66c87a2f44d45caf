//! What stands in a figure's place until it is live, and on paper.

use orthoscan_drawing::{Frame, Palette, Theme, svg};
use orthoscan_figures::part::GroupKind;
use orthoscan_figures::{Context, Part, still};

use crate::Embedding;

// All in ems. The widths are those that `style/course.css` gives a figure.
const USUAL_WIDTH: f64 = 58.0;
const WIDE_WIDTH: f64 = 82.0;
const PHONE_WIDTH: f64 = 26.0;
/// A bar of controls, which a still leaves out.
const BAR_HEIGHT: f64 = 2.8;
/// What its controls add to a card's header or footer.
const TOOLS_HEIGHT: f64 = 1.0;

pub struct FirstFrame {
    pub svg: String,
    /// In ems: the room that the live figure will need, with its controls.
    pub height: f64,
    /// The same on a phone, where cards and controls stand one above another.
    pub narrow_height: f64,
}

impl FirstFrame {
    /// Does all the figure's long work first. With a `height` in ems, the figure is fitted to that.
    pub fn draw(embedding: &Embedding, height: Option<f64>) -> Result<Self, String> {
        let (figure, route) = embedding.resolve()?;
        let cx = Context::offline(figure, route.framing.controls(), route.link);
        let palette = Palette::of(Theme::Light);
        let em = Frame::new(0.0, 0.0).em;
        let width = em * if embedding.is_wide() { WIDE_WIDTH } else { USUAL_WIDTH };
        let controls = controls_height(&cx);
        if let Some(height) = height {
            let frame = Frame::new(width, em * (height - controls).max(1.0));
            let svg = svg::inline(&still::fitted(&cx, frame, palette));
            return Ok(Self { svg, height, narrow_height: height });
        }
        let drawing = still::figure(&cx, width, palette);
        let narrow = still::figure(&cx, em * PHONE_WIDTH, palette);
        Ok(Self {
            svg: svg::inline(&drawing),
            height: drawing.frame.height / em + controls,
            narrow_height: narrow.frame.height / em + 1.5 * controls,
        })
    }
}

fn controls_height(cx: &Context) -> f64 {
    let is_control = |part: &Part| {
        !matches!(part, Part::Group(_) | Part::Live(_) | Part::Text(_) | Part::Progress(_))
    };
    let height = |part: &Part| match part {
        Part::Group(group) if Part::all(group.parts.to_vec(), cx).iter().any(is_control) => {
            match group.kind {
                GroupKind::Region => BAR_HEIGHT,
                GroupKind::Header | GroupKind::Footer => TOOLS_HEIGHT,
                _ => 0.0,
            }
        }
        _ => 0.0,
    };
    Part::all((cx.figure().parts)(cx), cx).iter().map(height).sum()
}
