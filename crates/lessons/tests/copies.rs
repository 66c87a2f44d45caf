//! A lesson's deck, copied into a lecturer's own, stored, and set again by the worker.

use orthoscan_course::{Deck, OwnSlide, Slide, Staged};
use orthoscan_lessons::{Effort, compile, sources};
use orthoscan_worker::typeset::Typeset;

/// Without what may differ: its place in the deck, its figure's place in the lesson, and how its
/// controls are named.
fn as_seen(mut slide: Slide) -> impl PartialEq + std::fmt::Debug {
    slide.section = 0;
    slide.former_sections.clear();
    for prose in slide.prose_mut() {
        let pieces = prose.html.split("data-of=\"");
        prose.html =
            pieces.map(|it| it.trim_start_matches(|it: char| it.is_ascii_digit())).collect();
        prose.markdown = prose.markdown.trim().to_owned();
        prose.start = 0;
    }
    let controls = slide.figure.as_mut().map(|figure| {
        let controls = figure.embedding.resolve().unwrap().1.framing.controls();
        figure.embedding.controls.clear();
        controls
    });
    (slide, controls)
}

#[test]
fn a_copy_of_each_slide_of_each_lesson_is_the_same_on_the_stage() {
    let sources = sources::texts("../../lessons", "md").unwrap();
    let files = compile(&sources, Effort::Draft).unwrap().files;
    let decks = files.iter().filter(|(name, _)| name.starts_with("slides-"));
    let slides: Vec<Slide> =
        decks.flat_map(|(_, json)| serde_json::from_str::<Vec<Slide>>(json).unwrap()).collect();
    assert!(slides.len() > 100);

    // The whole course fits in one deck.
    let deck = Deck { slides: slides.iter().map(|slide| OwnSlide::copy_of(slide, 0)).collect() };
    for (slide, copy) in slides.into_iter().zip(Deck::read(&deck.to_json()).unwrap().slides) {
        let mut staged = Staged::new(&copy);
        for set in Typeset(Vec::from_iter(staged.words())).set() {
            staged.take(set);
        }
        assert_eq!(staged.faults, [""; 0], "{}", copy.heading);
        assert_eq!(as_seen(staged.slide), as_seen(slide));
    }
}
