//! What the crystal shows: its settings, the settled panel, and what has been played.

use std::sync::Arc;

use orthoscan_document::named_values;
use orthoscan_worker::crystal::{PanelImage, SettleCrystal, SettledCrystal};

use crate::prelude::*;
use crate::{Job, Shared};

pub const PACE: Setting<Pace> = Setting::new("pace", Role::View);
pub const SHOWING: Setting<Showing> = Setting::new("showing", Role::View);
pub const HAS_DC: Setting<bool> = Setting::new("dc", Role::View);
/// The answer to the warning. It holds for one clip, and no link carries it.
pub const ALLOWS_FLASHES: Setting<bool> =
    Setting::new("flashes", Role::Passing).reset_when(|_, _| true);

/// The dc that the button applies.
pub const OFFSET_V: f32 = 0.35;
/// The share of its width that a moving picture crosses in a second.
pub const WIDTHS_PER_S: f64 = 0.2;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Pace {
    /// Real time, averaged as the eye would.
    #[default]
    Eye,
    Slow,
    Slower,
}

named_values!(Pace { Eye => "eye", Slow => "slow", Slower => "slower" });

impl Pace {
    /// In slow motion, how long a scan of all subgroups takes.
    pub fn scan_s(self) -> Option<f64> {
        match self {
            Self::Eye => None,
            Self::Slow => Some(1.0),
            Self::Slower => Some(5.0),
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Showing {
    #[default]
    Still,
    Moving,
    Blank,
}

named_values!(Showing { Still => "still", Moving => "moving", Blank => "blank" });

pub fn pace(cx: &Context) -> Pace {
    cx.setting(&PACE).unwrap_or_default()
}

pub fn showing(cx: &Context) -> Showing {
    cx.setting(&SHOWING).unwrap_or_default()
}

pub fn has_dc(cx: &Context) -> bool {
    cx.setting(&HAS_DC).unwrap_or_default()
}

pub fn settling(cx: &Context) -> Arc<Job<SettledCrystal>> {
    cx.job(|cx| vec![SettleCrystal(cx.scene(|scene| scene.into()))])
}

/// That of an earlier scene, for as long as the worker is busy.
pub fn settled(cx: &Context) -> Option<Shared<SettledCrystal>> {
    cx.select(|cx| settling(cx).first().map(Shared))
}

/// The probe, and the nearest pixel in the other state if there is one.
pub fn compared_pixels(cx: &Context) -> Vec<Pixel> {
    cx.select(|cx| {
        [cx.probe()].into_iter().chain(cx.probe().opposite(cx.cycle().picture())).collect()
    })
}

/// A panel, and the way in which it is played.
#[derive(Clone, PartialEq)]
pub struct Clip {
    pub settled: Shared<SettledCrystal>,
    pub pace: Pace,
    pub showing: Showing,
}

/// What the player supplies after each frame.
#[derive(Clone, Default)]
pub struct Playback {
    /// The latest frame, and the panel that it is of. None shows the settled panel.
    pub frame: Option<(Shared<SettledCrystal>, Shared<PanelImage>)>,
    /// The panel's own time.
    pub played_s: f64,
    /// The worst pixel's burn-in.
    pub burnt_percent: u8,
    /// The clip that was stopped before a fourth flash in one second.
    pub flashing: Option<Clip>,
    pub failure: Option<String>,
}

pub fn playback(cx: &Context) -> Arc<Playback> {
    cx.supplied().unwrap_or_default()
}

pub fn burnt_percent(cx: &Context) -> u8 {
    cx.select(|cx| playback(cx).burnt_percent)
}

fn clip(cx: &Context) -> Option<Clip> {
    Some(Clip { settled: settled(cx)?, pace: pace(cx), showing: showing(cx) })
}

fn allows_flashes(cx: &Context) -> bool {
    cx.setting(&ALLOWS_FLASHES).unwrap_or_default()
}

/// Whether play is held until the reader answers the warning.
pub fn is_held(cx: &Context) -> bool {
    cx.select(|cx| {
        let would_flash =
            playback(cx).flashing.as_ref().is_some_and(|it| Some(it) == clip(cx).as_ref());
        cx.is_playing() && would_flash && !allows_flashes(cx)
    })
}

/// All that a [`super::Player`] is told. It starts over when this changes.
#[derive(Clone, PartialEq)]
pub struct Plan {
    pub(super) clip: Clip,
    /// Otherwise one frame is wanted.
    pub(super) is_playing: bool,
    pub(super) has_dc: bool,
    pub(super) allows_flashes: bool,
    pub(super) subgroups: usize,
    /// In slow motion, a step by hand asks for a new frame.
    paused_slot: Option<usize>,
}

/// None while the settled panel is the whole truth.
pub fn plan(cx: &Context) -> Option<Plan> {
    cx.select(|cx| {
        let clip = clip(cx)?;
        let is_playing = cx.is_playing() && !is_held(cx);
        let is_slow = clip.pace != Pace::Eye;
        let differs = is_slow || clip.showing != Showing::Still || burnt_percent(cx) > 0;
        (is_playing || differs).then(|| Plan {
            clip,
            is_playing,
            has_dc: has_dc(cx),
            allows_flashes: allows_flashes(cx),
            subgroups: cx.cycle().subgroups(),
            paused_slot: (is_slow && !is_playing).then(|| cx.slot()),
        })
    })
}
