//! Two to four scenes that show one picture.

use orthoscan_engine::limits::within;
use orthoscan_engine::scene::{GrayMethod, Pattern, Picture};
use orthoscan_engine::{Cycle, Scene, SceneError, Subgroup};
use orthoscan_words::t;
use serde::{Deserialize, Serialize};

use super::schemes::{Recipe, Scheme, Setting};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "an object")]
pub struct SideBySide {
    /// They have the same rows, columns, picture and number of shades.
    pub scenes: Vec<Scene>,
}

impl Default for SideBySide {
    fn default() -> Self {
        let setting = Setting { rows: 12, columns: 24, lines: 3, ..Setting::default() };
        let scene = |scheme| {
            let mut scene = Recipe { scheme, gray: GrayMethod::None }.scene(&setting);
            scene.picture = Picture::Text("LCD".into());
            scene
        };
        Self { scenes: [Scheme::Apt, Scheme::Mla, Scheme::Hat].map(scene).into() }
    }
}

impl SideBySide {
    pub const FEWEST: usize = 2;
    pub const MOST: usize = 4;

    pub fn cycles(&self) -> Result<Vec<Cycle>, SceneError> {
        within("scenes", self.scenes.len(), Self::FEWEST..=Self::MOST)?;
        let mut cycles: Vec<Cycle> = Vec::new();
        for (index, scene) in self.scenes.iter().enumerate() {
            let key = format!("scenes[{index}]");
            let cycle = Cycle::new(scene).map_err(|error| error.under(&key))?;
            let shown = |cycle: &Cycle| (cycle.shades(), cycle.scene().panel.columns);
            let differs =
                |first: &Cycle| shown(first) != shown(&cycle) || first.picture() != cycle.picture();
            if cycles.first().is_some_and(differs) {
                let reason = t!("must have the same size, shades and picture as the first scene");
                return Err(SceneError::other(key, reason));
            }
            cycles.push(cycle);
        }
        Ok(cycles)
    }

    /// Gives every scene the size and picture of `model`, and `shades`. A method that cannot
    /// follow moves to the nearest that can.
    pub fn follow(&mut self, model: &Scene, shades: usize) {
        for scene in &mut self.scenes {
            let (rows, is_whole) =
                (model.panel.rows, scene.addressing.lines == Some(scene.panel.rows));
            if let Some(lines) = &mut scene.addressing.lines {
                *lines = if is_whole { rows } else { rows.min(*lines) };
            }
            if scene.picture.is_colour() != model.picture.is_colour()
                || (scene.panel.rows, scene.panel.columns) != (rows, model.panel.columns)
            {
                scene.drive.picture_change = None;
            }
            (scene.panel.rows, scene.panel.columns) = (rows, model.panel.columns);
            scene.picture = model.picture.clone();
            scene.gray.shades = (scene.gray.method != GrayMethod::None).then_some(shades);
            let cannot_shade =
                |scene: &Scene| Cycle::new(scene).is_err_and(|error| error.key() == "gray.shades");
            if (scene.gray.method == GrayMethod::None && shades > 2) || cannot_shade(scene) {
                scene.gray = Default::default();
                if shades > 2 {
                    scene.gray.method = gray_for_any_scan(shades);
                    scene.gray.shades = Some(shades);
                }
            }
            mend(scene);
        }
    }

    /// Changes the panel. A drawn picture that no longer fits gives way to a test image.
    pub fn resize(&mut self, rows: usize, columns: usize, shades: usize) {
        let mut model = self.scenes[0].clone();
        (model.panel.rows, model.panel.columns) = (rows, columns);
        let is_drawn = matches!(model.picture, Picture::Shades(_) | Picture::Colour(_));
        // Text has two shades, and would show nothing of a gray method.
        let turns_gray = shades > 2 && self.scenes[0].gray.shades.is_none_or(|shades| shades == 2);
        if is_drawn || (turns_gray && matches!(model.picture, Picture::Text(_))) {
            model.picture = Picture::Pattern(Pattern::Sphere);
        }
        self.follow(&model, shades);
    }

    /// Gives one scene another method, at the L nearest to `lines` that it can use. Where the scan
    /// and the gray method cannot be combined, the one that was not just chosen gives way.
    pub fn choose(&mut self, index: usize, mut recipe: Recipe, lines: usize, shades: usize) {
        let old = &mut self.scenes[index];
        let (rows, columns) = (old.panel.rows, old.panel.columns);
        let mixture_rows = old.drive.mixture_rows.unwrap_or(2 * rows.max(2));
        let setting = Setting { rows, columns, shades, lines, mixture_rows, ..Setting::default() };
        let refusal = Subgroup::new(&recipe.nearest_scene(&setting)).err();
        if refusal.is_some_and(|error| error.key() == "gray.method") {
            match recipe.gray == old.gray.method {
                true => recipe.gray = gray_for_any_scan(shades),
                false => recipe.scheme = Scheme::Mla,
            }
        }
        let mut new = recipe.nearest_scene(&setting);
        (new.panel, new.picture) = (old.panel.clone(), old.picture.clone());
        new.drive.select_us = old.drive.select_us;
        if Cycle::new(&new).is_err_and(|error| error.key() == "drive.mixture_rows") {
            mend(&mut new);
        }
        *old = new;
    }

    /// Adds a scene with the first scan that is not on show yet.
    pub fn add(&mut self, shades: usize) {
        let is_new = |scheme: &Scheme| self.scenes.iter().all(|scene| Scheme::of(scene) != *scheme);
        let scheme = Scheme::PASSIVE.into_iter().find(is_new).unwrap_or(Scheme::Apt);
        self.scenes.push(self.scenes[0].clone());
        let recipe = Recipe { scheme, gray: self.scenes[0].gray.method };
        self.choose(self.scenes.len() - 1, recipe, 3, shades);
    }

    /// A scene, and beside it the same picture by another scan.
    pub fn around(scene: Scene) -> Result<Self, SceneError> {
        let shades = Cycle::new(&scene)?.shades();
        let mut side = Self { scenes: vec![scene] };
        side.add(shades);
        Ok(side)
    }

    /// Adds a scene as it is, and gives the others its picture.
    pub fn adopt(&mut self, cycle: &Cycle) {
        self.follow(cycle.scene(), cycle.shades());
        self.scenes.push(cycle.scene().clone());
    }
}

fn gray_for_any_scan(shades: usize) -> GrayMethod {
    if shades.is_power_of_two() { GrayMethod::Successive } else { GrayMethod::Frc }
}

/// Follows the engine's suggestions. If they do not lead to a valid scene, its own fault stands.
fn mend(scene: &mut Scene) {
    let mut mended = scene.clone();
    for _ in 0..4 {
        match Cycle::new(&mended) {
            Ok(_) => return *scene = mended,
            Err(error) => match error.nearest() {
                Some(nearest) => mended = nearest.clone(),
                None => return,
            },
        }
    }
}
