//! Zooming, panning and probing, by pointer, key and button.

use super::Geometry;
use crate::common::settings::ZOOM;
use crate::prelude::*;

/// The rows and columns that are left in view at the greatest zoom.
const FEWEST_IN_VIEW: (f64, f64) = (3.0, 6.0);

/// The part of the panel that is in view.
#[derive(Clone, Copy, PartialEq)]
pub struct Viewport {
    /// 1 fits the whole panel.
    pub zoom: f64,
    /// The middle of the view, as shares of the panel's width and height.
    pub centre: Point,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { zoom: 1.0, centre: (0.5, 0.5) }
    }
}

impl Viewport {
    /// `about` is in the same shares as the centre, and stays put.
    fn zoomed(self, cx: &Context, about: Point, factor: f64) -> Self {
        let zoom = (self.zoom * factor).clamp(1.0, greatest_zoom(cx));
        let along = |about: f64, centre: f64| about + (centre - about) * self.zoom / zoom;
        Self { zoom, centre: (along(about.0, self.centre.0), along(about.1, self.centre.1)) }
    }

    fn show(self) -> Message {
        ZOOM.set((self.zoom > 1.0).then_some([self.zoom, self.centre.0, self.centre.1]))
    }
}

fn greatest_zoom(cx: &Context) -> f64 {
    cx.select(|cx| {
        let [rows, columns] = cx.scene(|scene| [scene.panel.rows, scene.panel.columns]);
        (rows as f64 / FEWEST_IN_VIEW.0).max(columns as f64 / FEWEST_IN_VIEW.1).max(1.0)
    })
}

pub fn viewport(cx: &Context) -> Viewport {
    cx.setting(&ZOOM).map_or_else(Viewport::default, |[zoom, x, y]| Viewport {
        zoom: zoom.clamp(1.0, greatest_zoom(cx)),
        centre: (x.clamp(0.0, 1.0), y.clamp(0.0, 1.0)),
    })
}

pub fn is_zoomed(cx: &Context) -> bool {
    cx.select(|cx| viewport(cx).zoom > 1.0)
}

/// A pixel's middle, as shares of the panel's width and height.
fn share_of(cx: &Context, pixel: Pixel) -> Point {
    let waveforms = cx.waveforms();
    let x = (pixel.column as f64 + 0.5) / waveforms.picture().columns() as f64;
    (x, (pixel.row as f64 + 0.5) / waveforms.rows() as f64)
}

/// About the probe if it is in view, and otherwise about the middle.
fn zoom_by(cx: &Context, factor: f64) -> Message {
    let viewport = viewport(cx);
    let probe = share_of(cx, cx.probe());
    let distance = (probe.0 - viewport.centre.0).abs().max((probe.1 - viewport.centre.1).abs());
    let about = if distance * viewport.zoom <= 0.5 { probe } else { viewport.centre };
    viewport.zoomed(cx, about, factor).show()
}

fn move_view(cx: &Context, geometry: &Geometry, about: Point, factor: f64, by: Point) -> Message {
    let before = Viewport { centre: geometry.centre(), ..viewport(cx) };
    let mut after = before.zoomed(cx, geometry.share(about), factor);
    let growth = after.zoom / before.zoom;
    after.centre.0 -= by.0 / (geometry.whole.width() * growth);
    after.centre.1 -= by.1 / (geometry.whole.height() * growth);
    after.show()
}

/// Nothing, unless zooming is offered.
pub fn zoom_buttons(cx: &Context) -> Vec<Part> {
    let buttons = Part::live(|cx| {
        let zoom_out = Button::new(t!("Zoom the glass out"), |cx| zoom_by(cx, 0.5));
        let zoom_in = Button::new(t!("Zoom the glass in"), |cx| zoom_by(cx, 2.0));
        let whole = Button::sending(t!("Show the whole panel"), ZOOM.set(None));
        parts![
            zoom_out.icon(icons::MINUS).enabled(is_zoomed(cx)),
            zoom_in.icon(icons::PLUS),
            whole.icon(icons::FIT).enabled(is_zoomed(cx)),
        ]
    });
    cx.offer(Control::Zoom, Group::tools(buttons))
}

/// A tap probes. A drag pans a zoomed panel, and otherwise takes the probe along.
pub fn on_gesture(cx: &Context, geometry: &Geometry, gesture: Gesture) -> Option<Message> {
    match gesture {
        Gesture::Drag { from, to } if is_zoomed(cx) => {
            Some(move_view(cx, geometry, to, 1.0, (to.0 - from.0, to.1 - from.1)))
        }
        Gesture::Drag { to: at, .. } | Gesture::Release { tap: Some(at), .. } => {
            geometry.pixel_at(at).map(Message::Probe)
        }
        Gesture::Move { about, zoom, by } => Some(move_view(cx, geometry, about, zoom, by)),
        _ => None,
    }
}

/// Where an arrow key takes the probe. With Shift it goes ten pixels.
pub fn moved_probe(cx: &Context, key: KeyPress) -> Option<Pixel> {
    let (down, right) = key.arrow()?;
    let stride = if key.shifted { 10 } else { 1 };
    let probe = cx.probe();
    let moved = Pixel {
        row: probe.row.saturating_add_signed(down * stride),
        column: probe.column.saturating_add_signed(right * stride),
    };
    Some(moved.within(&cx.waveforms()))
}

/// Arrows move the probe and keep it in view. Plus, minus and 0 zoom.
pub fn on_key(cx: &Context, geometry: &Geometry, key: KeyPress) -> Option<Message> {
    match key.name {
        "+" | "=" => return Some(zoom_by(cx, 2.0)),
        "-" => return Some(zoom_by(cx, 0.5)),
        "0" => return Some(ZOOM.set(None)),
        _ => {}
    }
    let pixel = moved_probe(cx, key)?;
    let mut viewport = viewport(cx);
    if !geometry.visible.contains(geometry.middle_of(pixel)) {
        viewport.centre = share_of(cx, pixel);
    }
    Some(Message::All(vec![Message::Probe(pixel), viewport.show()]))
}
