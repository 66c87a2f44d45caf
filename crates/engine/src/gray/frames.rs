//! Frame and cycle modulation (Review, sections 5.2 and 5.3): shade s is ON in s of G - 1 frames.

use super::feed::Lit;
use super::{Definition, Pass, Programme, Request, Shades};
use crate::{PassRole, SceneError, limits};

pub(super) const FRAMES: Definition = Definition {
    title: "Frame modulation",
    shades: Shades::UpTo(limits::TIMED_SHADES),
    needs_product_sum: false,
    keys: &["phase_shift"],
    programme,
};

fn programme(request: &Request) -> Result<Programme, SceneError> {
    let (select, frames) = (request.select()?, request.shades - 1);
    let shift = usize::from(request.scene.gray.phase_shift == Some(true));
    let frame = |frame: usize| {
        // The ON frames are spread as evenly as they can be, which flickers least.
        let is_lit = move |shade: u16, row: usize, column: usize| {
            (frame + shift * (row + column)) * usize::from(shade) % frames < usize::from(shade)
        };
        Pass::new(Some(PassRole::Frame { number: frame + 1 }), &select, Lit(is_lit))
    };
    Ok(Programme::new(request.shades, (0..frames).map(frame).collect()))
}
