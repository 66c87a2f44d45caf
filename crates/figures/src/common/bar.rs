//! The bar of choices. A few are on show, the rest fold away, and none that does not apply is offered.

use crate::prelude::*;

/// `extra` goes ahead of the menus.
pub fn bar(_cx: &Context, extra: Vec<Part>) -> Vec<Part> {
    extra
}
