//! Electrodes for a panel whose size is all that is known.

use orthoscan_engine::Scene;
use orthoscan_engine::scene::Electrodes;

/// 320 × 240 pixels at a pitch of 0.3 mm. Other panels divide the same glass.
const GLASS_M2: f64 = 0.096 * 0.072;
/// Few pixels make a smaller display, not ever larger pixels.
const LARGEST_PIXEL_M2: f64 = 1e-6;
const GAP_M: f64 = 6e-6;
/// ε0 × 8, between a nematic's permittivities across and along its molecules.
const PERMITTIVITY_F_PER_M: f64 = 8.0 * 8.854e-12;
/// Indium tin oxide of 2 µΩ·m, 200 nm thick.
const OHMS_PER_SQUARE: f64 = 10.0;
const DRIVER_OHMS: f64 = 1000.0;

/// Plausible electrodes for the scene's rows and columns, to two figures. A pixel is a plate
/// capacitor, and one square of each electrode. In colour it is cut into three upright stripes.
pub fn typical(scene: &Scene) -> Electrodes {
    let pixels = scene.panel.rows as f64 * scene.panel.columns as f64;
    let pixel_f = PERMITTIVITY_F_PER_M * (GLASS_M2 / pixels).min(LARGEST_PIXEL_M2) / GAP_M;
    let stripes = if scene.picture.is_colour() { 3.0 } else { 1.0 };
    Electrodes::new(
        DRIVER_OHMS,
        two_figures(OHMS_PER_SQUARE / stripes),
        OHMS_PER_SQUARE * stripes,
        two_figures(1e12 * pixel_f / stripes),
    )
}

fn two_figures(value: f64) -> f64 {
    let scale = 10_f64.powi(1 - value.log10().floor() as i32);
    (value * scale).round() / scale
}
