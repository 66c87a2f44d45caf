//! No gray: one pass, with every pixel OFF or ON.

use super::feed::Lit;
use super::{Definition, GrayMethod, Pass, Programme, Shades};
use crate::{Cause, Offer, SceneError};

pub(super) const BILEVEL: Definition = Definition {
    title: "None",
    shades: Shades::UpTo(2),
    needs_product_sum: false,
    keys: &[],
    programme: |request| {
        let pass = Pass::new(None, &request.select()?, Lit(|shade, _, _| shade > 0));
        Ok(Programme::new(2, vec![pass]))
    },
};

/// An active matrix has no passes. This entry checks its keys, and turns a passive panel away.
pub(super) const MULTI_FIELD: Definition = Definition {
    title: "TFT multi-field",
    shades: Shades::Bits(2, 256),
    needs_product_sum: false,
    keys: &["field_volts", "gamma"],
    programme: |request| {
        let error = SceneError::new("gray.method", Cause::GrayNotForPassive);
        Err(error.or_try(request.scene, Offer::Choice { name: "successive" }, |nearest| {
            nearest.gray.method = GrayMethod::Successive;
            nearest.gray.shades = Some(request.shades);
            nearest.gray.keep_options(|_| false);
        }))
    },
};
