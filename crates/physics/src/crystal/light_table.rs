//! The glass's curve as a table over the state, for the loops over all pixels.

use wide::f32x4;

use super::LiquidCrystal;

/// Enough to hold the light to 0.0003.
const ENTRIES: usize = 1 << 14;
/// Adding 2^23 leaves the nearest whole number in a float's low bits.
pub(super) const ROUNDER: f32x4 = f32x4::splat(8_388_608.0);

pub(super) struct LightTable {
    lowest: f32x4,
    per_state: f32x4,
    light: Box<[f32; ENTRIES]>,
}

impl LightTable {
    pub fn new(material: &LiquidCrystal) -> Self {
        let (low_v, high_v) = material.glass.reach_v();
        let step = (high_v * high_v - low_v * low_v) / (ENTRIES - 1) as f64;
        let mut light = Box::new([0.0; ENTRIES]);
        for (index, light) in light.iter_mut().enumerate() {
            *light = material.light(low_v * low_v + index as f64 * step) as f32;
        }
        Self {
            lowest: f32x4::splat((low_v * low_v) as f32),
            per_state: f32x4::splat(step.recip() as f32),
            light,
        }
    }

    #[inline(always)]
    pub fn light(&self, state: f32x4) -> f32x4 {
        const LAST: f32x4 = f32x4::splat((ENTRIES - 1) as f32);
        let place = ((state - self.lowest) * self.per_state).fast_max(f32x4::ZERO).fast_min(LAST);
        let [a, b, c, d] = (place + ROUNDER).to_array();
        let entry = |place: f32| self.light[place.to_bits() as usize % ENTRIES];
        f32x4::from_array([entry(a), entry(b), entry(c), entry(d)])
    }
}
