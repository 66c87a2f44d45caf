//! Tells when a figure's long work has ended, so that no frame shows it half done.

use std::any::TypeId;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::{JobEvent, JobSink, Runner};

pub struct Watched {
    runner: Arc<dyn Runner>,
    /// The latest run of each job.
    jobs: Mutex<Vec<Arc<Run>>>,
    /// Each slice of work that waits for its turn holds a clone.
    slices: Arc<()>,
}

struct Run {
    job: TypeId,
    unanswered: AtomicUsize,
    has_failed: AtomicBool,
}

impl Watched {
    pub fn new(runner: Arc<dyn Runner>) -> Self {
        Self { runner, jobs: Mutex::default(), slices: Arc::default() }
    }

    pub fn is_busy(&self) -> bool {
        let is_running = |run: &Arc<Run>| run.unanswered.load(Relaxed) > 0;
        Arc::strong_count(&self.slices) > 1 || self.jobs().iter().any(is_running)
    }

    pub fn has_failed(&self) -> bool {
        self.jobs().iter().any(|run| run.has_failed.load(Relaxed))
    }

    fn jobs(&self) -> MutexGuard<'_, Vec<Arc<Run>>> {
        self.jobs.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Runner for Watched {
    fn run(&self, job: TypeId, questions: Vec<Vec<u8>>, sink: JobSink) {
        let run =
            Arc::new(Run { job, unanswered: questions.len().into(), has_failed: false.into() });
        self.jobs().retain(|run| run.job != job);
        self.jobs().push(run.clone());
        let watch = move |event| {
            let is_answer = matches!(event, JobEvent::Answer(_));
            let wants_more = sink(event);
            if wants_more {
                run.unanswered.fetch_sub(is_answer.into(), Relaxed);
            } else {
                run.has_failed.store(true, Relaxed);
                run.unanswered.store(0, Relaxed);
            }
            wants_more
        };
        self.runner.run(job, questions, Arc::new(watch));
    }

    fn now_ms(&self) -> f64 {
        self.runner.now_ms()
    }

    fn later(&self, resume: Box<dyn FnOnce() + Send>) {
        let waiting = self.slices.clone();
        self.runner.later(Box::new(move || {
            resume();
            drop(waiting);
        }));
    }

    fn finished(&self, name: &str, started_ms: f64) {
        self.runner.finished(name, started_ms);
    }
}
