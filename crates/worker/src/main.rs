//! What `web/worker.js` calls. One task runs at a time, and a new one drops the one before.

use std::cell::RefCell;
use std::task::{Context, Poll, Waker};

use orthoscan_physics::pace::Pace;
use orthoscan_worker::Running;

#[derive(Default)]
struct Desk {
    /// The question on its way in, or the answer on its way out.
    bytes: Vec<u8>,
    running: Option<Running>,
    pace: Pace,
}

thread_local! {
    static DESK: RefCell<Desk> = RefCell::default();
}

/// Makes room for a question, and says where.
#[unsafe(no_mangle)]
extern "C" fn inbox(length: usize) -> *mut u8 {
    DESK.set(Desk { bytes: vec![0; length], ..Desk::default() });
    DESK.with_borrow_mut(|desk| desk.bytes.as_mut_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn start() {
    DESK.with_borrow_mut(|desk| {
        desk.running = orthoscan_worker::start(&std::mem::take(&mut desk.bytes), &desk.pace);
    });
}

/// Works until the task's next pause. Returns its progress, or -1 once the answer is ready.
#[unsafe(no_mangle)]
extern "C" fn advance() -> f64 {
    DESK.with_borrow_mut(|desk| {
        let Some(running) = &mut desk.running else { return -1.0 };
        match running.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Pending => desk.pace.progress(),
            Poll::Ready(answer) => {
                (desk.bytes, desk.running) = (answer, None);
                -1.0
            }
        }
    })
}

#[unsafe(no_mangle)]
extern "C" fn answer_start() -> *const u8 {
    DESK.with_borrow(|desk| desk.bytes.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn answer_length() -> usize {
    DESK.with_borrow(|desk| desk.bytes.len())
}

fn main() {}
