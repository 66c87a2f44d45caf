//! Slots of a cause that are more than a plain number.

use std::fmt::{self, Display};

use crate::scene::GrayMethod;

/// Something that a [`Cause`](crate::Cause) quotes.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A whole number from the scene.
    Whole(u64),
    /// Any other number from the scene.
    Real(f64),
    /// A number that was worked out, and is shown to three decimals.
    Rounded(f64),
    /// A character of a text.
    Letter(char),
    /// Gray methods, which are shown by their titles.
    GrayMethods(Vec<GrayMethod>),
}

impl Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole(number) => write!(f, "{number}"),
            // Debug writes 1e300 as such, where Display would write all of its digits.
            Self::Real(number) => write!(f, "{number:?}"),
            Self::Rounded(number) => write!(f, "{number:.3}"),
            Self::Letter(letter) => write!(f, "{letter:?}"),
            Self::GrayMethods(methods) => {
                let titles: Vec<&str> = methods.iter().map(|method| method.title()).collect();
                f.write_str(&titles.join(" and to ").to_ascii_lowercase())
            }
        }
    }
}
