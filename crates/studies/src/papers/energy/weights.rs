//! Energy's weighted methods, line by line: their selection ratio and their supply.

use orthoscan_engine::SceneError;
use orthoscan_physics::pace::Pace;
use orthoscan_words::{fill, mark, t, translate};

use crate::papers::check::{fixed, is_close};
use crate::papers::setup::{Reading, Setup, on_compare_page, preset};
use crate::papers::{Check, Finding, FindingChart, Stroke, Table, Verdict};

const SELECT: &str = "select-weighted";
const DATA: &str = "data-weighted";
const SUCCESSIVE: &str = "successive";
const ROWS: usize = 100;
const BITS: [u32; 4] = [2, 4, 6, 8];
const POINTS: usize = 25;

fn weighted(method: &str, rows: usize, bits: u32) -> Setup {
    Setup::new(rows, "apt").gray(method, 1 << bits)
}

/// g·N and 2^g, in which the equations are written.
fn symbols(bits: u32) -> (f64, f64) {
    (f64::from(bits) * ROWS as f64, f64::from(1 << bits))
}

fn equation_6(bits: u32) -> f64 {
    let (gn, shades) = symbols(bits);
    let swing = (shades - 1.0) * (3.0 * gn / (shades * shades - 1.0)).sqrt();
    ((gn + swing) / (gn - swing)).sqrt()
}

/// Neq over N.
fn equation_9(bits: u32) -> f64 {
    let shades = f64::from(1 << bits);
    f64::from(bits) * (shades + 1.0) / (3.0 * (shades - 1.0))
}

fn equation_11(bits: u32) -> f64 {
    let (gn, shades) = symbols(bits);
    let below = gn * (shades + 1.0) - (3.0 * gn * (shades * shades - 1.0)).sqrt();
    shades * (3.0 * gn * gn / (2.0 * (shades - 1.0) * below)).sqrt()
}

/// 2·Vr, from eqs. 15 and 17.
fn equation_18(bits: u32) -> f64 {
    let (gn, shades) = symbols(bits);
    let (squares, root) = ((shades * shades - 1.0) * ROWS as f64, (3.0 * f64::from(bits)).sqrt());
    let off = 2.0 * (root * squares - 3.0 * (shades - 1.0) * squares.sqrt()) / (3.0 * gn * root);
    2.0 * squares.sqrt() / root / off.sqrt()
}

/// A curve: its name with a slot for its bits, its method, its bits, its family and its stroke.
type SeriesPlan = (&'static str, &'static str, u32, usize, Stroke);

/// Measures each curve from `least` to `most` rows, more closely at the steep end.
async fn chart(
    (figure, label): (&str, String),
    (least, most): (usize, usize),
    curves: &[SeriesPlan],
    measure: fn(&Reading) -> f64,
    pace: &Pace,
) -> Result<FindingChart, SceneError> {
    let mut chart = FindingChart::new(t!("Rows, N"), label, on_compare_page(preset(figure)));
    for (index, &(name, method, bits, family, stroke)) in curves.iter().enumerate() {
        let mut points = Vec::new();
        for step in 0..=POINTS {
            let rows = least + (most - least) * step * step / (POINTS * POINTS);
            points.push((rows as f64, measure(&weighted(method, rows, bits).scope()?)));
            pace.part(index, curves.len()).at(step, POINTS).await;
        }
        points.dedup();
        chart.add(fill(&translate(name), &[("bits", &bits)]), family, stroke, points);
    }
    Ok(chart)
}

/// Adds a row of an equation's values at 100 rows.
fn add_equation(
    table: &mut Table,
    (name, method): (String, &str),
    bits: &[u32],
    equation: fn(u32) -> f64,
    measure: fn(&Reading) -> f64,
) -> Result<(), SceneError> {
    let mut checks = Vec::new();
    for &bits in bits {
        let setup = weighted(method, ROWS, bits);
        checks
            .push(Check::equation(equation(bits), measure(&setup.scope()?)).opening(setup.bench()));
    }
    table.add_row(name, checks, None);
    Ok(())
}

pub async fn figure_1(pace: &Pace) -> Result<Finding, SceneError> {
    let (bits, measure) = ([1, 2, 4, 8], Reading::selection_ratio);
    let curves =
        bits.map(|bits| (mark!("g = {bits}"), SELECT, bits, usize::from(bits == 1), Stroke::Solid));
    let titles = (mark!("Energy, Fig. 1"), t!("Selection ratio"));
    let chart = chart(titles, (10, ROWS), &curves, measure, pace).await?;
    let mut table = Table::grid(t!("Selection ratio on 100 rows, by g"), bits);
    add_equation(&mut table, (t!("Eq. 6"), SELECT), &bits, equation_6, measure)?;
    Ok(Finding::of([table]).under(chart))
}

pub fn table_1() -> Result<Finding, SceneError> {
    const PRINTED: [(u32, &str, &str); 9] = [
        (1, "1", "0"),
        (2, "10/9", "11.1"),
        (3, "9/7", "28.6"),
        (4, "68/45", "51.1"),
        (5, "55/31", "77.4"),
        (6, "130/63", "100.3"),
        (7, "301/127", "137.7"),
        (8, "2056/768", "168.8"),
        (12, "16388/4095", "300.2"),
    ];
    let mut table = Table::grid(t!("By the bits, g"), PRINTED.map(|row| row.0));
    let (mut ratios, mut excesses) = (Vec::new(), Vec::new());
    for (bits, ratio, excess) in PRINTED {
        let setup = weighted(SELECT, ROWS, bits);
        let square = setup.scope()?.selection_ratio().powi(2);
        // Eq. 8 defines Neq.
        let ours = ((square + 1.0) / (square - 1.0)).powi(2) / ROWS as f64;
        let judged = |check: Check| {
            check.witness(t!("eq. 9"), is_close(equation_9(bits), ours)).opening(setup.bench())
        };
        ratios.push(judged(Check::exact(ratio, ours)));
        excesses.push(judged(Check::exact(excess, 100.0 * (ours - 1.0))));
    }
    table.add_row("Neq/N", ratios, None);
    table.add_row(t!("Excess, %"), excesses, None);
    Ok(Finding::of([table]))
}

pub async fn figure_2(pace: &Pace) -> Result<Finding, SceneError> {
    let mut curves =
        BITS.map(|bits| (mark!("rows, g = {bits}"), SELECT, bits, 0, Stroke::Solid)).to_vec();
    curves.push((mark!("no gray"), SELECT, 1, 3, Stroke::Dashed));
    curves.push((mark!("columns, g = {bits}"), DATA, 8, 1, Stroke::Solid));
    let titles = (mark!("Energy, Fig. 2"), t!("Supply over Vth"));
    let chart = chart(titles, (10, 200), &curves, Reading::supply_v, pace).await?;
    let mut table = Table::grid(t!("Supply over Vth on 100 rows, by g"), BITS);
    add_equation(&mut table, (t!("Rows, eq. 11"), SELECT), &BITS, equation_11, Reading::supply_v)?;
    add_equation(&mut table, (t!("Columns, eq. 18"), DATA), &BITS, equation_18, Reading::supply_v)?;
    Ok(Finding::of([table]).under(chart))
}

pub fn table_2() -> Result<Finding, SceneError> {
    const PRINTED: &str = "1 8/5 16/7 256/85 1280/341 2048/455 28672/5461 131072/2184";
    let mut checks = Vec::new();
    for (bits, printed) in (1..).zip(PRINTED.split(' ')) {
        let setup = weighted(DATA, ROWS, bits);
        let reading = setup.scope()?;
        let ours = ROWS as f64 * (reading.column_peak_v() / reading.row_peak_v()).powi(2);
        let squares = f64::from(1 << (2 * bits));
        let formula = 0.75 * f64::from(bits) * squares / (squares - 1.0);
        let check = Check::exact(printed, ours).witness(t!("eq. 18"), is_close(formula, ours));
        checks.push(check.opening(setup.bench()));
    }
    let mut table = Table::grid(t!("The N at which the peaks are equal, by g"), 1..=8);
    table.add_row("N", checks, None);
    Ok(Finding::of([table]))
}

pub async fn figure_5(pace: &Pace) -> Result<Finding, SceneError> {
    let bits = [2, 4, 8];
    let curves = [
        bits.map(|bits| (mark!("rows, g = {bits}"), SELECT, bits, 0, Stroke::Dashed)),
        bits.map(|bits| (mark!("successive, g = {bits}"), SUCCESSIVE, bits, 2, Stroke::Solid)),
    ];
    let titles = (mark!("Energy, Fig. 5"), t!("Supply over Vth"));
    let chart = chart(titles, (10, 200), &curves.concat(), Reading::supply_v, pace).await?;

    let mut table = Table::list(t!("Supply of successive approximation"));
    let setup = weighted(SUCCESSIVE, ROWS, 8);
    let times = setup.scope()?.supply_v() / Setup::new(ROWS, "apt").scope()?.supply_v();
    table.add(t!("256 shades over no gray"), Check::about("2", times), setup.bench());
    let (rows, successive) = chart.series.split_at(bits.len());
    let pairs = rows.iter().zip(successive).flat_map(|(a, b)| a.points.iter().zip(&b.points));
    let most = pairs.map(|(rows, successive)| successive.1 / rows.1).fold(0.0, f64::max);
    let ours = t!("at most {ratio}", ratio = fixed(most, 3));
    let check = Check::claim(t!("below 1"), ours, Verdict::Exact, most < 1.0);
    table.add(t!("Over weighted rows, on these curves"), check, chart.opens.clone());
    Ok(Finding::of([table]).under(chart))
}
