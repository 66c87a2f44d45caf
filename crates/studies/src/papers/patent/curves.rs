//! The Patent's transmission curves, one for each shade.

use orthoscan_engine::SceneError;
use orthoscan_engine::math::distinct;
use orthoscan_words::t;

use crate::papers::check::fixed;
use crate::papers::setup::Setup;
use crate::papers::{Check, Finding, FindingChart, Stroke, Table, Verdict};

const SHADES: usize = 32;

pub fn figure_3() -> Result<Finding, SceneError> {
    let ramp = |method| Setup::mla(245, 7).gray(method, SHADES).with("panel.columns", SHADES);
    let (setup, halves) = (ramp("am-extra-row"), ramp("am-split"));
    let (cycle, other) = (setup.cycle()?, halves.cycle()?);
    let [rms_v, other_v] = [&cycle, &other].map(|cycle| -> Vec<f64> {
        let measures = cycle.measure();
        (0..SHADES).map(|column| measures.rms_v(0, column)).collect()
    });

    let (glass, row_v) = (cycle.glass(), cycle.design().row_v);
    let mut chart =
        FindingChart::new(t!("Row voltage over Vth"), t!("Transmission, %"), setup.bench());
    for shade in (0..SHADES).step_by(4).chain([SHADES - 1]) {
        let point = |step: u32| {
            let gain = 0.92 + 0.002 * f64::from(step);
            (gain * row_v, 100.0 * (1.0 - glass.transmission(gain * rms_v[shade])))
        };
        let (name, family, gain, by) = match shade {
            0 => (t!("OFF"), 3, 1.033, (0.7, 0.3)),
            _ if shade == SHADES - 1 => (t!("ON"), 2, 0.969, (-0.7, -0.3)),
            _ => (String::new(), 0, 1.0, (0.0, 0.0)),
        };
        chart.add(name, family, Stroke::Solid, (0..=80).map(point));
        chart.name_at(gain * row_v, by);
    }

    let mut table = Table::list(t!("What the text says of it"));
    table.add(
        t!("Different shades"),
        Check::count(32, distinct(rms_v.clone()).len()),
        setup.bench(),
    );
    let gap = rms_v.iter().zip(other_v).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
    let ours = t!("{gap} Vth apart", gap = fixed(gap, 4));
    let check = Check::claim(t!("similar"), ours, Verdict::Exact, gap < 1e-9);
    table.add(t!("The curves of Example 4"), check, halves.bench());
    Ok(Finding::of([table]).under(chart))
}
