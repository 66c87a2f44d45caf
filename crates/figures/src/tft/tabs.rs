//! Which study shows below the sentence.

use crate::common::settings::{Slug, TAB};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Study {
    Scope,
    Planes,
    Gamma,
    Kickback,
    Charging,
    Flicker,
}

pub const TITLES: &[(Study, &str)] = &[
    (Study::Scope, mark!("Scope")),
    (Study::Planes, mark!("Bit planes")),
    (Study::Gamma, mark!("Gamma")),
    (Study::Kickback, mark!("Kickback")),
    (Study::Charging, mark!("Charging")),
    (Study::Flicker, mark!("Flicker")),
];

impl Study {
    pub fn slug(self) -> Slug {
        let name = match self {
            Self::Scope => "scope",
            Self::Planes => "bit-planes",
            Self::Gamma => "gamma",
            Self::Kickback => "kickback",
            Self::Charging => "charging",
            Self::Flicker => "flicker",
        };
        Slug(name.to_owned())
    }

    pub fn chosen(cx: &Context) -> Self {
        let tab = cx.setting(&TAB);
        let mut studies = TITLES.iter().map(|&(study, _)| study);
        studies.find(|study| tab == Some(study.slug())).unwrap_or(Self::Scope)
    }
}
