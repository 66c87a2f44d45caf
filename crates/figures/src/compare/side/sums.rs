//! What is summed for each scene: every pixel's rms, and then the scene's metrics.

use std::sync::Arc;

use orthoscan_studies::compare::{Depth, Evaluation, Metrics};

use super::cycle;
use crate::common::passive::{Summed, Summing};
use crate::{Context, Shared, Sliced, Work};

struct Sums {
    pixels: Summing,
    evaluation: Evaluation,
}

impl Work for Sums {
    fn advance(&mut self) -> bool {
        self.pixels.advance() || self.evaluation.advance()
    }
}

fn sums(cx: &Context, index: usize) -> Arc<Sliced<Sums>> {
    cx.sliced_with(index, |cx, index| {
        let Shared(cycle) = cycle(cx, index);
        Sums { pixels: Summing::of(cycle.clone()), evaluation: Evaluation::of(cycle, Depth::Edges) }
    })
}

/// None while a large panel is still being summed.
pub fn summed(cx: &Context, index: usize) -> Option<Shared<Summed>> {
    cx.select_with(index, |cx, index| sums(cx, index).with(|sums| sums.pixels.summed.clone()))
}

/// Those that are known so far.
pub fn metrics(cx: &Context, index: usize) -> Metrics {
    cx.select_with(index, |cx, index| sums(cx, index).with(|sums| sums.evaluation.metrics.clone()))
}
