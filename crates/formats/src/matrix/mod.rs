//! Select matrices as they are published and typed.

mod entries;
mod rows;

use orthoscan_engine::math::dot;
use orthoscan_engine::scene::{MatrixChoice, Scene};
use orthoscan_engine::{Cycle, limits};
use orthoscan_words::t;

use self::entries::{Line, classify};
use super::cells::refuse_failed_cells;
use super::text::plain;
use super::{FileError, quote};

/// The rows that decide what the zeros of a large matrix mean.
const WITNESSES: usize = 64;
/// Lines of words, above and below.
const MOST_REMARKS: usize = 10_000;

/// What 0 stands for in a matrix of only 0 and 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Zero {
    /// −1, and 1 is +1.
    Minus,
    /// +1, and 1 is −1, as in the Review's logic.
    Plus,
    /// A row at rest.
    Rest,
}

#[derive(Debug, Clone, PartialEq)]
pub struct OwnMatrix {
    pub rows: Vec<Vec<f64>>,
    /// For a matrix of 0 and 1, how it was read.
    pub zero: Option<Zero>,
    /// Whether another reading of its zeros is as orthogonal, so that the user must choose.
    pub is_ambiguous: bool,
}

impl OwnMatrix {
    /// Without `zero`, a matrix of 0 and 1 gets the reading that makes it orthogonal.
    pub fn read(text: &str, zero: Option<Zero>) -> Result<Self, FileError> {
        let rows = table(&with_signs_joined(plain(text)))?;
        let is_bits = rows.iter().flatten().all(|entry| [0.0, 1.0].contains(entry));
        if !is_bits || !rows.iter().flatten().any(|&entry| entry == 0.0) {
            return Ok(Self { rows, zero: None, is_ambiguous: false });
        }
        // A normalised matrix has a first row and a first column of +1.
        let is_logic =
            rows[0].iter().all(|&bit| bit == 0.0) || rows.iter().all(|row| row[0] == 0.0);
        let signs = if is_logic { Zero::Plus } else { Zero::Minus };
        let [as_pulses, as_signs] = [Zero::Rest, signs]
            .map(|zero| is_orthogonal(&read_as(&rows[..rows.len().min(WITNESSES)], zero)));
        let chosen = zero.unwrap_or(if as_pulses && !as_signs { Zero::Rest } else { signs });
        let is_ambiguous = zero.is_none() && as_pulses && as_signs;
        Ok(Self { rows: read_as(&rows, chosen), zero: Some(chosen), is_ambiguous })
    }

    pub fn put_in(&self, scene: &mut Scene) {
        scene.addressing.matrix = Some(MatrixChoice::Own(self.rows.clone().into()));
        scene.addressing.order = None;
        scene.addressing.edits.clear();
    }

    /// Names the rows in use that are not orthogonal, by their numbers in the file.
    pub fn warning(&self, cycle: &Cycle) -> Option<String> {
        let (matrix, clashes) = (cycle.matrix(), cycle.matrix().clashes());
        let skipped = matrix.rows().zip(&self.rows).position(|(used, own)| used != &own[..]);
        let number = |line: usize| line + 1 + usize::from(skipped.is_some_and(|at| line >= at));
        let pair = |&(a, b): &(usize, usize)| {
            t!("rows {first} and {second}", first = number(a), second = number(b))
        };
        let pairs: Vec<String> = clashes.iter().take(6).map(pair).collect();
        let more = clashes.len() - pairs.len();
        let pairs = pairs.join(", ");
        match more {
            _ if clashes.is_empty() => None,
            0 => Some(t!("{pairs} are not orthogonal, which gives crosstalk", pairs)),
            _ => Some(t!(
                "{pairs}, and {more} more pairs are not orthogonal, which gives crosstalk",
                pairs,
                more
            )),
        }
    }
}

fn read_as(bits: &[Vec<f64>], zero: Zero) -> Vec<Vec<f64>> {
    let entry = |&bit: &f64| match zero {
        Zero::Minus => 2.0 * bit - 1.0,
        Zero::Plus => 1.0 - 2.0 * bit,
        Zero::Rest => bit,
    };
    bits.iter().map(|row| row.iter().map(entry).collect()).collect()
}

fn is_orthogonal(rows: &[Vec<f64>]) -> bool {
    let is_apart = |(at, row): (usize, &Vec<f64>)| {
        dot(row, row) > 0.0 && rows[..at].iter().all(|other| dot(row, other) == 0.0)
    };
    rows.iter().enumerate().all(is_apart)
}

/// Copied from a PDF, `+1 -1` may come as `+ 1 - 1`, which would pass for four entries.
fn with_signs_joined(text: String) -> String {
    let is_spaced = |line: &str| {
        let alternates = |(at, word): (usize, &str)| match at % 2 {
            0 => ["+", "-"].contains(&word),
            _ => word == "1",
        };
        line.contains("+ 1") && line.split_whitespace().enumerate().all(alternates)
    };
    match text.lines().any(is_spaced) {
        true => text.replace("+ 1", "+1").replace("- 1", "-1"),
        false => text,
    }
}

struct Row {
    line: usize,
    entries: Vec<f64>,
    /// Dashes alone, which may underline a heading.
    is_rule: bool,
}

/// The one run of rows, without the words around it.
fn table(text: &str) -> Result<Vec<Vec<f64>>, FileError> {
    let (mut rows, mut interruption, mut remarks) = (Vec::<Row>::new(), None, 0);
    refuse_failed_cells(text)?;
    rows::each(text, &mut |line, text| {
        match classify(text).map_err(|reason| t!("line {line}: {reason}", line, reason))? {
            Line::Blank => {}
            Line::Words if rows.is_empty() || rows.iter().all(|row| row.is_rule) => {
                rows.clear();
                remarks += 1;
            }
            Line::Words => {
                interruption.get_or_insert_with(|| (line, quote(text.trim())));
                remarks += 1;
            }
            Line::Entries(entries) => {
                let is_rule = text.trim().len() > 2 && text.trim().bytes().all(|byte| byte == b'-');
                match &interruption {
                    Some(_) if is_rule => remarks += 1,
                    // A line of sizes, with a heading between it and the matrix.
                    Some(_) if rows.len() == 1 && rows[0].entries.len() != entries.len() => {
                        (rows, interruption) = (vec![Row { line, entries, is_rule }], None);
                    }
                    Some((line, words)) => {
                        return Err(t!(
                            "line {line}: {words} is no row, and more rows follow it; keep one \
                             matrix in a file",
                            line,
                            words
                        ));
                    }
                    None => rows.push(Row { line, entries, is_rule }),
                }
            }
        }
        match rows.len() > limits::ORDER + 3 || remarks > MOST_REMARKS {
            true => Err(t!(
                "has more lines than a matrix's limit of {limit} rows",
                limit = limits::ORDER
            )),
            false => Ok(()),
        }
    })?;
    strip_frame(&mut rows);
    let first = rows.first().ok_or_else(|| t!("has no rows of signs or numbers"))?;
    if let Some(odd) = rows.iter().find(|row| row.entries.len() != first.entries.len()) {
        let [(line, count), (first, wanted)] =
            [odd, first].map(|row| (row.line, row.entries.len()));
        return Err(t!(
            "line {line} has {count} entries, but line {first} has {wanted}",
            line,
            count,
            first,
            wanted
        ));
    }
    Ok(rows.into_iter().map(|row| row.entries).collect())
}

/// Takes off rules, a line of sizes, and the numbers of columns and rows.
fn strip_frame(rows: &mut Vec<Row>) {
    let Some(width) = rows.get(rows.len() / 2).map(|row| row.entries.len()) else { return };
    // A rule as wide as the rows is one of them, unless they make a square without it.
    let is_square = rows.iter().filter(|row| !row.is_rule).count() == width;
    rows.retain(|row| !row.is_rule || row.entries.len() == width && !is_square);
    let counts = |numbers: &[f64]| {
        let is_from = |first: f64| (0..).zip(numbers).all(|(n, &it)| it == first + f64::from(n));
        numbers.len() > 2 && (is_from(0.0) || is_from(1.0))
    };
    let sizes = [rows.len() as f64 - 1.0, width as f64];
    if rows.len() > 1 && (counts(&rows[0].entries) || width > 2 && rows[0].entries == sizes) {
        rows.remove(0);
    }
    if width > 2 && counts(&rows.iter().map(|row| row.entries[0]).collect::<Vec<_>>()) {
        rows.iter_mut().for_each(|row| drop(row.entries.drain(..1)));
    }
}
