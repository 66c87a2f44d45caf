//! The worker's answers, and the state of the two pixels at this moment.

use std::sync::Arc;

use orthoscan_physics::director::{Material, PRESETS, Recording, Snapshot, StaticCurve, Xyz};
use orthoscan_worker::director::{Record, SolveStaticCurve};

use super::settings::{self, SLOWDOWN, STEADY_V, TIME};
use crate::Job;
use crate::common::names;
use crate::prelude::*;

/// How long a recording or a sweep of the voltage plays, unless a speed is chosen.
const FITTED_S: f64 = 10.0;
/// A playing colour is averaged over this long, so that it cannot flash.
const CALM_S: f64 = 1.0 / 3.0;
/// The steady voltage at first, as a share of the curve.
const FIRST_VOLTAGE: f64 = 0.55;

pub fn is_stn(material: &Material) -> bool {
    material.twist_deg >= 180.0
}

/// The material's own curve, then that of the other kind of cell.
pub fn curves(cx: &Context) -> Arc<Job<StaticCurve>> {
    cx.job(|cx| {
        let material = settings::material(cx);
        let mut presets = PRESETS.into_iter().map(|(_, preset)| preset);
        let other = presets.find(|preset| is_stn(preset) != is_stn(&material));
        [material].into_iter().chain(other).map(SolveStaticCurve).collect()
    })
}

pub fn curve(cx: &Context) -> Option<Arc<StaticCurve>> {
    curves(cx).first()
}

/// The factor on the scene's voltages.
pub fn scale(cx: &Context) -> Option<f64> {
    cx.select(|cx| {
        let design = *cx.cycle().design();
        Some(settings::level(cx) * curve(cx)?.best_scale(design.v_off, design.v_on))
    })
}

/// The scene's OFF and ON rms, as scaled.
pub fn drive_v(cx: &Context) -> Option<[f64; 2]> {
    let design = *cx.cycle().design();
    scale(cx).map(|scale| [design.v_off * scale, design.v_on * scale])
}

pub fn steady_v(cx: &Context) -> Option<f64> {
    let top_v = curve(cx)?.top_v;
    Some(cx.setting(&STEADY_V).unwrap_or(FIRST_VOLTAGE * top_v).clamp(0.0, top_v))
}

/// How much of the recording has played, from 0 to 1.
pub fn played(cx: &Context) -> f64 {
    cx.setting(&TIME).map_or(1.0, |share| share.0)
}

#[derive(Clone, PartialEq)]
pub struct RecordedPixel {
    pub pixel: Pixel,
    /// Of its shade.
    pub name: String,
    pub is_on: bool,
}

/// The probed pixel and the nearest one in the other state, OFF first.
pub fn recorded_pixels(cx: &Context) -> Vec<RecordedPixel> {
    cx.select(|cx| {
        let cycle = cx.cycle();
        let recorded = |pixel: Pixel| {
            let shade = pixel.shade(cycle.picture());
            RecordedPixel { pixel, name: names::shade(shade, cycle.shades()), is_on: shade > 0 }
        };
        let probe = cx.probe();
        let opposite = probe.opposite(cycle.picture());
        let mut pixels: Vec<_> = [probe].into_iter().chain(opposite).map(recorded).collect();
        pixels.sort_by_key(|pixel| pixel.is_on);
        pixels
    })
}

pub fn recording_job(cx: &Context) -> Arc<Job<Vec<Recording>>> {
    cx.job(|cx| recording_task(cx).into_iter().collect())
}

fn recording_task(cx: &Context) -> Option<Record> {
    Some(Record {
        experiment: settings::mode(cx).experiment()?,
        material: curve(cx)?.material,
        scale: scale(cx)?,
        scene: cx.scene(|scene| scene.into()),
        pixels: recorded_pixels(cx).iter().map(|it| (it.pixel.row, it.pixel.column)).collect(),
    })
}

/// One for each of [`recorded_pixels`]. None under a steady voltage.
pub fn recordings(cx: &Context) -> Option<Arc<Vec<Recording>>> {
    recording_job(cx).first().filter(|recordings| recordings.len() == recorded_pixels(cx).len())
}

pub fn duration_s(cx: &Context) -> Option<f64> {
    Some(recordings(cx)?.first()?.duration_s)
}

/// How long it takes to play from end to end.
pub fn playing_time_s(cx: &Context) -> f64 {
    let slowed = duration_s(cx).zip(cx.setting(&SLOWDOWN));
    slowed.map_or(FITTED_S, |(duration_s, slowdown)| duration_s * f64::from(slowdown.0))
}

/// One of the two pixels in the picture.
pub struct PixelState {
    pub name: String,
    /// None for one that is held at a steady voltage.
    pub pixel: Option<Pixel>,
    pub is_on: bool,
    pub rms_v: f64,
    pub snapshot: Snapshot,
    /// The light that is painted.
    pub seen: Xyz,
}

pub struct Moment {
    pub material: Material,
    /// OFF first. One with no voltage stands beside a steady one, or beside a single pixel.
    pub pixels: [PixelState; 2],
}

/// None until the material's curve is here.
pub fn moment(cx: &Context) -> Option<Arc<Moment>> {
    Option::clone(&cx.cached(|cx| work_out_moment(cx).map(Arc::new)))
}

fn work_out_moment(cx: &Context) -> Option<Moment> {
    let curve = curve(cx)?;
    let held = |name: String, rms_v: f64| {
        let snapshot = curve.at(rms_v);
        PixelState { name, pixel: None, is_on: true, rms_v, seen: snapshot.light, snapshot }
    };
    let held_at = |rms_v: f64| held(units::volts(rms_v), rms_v);
    let mut pixels: Vec<PixelState> = if settings::is_steady(cx) {
        vec![held_at(steady_v(cx)?)]
    } else if let Some(recordings) = recordings(cx) {
        let pairs = recordings.iter().zip(recorded_pixels(cx));
        pairs.map(|(recording, pixel)| recorded_state(cx, recording, pixel)).collect()
    } else {
        drive_v(cx)?.map(held_at).into()
    };
    let second = pixels.pop()?;
    let first = pixels.pop().unwrap_or_else(|| held(t!("No voltage"), 0.0));
    let pixels = [PixelState { is_on: false, ..first }, second];
    Some(Moment { material: curve.material, pixels })
}

fn recorded_state(cx: &Context, recording: &Recording, recorded: RecordedPixel) -> PixelState {
    let share = played(cx);
    let snapshot = recording.at(share);
    let window = CALM_S / playing_time_s(cx);
    let seen = if !cx.is_playing() {
        snapshot.light
    } else if window >= 0.5 {
        recording.mean_light(0.0, 1.0)
    } else {
        recording.mean_light(share - window, share.max(window))
    };
    let RecordedPixel { pixel, name, is_on } = recorded;
    PixelState { name, pixel: Some(pixel), is_on, rms_v: recording.rms_v, snapshot, seen }
}
