//! Does a figure's long work without holding the page up. Each job has a worker of its own.

use std::any::TypeId;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::time::Duration;

use leptos::prelude::*;
use leptos::task::spawn_local;
use orthoscan_figures::{JobEvent, JobSink, Runner};
use send_wrapper::SendWrapper;

use crate::browser::worker::Worker;
use crate::browser::{mark_duration, now_ms};

pub struct InBrowser {
    workers: SendWrapper<RefCell<HashMap<TypeId, Rc<Worker>>>>,
}

impl Default for InBrowser {
    fn default() -> Self {
        Self { workers: SendWrapper::new(RefCell::default()) }
    }
}

impl Runner for InBrowser {
    fn run(&self, job: TypeId, questions: Vec<Vec<u8>>, sink: JobSink) {
        let worker =
            self.workers.borrow_mut().entry(job).or_insert_with(|| Worker::new().into()).clone();
        worker.cancel();
        if questions.is_empty() {
            // An idle worker would keep its memory.
            self.workers.borrow_mut().remove(&job);
        }
        spawn_local(async move {
            for question in questions {
                let progress = sink.clone();
                // The job may have been given up while this waited for its turn.
                if !progress(JobEvent::Progress(0.0)) {
                    return;
                }
                let report = move |share| {
                    progress(JobEvent::Progress(share));
                };
                let Some(answer) = worker.ask(question, report).await else { return };
                if !sink(JobEvent::Answer(answer)) {
                    return;
                }
            }
        });
    }

    fn now_ms(&self) -> f64 {
        now_ms()
    }

    fn later(&self, resume: Box<dyn FnOnce() + Send>) {
        set_timeout(resume, Duration::ZERO);
    }

    fn finished(&self, name: &str, started_ms: f64) {
        mark_duration(&format!("orthoscan:{name}"), started_ms);
    }
}

impl Drop for InBrowser {
    fn drop(&mut self) {
        self.workers.borrow().values().for_each(|worker| worker.cancel());
    }
}
