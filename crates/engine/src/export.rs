//! Waveforms as CSV.

use std::io::{self, Write};

use crate::Cycle;
use crate::tft::ActiveMatrix;

/// Writes one cycle as `t_s,dt_s,R1…RN,C1…CM`: a line for each slot, in volts at full precision.
/// It holds one slot at a time, and makes many small writes, so give it a buffered writer.
pub fn csv(cycle: &Cycle, mut out: impl Write) -> io::Result<()> {
    header(&mut out, cycle.scene().panel.rows, cycle.picture().columns())?;
    for index in 0..cycle.slots() {
        let slot = cycle.slot(index);
        line(
            &mut out,
            [slot.start_s, slot.duration_s],
            &cycle.rows_v(index),
            &cycle.columns_v(index),
        )?;
    }
    out.flush()
}

/// Writes an active matrix's gate lines as R and its source lines as C, in the form of [`csv`].
/// A gate pulse that ends before its slot does makes two lines of that slot.
pub fn tft_csv(panel: &ActiveMatrix, mut out: impl Write) -> io::Result<()> {
    header(&mut out, panel.rows(), panel.picture().columns())?;
    let circuit = panel.circuit();
    let (resting_v, rest_s) =
        (vec![circuit.gate_off_v; panel.rows()], circuit.slot_s - circuit.gate_s);
    for index in 0..panel.slots() {
        let (start_s, columns_v) = (panel.slot(index).start_s, panel.columns_v(index));
        line(&mut out, [start_s, circuit.gate_s], &panel.rows_v(index), &columns_v)?;
        if rest_s > 1e-9 * circuit.slot_s {
            line(&mut out, [start_s + circuit.gate_s, rest_s], &resting_v, &columns_v)?;
        }
    }
    out.flush()
}

fn header(out: &mut impl Write, rows: usize, columns: usize) -> io::Result<()> {
    write!(out, "t_s,dt_s")?;
    for (letter, count) in [('R', rows), ('C', columns)] {
        (1..=count).try_for_each(|number| write!(out, ",{letter}{number}"))?;
    }
    writeln!(out)
}

fn line(
    out: &mut impl Write,
    [start_s, duration_s]: [f64; 2],
    rows_v: &[f64],
    columns_v: &[f64],
) -> io::Result<()> {
    write!(out, "{start_s},{duration_s}")?;
    rows_v.iter().chain(columns_v).try_for_each(|volts| write!(out, ",{volts}"))?;
    writeln!(out)
}
