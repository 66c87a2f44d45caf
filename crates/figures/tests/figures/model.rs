//! The papers' arithmetic, written plainly and apart from the engine, to compare figures with.
//! Rows and columns count from 1 here, as they do on the page.

use std::f64::consts::{PI, SQRT_2};

use serde_json::{Value, json};

pub const THRESHOLD_V: f64 = 1.7;
pub const ONE_LINE: &[&[f64]] = &[&[1.0]];
/// The Review's matrix B without its constant row.
pub const THREE_LINES: &[&[f64]] =
    &[&[1.0, -1.0, 1.0, -1.0], &[1.0, 1.0, -1.0, -1.0], &[1.0, -1.0, -1.0, 1.0]];

/// Each column differs, and the subgroups of three hold all eight data patterns between them.
const PICTURE: [&str; 9] =
    ["#..#.#", ".#.#.#", "..##..", "#.#..#", "##..#.", ".##...", ".#.##.", "#..#..", "#.#.##"];

/// A scene's JSON, with `rest` laid over it.
pub fn panel(rows: usize, columns: usize, addressing: Value, rest: Value) -> String {
    let mut scene = rest;
    scene["panel"]["rows"] = rows.into();
    scene["panel"]["columns"] = columns.into();
    scene["addressing"] = addressing;
    scene.to_string()
}

pub fn three_lines() -> Value {
    json!({"method": "mla", "lines": 3})
}

/// A scene that shows the picture which [`Drive`] drives.
pub fn sample(addressing: Value, mut rest: Value) -> String {
    let shades = PICTURE.map(|row| Vec::from_iter(row.chars().map(|dot| u8::from(dot == '#'))));
    rest["picture"] = json!({ "shades": shades });
    panel(9, 6, addressing, rest)
}

/// Alt and Pleshko's limit.
pub fn best_selection_ratio(rows: f64) -> f64 {
    ((rows.sqrt() + 1.0) / (rows.sqrt() - 1.0)).sqrt()
}

/// The Vr and Vc that put an OFF pixel at the threshold, at the best ratio unless one is given.
pub fn amplitudes(rows: f64, lines: f64, ratio: Option<f64>) -> [f64; 2] {
    let ratio = ratio.unwrap_or(rows.sqrt() / lines);
    let column_v =
        THRESHOLD_V / ((lines * ratio * ratio - 2.0 * ratio) / rows + 1.0 / lines).sqrt();
    [ratio * column_v, column_v]
}

pub struct Drive {
    pub matrix: &'static [&'static [f64]],
    pub scan: &'static str,
    pub row_v: f64,
    pub column_v: f64,
}

impl Drive {
    pub fn best(matrix: &'static [&'static [f64]]) -> Self {
        let [row_v, column_v] = amplitudes(9.0, matrix.len() as f64, None);
        Self { matrix, scan: "rotating", row_v, column_v }
    }

    /// Each slot's subgroup and select vector. A matrix with dc gets a second, reversed frame.
    fn slots(&self) -> Vec<(usize, Vec<f64>)> {
        let patterns = self.matrix[0].len();
        let subgroups = PICTURE.len() / self.matrix.len();
        let is_balanced = self.matrix.iter().all(|row| row.iter().sum::<f64>() == 0.0);
        let signs: &[f64] = if is_balanced { &[1.0] } else { &[1.0, -1.0] };
        let slot = |sign: f64, time: usize| {
            let (subgroup, pattern) = match self.scan {
                "adjacent" => (time / patterns, time % patterns),
                "distributed" => (time % subgroups, time / subgroups),
                _ => (time % subgroups, (time / subgroups + time % subgroups) % patterns),
            };
            (subgroup, self.matrix.iter().map(|row| sign * row[pattern]).collect())
        };
        signs
            .iter()
            .flat_map(|&sign| (0..subgroups * patterns).map(move |time| slot(sign, time)))
            .collect()
    }

    pub fn row(&self, row: usize) -> Vec<f64> {
        let lines = self.matrix.len();
        let level = |(subgroup, select): (usize, Vec<f64>)| {
            if subgroup == (row - 1) / lines { self.row_v * select[(row - 1) % lines] } else { 0.0 }
        };
        self.slots().into_iter().map(level).collect()
    }

    pub fn column(&self, column: usize) -> Vec<f64> {
        let lines = self.matrix.len();
        let data =
            |row: usize| if PICTURE[row].as_bytes()[column - 1] == b'#' { -1.0 } else { 1.0 };
        let level = |(subgroup, select): (usize, Vec<f64>)| {
            let products = (0..lines).map(|line| select[line] * data(subgroup * lines + line));
            self.column_v * products.sum::<f64>() / lines as f64
        };
        self.slots().into_iter().map(level).collect()
    }

    pub fn pixel(&self, row: usize, column: usize) -> Vec<f64> {
        self.row(row)
            .into_iter()
            .zip(self.column(column))
            .map(|(row, column)| row - column)
            .collect()
    }
}

/// The rms of a harmonic of a stepped waveform, from Fourier's integral over each step.
pub fn harmonic(volts: &[f64], number: f64) -> f64 {
    let angle = |slot: usize| 2.0 * PI * number * slot as f64 / volts.len() as f64;
    let integral = |f: fn(f64) -> f64| -> f64 {
        volts.iter().enumerate().map(|(slot, it)| it * (f(angle(slot + 1)) - f(angle(slot)))).sum()
    };
    integral(f64::sin).hypot(integral(f64::cos)) / (PI * number * SQRT_2)
}

/// As the page writes a level, but with a plain space: +0.82 V.
pub fn signed_volts(volts: f64) -> String {
    match format!("{volts:+.2}").as_str() {
        "+0.00" | "-0.00" => "0 V".to_owned(),
        number => format!("{} V", number.replace('-', "−")),
    }
}

/// Each with its topic, and the rows whose selection ratio it has on a panel of 12. The weighted
/// ones fall short by Energy's eq. 9, for three bits.
pub const GRAY_METHODS: [(&str, &str, f64); 8] = [
    ("pwm", "Pulse", 12.0),
    ("frc", "Frames", 12.0),
    ("am-split", "Circle", 12.0),
    ("am-extra-row", "Correction", 12.0),
    ("select-weighted", "Bits", 12.0 * 9.0 / 7.0),
    ("data-weighted", "Bits", 12.0 * 9.0 / 7.0),
    ("successive", "Bits", 12.0),
    ("wavelet", "Bits", 12.0),
];

/// A picture of 12 rows and 8 columns. `shade` counts them from 0.
pub fn shades(shade: impl Fn(usize, usize) -> usize) -> Vec<Vec<usize>> {
    (0..12).map(|row| (0..8).map(|column| shade(row, column)).collect()).collect()
}

/// Every shade of 8, in every row and column.
pub fn mixed_shade(row: usize, column: usize) -> usize {
    (3 * row + column) % 8
}

/// A scene of [`mixed_shade`]s.
pub fn every_shade(addressing: Value, method: &str, count: usize) -> String {
    let picture = json!({"shades": shades(mixed_shade)});
    panel(
        12,
        8,
        addressing,
        json!({"picture": picture, "gray": {"method": method, "shades": count}}),
    )
}

/// Of 8 shades that are even in mean square, up to the selection ratio for so many rows.
pub fn shade_rms_v(shade: usize, rows: f64) -> f64 {
    THRESHOLD_V * (1.0 + (best_selection_ratio(rows).powi(2) - 1.0) * shade as f64 / 7.0).sqrt()
}

/// By the curve in docs/model.md.
pub fn shade_light(shade: usize, rows: f64) -> f64 {
    let across =
        (shade_rms_v(shade, rows) / THRESHOLD_V - 1.0) / (best_selection_ratio(rows) - 1.0);
    1.0 / (1.0 + (6.0 * (across - 0.5)).exp())
}
