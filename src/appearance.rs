//! Light, dark or high contrast, for the style sheet and the canvases alike.

use leptos::prelude::*;
use orthoscan_drawing::Theme;
use wasm_bindgen::prelude::*;

use crate::browser::{matches_media, root_element};

const DARK: &str = "(prefers-color-scheme: dark)";

#[derive(Clone, Copy)]
pub struct Appearance {
    /// It follows the system until the reader chooses, and again whenever the system changes.
    pub is_dark: RwSignal<bool>,
    /// Takes its place for a while: high contrast for a projector, or light for paper.
    pub forced: RwSignal<Option<Theme>>,
    pub theme: Memo<Theme>,
}

impl Appearance {
    /// Follows the theme that the address names, if it names one.
    pub fn provide(named: Memo<Option<Theme>>) {
        let is_dark = RwSignal::new(false);
        let forced = RwSignal::new(None);
        let follow = move |named: Option<Theme>| {
            is_dark.set(named.map_or_else(|| matches_media(DARK), |theme| theme == Theme::Dark));
        };
        let obey = move |named: Option<Theme>| {
            follow(named);
            forced.set(named.filter(|&theme| theme == Theme::Contrast));
        };
        obey(named.get_untracked());
        Effect::watch(move || named.get(), move |named, _, _| obey(*named), false);
        if let Ok(Some(media)) = window().match_media(DARK) {
            let on_change = Closure::<dyn Fn()>::new(move || follow(named.get_untracked()));
            media.set_onchange(Some(on_change.into_js_value().unchecked_ref()));
        }

        let chosen = move || if is_dark.get() { Theme::Dark } else { Theme::Light };
        let theme = Memo::new(move |_| forced.get().unwrap_or_else(chosen));
        Effect::new(move || drop(root_element().set_attribute("data-theme", theme.get().name())));
        provide_context(Self { is_dark, forced, theme });
    }

    pub fn get() -> Self {
        expect_context()
    }
}
