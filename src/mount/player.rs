//! Moves the playhead while a figure plays. One that is paused or out of view asks for no frames.

use leptos::prelude::*;
use orthoscan_document::Message;

use super::Mount;
use crate::browser::now_ms;
use crate::store::Store;

/// A tab that was hidden for a while goes on from where it was.
const LONGEST_FRAME_S: f64 = 0.25;

#[derive(Clone, Copy)]
struct Player {
    store: Store,
    frame: StoredValue<Option<AnimationFrameRequestHandle>>,
}

pub fn run(mount: Mount, is_in_view: ReadSignal<bool>) {
    let player = Player { store: mount.store, frame: StoredValue::new(None) };
    on_cleanup(move || {
        player.stop();
        player.store.send(Message::Play(false));
    });
    Effect::new(move || {
        player.stop();
        let cx = mount.cx();
        if cx.is_playing() && is_in_view.get() && !cx.figure().plays_itself {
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
            let (stride, rate) = untrack(|| self.store.with(|state| state.speed.stride_and_rate()));
            let now_ms = now_ms();
            let owed = owed_steps + rate * ((now_ms - last_ms) / 1000.0).min(LONGEST_FRAME_S);
            if owed >= 1.0 {
                self.store.send(Message::Advance(stride, owed as isize));
            }
            self.request(now_ms, owed.fract());
        };
        self.frame.set_value(request_animation_frame_with_handle(advance).ok());
    }
}
