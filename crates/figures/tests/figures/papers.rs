//! The papers page.

use std::sync::Arc;

use orthoscan_document::{Link, Settings};
use orthoscan_drawing::{Frame, Palette, Theme};
use orthoscan_figures::papers::{self, AT, Place};
use orthoscan_figures::{Context, Controls, Part};

use crate::compare::row;
use crate::drawn::assert_says;
use crate::reader::Reader;

fn open(at: &'static str) -> Reader {
    let link = Link { settings: Settings::default().with(&AT, Place(at)), ..Link::default() };
    Reader { cx: Context::offline(&papers::FIGURE, Controls::of_site(), link) }
}

/// Whether there was an item left to compute.
fn compute_next(reader: &Reader) -> bool {
    papers::collect(&reader.cx).map(|found| reader.cx.supply(Some(Arc::new(found)))).is_some()
}

#[test]
fn the_item_in_the_address_comes_first_and_a_miss_is_shown_as_one() {
    let reader = open("review-table-3");
    let item = "Contrast against the number of lines";
    compute_next(&reader);
    assert_says(&reader.words(), "Computing: 1 of");
    assert_says(&reader.words_in(item), "calibrated");
    let captions = reader.parts_in(item).into_iter().filter_map(|part| match part {
        Part::Group(group) => group.label,
        _ => None,
    });
    assert_says(&row(&reader, &captions.last().unwrap(), "dip at L = 31"), "missed");

    while compute_next(&reader) {}
    assert_says(&reader.words(), "Your browser has checked");
    assert_says(&reader.words_in("Errata"), "2056/765");
    for part in reader.parts() {
        let words = match part {
            Part::Text(text) => text.marked,
            Part::Anchor(anchor) => anchor.label,
            Part::Canvas(drawn) => {
                let frame = Frame::new(700.0, 330.0);
                drawn.canvas.drawing(&reader.cx, frame, Palette::of(Theme::Light)).texts().join(" ")
            }
            _ => continue,
        };
        let mut words = words.split(|letter: char| !letter.is_alphabetic());
        assert!(!words.any(|word| ["NaN", "inf"].contains(&word)));
    }
}

#[test]
fn an_item_that_does_not_exist_is_refused_by_name() {
    let refusal = Settings::default().read(AT.key, "review-table-99").unwrap_err();
    assert_says(&refusal, "no item called “review-table-99”");
}
