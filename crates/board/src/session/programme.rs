//! A cycle as it is played on one rig.

use std::sync::Arc;

use orthoscan_engine::Cycle;

use crate::{Misfit, Plan, Rig};

#[derive(Clone)]
pub struct Programme {
    pub cycle: Arc<Cycle>,
    pub plan: Plan,
    pub rig: Arc<Rig>,
}

impl Programme {
    pub fn new(cycle: Arc<Cycle>, rig: Arc<Rig>) -> Result<Arc<Self>, Misfit> {
        rig.plan(&cycle).map(|plan| Arc::new(Self { cycle, plan, rig }))
    }

    /// Lights one crossing, counted along each common in turn.
    pub fn wiring_test(rig: Arc<Rig>, lit: usize) -> Option<Arc<Self>> {
        let scene = rig.plain_scene(|common, line| common * rig.map.lines.len() + line == lit);
        Self::new(Arc::new(Cycle::new(&scene).ok()?), rig).ok()
    }

    /// What a board calls it.
    pub fn id(&self) -> u32 {
        self.plan.upload.id
    }

    /// The channels of a common and a line, with the scene's row first. None if the glass has no
    /// such crossing.
    pub fn row_and_column(&self, (common, line): (usize, usize)) -> Option<[usize; 2]> {
        let map = &self.rig.map;
        if common >= map.commons.len() || line >= map.lines.len() {
            return None;
        }
        let [common, line] = self.rig.channels(common, line);
        let is_transposed = map.lines.contains(&(self.plan.rows[0] + 1));
        Some(if is_transposed { [line, common] } else { [common, line] })
    }
}

impl PartialEq for Programme {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.cycle, &other.cycle) && self.plan == other.plan && self.rig == other.rig
    }
}

#[derive(Clone, PartialEq)]
pub enum Activity {
    /// No board is answering.
    Unknown,
    Resting,
    /// A cycle that this session did not send.
    Foreign,
    Playing(Arc<Programme>),
}
