//! The select codes and column sums of the Patent's four examples.

use orthoscan_engine::{Cycle, SceneError};
use orthoscan_words::t;

use crate::papers::check::{parse_signs, signs, transposed};
use crate::papers::setup::{Setup, first_selects, select_codes};
use crate::papers::{Check, Finding, Table};

const ON: usize = 31;
/// Printed again as Table 9.
const TABLE_1: &str = "+-+-+-+- ++--++-- +--++--+ ++++---- +-+--+-+ ++----++ +--+-++-";
const TABLE_2: &str = "+-+-+-+--+-+-+-+ ++--++----++--++ +--++--+-++--++- ++++--------++++ \
                       +-+--+-+-+-++-+- ++----++--++++-- +--+-++--++-+--+";
const SUMS_1: &str = "++++++++ +-+-+-+- ++--++-- +--++--+ ++++---- +-+----+ ++----++ +--+-++-";
const TABLE_5: &str = "+-++ ++-- +--+";
const TABLE_6: &str = "+-+--+-+ ++----++ +--+-++-";
const SUMS_2: &str = "++++ +-+- ++-- +--+";
const TABLE_7: &str = "+-+--+-+ ++----++ +--+-++-";
const TABLE_8: &str = "+-+--+-+-+-++-+- ++---++-+++++--- +--+-++--++-+--+";
const SUMS_3: &str = "++++ +-+- ++-- +--+ +--- ++-+ +-++ +++-";
const SUMS_4: [&str; 2] = [
    "+++++++ -+-+-+- +--++-- --++--+ +++---- ++--+-+ +----++ +-+-++-",
    "+++++++ -+-+-+- +--++-- +-++--+ +++---- ++--+-+ +----++ +-+-++-",
];

type Signs = Vec<Vec<f64>>;

/// An example's waveforms, and the table of its checks.
struct Example {
    setup: Setup,
    codes: Signs,
    /// For each pulse, the factor on the imaginary row's data and then on each line's.
    sums: Signs,
    table: Table,
}

impl Example {
    fn new(setup: Setup, subgroups: usize) -> Result<Self, SceneError> {
        let setup = setup.with("addressing.scan", "distributed").with("picture.pattern", "sphere");
        let cycle = setup.cycle()?;
        let (rows, lines) = (cycle.scene().panel.rows, cycle.matrix().lines());
        // Column 0 is OFF, column i has line i ON, and the last has a gray in its first row.
        let shade = |row: usize, column: usize| match column {
            _ if column == lines + 1 => usize::from(row == 0) * ON / 2,
            _ => usize::from(row < lines && column == row + 1) * ON,
        };
        let picture = (0..rows).map(|row| (0..lines + 2).map(|at| shade(row, at)).collect());
        let probes = setup.clone().showing(picture.collect()).cycle()?;
        let sums = first_selects(&probes).into_iter().map(|slot| factors(&probes, slot)).collect();
        let mut table = Table::list(t!("Signs"));
        table.add(t!("Subgroups, J"), Check::count(subgroups, cycle.subgroups()), setup.bench());
        Ok(Self { codes: select_codes(&cycle), sums, table, setup })
    }

    /// `witness` names another part of the Patent, and gives the signs that follow from it.
    fn add(&mut self, name: String, printed: &str, ours: &[Vec<f64>], witness: (String, Signs)) {
        let check = Check::entries(&signs(&parse_signs(printed)), &signs(ours));
        let check = check.witness(witness.0, signs(&witness.1) == signs(ours));
        self.table.add(name, check, self.setup.bench());
    }

    /// The first method's codes and sums, which follow from its matrix and that matrix negated.
    fn with_imaginary_row(
        mut self,
        matrix: (String, Signs),
        codes: (String, &str),
        sums: &str,
    ) -> Finding {
        let (source, matrix) = matrix;
        let negated = |row: &Vec<f64>| row.iter().map(|entry| -entry).collect::<Vec<_>>();
        let both = matrix.iter().map(|row| [row.clone(), negated(row)].concat()).collect();
        self.add(codes.0, codes.1, &self.codes.clone(), (source.clone(), both));

        let half = matrix[0].len();
        let columns = transposed(&[vec![vec![1.0; half]], matrix].concat());
        let ours = self.sums.clone();
        self.add(t!("Column sums 1 to {half}", half), sums, &ours[..half], (source, columns));
        let reversed: Signs = ours[..half].iter().map(negated).collect();
        let holds = signs(&reversed) == signs(&ours[half..]);
        let found = if holds { t!("negated") } else { t!("others") };
        let check = Check::claim(t!("negated"), found, crate::papers::Verdict::Exact, holds);
        self.table.add(
            t!("Sums {first} to {last}", first = half + 1, last = 2 * half),
            check,
            self.setup.bench(),
        );
        Finding::of([self.table])
    }
}

/// Solves the probing columns' voltages for the factors of the sum.
fn factors(probes: &Cycle, slot: usize) -> Vec<f64> {
    let unit_v = probes.design().column_v / probes.explain(slot, 0).full_scale;
    let sums: Vec<f64> = probes.columns_v(slot).iter().map(|volts| volts / unit_v).collect();
    let (off, gray) = (sums[0], sums[sums.len() - 1]);
    let lines: Vec<f64> = sums[1..sums.len() - 1].iter().map(|on| (off - on) / 2.0).collect();
    let d = 1.0 - 2.0 * (ON / 2) as f64 / ON as f64;
    let imaginary = (gray - off - lines[0] * (d - 1.0)) / (1.0 - d * d).sqrt();
    [vec![imaginary], lines].concat()
}

fn first_method(rows: usize, lines: usize) -> Setup {
    Setup::mla(rows, lines).gray("am-extra-row", ON + 1)
}

fn first_columns(rows: &[Vec<f64>], count: usize) -> Signs {
    rows.iter().map(|row| row[..count].to_vec()).collect()
}

pub fn first() -> Result<Finding, SceneError> {
    let mut example = Example::new(first_method(245, 7), 35)?;
    let witness = (t!("Table 2"), first_columns(&parse_signs(TABLE_2), 8));
    example.add(t!("Table 1, the matrix"), TABLE_1, &first_columns(&example.codes, 8), witness);
    let matrix = (t!("Table 1"), parse_signs(TABLE_1));
    Ok(example.with_imaginary_row(matrix, (t!("Table 2, select codes"), TABLE_2), SUMS_1))
}

pub fn second() -> Result<Finding, SceneError> {
    let mut example = Example::new(first_method(240, 3), 80)?;
    let matrix = (t!("Table 6"), first_columns(&parse_signs(TABLE_6), 4));
    example.add(
        t!("Table 5, the matrix"),
        TABLE_5,
        &first_columns(&example.codes, 4),
        matrix.clone(),
    );
    Ok(example.with_imaginary_row(matrix, (t!("Table 6, select codes"), TABLE_6), SUMS_2))
}

pub fn third() -> Result<Finding, SceneError> {
    let example =
        Example::new(first_method(240, 3).with("addressing.matrix", parse_signs(TABLE_7)), 80)?;
    let matrix = (t!("Table 7"), parse_signs(TABLE_7));
    Ok(example.with_imaginary_row(matrix, (t!("Table 8, select codes"), TABLE_8), SUMS_3))
}

pub fn fourth() -> Result<Finding, SceneError> {
    let setup = Setup::mla(245, 7).gray("am-split", ON + 1).with("gray.spacing", "scan");
    let mut example = Example::new(setup, 35)?;
    // Each pattern comes twice in a row, once for each half.
    let codes: Signs =
        example.codes.iter().map(|row| row.iter().copied().step_by(2).collect()).collect();
    example.add(
        t!("Table 9, select codes"),
        TABLE_1,
        &codes,
        (t!("Table 1"), parse_signs(TABLE_1)),
    );
    for (half, name) in
        [t!("Column sums, first half"), t!("Column sums, second half")].into_iter().enumerate()
    {
        let ours: Signs =
            example.sums[half..].iter().step_by(2).map(|sum| sum[1..].into()).collect();
        example.add(name, SUMS_4[half], &ours, (t!("Table 9"), transposed(&parse_signs(TABLE_1))));
    }
    Ok(Finding::of([example.table]))
}
