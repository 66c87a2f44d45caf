use crate::prelude::*;
pub fn card(_: &Context) -> Vec<Part> {
    vec![]
}
pub fn mark_probe(_: &Pen, _: Rect) {}
