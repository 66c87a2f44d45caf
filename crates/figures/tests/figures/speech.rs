//! What a screen reader is given.

use orthoscan_figures::speech::{Speech, formula};

#[test]
fn a_drag_leaves_only_each_speakers_last_words() {
    let mut speech = Speech::default();
    for slot in 1..=9 {
        speech.add(2, format!("slot {slot} of 16"));
        speech.add(1, format!("Row {slot} is selected."));
    }
    assert_eq!(speech.take(""), "Row 9 is selected. slot 9 of 16.");
    assert_eq!(speech.take(""), "");
}

#[test]
fn nothing_is_said_twice() {
    let mut speech = Speech::default();
    for (speaker, words) in ["slot 2 of 8", "Is it ON?", "", "Is it ON?"].into_iter().enumerate() {
        speech.add(speaker, words.to_owned());
    }
    assert_eq!(speech.take("slot 2 of 8"), "Is it ON?");
}

#[test]
fn a_formula_keeps_its_roots_fractions_and_powers() {
    let line = |element: &str, children: &[&str]| {
        formula(element, &Vec::from_iter(children.iter().map(|it| it.to_string())))
            .trim()
            .to_owned()
    };
    assert_eq!(line("msqrt", &["N"]), "√N");
    assert_eq!(line("msqrt", &["N", "+", "1"]), "√(N+1)");
    assert_eq!(line("mfrac", &["Vc", "Vr+Vc"]), "Vc/(Vr+Vc)");
    assert_eq!(line("msubsup", &["V", "r", "2"]), "Vr²");
    assert_eq!(line("msup", &["2", "g−1"]), "2^(g−1)");
    assert_eq!(line("mroot", &["N", "4"]), "N^(1/4)");
}
