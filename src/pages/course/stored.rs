//! The reader's progress and deck, which stay in this browser.

use orthoscan_course::{Deck, Progress};
use orthoscan_words::t;

use crate::browser::storage;

pub fn progress() -> Progress {
    Progress(storage::read(Progress::KEY).unwrap_or_default())
}

pub fn note_solved(lesson: &str, index: usize) {
    let mut progress = progress();
    progress.note(lesson, index);
    storage::write(Progress::KEY, Some(&progress.0));
}

pub fn forget_progress() {
    storage::write(Progress::KEY, None);
}

pub fn deck() -> Deck {
    storage::read(Deck::KEY).and_then(|json| Deck::read(&json).ok()).unwrap_or_default()
}

pub fn keep_deck(deck: &Deck) -> Result<(), String> {
    let json = deck.to_json();
    storage::write(Deck::KEY, Some(&json));
    let is_kept = storage::read(Deck::KEY) == Some(json);
    let refusal = || t!("Not kept: this browser’s storage is full or switched off.");
    is_kept.then_some(()).ok_or_else(refusal)
}
