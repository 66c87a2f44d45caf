//! The bench's scene on real glass and real electrodes, as the worker settles it.

use std::sync::Arc;

use orthoscan_engine::Cycle;
use orthoscan_worker::bench::{SettleBench, SettledBench};

use crate::common::passive::is_physical;
use crate::{Context, Job, Shared};

pub struct Physical {
    /// The cycle that was settled.
    cycle: Arc<Cycle>,
    pub settled: Arc<SettledBench>,
}

impl Physical {
    /// A pixel's rms and its transmission.
    pub fn at(&self, row: usize, column: usize) -> (f64, f64) {
        let index = self.index(row, column);
        (self.settled.rms_v[index].into(), self.settled.transmission[index].into())
    }

    /// How much of a pixel's voltage the electrodes deliver.
    pub fn share(&self, row: usize, column: usize) -> f64 {
        self.settled.shares[self.index(row, column)].into()
    }

    fn index(&self, row: usize, column: usize) -> usize {
        row * self.cycle.picture().columns() + column
    }
}

pub fn settling(cx: &Context) -> Arc<Job<SettledBench>> {
    cx.job(|cx| {
        let is_wanted = cx.is_passive() && cx.scene(is_physical);
        Vec::from_iter(is_wanted.then(|| SettleBench(cx.scene(|scene| scene.into()))))
    })
}

/// None for an ideal panel. While the worker is busy, the last answer stands if its picture does.
pub fn physical(cx: &Context) -> Option<Shared<Physical>> {
    cx.select(|cx| {
        let latest = cx.carried(latest);
        Option::clone(&latest).filter(|last| last.cycle.picture() == cx.cycle().picture())
    })
}

fn latest(cx: &Context, before: Option<&Option<Shared<Physical>>>) -> Option<Shared<Physical>> {
    let settled = settling(cx).first()?;
    let same = before.cloned().flatten().filter(|before| Arc::ptr_eq(&before.settled, &settled));
    same.or_else(|| Some(Shared(Arc::new(Physical { cycle: cx.cycle(), settled }))))
}
