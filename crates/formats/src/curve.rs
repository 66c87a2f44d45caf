//! A measured transmission curve, from a spreadsheet or a plot digitiser.

use std::sync::Arc;

use orthoscan_engine::Glass;
use orthoscan_engine::limits;
use orthoscan_engine::scene::Scene;
use orthoscan_words::t;
use orthoscan_words::units::fixed;

use super::cells::{cells, placed_cells, refuse_failed_cells};
use super::text::{number, plain};
use super::{FileError, quote, wording};

/// How far a digitised point may stray past no light or all of it.
const SLACK: f64 = 0.1;
/// No passive cell is measured up to this, so such a column is in percent.
const MOST_VOLTS: f64 = 40.0;
/// The lines among which a wider table's headings are sought.
const MOST_HEADINGS: usize = 100;

/// Volts and the share of the light that passes, by rising volts.
#[derive(Debug, Clone, PartialEq)]
pub struct MeasuredCurve {
    pub points: Vec<[f64; 2]>,
    /// How it was read.
    pub note: String,
    threshold_v: f64,
}

/// What the headings and the cells' own units say about a column.
#[derive(Default)]
struct Column {
    values: Vec<f64>,
    words: String,
}

impl Column {
    fn peak(&self) -> f64 {
        self.values.iter().copied().fold(0.0, f64::max)
    }

    fn says(&self, starts: &[&str], whole: &[&str]) -> bool {
        let words = self.words.to_ascii_lowercase();
        let is_known = |word: &str| {
            whole.contains(&word) || starts.iter().any(|start| word.starts_with(start))
        };
        words.split(|letter: char| !letter.is_alphabetic()).any(is_known)
    }

    fn is_percent(&self) -> bool {
        self.words.contains('%') || self.says(&["percent"], &["pct"])
    }

    /// Above 0 for volts, and below for light.
    fn leaning(&self) -> i8 {
        let is_volts = self.says(&["volt", "spann", "tensi", "vrms"], &["v", "mv", "u", "rms"]);
        let is_light = self.says(&["trans", "light", "lumin", "bright", "intens"], &["t"]);
        i8::from(is_volts) - 2 * i8::from(is_light || self.is_percent())
    }
}

/// A number, and the unit after it.
fn quantity(cell: &str) -> Option<(f64, &str)> {
    let unit = ["%", "mV", "Vrms", "V"].into_iter().find(|unit| cell.ends_with(unit)).unwrap_or("");
    Some((number(cell[..cell.len() - unit.len()].trim())?, unit))
}

fn joined_units(text: &str) -> String {
    plain(text).replace(" %", "%").replace(" V\n", "V\n").replace(" V ", "V ").replace(" mV", "mV")
}

/// Whether a table is a curve and no matrix: two columns cannot make three rows orthogonal.
pub fn is_curve(text: &str) -> bool {
    let text = joined_units(&text.chars().take(1 << 16).collect::<String>());
    let rows = text.lines().map(cells).filter(|cells| cells.iter().all(|c| quantity(c).is_some()));
    let widths: Vec<usize> = rows.map(|cells| cells.len()).filter(|&width| width > 1).collect();
    let pairs = widths.iter().filter(|&&width| width == 2).count();
    let words = text.to_ascii_lowercase();
    let is_headed = columns(&text).is_ok_and(|[a, b]| a.leaning() * b.leaning() < 0);
    let is_named = is_headed || words.contains("volt") && words.contains("trans");
    is_named || pairs > 2 && 2 * pairs > widths.len()
}

impl MeasuredCurve {
    pub fn read(text: &str) -> Result<Self, FileError> {
        let [mut volts, mut light] = columns(&joined_units(text))?;
        let is_swapped = match volts.leaning() - light.leaning() {
            0 => {
                let (first, second) = (volts.peak(), light.peak());
                first <= 1.0 + SLACK && second > 1.0 + SLACK
                    || first > MOST_VOLTS && (1.0 + SLACK..MOST_VOLTS).contains(&second)
            }
            leaning => leaning < 0,
        };
        if is_swapped {
            std::mem::swap(&mut volts, &mut light);
        }
        if volts.says(&["peak"], &["vpp", "pp"]) {
            return Err(t!("the volts are marked as peak values, but a curve needs rms"));
        }
        let is_absolute =
            !light.is_percent() && light.says(&["lumin"], &["cd", "lx", "lux", "nits"]);
        let full = match (light.peak(), light.is_percent()) {
            (peak, _) if is_absolute && peak > 1.0 + SLACK => peak,
            (peak, true) if peak <= 1.0 + SLACK => {
                return Err(t!(
                    "the transmission is marked as percent, but reaches only {peak}; take out \
                     the % if these are fractions",
                    peak = fixed(peak, 2)
                ));
            }
            (peak, false) if peak <= 1.0 + SLACK => 1.0,
            (peak, false) if peak < 10.0 => {
                return Err(t!(
                    "the transmission reaches {peak}, which is no fraction and hardly a \
                     percentage; scale it to 1 or to 100",
                    peak = fixed(peak, 2)
                ));
            }
            _ => 100.0,
        };
        let unit_v = if volts.says(&["millivolt"], &["mv"]) { 1e3 } else { 1.0 };
        let mut points = Vec::new();
        for (&volts, &light) in volts.values.iter().zip(&light.values) {
            if !(-SLACK..=1.0 + SLACK).contains(&(light / full)) {
                return Err(t!("a transmission of {light} is outside 0 to {full}", light, full));
            }
            if volts / unit_v < -SLACK {
                return Err(t!("{volts} is no rms voltage, which cannot be negative", volts));
            }
            points.push([(volts / unit_v).max(0.0), (light / full).clamp(0.0, 1.0)]);
        }
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let mean = |same: &[[f64; 2]]| {
            [same[0][0], same.iter().map(|point| point[1]).sum::<f64>() / same.len() as f64]
        };
        let points: Vec<[f64; 2]> = points.chunk_by(|a, b| a[0] == b[0]).map(mean).collect();
        let glass = Glass::measured(&points).map_err(|error| wording::reason(&error))?;
        let [threshold_v, saturation_v] = [glass.threshold_v(), glass.saturation_v()];
        let scale = match full {
            1.0 => Scale::Fraction,
            _ if is_absolute => Scale::Peak,
            _ => Scale::Percent,
        };
        let switching = t!(
            "It switches from {low} to {high} V.",
            low = fixed(threshold_v, 2),
            high = fixed(saturation_v, 2)
        );
        let note = format!("{} {switching}", how_read(points.len(), is_swapped, scale));
        Ok(Self { points, note, threshold_v })
    }

    /// Makes it the cell's curve. A scene that names no threshold is driven for the curve's own.
    pub fn put_in(&self, scene: &mut Scene) {
        let cell = scene.panel.cell.get_or_insert_default();
        cell.curve = Some(Arc::new(self.points.clone()));
        cell.threshold_v = None;
        cell.steepness = None;
        scene.panel.threshold_v.get_or_insert((1e3 * self.threshold_v).round().max(10.0) / 1e3);
    }
}

/// What the column of light is measured in.
enum Scale {
    Fraction,
    Peak,
    Percent,
}

fn how_read(points: usize, is_swapped: bool, scale: Scale) -> String {
    match (is_swapped, scale) {
        (false, Scale::Fraction) => {
            t!("{points} points, with volts in the first column and light as a fraction.", points)
        }
        (false, Scale::Peak) => t!(
            "{points} points, with volts in the first column and light as a share of its peak.",
            points
        ),
        (false, Scale::Percent) => {
            t!("{points} points, with volts in the first column and light as percent.", points)
        }
        (true, Scale::Fraction) => {
            t!("{points} points, with volts in the second column and light as a fraction.", points)
        }
        (true, Scale::Peak) => t!(
            "{points} points, with volts in the second column and light as a share of its peak.",
            points
        ),
        (true, Scale::Percent) => {
            t!("{points} points, with volts in the second column and light as percent.", points)
        }
    }
}

/// Cuts a wider table down to the one column that is headed as volts and the one that is headed as
/// light. Lines keep their numbers.
fn named_columns(text: &str) -> Option<String> {
    let is_row = |line: &str| line.contains([',', ';', '\t']);
    let has_number = |line: &str| placed_cells(line).iter().any(|cell| quantity(cell).is_some());
    let (start, (width, chosen)) = (text.lines().take(MOST_HEADINGS).enumerate())
        .filter(|(_, line)| is_row(line) && !has_number(line))
        .find_map(|(index, line)| Some((index, named_among(&placed_cells(line))?)))?;
    let mut narrow = "\n".repeat(start);
    let mut widest = 0;
    for (index, line) in text.lines().skip(start).enumerate() {
        if index > 0 && (!is_row(line) || line.starts_with("# ")) {
            narrow += &format!("{line}\n");
            continue;
        }
        let cells = placed_cells(line);
        // Unquoted decimal commas would shift the columns.
        if cells.iter().skip(width).any(|cell| !cell.is_empty()) {
            return None;
        }
        widest = widest.max(if index > 0 { cells.len() } else { 0 });
        let [first, second] = chosen.map(|column| cells.get(column).copied().unwrap_or_default());
        narrow += &format!("{first}\t{second}\n");
    }
    // Otherwise those were no headings, but a title with commas in it.
    (widest >= width).then_some(narrow)
}

/// The number of headings, and the places of the two that matter.
fn named_among(headings: &[&str]) -> Option<(usize, [usize; 2])> {
    let leaning =
        |index: usize| Column { values: Vec::new(), words: headings[index].into() }.leaning();
    let named: Vec<usize> = (0..headings.len()).filter(|&index| leaning(index) != 0).collect();
    let [first, second] = named[..].try_into().ok()?;
    (headings.len() > 2 && leaning(first) * leaning(second) < 0)
        .then_some((headings.len(), [first, second]))
}

fn columns(text: &str) -> Result<[Column; 2], FileError> {
    let text = &named_columns(text).unwrap_or_else(|| text.to_owned());
    refuse_failed_cells(text)?;
    let mut columns: [Column; 2] = Default::default();
    // The first line of words after the points, which must then have ended, or a damaged first point.
    let mut interruption = None;
    let mut is_numbered = true;
    for (line, text) in (1..).zip(text.lines()) {
        let text = text.trim();
        if text.is_empty() {
            continue;
        }
        if line > 100 * limits::CURVE_POINTS || text.len() > 10_000 {
            return Err(t!("line {line} is past the limits for a curve", line));
        }
        let cells = cells(text.trim_start_matches('#'));
        let read: Vec<_> = cells.iter().map(|cell| quantity(cell)).collect();
        let (count, is_point) = (columns[0].values.len(), read.iter().all(Option::is_some));
        if cells.is_empty() || text.starts_with('#') && (count > 0 || is_point) {
            continue;
        }
        let is_table = text.contains([',', ';', '\t']) && cells.len() <= 3 || cells.len() <= 2;
        if count == 0 && read.len() <= 2 && matches!(read[..], [Some(_)] | [None, Some(_)]) {
            // Between the columns' headings and their points, this can only be a point itself.
            if columns.iter().all(|column| column.leaning() != 0) {
                interruption = Some((line, quote(text)));
                continue;
            }
        } else if count == 0 && !is_point {
            interruption = None;
        }
        match (&read[..], cells.iter().find(|cell| quantity(cell).is_none())) {
            // A spreadsheet's or a data frame's row numbers.
            ([Some((index, "")), Some(_), Some(_)], _)
                if is_numbered && [count, count + 1].map(|n| n as f64).contains(index) => {}
            ([Some(_), Some(_)], _) if count == 0 || !is_numbered => is_numbered = false,
            ([_], None) if count == 0 => continue,
            (_, None) => {
                return Err(t!(
                    "line {line} has {count} numbers, but a curve has two columns, volts and light; \
                     name them in a heading, or with decimal commas separate them by `;`",
                    line,
                    count = read.len()
                ));
            }
            (_, Some(word)) if is_table && read[0].is_some() && cells.len() > 1 => {
                return Err(t!("line {line}: {word} is not a number", line, word = quote(word)));
            }
            (_, Some(word)) => {
                match (count, &cells[..]) {
                    (0, _) => head(&mut columns, &cells),
                    (_, [first, _]) if read[1].is_some() && first.contains(char::is_numeric) => {
                        return Err(t!(
                            "line {line}: {word} is not a number",
                            line,
                            word = quote(word)
                        ));
                    }
                    _ => drop(interruption.get_or_insert((line, quote(word)))),
                }
                continue;
            }
        }
        if let Some((line, word)) = interruption {
            return Err(t!(
                "line {line}: {word} is not a pair of numbers, and points follow it",
                line,
                word
            ));
        }
        if count == limits::CURVE_POINTS {
            return Err(t!(
                "has more points than the limit of {limit}",
                limit = limits::CURVE_POINTS
            ));
        }
        for (column, (value, unit)) in
            columns.iter_mut().zip(read[read.len() - 2..].iter().flatten())
        {
            column.values.push(*value);
            if !column.words.ends_with(unit) {
                column.words += &format!(" {unit}");
            }
        }
    }
    match columns[0].values.is_empty() {
        true => Err(t!("has no line with two numbers, volts and light")),
        false => Ok(columns),
    }
}

/// Takes a line as the two columns' names or units, if it has that shape.
fn head(columns: &mut [Column; 2], cells: &[&str]) {
    let mut names: Vec<String> = Vec::new();
    for cell in cells {
        match names.last_mut().filter(|_| cells.len() > 2 && cell.starts_with(['(', '['])) {
            Some(name) => *name += &format!(" {cell}"),
            None => names.push((*cell).to_owned()),
        }
    }
    let [first, second] = match &names[..] {
        [first, second] => [first, second],
        _ => return,
    };
    // A title of two words comes before the headings, and must not outvote them.
    let is_unit = |name: &str| name.trim_matches(['(', ')', '[', ']']).len() <= 5;
    for (column, name) in columns.iter_mut().zip([first, second]) {
        if !is_unit(first) {
            column.words.clear();
        }
        column.words += &format!(" {name}");
    }
}
