//! Energy's wavelet matrices, and the prototypes that use them.

use orthoscan_engine::math::dot;
use orthoscan_engine::{Cycle, Driver, SceneError};
use orthoscan_words::{mark, t, translate};

use crate::papers::check::{fixed, list};
use crate::papers::setup::Setup;
use crate::papers::{Check, Finding, Table, Verdict};

/// Each equation, its layout, its rows and its bits.
const EQUATIONS: [(&str, &str, usize, u32); 8] = [
    (mark!("Eq. 19"), "integer-printed", 4, 6),
    (mark!("Eqs. 20 and 23"), "haar-4", 4, 7),
    (mark!("Eq. 21"), "slant", 4, 5),
    (mark!("Eq. 22"), "haar-3", 3, 7),
    (mark!("Eq. 24"), "haar-5", 5, 7),
    (mark!("Eq. 25"), "haar-6", 6, 7),
    (mark!("Eq. 26"), "haar-7", 7, 7),
    (mark!("Eq. 27"), "haar-8", 8, 7),
];
/// The printed wavelets of eq. 19, weakest first, without their zeros.
const EQUATION_19: [&[f64]; 6] = [
    &[1.0, -1.0],
    &[2.0, -2.0],
    &[2.0, 2.0, -2.0, -2.0],
    &[4.0, -4.0],
    &[4.0, 4.0, -4.0, -4.0],
    &[4.0, 4.0, 4.0, 4.0, -4.0, -4.0, -4.0, -4.0],
];
/// The first and fourth printed rows of eq. 27.
const EQUATION_27: [[f64; 8]; 2] =
    [[4.0, 4.0, 0.0, 0.0, -4.0, -4.0, 0.0, 0.0], [4.0, 4.0, -4.0, -4.0, 0.0, 0.0, 0.0, 0.0]];

fn wavelets(setup: Setup, layout: &str, bits: u32) -> Setup {
    setup.gray("wavelet", 1 << bits).with("gray.layout", layout)
}

fn over_the_weakest(energies: &[f64]) -> String {
    list(energies.iter().map(|energy| (1e3 * energy / energies[0]).round() / 1e3))
}

/// What each bit adds to the mean square of a column that is all of one shade.
fn bit_energies(setup: Setup, rows: usize, bits: u32) -> Result<Vec<f64>, SceneError> {
    let shades: Vec<usize> = [0].into_iter().chain((0..bits).map(|bit| 1 << bit)).collect();
    let measures = setup.showing(vec![shades; rows]).cycle()?.measure();
    let square = |column: usize| measures.rms_v(0, column).powi(2);
    Ok((1..=bits as usize).map(|column| square(column) - square(0)).collect())
}

/// The widest gap between the rms of two pixels with the same shade.
fn crosstalk_v(cycle: &Cycle) -> f64 {
    let mut spans = vec![(f64::MAX, f64::MIN); cycle.shades()];
    for (row, rms_v) in cycle.measure().rms_rows().enumerate() {
        for (column, &rms_v) in rms_v.iter().enumerate() {
            let span = &mut spans[usize::from(cycle.picture().shade(row, column))];
            *span = (span.0.min(rms_v), span.1.max(rms_v));
        }
    }
    spans.iter().map(|(low, high)| high - low).fold(0.0, f64::max)
}

pub fn equations() -> Result<Finding, SceneError> {
    let mut energies = Table::list(t!("Each bit’s energy over the weakest one’s"));
    let mut crosstalk = Table::list(t!("Crosstalk: the spread in rms of one shade, in % of Vth"));
    let printed_19 = over_the_weakest(&EQUATION_19.map(|wavelet| dot(wavelet, wavelet)));
    let clashes_27 = dot(&EQUATION_27[0], &EQUATION_27[1]) != 0.0;
    for (name, layout, lines, bits) in EQUATIONS {
        let setup = wavelets(Setup::mla(4 * lines, lines), layout, bits);
        // With crosstalk, a bit has no energy of its own.
        if layout != "haar-8" {
            let ours = over_the_weakest(&bit_energies(setup.clone(), 4 * lines, bits)?);
            let check = Check::entries(&list((0..bits).map(|bit| 1 << bit)), &ours);
            let check = check.witness(t!("eq. 19, squared and summed"), ours == printed_19);
            energies.add(translate(name), check, setup.bench());
        }
        let random = setup.with("picture.pattern", "random");
        let ours = 100.0 * crosstalk_v(&random.cycle()?);
        let check = Check::claim(t!("none"), fixed(ours, 2), Verdict::Exact, ours < 1e-9).witness(
            t!("eq. 27, whose rows 1 and 4 are not orthogonal"),
            layout == "haar-8" && clashes_27,
        );
        crosstalk.add(translate(name), check, random.bench());
    }
    Ok(Finding::of([energies, crosstalk]))
}

pub fn table_3() -> Result<Finding, SceneError> {
    const ROWS: usize = 24;
    let (four, single) = (Setup::mla(ROWS, 4), Setup::new(ROWS, "apt"));
    // Each with the printed inputs of a row's switch, and its common multiplexers in all.
    let prototypes = [
        (wavelets(four.clone(), "haar-4", 3), 4, 0),
        (wavelets(four.clone(), "haar-4", 4), 4, 7),
        (wavelets(four.clone(), "slant", 5), 4, 11),
        (wavelets(four, "integer", 6), 4, 12),
        (wavelets(single.clone(), "haar-3", 7), 2, 11),
    ];
    let mut table = Table::grid(t!("Driver parts, by shades"), [8, 16, 32, 64, 128]);
    let (mut rows, mut columns, mut common) = (Vec::new(), Vec::new(), Vec::new());
    for (setup, printed, multiplexers) in &prototypes {
        let hardware = setup.cycle()?.hardware();
        rows.push(
            Check::count(*printed, hardware.rows.multiplexer_inputs()).opening(setup.bench()),
        );
        let ours = hardware.columns.as_ref().map_or(0, Driver::multiplexer_inputs);
        columns.push(Check::count(8, ours).opening(setup.bench()));
        let drivers = [&hardware.rows].into_iter().chain(&hardware.columns);
        let ours = drivers.map(|driver| driver.external_multiplexers().len()).sum();
        common.push(Check::count(*multiplexers, ours).opening(setup.bench()));
    }
    table.add_row(t!("Inputs of a row’s switch"), rows, None);
    table.add_row(t!("Inputs of a column’s"), columns, None);
    table.add_row(t!("Common multiplexers"), common, None);

    let mut slots = Table::list(t!("Slots for each row, with 128 shades line by line"));
    for (name, method, printed) in [
        (t!("Wavelets"), "wavelet", "8"),
        (t!("Successive approximation"), "successive", "14"),
        (t!("Amplitude modulation"), "am-split", "4"),
    ] {
        let setup = single.clone().gray(method, 128);
        let ours = setup.cycle()?.slots() as f64 / ROWS as f64;
        slots.add(name, Check::exact(printed, ours), setup.bench());
    }
    Ok(Finding::of([table, slots]))
}
