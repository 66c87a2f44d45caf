//! Moves the playhead while a figure plays. One that is paused or out of view asks for no frames.

use leptos::prelude::*;
use orthoscan_document::Message;

use super::Mount;
use crate::browser::now_ms;

/// A tab that was hidden for a while goes on from where it was.
const LONGEST_FRAME_S: f64 = 0.25;

#[derive(Clone, Copy)]
struct Player {
    mount: Mount,
    frame: StoredValue<Option<AnimationFrameRequestHandle>>,
}

pub fn run(mount: Mount, is_in_view: ReadSignal<bool>) {
    let player = Player { mount, frame: StoredValue::new(None) };
    on_cleanup(move || {
        player.stop();
        mount.store.send(Message::Play(false));
    });
    Effect::new(move || {
        player.stop();
        let cx = mount.cx();
        let has_own_driver = cx.figure().plays_itself && cx.figure().own_time.is_none();
        if cx.is_playing() && is_in_view.get() && !has_own_driver {
            // One step is owed at once, so that the button is seen to work.
            player.request(now_ms(), 1.0);
        }
    });
}

impl Player {
    fn stop(self) {
        self.frame.try_get_value().flatten().inspect(|frame| frame.cancel());
    }

    fn request(self, last_ms: f64, owed_steps: f64) {
        let advance = move || {
            let now_ms = now_ms();
            let elapsed_s = ((now_ms - last_ms) / 1000.0).min(LONGEST_FRAME_S);
            self.request(now_ms, self.advance(elapsed_s, owed_steps));
        };
        self.frame.set_value(request_animation_frame_with_handle(advance).ok());
    }

    /// Gives the share of a step that is still owed.
    fn advance(self, elapsed_s: f64, owed_steps: f64) -> f64 {
        if let Some(time) = self.mount.cx().figure().own_time {
            self.mount.respond(|cx| Some((time.advance)(cx, elapsed_s)));
            return 0.0;
        }
        let store = self.mount.store;
        let (stride, rate) = untrack(|| store.with(|state| state.speed.stride_and_rate()));
        let owed = owed_steps + rate * elapsed_s;
        if owed >= 1.0 {
            store.send(Message::Advance(stride, owed as isize));
        }
        owed.fract()
    }
}
