//! Scenes that fit a rig: the nearest to one that does not, and its own.

use std::sync::Arc;

use orthoscan_document::demonstration;
use orthoscan_engine::scene::{GrayMethod, Method, Panel, Pattern, Picture, Polarity};
use orthoscan_engine::{Cycle, Scene};

use crate::table::leave_table;
use crate::{Misfit, Rig};

/// More than any scene needs: each step mends a fault or halves the shades.
const MOST_STEPS: usize = 40;
/// A cycle of this length does not flicker.
const STEADY_US: f64 = 10_000.0;

impl Rig {
    /// Alt-Pleshko on all of the glass, with each pixel ON where `is_on` says so of its common and line.
    pub fn plain_scene(&self, is_on: impl Fn(usize, usize) -> bool) -> Scene {
        let mut scene = Scene::new(self.map.commons.len(), self.map.lines.len(), Method::Apt);
        scene.panel.threshold_v = Some(self.map.threshold_v);
        scene.picture = self.picture(&scene, 1, is_on);
        Cycle::new(&scene).ok().and_then(|cycle| self.nearest(&cycle)).unwrap_or(scene)
    }

    /// A picture for the scene's panel, whichever way round that lies on the glass.
    pub fn picture(&self, scene: &Scene, on: u16, is_on: impl Fn(usize, usize) -> bool) -> Picture {
        let rows = scene.panel.rows;
        let columns = scene.panel.columns;
        let shade = |row, column| match self.is_transposed(rows, columns) {
            Some(true) => on * u16::from(is_on(column, row)),
            Some(false) => on * u16::from(is_on(row, column)),
            None => 0,
        };
        let row = |row| (0..columns).map(|column| shade(row, column)).collect();
        Picture::Shades(Arc::new((0..rows).map(row).collect()))
    }

    /// The text in the glass's segments, as a picture for the scene's panel.
    pub fn spelling(&self, scene: &Scene, shades: usize, text: &str) -> Picture {
        let is_upright = self.is_transposed(scene.panel.rows, scene.panel.columns) != Some(true);
        if self.map.is_dot_matrix() && is_upright {
            // It stays a text, so that the bench sets it anew on a panel of another size.
            return Picture::Text(text.into());
        }
        let lit = self.map.spell(text);
        self.picture(scene, shades as u16 - 1, |common, line| lit[common][line])
    }

    /// The text on all of the glass, with √N of its N commons selected at a time. That takes the
    /// lowest supply, and fills 4 or 16 commons without a dummy row.
    pub fn opening(&self, text: &str) -> Option<Scene> {
        let mut scene = demonstration();
        scene.addressing.lines = Some(self.map.commons.len().isqrt().max(2));
        self.respelled(&Cycle::new(&scene).ok()?, text)
    }

    /// The same drive, spelling the text on all of this glass.
    pub fn respelled(&self, cycle: &Cycle, text: &str) -> Option<Scene> {
        let mut scene = cycle.scene().clone();
        leave_table(&mut scene, cycle);
        scene.picture = Picture::Text(text.into());
        self.resize(&mut scene, cycle);
        self.nearest(&Cycle::new(&scene).ok()?)
    }

    /// Keeps the method wherever it can. None if not even Alt-Pleshko fits.
    pub fn nearest(&self, cycle: &Cycle) -> Option<Scene> {
        let mut scene = cycle.scene().clone();
        let mut shades = cycle.shades();
        for _ in 0..MOST_STEPS {
            // The picture waits until the rest says how many shades there are.
            let picture = std::mem::replace(&mut scene.picture, Picture::Pattern(Pattern::Blank));
            let checked = Cycle::new(&scene);
            match &checked {
                Ok(_) => {}
                Err(error) => match error.nearest() {
                    Some(nearest) => scene = nearest.clone(),
                    None => simplify(&mut scene),
                },
            }
            scene.picture = picture;
            let Ok(blank) = checked else { continue };
            reshade(&mut scene.picture, std::mem::replace(&mut shades, blank.shades()), shades);
            let cycle = Cycle::new(&scene).ok()?;
            match self.plan(&cycle) {
                Ok(_) => return Some(scene),
                Err(misfit) => self.mend(&mut scene, &cycle, misfit),
            }
        }
        None
    }

    fn mend(&self, scene: &mut Scene, cycle: &Cycle, misfit: Misfit) {
        let info = &self.info;
        let slot_us = 1e6 * cycle.slot(0).duration_s;
        let step_us = f64::from(info.slot_step_us);
        let steady_us = (STEADY_US / cycle.slots() as f64 / step_us).floor() * step_us;
        let steady_us = steady_us.clamp(info.shortest_slot_us.into(), info.longest_slot_us.into());
        if cycle.table().is_some() {
            return self.mend_table(scene, cycle, misfit, steady_us);
        }
        match misfit {
            Misfit::ActiveMatrix | Misfit::UnequalSlots => {
                unreachable!("a cycle is passive, and only a table has unequal slots")
            }
            Misfit::Size { .. } => self.resize(scene, cycle),
            Misfit::CycleLength { .. } | Misfit::Memory { .. } if slot_us < steady_us + step_us => {
                if let Polarity::FreeRunning(lines) = scene.drive.polarity {
                    scene.drive.polarity = Polarity::EveryLines(lines);
                } else if scene.drive.dead_slots.take().is_none() {
                    ask_less(scene, cycle);
                }
                scene.drive.picture_change = None;
            }
            Misfit::SlotLength { .. } | Misfit::CycleLength { .. } | Misfit::Memory { .. } => {
                scene.drive.cycle_hz = None;
                scene.drive.select_us = Some((cycle.select_us() / slot_us).round() * steady_us);
            }
            Misfit::Voltage { .. } if scene.held_supply_v().is_some() => {
                // Rounding to codes may need a little less than the board's whole supply.
                let lower_v = self.supply_v().min(cycle.supply_v() - self.step_v());
                scene.drive.supply_v = Some((100.0 * lower_v + 1e-6).floor() / 100.0);
                let shows = self.shows_picture(cycle, lower_v / cycle.supply_v());
                if !shows && scene.addressing.method != Method::Static {
                    (scene.drive.supply_v, scene.panel.cell) = (None, None);
                }
            }
            Misfit::Voltage { .. } if scene.panel.threshold_v() > self.map.threshold_v => {
                scene.panel.threshold_v = Some(self.map.threshold_v);
            }
            Misfit::Voltage { span_v, supply_v } => {
                let commons = self.map.commons.len();
                let cut = 0.99 * supply_v / span_v;
                if scene.drive.gain() > 1.0 {
                    scene.drive.gain = None;
                } else if self.shows_picture(cycle, cut) {
                    scene.drive.gain = Some((1e3 * scene.drive.gain() * cut).floor() / 1e3);
                } else if scene.panel.rows > commons && cycle.matrix().lines() <= commons {
                    // Fewer rows need less voltage.
                    self.resize(scene, cycle);
                } else {
                    ask_less(scene, cycle);
                }
            }
            Misfit::Dc { .. } => {
                if scene.drive.picture_change.take().is_none() {
                    scene.drive.polarity = Polarity::Frame;
                }
            }
        }
    }

    /// Whether, with every voltage scaled by `cut`, ON still gets half of its way past the threshold.
    fn shows_picture(&self, cycle: &Cycle, cut: f64) -> bool {
        let design = cycle.design();
        let ratio = design.selection_ratio().unwrap_or(1.0);
        cut * design.v_on >= self.map.threshold_v * (1.0 + ratio) / 2.0
    }

    fn resize(&self, scene: &mut Scene, cycle: &Cycle) {
        let commons = self.map.commons.len();
        let lines = self.map.lines.len();
        // A method that selects more rows than there are commons takes the segment lines for rows.
        let selected = if cycle.table().is_some() { 1 } else { cycle.matrix().lines() };
        let (rows, columns) = if selected > commons { (lines, commons) } else { (commons, lines) };
        let rows = if scene.addressing.method == Method::Static { 1 } else { rows };
        scene.panel.rows = rows;
        scene.panel.columns = columns;
        scene.panel.threshold_v = Some(self.map.threshold_v);
        scene.drive.design_rows = None;
        if rows != cycle.scene().panel.rows {
            // A supply and a bias were chosen for the other rows.
            (scene.drive.supply_v, scene.drive.bias) = (None, None);
        }
        scene.drive.picture_change = None;
        if selected > rows {
            simplify(scene);
        }
        scene.picture = match &scene.picture {
            Picture::Text(text) => self.spelling(scene, cycle.shades(), text),
            Picture::Shades(shades) => {
                // Each segment keeps its shade, whichever way round the panel now lies on the glass.
                let is_turned =
                    self.lies_across(&cycle.scene().panel) != self.lies_across(&scene.panel);
                let at = |row: usize, column: usize| {
                    let (row, column) = if is_turned { (column, row) } else { (row, column) };
                    shades.get(row)?.get(column).copied()
                };
                let row = |row| (0..columns).map(|column| at(row, column).unwrap_or(0)).collect();
                Picture::Shades(Arc::new((0..rows).map(row).collect()))
            }
            picture if picture.is_colour() => Picture::Pattern(Pattern::Ramp),
            picture => picture.clone(),
        };
    }

    /// Whether the panel's rows are the segment lines. It may be too large for the glass.
    fn lies_across(&self, panel: &Panel) -> bool {
        let has_few_columns = panel.columns <= self.map.commons.len();
        self.is_transposed(panel.rows, panel.columns).unwrap_or(has_few_columns)
    }
}

/// Halves the shades, or where they are the fewest that the method makes, gives up a choice.
fn ask_less(scene: &mut Scene, cycle: &Cycle) {
    let mut fewer = Scene::new(scene.panel.rows, scene.panel.columns, scene.addressing.method);
    fewer.addressing = scene.addressing.clone();
    fewer.gray = scene.gray.clone();
    fewer.gray.shades = Some(cycle.shades().div_ceil(2));
    fewer.gray.layout = None;
    if Cycle::new(&fewer).is_ok() {
        scene.gray = fewer.gray;
    } else {
        simplify(scene);
    }
}

/// Gives up the next choice: the matrix and its lines, then the gray method, then the method itself.
fn simplify(scene: &mut Scene) {
    let mut plain = Scene::new(scene.panel.rows, scene.panel.columns, scene.addressing.method);
    if scene.addressing == plain.addressing {
        if scene.gray.method == GrayMethod::None {
            plain.addressing.method = Method::Apt;
        }
        scene.gray = plain.gray;
    }
    scene.addressing = plain.addressing;
    scene.drive.mixture_rows = None;
    scene.drive.root = None;
    scene.drive.ratio = None;
    scene.drive.bias = None;
}

fn reshade(picture: &mut Picture, from: usize, to: usize) {
    if let Picture::Shades(shades) = picture {
        for shade in Arc::make_mut(shades).iter_mut().flatten() {
            *shade = (f64::from(*shade) * (to - 1) as f64 / (from - 1) as f64).round() as u16;
        }
    }
}
