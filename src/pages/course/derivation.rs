//! Unfolds a derivation a line at a time, and lights and moves its figure to match.

use leptos::prelude::*;
use orthoscan_course::derivation::Unfolding;
use orthoscan_drawing::Lit;
use orthoscan_words::t;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement};

use super::figure::LiveFigure;
use super::listen;
use super::places::{all, mount_in};
use crate::browser::closest;
use crate::browser::voice::{self, Speaker};
use crate::widgets::Button;

#[wasm_bindgen]
extern "C" {
    /// `web/reading.js` has it.
    #[wasm_bindgen(js_name = revealLine)]
    fn reveal(line: &HtmlElement);
}

#[derive(Clone, Copy)]
struct Derivation {
    figure: LiveFigure,
    state: RwSignal<Unfolding>,
    lines: StoredValue<Vec<HtmlElement>, LocalStorage>,
}

/// Starts the section's derivations.
pub fn start(section: &HtmlElement, figure: LiveFigure) {
    for root in all(section, ".derivation") {
        Derivation::start(&root, figure);
    }
}

/// Lets the section's coloured words light the figure.
pub fn light_by_words(section: &HtmlElement, figure: LiveFigure) {
    let section = section.clone();
    listen("pointerover", move |event| {
        let word = coloured_word(&event).filter(|word| section.contains(Some(word)));
        let lit = word.and_then(|word| Lit::read(&word.get_attribute("class")?).ok());
        if figure.mount.pointed_at.get_untracked() != lit {
            figure.mount.pointed_at.set(lit);
        }
    });
}

/// In the prose or in a formula, and not in a figure's own sentence.
fn coloured_word(event: &Event) -> Option<Element> {
    let selector = ":is(b, mrow):is(.row, .column, .pixel, .mismatch, .on, .off):not(.mounted *)";
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

impl Derivation {
    fn start(root: &HtmlElement, figure: LiveFigure) -> Option<()> {
        let lines = all(root, ":scope > ol > li");
        let state = RwSignal::new(Unfolding::new(lines.len()));
        let derivation = Self { figure, state, lines: StoredValue::new_local(lines.clone()) };
        for (line, number) in lines.iter().zip(1..) {
            let choose = move || derivation.show(state.get_untracked().at(number));
            let is_in_hand = Signal::derive(move || state.get().in_hand == number);
            let label = t!("Step {number}", number);
            mount_in(
                line.clone(),
                move || view! { <Button class="choose" label pressed=is_in_hand on_press=choose /> },
            );
            let content = all(line, ".reasoning").pop()?;
            let clicked = line.clone();
            listen("click", move |event| {
                if is_on_text(&event, &clicked) {
                    choose();
                }
            });
            Effect::new(move || {
                let _ = content.toggle_attribute_with_force("inert", number > state.get().shown);
            });
        }
        mount_in(all(root, ".unfold").pop()?, move || view! { <Buttons derivation /> });
        Some(())
    }

    /// Takes a step, unless there is no line left in that direction.
    fn click(self, by: isize) -> bool {
        self.state.get_untracked().stepped(by).map(|next| self.show(next)).is_some()
    }

    fn show(self, next: Unfolding) {
        self.state.set(next);
        let lines = self.lines.get_value();
        let line = next.in_hand.checked_sub(1).map(|index| lines[index].clone());
        let lit = line.as_ref().and_then(|line| Lit::read(&line.get_attribute("data-lit")?).ok());
        self.figure.mount.lit.set(lit.unwrap_or_default());
        self.figure.mount.pointed_at.set(None);
        let places: Vec<String> =
            lines.iter().filter_map(|line| line.get_attribute("data-at")).collect();
        self.figure.go_to(&places, next.in_hand);
        request_animation_frame(move || line.iter().for_each(reveal));
    }

    /// Every line can be read, and the figure has all its colours again where it stands.
    fn show_all(self) {
        self.state.update(|state| *state = state.whole());
        self.figure.mount.lit.set(Lit::default());
        Speaker::PAGE.say(t!("Every step is shown."));
    }

    /// For a screen reader, whose place stays on the button.
    fn words_in_hand(self) -> Option<String> {
        let index = self.state.get().in_hand.checked_sub(1)?;
        let line = all(&self.lines.read_value()[index], ".reasoning").pop()?;
        Some(format!("{}: {}", t!("Step {number}", number = index + 1), voice::words_of(&line)))
    }
}

fn is_on_text(event: &Event, line: &HtmlElement) -> bool {
    closest(event, "a, button, input, .derivation > ol > li").is_some_and(|it| it == *line)
}

#[component]
fn Buttons(derivation: Derivation) -> impl IntoView {
    let state = derivation.state;
    let label = Signal::derive(move || match state.get() {
        Unfolding { in_hand: 0, .. } => t!("Step through"),
        Unfolding { in_hand, lines, .. } if in_hand == lines => t!("Finish"),
        _ => t!("Next step"),
    });
    let next = move || {
        if !derivation.click(1) {
            derivation.show_all();
        }
    };
    let back = move || {
        derivation.click(-1);
    };
    // None is ever disabled, which would drop the keyboard's focus.
    view! {
        <Button class="next" label on_press=next />
        <Button label=t!("Back") on_press=back />
        <Button label=t!("Show all") on_press=move || derivation.show_all() />
        <span class="unseen" aria-live="polite" aria-atomic="true">{move || derivation.words_in_hand()}</span>
    }
}
