//! One exercise: its question, the verdict on an answer, and the figure that shows why.
//! `crates/lessons/src/exercises.rs` writes the same layout for the time before it is live.

use std::sync::Arc;

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use orthoscan_course::exercise::{Question, Step};
use orthoscan_course::{Article, Attempt, Embedding, Feedback, Solved};
use orthoscan_words::t;

use super::figure::{FigureOrFault, LiveFigure};
use super::name_tab;
use super::stored::{self, UnsavedNotice};
use crate::browser::announce;
use crate::browser::voice::Speaker;
use crate::widgets::Button;

/// An exercise alone, which is how a host embeds one.
#[component]
pub fn QuestionPage(attempt: Attempt) -> impl IntoView {
    name_tab(&t!("Exercise"));
    view! {
        <div class="prose lone-question">
            <h1>{t!("Exercise")}</h1>
            <Exercise attempt />
        </div>
    }
}

/// An exercise's place in a lesson.
#[derive(Clone, Copy)]
pub struct Listing {
    pub article: StoredValue<Article>,
    /// The lesson's.
    pub seed: u32,
    pub index: usize,
}

impl Listing {
    fn entry(self, attempt: &Attempt) -> Solved {
        Solved::new(&self.article.read_value(), self.index, attempt.seed())
    }
}

/// Only one that is listed counts towards the reader's progress.
#[component]
pub fn Exercise(attempt: Attempt, #[prop(optional)] listing: Option<Listing>) -> impl IntoView {
    let number = listing.map(|listing| listing.index + 1);
    let title = number.map_or_else(|| t!("Exercise"), |number| t!("Exercise {number}", number));
    let attempt = RwSignal::new(attempt);
    let progress = stored::progress();
    let is_just_solved = RwSignal::new(false);
    let question = Memo::new_with_compare(
        move |_| attempt.read().question.clone(),
        |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr),
    );
    let on_answer = Callback::new(move |given: String| {
        let before = attempt.read_untracked().feedback.clone();
        let Some(detail) = attempt.write().answer(&given) else { return };
        announce("answer", &detail.to_string());
        // A verdict that stays as it was would not be read out again.
        if let Some(same) =
            before.filter(|it| attempt.read_untracked().feedback.as_ref() == Some(it))
        {
            Speaker::PAGE.say(format!("{} {}", same.headline, same.words));
        }
        if attempt.read_untracked().feedback.as_ref().is_some_and(|it| it.is_correct) {
            is_just_solved.set(true);
            if let Some(listing) = listing {
                progress.write().note(listing.entry(&attempt.read_untracked()));
            }
        }
    });
    let another = move || {
        let article = listing.map(|listing| listing.article.get_value()).unwrap_or_default();
        let on_page = Vec::from_iter(article.questions(listing.map_or(0, |listing| listing.seed)));
        let index = listing.map_or(0, |listing| listing.index);
        attempt.update(|attempt| *attempt = attempt.another(&on_page, index));
        is_just_solved.set(false);
        Speaker::PAGE.say(attempt.read_untracked().question.prompt.clone());
    };
    let is_solved = Memo::new(move |_| {
        let is_noted =
            |listing: Listing| progress.read().work().has(&listing.entry(&attempt.read()));
        is_just_solved.get() || listing.is_some_and(is_noted)
    });
    let was_done = move || {
        let has =
            |it: Listing| progress.read().work().has_exercise(&it.article.read_value(), it.index);
        !is_solved.get() && listing.is_some_and(has)
    };
    let shown = Memo::new(move |_| attempt.read().shown.clone());
    view! {
        <div class="question" role="group" aria-label=title.clone()>
            <header>
                <b>{title.clone()}</b>
                <b class="column">{move || is_solved.get().then(|| t!("✓ solved"))}</b>
                <span class="earlier">{move || was_done().then(|| t!("done before"))}</span>
                <div class="tools trailing">
                    <Button label=t!("Another") on_press=another />
                </div>
            </header>
            // Keyed, so that a new question gets empty fields.
            <For each=move || [question.get()] key=|it| Arc::as_ptr(it).addr() let:question>
                <Asking question attempt on_answer />
            </For>
            <Show when=move || listing.is_some() && is_just_solved.get()>
                <UnsavedNotice kept=progress />
            </Show>
            {move || shown.get().map(|embedding| view! { <Shown embedding /> })}
        </div>
    }
}

#[component]
fn Asking(
    question: Arc<Question>,
    attempt: RwSignal<Attempt>,
    on_answer: Callback<String>,
) -> impl IntoView {
    let given = StoredValue::new(String::new());
    let is_worked = RwSignal::new(false);
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        on_answer.run(given.get_value());
    };
    let verdict = Memo::new(move |_| attempt.read().feedback.clone());
    let feedback = move || verdict.get().map(|feedback| view! { <Verdict feedback /> });
    let steps = question.steps.clone();
    view! {
        <p class="prompt">{question.prompt.clone()}</p>
        <form on:submit=check on:input=move |event| given.set_value(event_target_value(&event))>
            <AnswerField prompt=question.prompt.clone() choices=question.choices.clone() unit=question.unit.clone() />
            <button type="submit">{t!("Check")}</button>
            <Button
                label=t!("Working")
                pressed=is_worked
                on_press=move || is_worked.update(|is_worked| *is_worked = !*is_worked)
            />
        </form>
        <p role="status">{feedback}</p>
        <Show when=move || is_worked.get()>
            <Working steps=steps.clone() attempt />
        </Show>
    }
}

/// A box to type in, unless there are choices. A reader who comes by Tab has not heard the question.
#[component]
fn AnswerField(prompt: String, choices: Vec<String>, unit: String) -> impl IntoView {
    let name = t!("Your answer");
    if choices.is_empty() {
        let asked =
            if unit.is_empty() { prompt } else { t!("{prompt} In {unit}.", prompt, unit = &unit) };
        return view! {
            <label>
                <input
                    type="text"
                    aria-label=name
                    aria-description=asked
                    autocomplete="off"
                    spellcheck="false"
                    maxlength="100"
                />
                " "
                {unit}
            </label>
        }
        .into_any();
    }
    let choice = |words: String| {
        view! {
            <label>
                <input type="radio" name="cause" value=words.clone() />
                {words.clone()}
            </label>
        }
    };
    view! {
        <div class="causes" role="radiogroup" aria-label=name aria-description=prompt>
            {choices.into_iter().map(choice).collect_view()}
        </div>
    }
    .into_any()
}

#[component]
fn Verdict(feedback: Feedback) -> impl IntoView {
    let class = if feedback.is_correct { "column" } else { "mismatch" };
    view! { <b class=class>{feedback.headline}</b> " " {feedback.words} }
}

#[component]
fn Working(steps: Vec<Step>, attempt: RwSignal<Attempt>) -> impl IntoView {
    let step = |(Step { working, figure }, number): (Step, usize)| {
        let show = move || {
            attempt.write().shown = Some(figure.clone());
            Speaker::PAGE.say(t!("The figure below shows step {number}.", number));
        };
        view! { <li>{working} " " <Button label=t!("Show") on_press=show /></li> }
    };
    view! { <ol class="working-out">{steps.into_iter().zip(1..).map(step).collect_view()}</ol> }
}

#[component]
fn Shown(embedding: Embedding) -> impl IntoView {
    let is_wide = embedding.is_wide();
    let figure = LiveFigure::new(embedding);
    view! {
        <div class="shown" class:wide=is_wide>
            <FigureOrFault figure />
        </div>
    }
}
