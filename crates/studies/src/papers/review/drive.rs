//! The Review's matrices, counts and voltages, which need no model of the glass.

use orthoscan_engine::SceneError;
use orthoscan_words::{mark, t, translate};

use crate::papers::check::{list, parse_signs, signs, transposed};
use crate::papers::setup::{Setup, select_codes};
use crate::papers::{Check, Finding, Table};

const A: &str = "+-+-+-+-+-+-+-+- ++--++--++--++-- ++++----++++---- ++++++++--------";
const B: &str = "++++ +-+- ++-- +--+";
const C: &str = "-+++ +-++ ++-+ +++-";

fn four_rows(matrix: impl Into<serde_json::Value>) -> Setup {
    Setup::mla(4, 4).with("addressing.matrix", matrix).with("drive.polarity", "never")
}

pub fn matrices() -> Result<Finding, SceneError> {
    let mut table = Table::list(t!("Row voltages over Vr, slot by slot"));
    let all = transposed(&select_codes(&four_rows("rademacher").cycle()?));
    for (name, family, printed, columns) in [
        ("A", "rademacher", A, None),
        ("B", "hadamard", B, Some("1 11 13 7")),
        ("C", "review-c", C, Some("2 3 5 9")),
    ] {
        let setup = four_rows(family);
        let codes = select_codes(&setup.cycle()?);
        let check = Check::entries(&signs(&parse_signs(printed)), &signs(&codes));
        table.add(t!("Matrix {name}", name), check, setup.bench());
        if let Some(columns) = columns {
            let place = |vector| all.iter().position(|other| *other == vector).map_or(0, |k| k + 1);
            let check = Check::entries(columns, &list(transposed(&codes).into_iter().map(place)));
            table.add(t!("{name} as columns of A", name), check, setup.bench());
        }
    }
    Ok(Finding::of([table]))
}

pub fn figure_5() -> Result<Finding, SceneError> {
    let half: Vec<Vec<f64>> = parse_signs(A).iter().map(|row| row[..8].to_vec()).collect();
    let mut four = Table::grid(t!("Slots for four rows"), [t!("To address"), t!("Free of dc")]);
    for (name, setup, printed) in [
        (t!("Block pulses"), four_rows("block"), 4),
        (t!("Rademacher"), four_rows(half), 8),
        (t!("Hadamard"), four_rows("hadamard"), 4),
    ] {
        let balanced = setup.clone().with("drive.polarity", "auto");
        let count = |printed, setup: Setup| {
            Ok(Check::count(printed, setup.cycle()?.slots()).opening(setup.bench()))
        };
        four.add_row(name, [count(printed, setup)?, count(2 * printed, balanced)?], None);
    }

    let mut more = Table::list(t!("Other counts, on 12 rows"));
    let three = Setup::mla(12, 3);
    more.add(
        t!("Slots with 3 lines, 4N/3"),
        Check::count(16, three.cycle()?.slots()),
        three.bench(),
    );
    let levels = three.clone().with("picture.pattern", "random").cycle()?;
    let levels = (0..levels.slots()).flat_map(|slot| levels.columns_v(slot)).collect();
    let check = Check::count(4, orthoscan_engine::math::distinct(levels).len());
    more.add(t!("Column levels with 3 lines, L + 1"), check, three.bench());
    let bilevel = Setup::new(12, "apt");
    for (name, method) in
        [(t!("Parts of a pulse for 8 shades"), "pwm"), (t!("Frames for 8 shades"), "frc")]
    {
        let gray = bilevel.clone().gray(method, 8);
        let times = gray.cycle()?.slots() as f64 / bilevel.cycle()?.slots() as f64;
        more.add(name, Check::exact("7", times), gray.bench());
    }
    Ok(Finding::of([four, more]))
}

pub fn table_1() -> Result<Finding, SceneError> {
    let setup = Setup::new(2, "apt").showing(vec![vec![0, 1], vec![0, 0]]);
    let cycle = setup.cycle()?;
    let (mut gate, mut product) = (Vec::new(), Vec::new());
    // The first row is selected in slots 0 and 2, once in each polarity.
    for (slot, column) in [(0, 0), (0, 1), (2, 0), (2, 1)] {
        let mismatches = cycle.explain(slot, column).mismatches.unwrap_or_default();
        gate.push(Check::count([0, 1, 1, 0][gate.len()], mismatches));
        let level = cycle.column_v(slot, column) / cycle.design().column_v;
        product.push(Check::exact(["1", "-1", "-1", "1"][product.len()], level));
    }
    let mut logic = Table::grid(t!("Select bit and data bit"), ["0, 0", "0, 1", "1, 0", "1, 1"]);
    logic.add_row("EX-OR", gate, Some(setup.bench()));
    let mut volts =
        Table::grid(t!("Select entry and data"), ["+1, +1", "+1, −1", "−1, +1", "−1, −1"]);
    volts.add_row(t!("Column over Vc"), product, Some(setup.bench()));
    Ok(Finding::of([logic, volts]))
}

pub fn table_2() -> Result<Finding, SceneError> {
    const SUBGROUPS: usize = 3;
    let mut table = Table::grid(t!("Slots for each subgroup, by L"), 2..=9);
    for (name, polarity, printed) in [
        (t!("To address"), "never", ["2", "4", "4", "8", "8", "8", "8", "16"]),
        (t!("Free of dc"), "auto", ["4", "4", "8", "8", "8", "8", "16", "16"]),
    ] {
        let mut checks = Vec::new();
        for (lines, printed) in (2_usize..).zip(printed) {
            let setup = (Setup::mla(SUBGROUPS * lines, lines).with("drive.polarity", polarity))
                .with("addressing.order", lines.next_power_of_two());
            let slots = setup.cycle()?.slots() as f64 / SUBGROUPS as f64;
            checks.push(Check::exact(printed, slots).opening(setup.bench()));
        }
        table.add_row(name, checks, None);
    }
    Ok(Finding::of([table]))
}

pub fn table_4() -> Result<Finding, SceneError> {
    let mut table = Table::list(t!("The pattern in each slot, a line for each scan"));
    for (name, every, printed) in [
        (t!("(a) New after all subgroups"), None, "1 1 1 1 1 1\n2 2 2 2 2 2\n3 3"),
        (t!("(b) After each"), Some(1), "1 2 3 4 5\n2 3 4 5 6\n3"),
        (t!("(c) After two"), Some(2), "1 1 2 2 3 3\n2 2 3 3 4 4\n3"),
        (t!("(d) After four"), Some(4), "1 1 1 1 2 2\n2 2 2 2 3 3\n3"),
    ] {
        let setup = match every {
            Some(every) => Setup::mla(42, 7).with("addressing.rotate_every", every),
            None => Setup::mla(42, 7).with("addressing.scan", "distributed"),
        };
        let cycle = setup.cycle()?;
        let scan = |(scan, line): (usize, &str)| {
            list((0..line.split(' ').count()).map(|at| cycle.slot(6 * scan + at).pattern + 1))
        };
        let ours: Vec<String> = printed.lines().enumerate().map(scan).collect();
        table.add(name, Check::entries(printed, &ours.join("\n")), setup.bench());
    }
    Ok(Finding::of([table]))
}

pub fn table_5() -> Result<Finding, SceneError> {
    const PRINTED: [(&str, &str); 2] = [
        (mark!("First half"), "-1.0 -0.2 0.2 0.516 0.779 1.0 1.179 1.316 1.4 1.4 1.0"),
        (mark!("Second half"), "-1.0 -1.4 -1.4 -1.316 -1.179 -1.0 -0.779 -0.516 -0.2 0.2 1.0"),
    ];
    let setup = Setup::new(4, "apt").gray("am-split", 11).with("panel.columns", 11);
    let cycle = setup.cycle()?;
    let shades = (-5..=5).map(|fifths| crate::papers::check::fixed(f64::from(fifths) / 5.0, 1));
    let mut table = Table::grid(t!("The column over Vc, by the shade k"), shades);
    for (slot, (name, printed)) in PRINTED.into_iter().enumerate() {
        // The ramp runs from OFF, which is k = 1.
        let ours = cycle.columns_v(slot).into_iter().rev().map(|v| v / cycle.design().column_v);
        let checks = printed.split(' ').zip(ours).map(|(text, ours)| Check::truncated(text, ours));
        table.add_row(translate(name), checks, Some(setup.bench()));
    }
    Ok(Finding::of([table]))
}
