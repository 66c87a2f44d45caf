//! Long sums as futures, so that a caller can show their progress, pause them or drop them.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// A share of some long work, through which it says how far it has come.
#[derive(Clone)]
pub struct Pace {
    done: Rc<Cell<f64>>,
    start: f64,
    span: f64,
}

impl Default for Pace {
    fn default() -> Self {
        Self { done: Rc::default(), start: 0.0, span: 1.0 }
    }
}

impl Pace {
    /// Says that `done` of `count` steps are done, and lets the caller pause. Work should come
    /// here at least every few milliseconds.
    pub async fn at(&self, done: usize, count: usize) {
        self.done.set(self.start + self.span * done as f64 / count.max(1) as f64);
        let mut has_paused = false;
        poll_fn(|_| match std::mem::replace(&mut has_paused, true) {
            true => Poll::Ready(()),
            false => Poll::Pending,
        })
        .await;
    }

    /// The stretch of this work from one share to another.
    pub fn between(&self, from: f64, to: f64) -> Self {
        let (start, span) = (self.start + self.span * from, self.span * (to - from));
        Self { done: self.done.clone(), start, span }
    }

    /// One of `count` equal parts of this work.
    pub fn part(&self, index: usize, count: usize) -> Self {
        self.between(index as f64 / count as f64, (index + 1) as f64 / count as f64)
    }

    /// The share of the whole work that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.done.get()
    }
}

/// Runs long work to its end without a pause.
pub fn finish<T>(work: impl AsyncFnOnce(&Pace) -> T) -> T {
    let pace = Pace::default();
    let mut work = pin!(work(&pace));
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
