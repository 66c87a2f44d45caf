//! How one column's voltage comes about in one slot.

use std::io;

use orthoscan_engine::Cycle;
use orthoscan_words::t;

use super::{COLUMN, INK, MISMATCH, MUTED, ROW, RULE, Sheet, WIDTH, signed};

const PITCH: f64 = 28.0;
const TOP: f64 = 56.0;
/// The middles of the select, data and result boxes, and of the counter.
const X: [f64; 4] = [150.0, 260.0, 370.0, 490.0];

/// Without a slot, it takes the first that selects the pixel's row.
pub(super) fn draw(
    sheet: &mut Sheet,
    cycle: &Cycle,
    [row, column]: [usize; 2],
    slot: Option<usize>,
) -> io::Result<()> {
    let selects = |&slot: &usize| cycle.slot(slot).rows.contains(&row);
    let slot = slot.or_else(|| (0..cycle.slots()).find(selects)).unwrap_or(0);
    let working = cycle.explain(slot, column);
    let (is_logic, height) = (working.mismatches.is_some(), PITCH * working.terms.len() as f64);
    sheet.open(TOP + height + 4.0, &t!("The column generator"))?;
    let caption = t!(
        "Column {column} in slot {slot} of {slots}",
        column = column + 1,
        slot = slot + 1,
        slots = cycle.slots()
    );
    sheet.text([WIDTH / 2.0, 8.0], "middle", INK, caption)?;
    let (result, sign, total) =
        if is_logic { (t!("EX-OR"), "⊕", t!("count")) } else { (t!("product"), "×", t!("sum")) };
    for (x, heading) in X.into_iter().zip([t!("select"), t!("data"), result, total]) {
        sheet.text([x, TOP - 24.0], "middle", MUTED, heading)?;
    }
    for (index, term) in (0..).zip(&working.terms) {
        let y = TOP + PITCH * f64::from(index);
        let name = match (term.row, term.line) {
            (Some(row), _) => t!("row {number}", number = row + 1),
            (None, Some(_)) => t!("dummy row"),
            (None, None) => t!("imaginary row"),
        };
        let name =
            term.bit.map_or_else(|| name.clone(), |bit| t!("{row}, bit {bit}", row = name, bit));
        sheet.text([12.0, y], "start", ROW, name)?;
        let show = |value: f64| match is_logic && value != 0.0 {
            true => u8::from(value < 0.0).to_string(),
            false if is_logic => t!("rests"),
            false => signed(value, 3),
        };
        let outcome = if is_logic && term.is_mismatch() { MISMATCH } else { INK };
        for (x, (value, colour)) in
            X.into_iter().zip([(term.select, ROW), (term.data, INK), (term.product(), outcome)])
        {
            sheet.frame(
                [x - 27.0, y - 10.0, 54.0, 20.0],
                colour,
                if colour == MISMATCH { 2.0 } else { 0.8 },
            )?;
            sheet.text([x, y], "middle", colour, show(value))?;
        }
        sheet.text([X[0].midpoint(X[1]), y], "middle", INK, sign)?;
        sheet.text([X[1].midpoint(X[2]), y], "middle", INK, "=")?;
        sheet.path(format_args!("M{} {y}H{}", X[2] + 27.0, X[3] - 40.0), RULE, 1.5)?;
    }
    let middle = TOP + (height - PITCH) / 2.0;
    sheet.frame([X[3] - 40.0, TOP - 10.0, 80.0, height - PITCH + 20.0], MISMATCH, 1.5)?;
    let total = match working.mismatches {
        Some(count) => {
            format!("{count} of {}", working.terms.iter().filter(|it| it.select != 0.0).count())
        }
        None => signed(working.sum, 3),
    };
    sheet.text([X[3], middle], "middle", MISMATCH, total)?;
    sheet.path(format_args!("M{} {middle}h50m-7 -5l7 5l-7 5", X[3] + 40.0), COLUMN, 1.5)?;
    sheet.text([X[3] + 98.0, middle], "start", COLUMN, format!("{} V", signed(working.column_v, 3)))
}
