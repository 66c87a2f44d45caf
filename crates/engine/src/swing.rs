//! How far rows and columns swing for the worst picture, which sets the supply at any Vr/Vc.

use crate::Design;
use crate::gray::Programme;

/// The lowest and highest level of the rows in units of Vr, and of the columns in units of Vc.
#[derive(Clone, Copy, PartialEq)]
struct Extent {
    rows: (f64, f64),
    columns: (f64, f64),
}

/// The extents that the supply has to cover: one for the whole cycle, or with a level shift,
/// each slot's own.
pub(crate) struct Swing(Vec<Extent>);

fn widest(a: (f64, f64), b: (f64, f64)) -> (f64, f64) {
    (a.0.min(b.0), a.1.max(b.1))
}

impl Swing {
    pub fn new(programme: &Programme, is_shifted: bool, is_reversed: bool) -> Self {
        let mut extents: Vec<Extent> = Vec::new();
        let mut vector = Vec::new();
        for &(pass, pattern) in programme.kinds() {
            let pass = &programme.passes[pass];
            vector.clear();
            vector.extend(pass.carriers.vector(pattern));
            let (low, high) = pass.feed.reach(&vector);
            let pulses = pass.select.vector(pattern).map(|entry| entry * pass.row_weight);
            let extent = Extent {
                rows: pulses.fold((0.0, 0.0), |span, pulse| widest(span, (pulse, pulse))),
                columns: (programme.level(pass, low), programme.level(pass, high)),
            };
            match extents.last_mut() {
                Some(all) if !is_shifted => {
                    *all = Extent {
                        rows: widest(all.rows, extent.rows),
                        columns: widest(all.columns, extent.columns),
                    };
                }
                Some(last) if *last == extent => {}
                _ => extents.push(extent),
            }
        }
        if is_reversed && !is_shifted {
            let both_ways = |(low, high): (f64, f64)| widest((low, high), (-high, -low));
            extents[0] =
                Extent { rows: both_ways(extents[0].rows), columns: both_ways(extents[0].columns) };
        }
        Self(extents)
    }

    /// The supply for Vc = 1.
    pub fn span(&self, ratio: f64) -> f64 {
        let span = |extent: &Extent| {
            let (low, high) =
                widest((ratio * extent.rows.0, ratio * extent.rows.1), extent.columns);
            high - low
        };
        self.0.iter().map(span).fold(0.0, f64::max)
    }

    pub fn supply_v(&self, design: &Design) -> f64 {
        design.column_v * self.span(design.ratio)
    }

    /// The ratios at which rows reach as far as columns.
    pub fn corners(&self) -> impl Iterator<Item = f64> {
        let corners =
            |extent: &Extent| [extent.columns.0 / extent.rows.0, extent.columns.1 / extent.rows.1];
        self.0.iter().flat_map(corners).filter(|ratio| ratio.is_finite())
    }
}
