//! Work that is cut into slices, and work that fails.

use std::any::TypeId;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::{Arc, Mutex};

use orthoscan_document::{Link, State};
use orthoscan_drawing::Frame;
use orthoscan_figures::clip::Watched;
use orthoscan_figures::{
    AtOnce, Context, Controls, JobEvent, JobSink, Part, Runner, Status, registry,
};
use reactive_graph::signal::ArcRwSignal;

use crate::reader::{Reader, open, scene};

/// Each step of work takes it 100 ms, and its worker cannot be had until it is online.
#[derive(Default)]
struct SlowBrowser {
    steps: AtomicU32,
    is_online: AtomicBool,
    next_slice: Mutex<Option<Box<dyn FnOnce() + Send>>>,
    profile: Mutex<Vec<String>>,
}

impl Runner for SlowBrowser {
    fn run(&self, job: TypeId, questions: Vec<Vec<u8>>, sink: JobSink) {
        if self.is_online.load(Ordering::Relaxed) {
            AtOnce.run(job, questions, sink);
        } else {
            sink(JobEvent::Answer(Err("offline".into())));
        }
    }

    fn now_ms(&self) -> f64 {
        100.0 * f64::from(self.steps.fetch_add(1, Ordering::Relaxed))
    }

    fn later(&self, resume: Box<dyn FnOnce() + Send>) {
        *self.next_slice.lock().unwrap() = Some(resume);
    }

    fn finished(&self, name: &str, _: f64) {
        self.profile.lock().unwrap().push(name.into());
    }
}

fn open_in(browser: &Arc<SlowBrowser>, figure: &str, json: &str) -> Reader {
    let figure = registry::find(figure).unwrap();
    let state = ArcRwSignal::new(State::new(figure.page, Link::to(scene(json))));
    let runner = Arc::new(Watched::new(browser.clone()));
    Reader { cx: Context::new(figure, Controls::of_site(), state, runner) }
}

fn statuses(reader: &Reader) -> Vec<Status> {
    let status = |part| if let Part::Progress(status) = part { Some(status) } else { None };
    reader.parts().into_iter().filter_map(status).collect()
}

#[test]
fn a_tft_panel_can_pause_after_each_gate_line_and_ends_as_if_summed_at_once() {
    let json = r#"{"panel":{"rows":4,"columns":6},"picture":{"pattern":"colour-sphere"},
        "addressing":{"method":"tft","tft":{"quad":true,"on_megohms":3000}},
        "gray":{"method":"multi-field","shades":8}}"#;
    let glass = |reader: &Reader| reader.drawing("Glass", Frame::new(400.0, 300.0));
    let browser = Arc::default();
    let slow = open_in(&browser, "panel", json);
    let while_summing = glass(&slow);
    for gate_lines in 1..8 {
        assert_eq!(statuses(&slow), [Status::Busy(f64::from(gate_lines) / 8.0)]);
        let resume = browser.next_slice.lock().unwrap().take();
        resume.unwrap()();
    }
    assert_eq!(statuses(&slow), [Status::Done]);
    assert_eq!(*browser.profile.lock().unwrap(), ["rms"]);
    assert!(glass(&slow) == glass(&open("panel", json)) && glass(&slow) != while_summing);
}

#[test]
fn a_job_that_has_failed_runs_again_on_a_retry() {
    let browser = Arc::default();
    let json = r#"{"panel":{"rows":3,"columns":2},"addressing":{"method":"apt"}}"#;
    let page = open_in(&browser, "electrodes", json);
    assert_eq!(statuses(&page)[0], Status::Failed("offline".into()));
    browser.is_online.store(true, Ordering::Relaxed);
    page.cx.retry();
    assert!(statuses(&page).iter().all(|status| *status == Status::Done));
}

#[test]
fn the_work_of_a_tab_waits_once_it_is_left_and_goes_on_when_it_is_back() {
    let browser: Arc<SlowBrowser> = Arc::default();
    let run_slice = || {
        let resume = browser.next_slice.lock().unwrap().take();
        resume.map(|resume| resume()).is_some()
    };
    let json = r#"{"panel":{"rows":3,"columns":2},"addressing":{"method":"apt"}}"#;
    let page = open_in(&browser, "comparison", json);
    page.choose("View", "Design");
    for _ in 0..20 {
        assert!(page.words().contains("Trying every method") && run_slice());
    }
    page.choose("View", "Side by side");
    assert!((0..5).any(|_| !run_slice()), "the search goes on unseen");
    page.choose("View", "Design");
    assert!(page.words().contains("Trying every method") && run_slice());
}
