//! Energy's counts of arithmetic, levels and driver parts.

use orthoscan_engine::math::distinct;
use orthoscan_engine::{Cycle, Driver, SceneError};
use orthoscan_words::t;

use crate::papers::check::list;
use crate::papers::setup::Setup;
use crate::papers::{Check, Finding, Table};

/// The time in which to fetch each pixel that a slot needs.
fn access_ns(cycle: &Cycle) -> f64 {
    let slot = cycle.slot(0);
    1e9 * slot.duration_s / (slot.rows.len() * cycle.picture().columns()) as f64
}

pub fn section_2() -> Result<Finding, SceneError> {
    let at_50_hz = |setup: Setup, slots: f64| {
        setup.with("panel.columns", 320).with("drive.select_us", 20_000.0 / slots)
    };
    let active = at_50_hz(Setup::mla(240, 240).with("addressing.order", 256), 256.0);
    let single = at_50_hz(Setup::new(240, "apt"), 240.0);
    let cycle = active.cycle()?;
    let mut table = Table::list(t!("Arithmetic, memory and levels"));
    let check = Check::about("983", cycle.hardware().additions_per_s / 1e6);
    table.add(t!("Million additions a second"), check, active.bench());
    table.add(t!("Access time, ns"), Check::about("1", access_ns(&cycle)), active.bench());
    let check = Check::about("260", access_ns(&single.cycle()?));
    table.add(t!("The same line by line"), check, single.bench());

    let analog = Setup::new(8, "apt").gray("am-split", 8);
    let cycle = analog.cycle()?;
    let levels = distinct((0..cycle.slots()).flat_map(|slot| cycle.columns_v(slot)).collect());
    let name = t!("Analog levels for 8 shades, 2(G − 1)");
    table.add(name, Check::count(14, levels.len()), analog.bench());
    Ok(Finding::of([table]))
}

pub fn section_7() -> Result<Finding, SceneError> {
    let gray = |setup: Setup| setup.gray("successive", 256);
    let setup = gray(Setup::new(240, "apt"));
    let (reading, hardware) = (setup.scope()?, setup.cycle()?.hardware());
    let columns = hardware.columns.as_ref();
    let shifted = gray(Setup::new(240, "iapt"));
    let saving = 100.0 * (1.0 - shifted.scope()?.supply_v() / reading.supply_v());
    let shared = |driver: &Driver| list(driver.external_multiplexers());

    let mut single = Table::list(t!("256 shades on 240 rows, line by line"));
    for (name, check) in [
        (t!("Row levels, 2g + 1"), Check::count(17, reading.rows_v.len())),
        (t!("Column levels, 2g"), Check::count(16, reading.columns_v.len())),
        (t!("Row levels at one instant"), Check::count(2, hardware.rows.choices())),
        (t!("Column levels at one instant"), Check::count(2, columns.map_or(0, Driver::choices))),
        // Fig. 3 builds its 16:1 from two 8:1 and a 2:1.
        (t!("Inputs of the rows’ multiplexer"), Check::entries("16", &shared(&hardware.rows))),
        (
            t!("Of the columns’ two"),
            Check::entries("8 8", &columns.map(shared).unwrap_or_default()),
        ),
    ] {
        single.add(name, check, setup.bench());
    }
    single.add(
        t!("Supply saved by shifting levels, %"),
        Check::about("50", saving),
        shifted.bench(),
    );

    let mut several =
        Table::grid(t!("Register bits and switch inputs for an electrode, by L"), 4..=7);
    let (mut rows, mut columns) = (Vec::new(), Vec::new());
    for lines in 4..=7 {
        let setup = gray(Setup::mla(4 * lines, lines));
        let hardware = setup.cycle()?.hardware();
        let size = |driver: &Driver| list([driver.bits() as usize, driver.multiplexer_inputs()]);
        rows.push(Check::entries("2 3", &size(&hardware.rows)).opening(setup.bench()));
        let ours = hardware.columns.as_ref().map(size).unwrap_or_default();
        columns.push(Check::entries("3 8", &ours).opening(setup.bench()));
    }
    several.add_row(t!("Row"), rows, None);
    several.add_row(t!("Column"), columns, None);
    Ok(Finding::of([single, several]))
}
