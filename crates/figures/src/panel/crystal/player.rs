//! Fetches the panel's frames from a worker, each one when the last has come.

use std::cell::RefCell;
use std::sync::Arc;

use orthoscan_document::{Message, Stride};
use orthoscan_worker::Task;
use orthoscan_worker::crystal::{Advance, SettledCrystal, Span, Start};

use super::flashes::FlashGuard;
use super::model::{Clip, OFFSET_V, Plan, Playback, Showing, WIDTHS_PER_S};
use crate::{Context, Shared};

/// A tab that was hidden for a while goes on from where it was.
const LONGEST_FRAME_S: f64 = 0.25;

/// What a player needs of a browser.
pub trait Host {
    fn now_ms(&self) -> f64;

    /// Asks the one worker that keeps the panel between frames.
    fn ask(&self, question: Vec<u8>) -> impl Future<Output = Result<Vec<u8>, String>>;

    /// Ends at the display's first refresh after this call.
    fn next_refresh(&self) -> impl Future<Output = ()>;

    fn send(&self, message: Message);
}

/// It supplies what it has played to the figure's context.
pub struct Player<H> {
    cx: Context,
    host: H,
    /// What the worker holds.
    loaded: RefCell<Option<(Shared<SettledCrystal>, Showing)>>,
    playback: RefCell<Playback>,
}

impl<H: Host> Player<H> {
    pub fn new(cx: Context, host: H) -> Self {
        Self { cx, host, loaded: RefCell::default(), playback: RefCell::default() }
    }

    /// Drop the future when the plan changes, and call this again.
    pub async fn follow(&self, plan: Option<Plan>) {
        self.publish(|playback| {
            playback.failure = None;
            playback.frame.take_if(|_| plan.is_none());
            playback.flashing.take_if(|clip| plan.as_ref().is_some_and(|plan| plan.clip != *clip));
        });
        if let Some(plan) = plan
            && let Err(reason) = self.play(&plan).await
        {
            self.loaded.take();
            self.publish(|playback| {
                playback.frame = None;
                playback.failure = Some(reason);
            });
        }
    }

    async fn play(&self, plan: &Plan) -> Result<(), String> {
        let settled = &plan.clip.settled;
        self.load(&plan.clip).await?;
        let mut guard = FlashGuard::new(settled.columns, settled.stripes);
        let mut last_ms = self.host.now_ms();
        let mut owed_slots = 0.0;
        loop {
            let passed_ms = self.host.now_ms() - last_ms;
            last_ms += passed_ms;
            let passed_s =
                if plan.is_playing { (passed_ms / 1e3).min(LONGEST_FRAME_S) } else { 0.0 };
            let scans = plan.clip.pace.scan_s().map_or(0.0, |scan_s| passed_s / scan_s);
            owed_slots += scans * plan.subgroups as f64;
            let slots = owed_slots as usize;
            owed_slots = owed_slots.fract();

            // The next frame is worked out while the browser waits to show this one.
            let refresh = self.host.next_refresh();
            let image = self.run(self.advance(plan, passed_s, slots)).await?;
            if guard.refuses(&image.light, self.host.now_ms()) && !plan.allows_flashes {
                self.publish(|playback| playback.flashing = Some(plan.clip.clone()));
                return Ok(());
            }
            self.publish(|playback| {
                playback.played_s += image.played_s;
                playback.burnt_percent = (100.0 * image.burnt) as u8;
                playback.frame = Some((settled.clone(), Shared(Arc::new(image))));
            });
            if !plan.is_playing {
                return Ok(());
            }
            if slots > 0 {
                self.host.send(Message::Advance(Stride::Slot, slots as isize));
            }
            // A hidden tab is not refreshed, so it waits here.
            refresh.await;
        }
    }

    async fn load(&self, clip: &Clip) -> Result<(), String> {
        let wanted = Some((clip.settled.clone(), clip.showing));
        if self.loaded.take() != wanted {
            let SettledCrystal { scene, shares, .. } = &*clip.settled;
            let is_blank = clip.showing == Showing::Blank;
            self.run(Start { scene: scene.clone(), shares: shares.clone(), is_blank }).await?;
        }
        self.loaded.replace(wanted);
        Ok(())
    }

    /// Goes on by a time for the eye, and by slots in slow motion.
    fn advance(&self, plan: &Plan, passed_s: f64, slots: usize) -> Advance {
        let Clip { settled, pace, showing } = &plan.clip;
        let span = pace.scan_s().map_or(Span::Seconds(passed_s), |_| {
            let document = self.cx.document();
            Span::Through((document.slot() + slots) % document.subject.slots())
        });
        let widths_per_s = if *showing == Showing::Moving { WIDTHS_PER_S } else { 0.0 };
        Advance {
            span,
            pixels_per_s: widths_per_s * settled.columns as f64,
            offset_v: if plan.has_dc { OFFSET_V } else { 0.0 },
        }
    }

    async fn run<T: Task>(&self, task: T) -> Result<T::Output, String> {
        orthoscan_worker::answer::<T>(&self.host.ask(orthoscan_worker::question(&task)).await?)
    }

    fn publish(&self, change: impl FnOnce(&mut Playback)) {
        change(&mut self.playback.borrow_mut());
        self.cx.supply(Some(Arc::new(self.playback.borrow().clone())));
    }
}
