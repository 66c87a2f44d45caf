//! Pulse-width modulation (Review, section 5.1): shade s is ON for s of a select time's G - 1 parts.

use super::feed::Lit;
use super::{Definition, Nesting, Pass, Programme, Request, Shades};
use crate::{PassRole, SceneError, limits};

pub(super) const PULSE_WIDTH: Definition = Definition {
    title: "Pulse width",
    shades: Shades::UpTo(limits::TIMED_SHADES),
    needs_product_sum: false,
    keys: &[],
    programme,
};

fn programme(request: &Request) -> Result<Programme, SceneError> {
    let (select, parts) = (request.select()?, request.shades as u16 - 1);
    let part = |part: u16| {
        Pass::new(
            Some(PassRole::Part { number: usize::from(part) + 1 }),
            &select,
            Lit(move |shade, _, _| shade > part),
        )
    };
    let passes = (0..parts).map(part).collect();
    Ok(Programme {
        nesting: Nesting::Select,
        divides_select: true,
        ..Programme::new(request.shades, passes)
    })
}
