//! A button, and the sheet that it opens over the page.

use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::html::{Button, Div};
use leptos::prelude::*;

use super::Icon;
use crate::browser::closest;

/// A lesson holds several figures, each with sheets of the same names.
static COUNT: AtomicUsize = AtomicUsize::new(0);

/// The content exists only while the sheet is open. A press among its `.choices` closes it.
#[component]
pub fn Sheet(
    /// For the style sheet, as `data-sheet` on the sheet and `data-opens` on its button.
    name: &'static str,
    label: String,
    #[prop(optional)] icon: Option<&'static str>,
    /// Opens it without a press, each time that it turns true.
    #[prop(into, optional)]
    opens: Signal<bool>,
    children: ChildrenFn,
) -> impl IntoView {
    let id = format!("{name}-{}", COUNT.fetch_add(1, Ordering::Relaxed));
    let sheet = NodeRef::<Div>::new();
    let is_open = RwSignal::new(false);
    let is_showing =
        move || sheet.get_untracked().is_some_and(|it| it.matches(":popover-open") == Ok(true));
    let opener = NodeRef::<Button>::new();
    let before_toggle = move |_: web_sys::Event| {
        // The focus would go with the content, before the browser could hand it back.
        if sheet.get_untracked().is_some_and(|it| it.matches(":focus-within") == Ok(true)) {
            opener.get_untracked().map(|opener| opener.focus());
        }
        is_open.set(!is_showing());
    };
    let close_on_choice = move |event: leptos::ev::MouseEvent| {
        if closest(&event, ".choices > :is(button, a):not(.stays)").is_some() {
            sheet.get_untracked().map(|sheet| sheet.hide_popover());
        }
    };
    Effect::new(move |_| sheet.get().filter(|_| opens.get()).map(|it| it.show_popover().is_ok()));
    let hidden_label = icon.map(|_| label.clone());
    let face = icon.map_or(label.clone().into_any(), |path| view! { <Icon path /> }.into_any());
    view! {
        <button
            type="button"
            class=if icon.is_some() { "iconic" } else { "opener" }
            title=hidden_label.clone()
            aria-label=hidden_label
            data-opens=name
            popovertarget=id.clone()
            node_ref=opener
        >
            {face}
        </button>
        <div
            id=id
            class="sheet"
            data-sheet=name
            popover="auto"
            role="group"
            aria-label=label
            node_ref=sheet
            on:beforetoggle=before_toggle
            on:click=close_on_choice
        >
            {move || is_open.get().then(|| untrack(|| children()))}
        </div>
    }
}
