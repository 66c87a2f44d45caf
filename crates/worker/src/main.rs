//! What `web/worker.js` calls. One task runs at a time, and a new one drops the one before.

#[cfg(target_arch = "wasm32")]
mod exports {
    use std::cell::RefCell;
    use std::task::{Context, Poll, Waker};

    use orthoscan_physics::pace::Pace;
    use orthoscan_worker::Running;
    use wasm_bindgen::prelude::wasm_bindgen;

    #[derive(Default)]
    struct Job {
        running: Option<Running>,
        pace: Pace,
        answer: Vec<u8>,
    }

    thread_local! {
        static JOB: RefCell<Job> = RefCell::default();
    }

    #[wasm_bindgen]
    pub fn start(question: &[u8]) {
        // The last task gives its memory back first.
        JOB.take();
        JOB.with_borrow_mut(|job| job.running = orthoscan_worker::start(question, &job.pace));
    }

    /// Works until the task's next pause. Returns its progress, or None once the answer is ready.
    #[wasm_bindgen]
    pub fn advance() -> Option<f64> {
        JOB.with_borrow_mut(|job| {
            match job.running.as_mut()?.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                Poll::Pending => Some(job.pace.progress()),
                Poll::Ready(answer) => {
                    job.answer = answer;
                    job.running = None;
                    None
                }
            }
        })
    }

    #[wasm_bindgen]
    pub fn answer() -> Vec<u8> {
        JOB.take().answer
    }
}

fn main() {}
