//! Changes to a TFT scene.

use std::sync::Arc;

use orthoscan_document::pictures::{self, Ink};
use orthoscan_engine::Scene;
use orthoscan_engine::scene::{GrayMethod, Pattern, Picture, TftCircuit};
use orthoscan_engine::tft::ActiveMatrix;

use crate::prelude::*;

/// The scene as `change` leaves it, or the nearest that works.
pub fn proposal(cx: &Context, change: impl FnOnce(&mut Scene, &ActiveMatrix)) -> Change {
    let panel = cx.active_matrix();
    let mut scene = panel.scene().clone();
    change(&mut scene, &panel);
    Change::Propose(Box::new(scene))
}

/// The same as one undoable step.
pub fn edit(cx: &Context, change: impl FnOnce(&mut Scene, &ActiveMatrix)) -> Message {
    Message::Edit(proposal(cx, change))
}

pub fn circuit(scene: &mut Scene) -> &mut TftCircuit {
    scene.addressing.tft.get_or_insert_default()
}

/// A drawn picture keeps its look, and voltages that were set for other fields go.
pub fn set_shades(scene: &mut Scene, panel: &ActiveMatrix, shades: usize) {
    pictures::reshade(&mut scene.picture, panel.shades(), shades);
    scene.gray.method = GrayMethod::MultiField;
    scene.gray.shades = Some(shades);
    scene.gray.field_volts = None;
}

/// What a pixel is made of.
#[derive(Clone, Copy, PartialEq)]
pub enum Filter {
    Gray,
    Stripes,
    Quad,
}

impl Filter {
    pub fn of(scene: &Scene) -> Self {
        match scene.addressing.tft.as_ref().and_then(|keys| keys.quad) {
            Some(true) => Self::Quad,
            _ if scene.picture.is_colour() => Self::Stripes,
            _ => Self::Gray,
        }
    }

    pub fn set(self, scene: &mut Scene) {
        circuit(scene).quad = (self == Self::Quad).then_some(true);
        if scene.picture.is_colour() == (self != Self::Gray) {
            return;
        }
        scene.picture = match &scene.picture {
            Picture::Pattern(Pattern::Sphere) => Picture::Pattern(Pattern::ColourSphere),
            Picture::Pattern(Pattern::ColourSphere) => Picture::Pattern(Pattern::Sphere),
            Picture::Pattern(Pattern::Ramp) => Picture::Pattern(Pattern::ColourBars),
            Picture::Pattern(Pattern::ColourBars) => Picture::Pattern(Pattern::Ramp),
            Picture::Colour(planes) => planes.green.clone(),
            gray => Picture::colour([gray.clone(), gray.clone(), gray.clone()]),
        };
    }

    /// The gate lines and the source lines of one pixel.
    pub fn lines(self) -> (usize, usize) {
        match self {
            Self::Gray => (1, 1),
            Self::Stripes => (1, 3),
            Self::Quad => (2, 2),
        }
    }

    /// 0 to 3 for red, green, blue and white.
    pub fn colour_at(self, at: Pixel) -> Option<usize> {
        let (down, across) = self.lines();
        (self != Self::Gray).then_some(at.row % down * across + at.column % across)
    }
}

/// A stroke paints whole pixels. A gray picture takes the ink's green.
pub fn paint(scene: &mut Scene, panel: &ActiveMatrix, stroke: &[Pixel], ink: Ink) {
    let filter = Filter::of(scene);
    let size = &panel.scene().panel;
    let (down, across) = filter.lines();
    let plane = |colour: usize| {
        let below = colour / across % down;
        let beside = colour % across;
        let row = |row: usize| {
            let shade =
                |column| panel.picture().shade(down * row + below, across * column + beside);
            (0..size.columns).map(shade).collect()
        };
        let mut shades: Vec<Vec<u16>> = (0..size.rows).map(row).collect();
        for at in stroke {
            shades[at.row / down][at.column / across] = ink[colour];
        }
        Picture::Shades(Arc::new(shades))
    };
    scene.picture =
        if filter == Filter::Gray { plane(1) } else { Picture::colour([0, 1, 2].map(plane)) };
}
