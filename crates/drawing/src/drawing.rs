//! A finished drawing, and what can be read from it.

use crate::{Colour, Frame, Shape, Table, table};

/// Shapes from the back to the front.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    pub frame: Frame,
    pub shapes: Vec<Shape>,
}

impl Drawing {
    pub const fn empty(frame: Frame) -> Self {
        Self { frame, shapes: Vec::new() }
    }

    /// With another layer in front.
    pub fn under(mut self, layer: Self) -> Self {
        self.shapes.extend(layer.shapes);
        self
    }

    /// With a background, which a file needs and a page does not.
    pub fn on(mut self, background: Colour) -> Self {
        let rect = self.frame.rect();
        self.shapes.insert(0, Shape::Rect { rect, radius: 0.0, paint: background.into() });
        self
    }

    /// Every shape, with each group replaced by its members. They keep the group's coordinates.
    pub fn leaves(&self) -> Vec<&Shape> {
        let mut leaves = Vec::new();
        collect_leaves(&self.shapes, &mut leaves);
        leaves
    }

    /// All its lettering, in the order of drawing.
    pub fn texts(&self) -> Vec<&str> {
        let texts = self.leaves().into_iter().filter_map(|shape| match shape {
            Shape::Text(text) => Some(text.text.as_str()),
            _ => None,
        });
        texts.collect()
    }

    /// A table for each curve that its charts plot.
    pub fn tables(&self) -> Vec<Table> {
        table::of_series(self.leaves().into_iter().filter_map(|shape| match shape {
            Shape::Series(series) => Some(series),
            _ => None,
        }))
    }
}

fn collect_leaves<'a>(shapes: &'a [Shape], leaves: &mut Vec<&'a Shape>) {
    for shape in shapes {
        match shape {
            Shape::Group(group) => collect_leaves(&group.shapes, leaves),
            _ => leaves.push(shape),
        }
    }
}
