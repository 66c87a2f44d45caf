use orthoscan_figures::{Control, Controls};

#[test]
fn the_playhead_stays_unless_it_is_named_away() {
    let has_playhead = |names| Controls::named(names).has(Control::Playhead);
    for names in ["", "lines", "all", "none playhead", "none,transport"] {
        assert!(has_playhead(names), "{names}");
    }
    for names in ["none", "none lines", "no-playhead", "all no-playhead"] {
        assert!(!has_playhead(names), "{names}");
    }
}

#[test]
fn all_leaves_the_drive_folded_away() {
    assert!(Controls::named("all").has(Control::More));
    assert!(!Controls::named("all").has(Control::Gain));
    assert!(Controls::named("gain").has(Control::Gain));
}

#[test]
fn an_unknown_name_is_reported_and_the_rest_stand() {
    let complaints = Controls::complaints("size,volume none no-sentence");
    assert_eq!(complaints.len(), 1);
    assert!(complaints[0].starts_with("There is no control called “volume”. Use playhead, "));
    assert!(Controls::named("size,volume").has(Control::Columns));
}
