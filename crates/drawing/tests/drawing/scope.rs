use orthoscan_drawing::scope::{Lane, Scope, TimeAxis, Window};
use orthoscan_drawing::{Colour, Shape, extremes};

use crate::{FRAME, drawn, lines};

fn scope(window: Window) -> Scope {
    let lane = |name: &str, peak: f64| Lane::new(name, Colour::BLACK, -peak, peak).with_share(peak);
    Scope::new(FRAME, TimeAxis::new(FRAME, window), vec![lane("row", 3.0), lane("column", 1.0)])
}

#[test]
fn a_window_zooms_about_the_pointer_and_stays_in_the_cycle() {
    let zoomed = Window::whole(100).moved(0.5, 5.0, 0.0, 100);
    assert_eq!(zoomed, Window { start: 40.0, length: 20.0 });
    assert_eq!(zoomed.moved(0.0, 1.0, -10.0, 100).slots(), 80..100);
    assert_eq!(zoomed.moved(0.0, 1000.0, 0.0, 100).length, 4.0);
    assert_eq!(zoomed.showing(45, 100), zoomed);
    assert!(zoomed.showing(70, 100).slots().contains(&70));
}

#[test]
fn lanes_whose_shares_are_their_spans_have_one_scale() {
    let scope = scope(Window::whole(4));
    let [row, column] = [0, 1].map(|lane| scope.strips[lane].y(0.0) - scope.strips[lane].y(1.0));
    assert!((row - column).abs() < 1e-9);
    assert!(scope.strips[0].rect.bottom < scope.strips[1].rect.top);
    assert!(scope.strips[1].rect.bottom < scope.axis.plot.bottom);
}

#[test]
fn steps_turn_at_the_edges_of_slots() {
    let scope = scope(Window::whole(4));
    let drawing = drawn(|pen| scope.steps(pen, 0, &[3.0, 0.0, 0.0, -3.0]));
    let corners = [(0.0, 3.0), (1.0, 3.0), (1.0, 0.0), (3.0, 0.0), (3.0, -3.0), (4.0, -3.0)];
    assert_eq!(lines(&drawing), [corners.map(|(time, volts)| scope.at(0, time, volts))]);
}

#[test]
fn one_pulse_shows_among_a_million_slots() {
    let mut values = vec![0.0; 1_000_000];
    values[654_321] = 3.0;
    let scope = scope(Window::whole(values.len()));
    let drawing = drawn(|pen| scope.steps(pen, 0, &values));
    let line = lines(&drawing)[0];
    assert!(line.len() < 10);
    assert_eq!(extremes(line.iter().map(|point| point.1)).0, scope.strips[0].y(3.0));
}

#[test]
fn a_shorter_cycle_repeats() {
    let scope = scope(Window::whole(8));
    let drawing = drawn(|pen| scope.repeating_steps(pen, 1, &[1.0, -1.0], 2.0));
    let later = [(4.0, -1.0), (4.0, 1.0), (6.0, 1.0), (6.0, -1.0), (8.0, -1.0)];
    assert_eq!(lines(&drawing)[0], later.map(|(time, volts)| scope.at(1, time, volts)));
}

#[test]
fn the_cursor_and_the_ramp_glide_between_slots() {
    let scope = scope(Window::whole(4));
    let drawing = drawn(|pen| {
        scope.cursor(pen, 1.25);
        assert_eq!(scope.ramp(pen, 0, &[0.0, 1.0, 1.0, 3.0, 3.0], 2.25, Colour::BLACK), 1.5);
    });
    let Shape::Rect { rect, .. } = drawing.shapes[0] else { panic!("the cursor is a band") };
    assert_eq!([rect.left, rect.right], [1.25, 2.25].map(|time| scope.axis.x(time)));
    assert_eq!(lines(&drawing)[0].last(), Some(&scope.at(0, 2.25, 1.5)));
}

#[test]
fn crowded_levels_are_labelled_from_the_outside_in() {
    let levels: Vec<f64> = (-50..=50).map(|level| f64::from(level) / 50.0).collect();
    let drawing = drawn(|pen| scope(Window::whole(4)).levels(pen, 1, &levels, |it| it.to_string()));
    assert_eq!(drawing.texts()[..2], ["1", "-1"]);
    assert!(drawing.texts().len() < 10);
}
