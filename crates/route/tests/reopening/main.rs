//! What is shared is what was seen: each control of each figure is moved, and its address reopened.

mod moves;
mod sight;

use std::any::TypeId;
use std::collections::{BTreeSet, HashMap, VecDeque};
use std::sync::{Arc, LazyLock, Mutex};

use orthoscan_board::{Platform, Session};
use orthoscan_document::{Content, Document, Link, Page, State};
use orthoscan_engine::Scene;
use orthoscan_figures::part::Spreadsheet;
use orthoscan_figures::registry::FIGURES;
use orthoscan_figures::{
    AtOnce, Context, Controls, Figure, JobEvent, JobSink, Part, Runner, papers,
};
use orthoscan_route::{Framing, Reading, Route};
use reactive_graph::signal::ArcRwSignal;

const PASSIVE: &str = r#"{"version":1,"panel":{"rows":6,"columns":8},
    "addressing":{"method":"mla","lines":3}}"#;
const TFT: &str = r#"{"version":1,"panel":{"rows":4,"columns":6},"addressing":{"method":"tft"},
    "gray":{"method":"multi-field","shades":8},"picture":{"pattern":"ramp"}}"#;
/// An example can be a large panel. Its address is checked, but it is not drawn.
const MOST_PIXELS_DRAWN: usize = 300;

/// The beginnings of the names of moves that a link leaves behind on purpose.
const NOT_SHARED: [&str; 8] = [
    // A link opens paused, and must not bring a speed that flashes.
    "Speed",
    // The tool in the reader's hand, and their answer to an exercise.
    "Draw",
    "How many select bits",
    "Which voltage",
    "Check",
    // No link starts or stops a board.
    "Stop",
    "Wiring test",
    "Connect",
];

/// Answers each question once, since most moves leave a figure's long work as it was.
struct Remembering;

impl Runner for Remembering {
    fn run(&self, job: TypeId, questions: Vec<Vec<u8>>, sink: JobSink) {
        type Answers = HashMap<Vec<u8>, Result<Vec<u8>, String>>;
        static ANSWERS: LazyLock<Mutex<Answers>> = LazyLock::new(Mutex::default);
        for question in questions {
            if !ANSWERS.lock().unwrap().contains_key(&question) {
                let key = question.clone();
                let keep = move |event| {
                    if let JobEvent::Answer(answer) = event {
                        ANSWERS.lock().unwrap().insert(key.clone(), answer);
                    }
                    true
                };
                AtOnce.run(job, vec![question.clone()], Arc::new(keep));
            }
            let answer = ANSWERS.lock().unwrap()[&question].clone();
            sink(JobEvent::Answer(answer));
        }
    }

    fn now_ms(&self) -> f64 {
        AtOnce.now_ms()
    }

    fn later(&self, resume: Box<dyn FnOnce() + Send>) {
        AtOnce.later(resume);
    }
}

fn link(json: &str) -> Link {
    Link::to(Scene::from_json(json).unwrap())
}

/// As the site opens it in a new tab.
fn open(figure: &'static Figure, controls: Controls, link: Link) -> Context {
    let state = ArcRwSignal::new(State::new(figure.page, link));
    let cx = Context::new(figure, controls, state, Arc::new(Remembering));
    assert_eq!(cx.state(|state| state.notice.clone()), None);
    if figure.page == Page::Board {
        let platform = Platform {
            is_framed: false,
            choose_board: |_| {},
            save_file: |_, _| {},
            read_stored: |_| None,
            store: |_, _| {},
        };
        let session = Session::new(cx.clone(), platform);
        session.follow_link();
        session.replace_demonstration();
        cx.supply(Some(Arc::new(session)));
    }
    cx
}

fn read(fragment: &str) -> Link {
    let reading = Reading::of(fragment, papers::FIGURE.settings);
    assert_eq!((reading.failure, reading.complaints), (None, Vec::new()), "{fragment}");
    reading.route.link
}

/// What Share writes, for a link, its QR code and a saved page. The address bar, an element and a
/// slide must each give the same document.
fn shared(cx: &Context) -> Link {
    let figure = cx.figure();
    let document = cx.document();
    let view = FIGURES.contains(&figure).then_some(figure.name);
    let route = |link| Route {
        framing: Framing { view, ..Framing::default() },
        ..Route::to(figure.page, link)
    };
    let whole = route(document.link());
    let mut others =
        vec![read(&whole.compressed()), read(&route(document.short_link()).readable())];
    if let (Some(view), Some(Content::Scene(scene))) = (view, whole.link.content.clone()) {
        others.push(Route::embedding(view, "all", &whole.at(), *scene).unwrap().link);
    }
    for other in others {
        assert_eq!(Document::open(figure.page, other).unwrap().link(), whole.link);
    }
    read(&whole.whole_page().compressed())
}

fn is_small(cx: &Context) -> bool {
    cx.scene(|scene| scene.panel.rows * scene.panel.columns <= MOST_PIXELS_DRAWN)
}

/// The first thing that the reopened figure shows otherwise.
fn difference(cx: &Context, reopened: &Context) -> Option<String> {
    let [before, after] = [cx, reopened].map(sight::of);
    let differs = (0..before.len().max(after.len())).find(|&at| before.get(at) != after.get(at))?;
    let [before, after] = [&before, &after].map(|all| all.get(differs).map(|it| &it.words));
    Some(format!("{before:?} reopens as {after:?}"))
}

/// Makes each move once, from the first view that offers it. It gives the moves' names.
fn assert_reopens(figure: &'static Figure, starts: Vec<Link>) -> BTreeSet<String> {
    let open = |link| open(figure, Controls::of_site(), link);
    let mut made = BTreeSet::new();
    let mut lost = Vec::new();
    let mut views = VecDeque::from(starts);
    while let Some(start) = views.pop_front() {
        for next in moves::on_offer(&open(start.clone())) {
            let is_shared = !NOT_SHARED.iter().any(|name| next.name.starts_with(name));
            if !is_shared || !made.insert(next.name.clone()) {
                continue;
            }
            let cx = open(start.clone());
            let before = cx.document();
            next.make(&cx);
            // The board's page does this in an effect.
            cx.supplied::<Session>().inspect(|session| session.follow_link());
            let link = shared(&cx);
            // The board has state of its own, beside the document.
            if is_small(&cx) && (cx.document() != before || figure.page == Page::Board) {
                let difference = difference(&cx, &open(link.clone()));
                lost.extend(difference.map(|it| format!("after {}: {it}", next.name)));
                views.push_back(link);
            }
        }
    }
    assert!(lost.is_empty(), "{figure:?}: {lost:#?}");
    made
}

fn assert_figures_reopen(page: Page, json: &str) {
    for figure in FIGURES.iter().filter(|figure| figure.page == page) {
        assert!(!assert_reopens(figure, vec![link(json)]).is_empty(), "{figure:?} has no control");
    }
}

#[test]
fn the_benchs_figures_reopen_on_a_passive_scene() {
    assert_figures_reopen(Page::Bench, PASSIVE);
}

#[test]
fn the_benchs_figures_reopen_on_a_tft_scene() {
    assert_figures_reopen(Page::Bench, TFT);
}

#[test]
fn each_choice_of_instruments_reopens() {
    let bench = orthoscan_figures::registry::find("bench").unwrap();
    for (json, switches) in [
        (PASSIVE, &["Wires", "Matrix", "Column generator", "Drivers", "Light", "Explanation"][..]),
        (TFT, &["Pixel circuit", "Glass", "Study", "Drivers", "Readings"]),
    ] {
        let made = assert_reopens(bench, vec![Route::first_visit(Page::Bench, link(json)).link]);
        assert!(switches.iter().all(|&name| made.contains(name)), "{made:?}");
    }
}

#[test]
fn the_physical_panels_figures_reopen() {
    assert_figures_reopen(Page::Panel, PASSIVE);
}

#[test]
fn a_comparison_reopens() {
    assert_figures_reopen(Page::Compare, PASSIVE);
}

#[test]
fn the_papers_reopen_at_an_item() {
    assert_reopens(&papers::FIGURE, vec![read("#/papers?at=errata")]);
}

#[test]
fn the_board_reopens_on_either_design() {
    for start in ["#/board", "#/board?board=b"] {
        let made = assert_reopens(&orthoscan_board::FIGURE, vec![read(start)]);
        assert!(made.contains("Text on the glass") && made.contains("Virtual B"));
    }
}

#[test]
fn a_figure_has_no_control_that_was_not_asked_for() {
    let tabs = ["side", "sweep", "table", "design"]
        .map(|tab| read(&format!(r#"#/compare?study={{"view":"{tab}"}}"#)));
    for figure in FIGURES.iter().filter(|figure| figure.name != "exercise") {
        let starts = match figure.page {
            Page::Compare => tabs.to_vec(),
            Page::Bench => vec![link(PASSIVE), link(TFT)],
            _ => vec![link(PASSIVE)],
        };
        let is_control = |part: &Part| {
            !matches!(
                part,
                Part::Group(_)
                    | Part::Live(_)
                    | Part::Canvas(_)
                    | Part::Text(_)
                    | Part::Grid(_)
                    | Part::Spreadsheet(Spreadsheet { is_read_only: true, .. })
                    | Part::Progress(_)
            )
        };
        for start in starts {
            let cx = open(figure, Controls::named("none"), start);
            let controls = sight::parts(&cx).into_iter().filter(is_control);
            let names = controls.flat_map(|part| moves::of_part(&cx, part)).map(|it| it.name);
            assert_eq!(names.collect::<Vec<_>>(), [""; 0], "{figure:?}");
        }
    }
}

#[test]
fn the_electrodes_figure_exports_the_typical_electrodes_that_it_shows() {
    let figure = orthoscan_figures::registry::find("electrodes").unwrap();
    let cx = open(figure, Controls::of_site(), link(PASSIVE));
    let exported = (figure.exported)(&cx);
    assert!(exported.panel.electrodes.is_some());
    let reopened = open(figure, Controls::of_site(), Link::to(exported));
    let drawings = |cx| sight::of(cx).into_iter().filter_map(|it| it.drawing).collect::<Vec<_>>();
    assert!(drawings(&cx) == drawings(&reopened));
}
