//! The panel and the select matrix.

use std::io;

use orthoscan_engine::{Cycle, Waveforms};
use orthoscan_words::t;

use super::{INK, MUTED, ROW, Sheet, WIDTH, signed};

const MARGIN: f64 = 36.0;
/// Below this an entry is a patch without its sign.
const LEGIBLE: f64 = 14.0;

/// Where the cells of a grid lie.
struct Grid {
    left: f64,
    cell: [f64; 2],
}

impl Grid {
    /// `aspect` is a cell's width over its height.
    fn new(rows: usize, columns: usize, aspect: f64) -> Self {
        let room = WIDTH - 2.0 * MARGIN;
        let height = (room / (columns as f64 * aspect)).min(room / rows as f64).min(40.0);
        Self {
            left: (WIDTH - columns as f64 * aspect * height) / 2.0,
            cell: [aspect * height, height],
        }
    }

    fn area(&self, row: usize, column: usize, [down, across]: [usize; 2]) -> [f64; 4] {
        let [width, height] = self.cell;
        [
            self.left + width * column as f64,
            22.0 + height * row as f64,
            width * across as f64,
            height * down as f64,
        ]
    }

    fn middle(&self, row: usize, column: usize) -> [f64; 2] {
        let [x, y, width, height] = self.area(row, column, [1, 1]);
        [x + width / 2.0, y + height / 2.0]
    }

    /// Starts the drawing, with the numbers of the rows and columns and a caption.
    fn open(
        &self,
        sheet: &mut Sheet,
        size: [usize; 2],
        name: &str,
        caption: &str,
    ) -> io::Result<()> {
        let bottom = self.area(size[0], 0, [0, 0])[1];
        sheet.open(bottom + 34.0, name)?;
        let numbers = |count: usize, room: f64| {
            let every =
                [1, 2, 5, 10, 20, 50, 100, 200, 500].into_iter().find(|&n| n as f64 * room >= 1.0);
            (1..=count).filter(move |number| number % every.unwrap_or(1000) == 0)
        };
        for row in numbers(size[0], self.cell[1] / 15.0) {
            sheet.text([self.left - 6.0, self.middle(row - 1, 0)[1]], "end", MUTED, row)?;
        }
        for column in numbers(size[1], self.cell[0] / (9.0 * f64::from(size[1].ilog10() + 1))) {
            sheet.text([self.middle(0, column - 1)[0], 11.0], "middle", MUTED, column)?;
        }
        sheet.text([WIDTH / 2.0, bottom + 18.0], "middle", INK, caption)
    }

    /// Fills one row, with gaps where cells are large, and with equal neighbours joined where not.
    fn fill(&self, sheet: &mut Sheet, row: usize, colours: &[String]) -> io::Result<()> {
        let gap = if self.cell[0] >= 6.0 { 0.8 } else { 0.0 };
        let mut column = 0;
        for run in colours.chunk_by(|a, b| gap == 0.0 && a == b) {
            let [x, y, width, height] = self.area(row, column, [1, run.len()]);
            // Patches without gaps overlap, or a viewer would show their seams.
            let less = if gap == 0.0 { -0.3 } else { gap };
            sheet.rect([x + gap / 2.0, y + gap / 2.0, width - less, height - less], &run[0])?;
            column += run.len();
        }
        Ok(())
    }
}

/// Each pixel is as dark as its rms makes it on the scene's glass.
pub(super) fn panel(sheet: &mut Sheet, waveforms: &Waveforms) -> io::Result<()> {
    let (size, scene) = ([waveforms.rows(), waveforms.picture().columns()], waveforms.scene());
    let light: Vec<f64> = match waveforms {
        Waveforms::Passive(cycle) => {
            let (glass, measures) = (cycle.glass(), cycle.measure());
            measures.rms_rows().flatten().map(|&rms_v| glass.transmission(rms_v)).collect()
        }
        Waveforms::Active(panel) => {
            panel.map_pixels(|pixel| panel.curve().transmission(pixel.rms_v))
        }
    };
    let is_striped = size[1] == 3 * scene.panel.columns;
    let grid = Grid::new(size[0], size[1], if is_striped { 1.0 / 3.0 } else { 1.0 });
    let caption = t!(
        "{rows} rows and {columns} columns, shaded from each pixel’s rms",
        rows = size[0],
        columns = size[1]
    );
    grid.open(sheet, size, &t!("The panel"), &caption)?;
    for (row, light) in light.chunks(size[1]).enumerate() {
        let colour = |(column, light): (usize, &f64)| {
            let level = (light * 245.0).round() as u32;
            format!(
                "#{:06x}",
                level * if is_striped { 1 << (16 - 8 * (column % 3)) } else { 0x01_0101 }
            )
        };
        grid.fill(sheet, row, &light.iter().enumerate().map(colour).collect::<Vec<_>>())?;
    }
    sheet.frame(grid.area(0, 0, size), MUTED, 1.0)
}

pub(super) fn matrix(sheet: &mut Sheet, cycle: &Cycle, slot: Option<usize>) -> io::Result<()> {
    let matrix = cycle.matrix();
    let size = [matrix.lines(), matrix.patterns()];
    let grid = Grid::new(size[0], size[1], 1.0);
    let is_signs = matrix.rows().flatten().all(|entry| [0.0, 1.0].contains(&entry.abs()));
    let is_legible = grid.cell[0] >= if is_signs { LEGIBLE } else { 2.5 * LEGIBLE };
    let caption = t!(
        "{lines} lines and {patterns} patterns, shaded where negative",
        lines = size[0],
        patterns = size[1]
    );
    grid.open(sheet, size, &t!("The select matrix"), &caption)?;
    for (line, entries) in matrix.rows().enumerate() {
        let colour = |&entry: &f64| match entry {
            0.0 => "#fff",
            0.0.. => "#eef4f9",
            _ if is_legible => "#b3d1e5",
            _ => ROW,
        };
        grid.fill(
            sheet,
            line,
            &entries.iter().map(|it| colour(it).to_owned()).collect::<Vec<_>>(),
        )?;
        for (pattern, &entry) in entries.iter().enumerate().filter(|_| is_legible) {
            let words = signed(entry, 2);
            let words = if is_signs { words.trim_end_matches('1') } else { &words };
            sheet.text(grid.middle(line, pattern), "middle", INK, words)?;
        }
    }
    let lit = slot.map(|slot| grid.area(0, cycle.slot(slot).pattern, [size[0], 1]));
    lit.map_or(Ok(()), |area| sheet.frame(area, INK, 2.0))
}
