//! The Patent's cycle lengths, and the waveform across a gray pixel.

use orthoscan_engine::SceneError;
use orthoscan_words::t;

use crate::papers::setup::{Setup, difference, first_selects, rms_v};
use crate::papers::{Check, Finding, FindingChart, Stroke, Table};

pub fn counts() -> Result<Finding, SceneError> {
    let imaginary = |lines| Setup::mla(3 * lines, lines).gray("am-extra-row", 32);
    let mut table = Table::list(t!("Pulses on a row in a cycle that is free of dc"));
    for (name, setup, printed) in [
        (t!("Imaginary row, L = 6"), imaginary(6), 8),
        (t!("Imaginary row, L = 7"), imaginary(7), 16),
        (t!("Imaginary row, L = 8"), imaginary(8).with("addressing.order", 16), 16),
        (t!("Two halves, L = 7: twice 8"), Setup::mla(21, 7).gray("am-split", 32), 16),
        (
            t!("Every pattern, L = 8"),
            Setup::mla(16, 8).with("addressing.matrix", "rademacher"),
            256,
        ),
    ] {
        table.add(name, Check::count(printed, first_selects(&setup.cycle()?).len()), setup.bench());
    }
    Ok(Finding::of([table]))
}

pub fn figure_7() -> Result<Finding, SceneError> {
    const ROWS: usize = 245;
    const SHADE: u16 = 7;
    let shown = |method| Setup::mla(ROWS, 7).gray(method, 32).with("picture.pattern", "random");
    let mut chart = FindingChart::new(
        t!("Time, ms"),
        t!("Pixel voltage over Vth"),
        shown("am-extra-row").bench(),
    );
    let mut table = Table::list(t!("Rms over Vth: the Review’s eq. 10, and the sum of our slots"));
    for (name, method) in
        [(t!("Fig. 7, imaginary row"), "am-extra-row"), (t!("Fig. 8, halves"), "am-split")]
    {
        let cycle = shown(method).cycle()?;
        let row = (0..ROWS).find(|&row| cycle.picture().shade(row, 0) == SHADE).unwrap_or_default();
        let pixel_v = difference(&cycle.row_waveform(row), &cycle.column_waveform(0));
        // Eq. 10 at Vr = √N·Vc, over its value for an OFF pixel.
        let (k, root) = (1.0 - 2.0 * f64::from(SHADE) / 31.0, (ROWS as f64).sqrt());
        let check = Check::equation(((root - k) / (root - 1.0)).sqrt(), rms_v(&pixel_v));
        table.add(name, check, shown(method).bench());
        if chart.series.is_empty() {
            let slot_ms = 1e3 * cycle.slot(0).duration_s;
            let step = |(slot, &volts): (usize, &f64)| {
                [slot, slot + 1].map(|edge| (edge as f64 * slot_ms, volts))
            };
            chart.add("", 2, Stroke::Solid, pixel_v.iter().enumerate().flat_map(step));
        }
    }
    Ok(Finding::of([table]).under(chart))
}
