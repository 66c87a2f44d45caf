//! The engine's English as templates with named slots, for a program that speaks another language.

use std::fmt::Display;

use crate::scene::{GrayMethod, Method};
use crate::{Cause, Note, Offer, PassRole};

/// A value whose `Display` is an English template with its slots filled.
pub trait Sentence: Display {
    /// The English, with each slot's name between braces.
    fn template(&self) -> &'static str;

    /// Each slot's name, and what takes its place.
    fn slots(&self) -> Vec<(&'static str, &dyn Display)>;
}

/// Every [`Sentence::template`], and every method's title: all that a translator needs.
pub fn catalogue() -> impl Iterator<Item = &'static str> {
    let templates = [Cause::TEMPLATES, Note::TEMPLATES, Offer::TEMPLATES, PassRole::TEMPLATES];
    let titles = Method::ALL.iter().map(|method| method.title());
    let gray_titles = GrayMethod::ALL.iter().map(|method| method.title());
    templates.concat().into_iter().chain(titles).chain(gray_titles)
}

/// Declares an enum that is a [`Sentence`]. A variant's fields are the slots of its template, which
/// also documents it.
macro_rules! sentences {
    (
        $(#[$attribute:meta])*
        pub enum $name:ident {
            $($variant:ident $({ $($field:ident: $kind:ty),* })? => $template:literal,)*
        }
    ) => {
        $(#[$attribute])*
        #[derive(Debug, Clone, PartialEq)]
        #[non_exhaustive]
        pub enum $name {
            $(
                #[doc = concat!("“", $template, "”")]
                #[non_exhaustive]
                $variant $({ $(#[doc = "Fills the slot of this name."] $field: $kind),* })?,
            )*
        }

        impl $name {
            pub(crate) const TEMPLATES: &[&str] = &[$($template),*];
        }

        impl $crate::sentence::Sentence for $name {
            fn template(&self) -> &'static str {
                match self {
                    $(Self::$variant { .. } => $template,)*
                }
            }

            fn slots(&self) -> Vec<(&'static str, &dyn std::fmt::Display)> {
                match self {
                    $(Self::$variant $({ $($field),* })? => {
                        vec![$($((stringify!($field), $field)),*)?]
                    })*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                match self {
                    $(Self::$variant $({ $($field),* })? => {
                        write!(f, $template $($(, $field = $field)*)?)
                    })*
                }
            }
        }
    };
}

pub(crate) use sentences;
