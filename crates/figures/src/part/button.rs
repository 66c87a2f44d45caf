//! What can be pressed: buttons, links, and sheets that open over the page.

use orthoscan_document::{Link, Message, Page};

use super::{Action, Part};
use crate::Context;

#[derive(Clone, PartialEq)]
pub struct Button {
    pub label: String,
    pub class: &'static str,
    pub icon: Option<&'static str>,
    pub is_enabled: bool,
    pub is_pressed: Option<bool>,
    pub press: Action<()>,
}

impl Button {
    pub fn new(label: String, press: impl Fn(&Context) -> Message + Send + Sync + 'static) -> Self {
        let press = Action::new(move |cx, ()| press(cx));
        Self { label, class: "", icon: None, is_enabled: true, is_pressed: None, press }
    }

    pub fn sending(label: String, message: Message) -> Self {
        Self::new(label, move |_| message.clone())
    }

    /// Shows one of [`super::icons`], and keeps the label for tooltips and screen readers.
    pub fn icon(self, path: &'static str) -> Self {
        Self { icon: Some(path), ..self }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub fn pressed(self, is_pressed: bool) -> Self {
        Self { is_pressed: Some(is_pressed), ..self }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }
}

/// Leads to a page of the site.
#[derive(Clone, PartialEq)]
pub struct Anchor {
    pub label: String,
    pub class: &'static str,
    pub page: Page,
    pub link: Box<Link>,
    /// A tooltip.
    pub hint: Option<String>,
    pub opens_tab: bool,
}

impl Anchor {
    pub fn new(label: String, page: Page, link: Link) -> Self {
        Self { label, class: "", page, link: Box::new(link), hint: None, opens_tab: false }
    }

    pub fn hint(self, hint: String) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }
}

/// A button that opens more parts over the page. A press in a group of class `choices` closes it.
#[derive(Clone, PartialEq)]
pub struct Sheet {
    pub name: &'static str,
    pub label: String,
    pub content: Box<Part>,
}

impl Sheet {
    pub fn new(
        name: &'static str,
        label: String,
        content: impl Fn(&Context) -> Vec<Part> + Send + Sync + 'static,
    ) -> Self {
        Self { name, label, content: Box::new(Part::live(content)) }
    }
}
