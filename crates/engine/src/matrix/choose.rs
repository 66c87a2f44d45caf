//! Builds the select matrix that a scene asks for.

use super::field::Field;
use super::{Matrix, hadamard, sign};
use crate::error::absent;
use crate::limits::within;
use crate::scene::{Addressing, Edit, Family, MatrixChoice, Method, Scene};
use crate::{Cause, Offer, SceneError, Value, limits};

const DEFAULT_LINES: usize = 3;
const MATRIX: &str = "addressing.matrix";
const LINES: &str = "addressing.lines";
const ORDER: &str = "addressing.order";

/// L, the rows that a scene selects at once. The user's own matrix has `imaginary` rows besides.
pub(crate) fn lines(scene: &Scene, imaginary: usize) -> Result<usize, SceneError> {
    let (addressing, rows) = (&scene.addressing, scene.panel.rows);
    if addressing.method.is_line_by_line() {
        let cause = || Cause::OnlyForSeveralLines;
        // The default may be written out, as a script that fills in every key would.
        let is_chosen = |matrix: &&MatrixChoice| **matrix != MatrixChoice::Named(Family::Hadamard);
        absent(LINES, &addressing.lines.filter(|&lines| lines != 1), cause())
            .and(absent(MATRIX, &addressing.matrix.as_ref().filter(is_chosen), cause()))
            .and(absent(ORDER, &addressing.order, cause()))
            .and(absent("addressing.edits", &addressing.edits.first(), cause()))
            .map_err(|error| {
                error.or_try(scene, Offer::Choice { name: "mla" }, |nearest| {
                    nearest.addressing.method = Method::Mla
                })
            })?;
        return Ok(1);
    }
    let (lines, key, cause) = match (addressing.lines, &addressing.matrix) {
        (None, Some(MatrixChoice::Own(own))) => {
            let lines = own.len().saturating_sub(imaginary);
            (lines, MATRIX, Cause::MatrixRowsOutOfRange { rows, lines })
        }
        (lines, _) => {
            let lines = lines.unwrap_or(DEFAULT_LINES.min(rows));
            (lines, LINES, Cause::LinesOutOfRange { rows, lines })
        }
    };
    if !(1..=rows).contains(&lines) {
        let wanted = lines.clamp(1, rows);
        return Err(SceneError::new(key, cause).or_try(
            scene,
            Offer::LinesKey { lines: wanted },
            |nearest| {
                nearest.addressing.lines = Some(wanted);
            },
        ));
    }
    Ok(lines)
}

/// The matrix with `lines` rows, before its edits.
pub(crate) fn choose(scene: &Scene, lines: usize) -> Result<Matrix, SceneError> {
    let addressing = &scene.addressing;
    match &addressing.matrix {
        Some(MatrixChoice::Own(rows)) => {
            absent(ORDER, &addressing.order, Cause::OrderOfOwnMatrix)?;
            own(rows, lines)
        }
        _ => named(scene, lines),
    }
}

pub(crate) fn edit(matrix: &mut Matrix, addressing: &Addressing) -> Result<(), SceneError> {
    if addressing.edits.len() > limits::EDITS {
        return Err(SceneError::new(
            "addressing.edits",
            Cause::TooManyEntries { limit: limits::EDITS },
        ));
    }
    for (index, edit) in addressing.edits.iter().enumerate() {
        apply(*edit, matrix, &format!("addressing.edits[{index}]"))?;
    }
    Ok(())
}

fn named(scene: &Scene, lines: usize) -> Result<Matrix, SceneError> {
    let (family, asked) = (scene.addressing.family().unwrap_or_default(), scene.addressing.order);
    let fixed_order = |order: usize| {
        absent(ORDER, &asked.filter(|&asked| asked != order), Cause::OrderFixed { order, lines })
            .map(|()| order)
    };
    let at_most = |most: usize, cause: Cause| {
        absent(LINES, &(lines > most).then_some(()), cause).map_err(|error| {
            // An imaginary row takes one of the lines.
            let wanted = scene.addressing.lines.map_or(most, |real| real + most - lines);
            error.or_try(scene, Offer::Lines { lines: wanted }, |nearest| {
                nearest.addressing.lines = Some(wanted);
            })
        })
    };
    // The constant first row carries dc, so it is the first to go.
    let first_row = |order: usize| usize::from(lines < order);
    Ok(match family {
        Family::Hadamard => {
            let order = order(lines, asked, hadamard::is_built)?;
            let entry = hadamard::normalised(order);
            Matrix::from_fn(lines, order, |line, k| entry(line + first_row(order), k))
        }
        Family::Walsh => {
            let order = order(lines, asked, usize::is_power_of_two)?;
            Matrix::from_fn(lines, order, |line, k| {
                hadamard::sylvester(with_sign_changes(line + first_row(order), order), k)
            })
        }
        Family::Prbs | Family::PrbsUnbalanced => {
            let order = order((lines + 1).max(4), asked, usize::is_power_of_two)?;
            let sequence = Field::new(order).powers;
            let length = sequence.len();
            let patterns = length + usize::from(family == Family::Prbs);
            Matrix::from_fn(lines, patterns, |line, k| {
                sign(k < length && sequence[(k + length - line) % length] % 2 == 1)
            })
        }
        Family::Rademacher => {
            let limit = limits::RADEMACHER_LINES;
            at_most(limit, Cause::TooManyRademacherLines { limit, lines })?;
            Matrix::from_fn(lines, fixed_order(1 << lines)?, |line, k| sign(k >> line & 1 == 1))
        }
        Family::Block => Matrix::from_fn(lines, fixed_order(lines)?, |line, k| (line == k).into()),
        Family::ReviewC => {
            at_most(4, Cause::TooManyMatrixCLines { limit: 4, lines })?;
            Matrix::from_fn(lines, fixed_order(4)?, |line, k| sign(line == k))
        }
    })
}

/// The row of Sylvester's matrix that changes sign so many times: a Gray code, read backwards.
fn with_sign_changes(changes: usize, order: usize) -> usize {
    let gray_code = changes ^ (changes >> 1);
    gray_code.reverse_bits().unbounded_shr(usize::BITS - order.ilog2())
}

/// The order asked for, or the smallest from `least` up that exists.
fn order(
    least: usize,
    asked: Option<usize>,
    exists: fn(usize) -> bool,
) -> Result<usize, SceneError> {
    let from = within(ORDER, asked.unwrap_or(least), least..=limits::ORDER)?;
    let next = (from..limits::ORDER).find(|&order| exists(order)).unwrap_or(limits::ORDER);
    absent(ORDER, &asked.filter(|&asked| asked != next), Cause::OrderNotBuilt { order: from, next })
        .map(|()| next)
}

fn own(rows: &[Vec<f64>], lines: usize) -> Result<Matrix, SceneError> {
    let refuse = |cause: Cause| Err(SceneError::new(MATRIX, cause));
    if rows.len() < lines {
        return refuse(Cause::TooFewMatrixRows { rows: rows.len(), lines });
    }
    let patterns = rows[0].len();
    if !(1..=limits::ORDER).contains(&patterns) {
        return refuse(Cause::MatrixColumnsOutOfRange { limit: limits::ORDER, columns: patterns });
    }
    for (number, row) in (1..).zip(rows) {
        if row.len() != patterns {
            return refuse(Cause::RaggedMatrix {
                row: number,
                entries: row.len(),
                first: patterns,
            });
        }
        let peak = row.iter().map(|entry| entry.abs()).max_by(f64::total_cmp).unwrap_or(0.0);
        if !limits::ROW_PEAK.contains(&peak) {
            let (low, high) = limits::ROW_PEAK.into_inner();
            return refuse(Cause::RowPeakOutOfRange {
                row: number,
                low,
                high,
                peak: Value::Real(peak),
            });
        }
    }
    let mut kept: Vec<&Vec<f64>> = rows.iter().collect();
    let constant = rows.iter().position(|row| row.iter().all(|&entry| entry == row[0]));
    if let Some(constant) = constant.filter(|_| rows.len() > lines) {
        kept.remove(constant);
    }
    Ok(Matrix::from_fn(lines, patterns, |line, k| kept[line][k]))
}

fn apply(edit: Edit, matrix: &mut Matrix, key: &str) -> Result<(), SceneError> {
    let (lines, patterns) = (matrix.lines(), matrix.patterns());
    let index = |number: usize, count: usize, cause: Cause| {
        (1..=count).contains(&number).then(|| number - 1).ok_or_else(|| SceneError::new(key, cause))
    };
    let line = |number| index(number, lines, Cause::EditRowOutOfRange { limit: lines, number });
    let pattern =
        |number| index(number, patterns, Cause::EditColumnOutOfRange { limit: patterns, number });
    let row = |number| line(number).map(|line| (0..patterns).map(move |k| line * patterns + k));
    let column = |number| pattern(number).map(|k| (0..lines).map(move |line| line * patterns + k));
    let entries = &mut matrix.entries;
    // Subtracting from zero keeps an entry of 0 from becoming -0.
    let mut negate = |at: usize| entries[at] = 0.0 - entries[at];
    match edit {
        Edit::Flip([r, c]) => negate(line(r)? * patterns + pattern(c)?),
        Edit::NegateRow(r) => row(r)?.for_each(negate),
        Edit::NegateColumn(c) => column(c)?.for_each(negate),
        Edit::SwapRows([a, b]) => row(a)?.zip(row(b)?).for_each(|(a, b)| entries.swap(a, b)),
        Edit::SwapColumns([a, b]) => {
            column(a)?.zip(column(b)?).for_each(|(a, b)| entries.swap(a, b))
        }
    }
    Ok(())
}
