//! A voltage in each of 32 slots, as the SIMD lanes that all the inner loops work on.

use wide::f32x4;

/// Eight accumulators hide an addition's latency, and leave registers for the operands.
const VECTORS: usize = 8;
pub const SLOTS: usize = 4 * VECTORS;

#[derive(Clone, Copy)]
pub struct Block([f32x4; VECTORS]);

impl Block {
    pub const ZERO: Self = Self([f32x4::ZERO; VECTORS]);

    pub fn new(slots: &[f32; SLOTS]) -> Self {
        Self(std::array::from_fn(|vector| f32x4::from_array(slots.as_chunks().0[vector])))
    }

    pub fn slots(&self) -> [f32; SLOTS] {
        let vectors = self.0.map(f32x4::to_array);
        std::array::from_fn(|slot| vectors[slot / 4][slot % 4])
    }

    /// Adds Σ weight × block.
    #[inline(always)]
    pub fn plus(mut self, weights: &[f32], blocks: &[Self]) -> Self {
        for (weight, block) in weights.iter().zip(blocks) {
            let weight = f32x4::splat(*weight);
            for (sum, vector) in self.0.iter_mut().zip(&block.0) {
                *sum += weight * *vector;
            }
        }
        self
    }

    #[inline(always)]
    pub fn sum_of_squares(self) -> f32 {
        let [a, b, c, d, e, f, g, h] = self.0;
        (((a * a + b * b) + (c * c + d * d)) + ((e * e + f * f) + (g * g + h * h))).reduce_add()
    }
}
