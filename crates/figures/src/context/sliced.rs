//! Work on the page's own thread, in slices that leave the browser time to paint.

use std::sync::{Arc, Weak};

use reactive_graph::signal::ArcRwSignal;
use reactive_graph::traits::{Read, Write};

use super::cache::key_of;
use super::{Context, Runner};

pub trait Work: Send + Sync + 'static {
    /// In the browser's profiler.
    const NAME: &str = "work";

    /// Takes one small step, and says whether any are left.
    fn advance(&mut self) -> bool;

    /// Whether to let the page paint, so long after the slice and the whole work began.
    fn should_pause(&self, slice_ms: f64, _whole_ms: f64) -> bool {
        slice_ms > 5.0
    }
}

/// Work as far as it has come. Its readers run again after each slice.
pub struct Sliced<W>(Arc<ArcRwSignal<W>>);

impl<W: Work> Sliced<W> {
    pub fn with<T>(&self, read: impl FnOnce(&W) -> T) -> T {
        read(&self.0.read())
    }
}

impl Context {
    /// Starts over whenever something that `start` read has changed. It may capture nothing.
    pub fn sliced<W: Work>(
        &self,
        start: impl Fn(&Self) -> W + Send + Sync + 'static,
    ) -> Arc<Sliced<W>> {
        self.sliced_with(0, move |cx, _| start(cx))
    }

    /// The same, for one of several that `index` tells apart.
    pub fn sliced_with<W: Work>(
        &self,
        index: usize,
        start: impl Fn(&Self, usize) -> W + Send + Sync + 'static,
    ) -> Arc<Sliced<W>> {
        self.remember((key_of(&start).0, index as u64), move |cx, _| {
            let runner = cx.0.runner.clone();
            let started_ms = runner.now_ms();
            let work = Arc::new(ArcRwSignal::new(start(cx, index)));
            slice(Arc::downgrade(&work), runner, started_ms);
            Some(Sliced(work))
        })
    }
}

fn slice<W: Work>(wanted: Weak<ArcRwSignal<W>>, runner: Arc<dyn Runner>, started_ms: f64) {
    let Some(signal) = wanted.upgrade() else { return };
    let mut work = signal.write();
    let slice_started_ms = runner.now_ms();
    while work.advance() {
        let now_ms = runner.now_ms();
        if work.should_pause(now_ms - slice_started_ms, now_ms - started_ms) {
            drop(work);
            return runner.clone().later(Box::new(move || slice(wanted, runner, started_ms)));
        }
    }
    runner.finished(W::NAME, started_ms);
}
