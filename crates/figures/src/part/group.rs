//! Parts that belong together. The style sheet lays each group out by its class.

use std::sync::Arc;

use super::{IntoParts, Part};

#[derive(Debug, Clone, Copy, PartialEq, Hash)]
pub enum GroupKind {
    /// Only for layout, unless it has a label.
    Plain,
    /// A framed region, which can be exported.
    Card,
    /// A region without a frame, such as a bar of controls.
    Region,
    Header,
    Footer,
    /// A screen reader hears what appears in it, at once.
    Alert,
    /// The same, when it next falls silent.
    Status,
}

#[derive(Clone, PartialEq)]
pub struct Group {
    pub kind: GroupKind,
    pub class: &'static str,
    /// Its name for a screen reader.
    pub label: Option<String>,
    pub parts: Arc<[Part]>,
}

impl Group {
    pub fn of_kind(kind: GroupKind, class: &'static str, parts: impl IntoParts) -> Self {
        Self { kind, class, label: None, parts: parts.into_parts().into() }
    }

    pub fn new(class: &'static str, parts: impl IntoParts) -> Self {
        Self::of_kind(GroupKind::Plain, class, parts)
    }

    pub fn card(class: &'static str, label: String, parts: impl IntoParts) -> Self {
        Self::of_kind(GroupKind::Card, class, parts).labelled(label)
    }

    pub fn region(class: &'static str, label: String, parts: impl IntoParts) -> Self {
        Self::of_kind(GroupKind::Region, class, parts).labelled(label)
    }

    pub fn header(parts: impl IntoParts) -> Self {
        Self::of_kind(GroupKind::Header, "", parts)
    }

    pub fn footer(parts: impl IntoParts) -> Self {
        Self::of_kind(GroupKind::Footer, "", parts)
    }

    /// Buttons at the far end of a header or a footer.
    pub fn tools(parts: impl IntoParts) -> Self {
        Self::new("tools trailing", parts)
    }

    pub fn labelled(self, label: String) -> Self {
        Self { label: Some(label), ..self }
    }
}
