//! A method's amplitudes through a sweep, from as few subgroups as will serve.

use orthoscan_engine::{Subgroup, limits};

use super::metrics::Metrics;
use super::schemes::{Recipe, Setting};

/// Every scheme that has subgroups takes both of these sizes.
const PROBES: [usize; 2] = [3, 5];

pub(super) struct ClosedForm {
    recipe: Recipe,
    pub shades: usize,
    /// A small subgroup, if larger ones follow from it.
    probe: Option<Subgroup>,
    /// The last subgroup that had to be built itself, and its L.
    latest: Option<(usize, Option<Subgroup>)>,
}

impl ClosedForm {
    pub fn new(recipe: Recipe, shades: usize) -> Self {
        let mut form = Self { recipe, shades, probe: None, latest: None };
        if !recipe.scheme.method().is_line_by_line()
            && let [Some(small), Some(large)] = PROBES.map(|lines| form.build(lines))
        {
            form.probe = small.scales_like(&large).then_some(large);
        }
        form
    }

    fn build(&self, lines: usize) -> Option<Subgroup> {
        let setting = Setting { rows: lines, lines, shades: self.shades, ..Setting::default() };
        Subgroup::new(&self.recipe.scene(&setting)).ok()
    }

    /// A subgroup that can stand for one of `lines`.
    fn subgroup(&mut self, lines: usize) -> Option<&Subgroup> {
        if self.recipe.scheme.has_every_pattern() && lines > limits::RADEMACHER_LINES {
            return None;
        }
        if self.probe.as_ref().is_some_and(|probe| lines >= probe.lines()) {
            return self.probe.as_ref();
        }
        if self.latest.as_ref().is_none_or(|latest| latest.0 != lines) {
            self.latest = Some((lines, self.build(lines)));
        }
        self.latest.as_ref()?.1.as_ref()
    }

    /// None where the method cannot do it. Without dummy rows, N/L need not be whole.
    pub fn at(&mut self, setting: &Setting, has_dummy_rows: bool) -> Option<Metrics> {
        let scheme = self.recipe.scheme;
        let lines =
            Some(scheme.lines(setting.rows, setting.lines)).filter(|&l| l <= setting.rows)?;
        let rows = if has_dummy_rows { setting.rows.next_multiple_of(lines) } else { setting.rows };
        let scene = self.recipe.scene(setting);
        let amplitudes = self.subgroup(lines)?.amplitudes(&scene, lines, rows).ok()?;
        Some(Metrics {
            lines,
            selection_ratio: amplitudes.design.selection_ratio,
            equivalent_rows: Some(amplitudes.design.equivalent_rows()),
            supply_v: amplitudes.supply_v,
            ratio: Some(amplitudes.design.ratio),
            ..Metrics::default()
        })
    }
}
