//! Decks, and the clicker that goes through them.

use orthoscan_course::{Deck, Embedding, Steps};
use orthoscan_document::{Document, Message, Stride};
use orthoscan_route::Reading;

const RELEASED: &str = include_str!("../../../../tests/fixtures/format-1/deck.json");

fn opened(address: &str) -> Document {
    let Reading { route, failure, complaints } = Reading::of(address, &[]);
    assert_eq!((failure, complaints), (None, Vec::new()), "{address}");
    Document::open(route.place.page(), route.link).unwrap()
}

#[test]
fn a_deck_of_version_1_opens_and_a_broken_one_says_why() {
    let deck = Deck::read(RELEASED).unwrap();
    assert_eq!(Deck::read(&deck.to_json()).as_ref(), Ok(&deck));
    let newer = RELEASED.replacen("\"version\": 1", "\"version\": 2", 1);
    assert!(Deck::read(&newer).unwrap_err().contains("version"));
    let empty = RELEASED.replace("\"rows\": 4", "\"rows\": 0");
    assert!(Deck::read(&empty).unwrap_err().contains("slides[0].scene.panel.rows"));
}

#[test]
fn a_scenes_title_heads_its_slide_which_opens_at_its_slot() {
    let (heading, first) = Deck::read(RELEASED).unwrap().presented().remove(0);
    assert_eq!(heading.as_deref(), Some("Four <rows>"));
    let document = first.embedding.open().unwrap();
    assert_eq!((document.playhead.slot, document.subject.slots()), (2, 8));
}

#[test]
fn a_slide_and_its_link_hold_the_whole_document() {
    let document = opened("#/bench?slot=3&stage=2&probe=2,5&probe=4,1&tab=drivers&span=2,6");
    let deck = Deck::default().extended(&[Embedding::of("bench", &document)]).unwrap();
    let slide = Deck::read(&deck.to_json()).unwrap().slides.remove(0);
    assert_eq!(slide.open().unwrap().link(), document.link());
    assert_eq!(opened(&slide.whole_page().unwrap()).link(), document.link());
}

#[test]
fn a_deck_takes_200_slides_and_no_more() {
    let slide = Deck::read(RELEASED).unwrap().slides.remove(0);
    let full = Deck::default().extended(&vec![slide.clone(); 200]).unwrap();
    assert!(full.extended(&[slide]).unwrap_err().contains("the limit is 200"));
}

#[test]
fn a_clicker_takes_a_figures_steps_in_both_directions_and_no_further() {
    let steps = Steps::read("2 stages").unwrap();
    let mut taken = 0;
    let sent = [-1, 1, 1, 1, -1].map(|by| match steps.click(&mut taken, by) {
        Some(Message::Step(Stride::Stage, by)) => by,
        _ => 0,
    });
    assert_eq!(sent, [0, 1, 1, 0, -1]);
}

#[test]
fn every_scene_that_the_teaching_plan_links_to_opens() {
    let plan = include_str!("../../../../docs/teaching.md");
    let links = plan.lines().filter_map(|line| line.split_once("localhost:8080/"));
    let with_scenes = links.filter(|(_, link)| link.contains("scene=") || link.contains("study="));
    let documents: Vec<Document> = with_scenes.map(|(_, link)| opened(link)).collect();
    assert!(documents.len() > 5);
}
