//! The Patent: amplitude modulation on several lines.

mod curves;
mod examples;
mod pulses;

use orthoscan_engine::SceneError;
use orthoscan_words::mark;

use super::{Finding, Item, Paper, unknown};

pub(super) const PAPER: Paper = Paper {
    id: "patent",
    name: mark!("Patent"),
    subject: mark!("Any gray, without crosstalk"),
    citation: "T. Kuwata et al., US 5,548,302, 1996",
    summary: mark!(
        "A gray shade needs a smaller column voltage, which would dim every other pixel in the \
              column. The Patent makes up the missing energy in two ways: on an imaginary row, or \
              in two halves of a slot. Its four examples spell out every sign."
    ),
    left_out: mark!(
        "Tables 3 and 4 hold the same times as the Review’s Table 6, and are checked there. \
               Figs. 1, 2, 4 to 6 and 9 are sketches and block diagrams."
    ),
    items: &[
        Item {
            id: "patent-example-1",
            place: mark!("Example 1, Tables 1 and 2"),
            title: mark!("Seven lines and an imaginary row"),
            note: mark!(
                "245 rows show 32 shades. We read the select codes off the row electrodes. For \
                   the column sums we change one pixel at a time and see which way the column \
                   moves. Each line of that table is a slot, and its first sign is the imaginary \
                   row’s."
            ),
        },
        Item {
            id: "patent-figure-3",
            place: mark!("Fig. 3"),
            title: mark!("A curve for each shade"),
            note: mark!(
                "Turning up the drive of Example 1 switches the shades one after another, ON \
                   first. We draw nine of the 32, as the Patent does. Its cell was measured and its \
                   text gives no values, so ours is the default glass, made bright where ON."
            ),
        },
        Item {
            id: "patent-example-2",
            place: mark!("Example 2, Tables 5 and 6"),
            title: mark!("Three lines"),
            note: mark!(
                "The same on 240 rows, with Hadamard’s matrix of order 4. As printed, the first \
                   row of Table 5 is not orthogonal to the others."
            ),
        },
        Item {
            id: "patent-example-3",
            place: mark!("Example 3, Tables 7 and 8"),
            title: mark!("Three lines with every pattern"),
            note: mark!(
                "Table 7 holds all eight patterns of three signs, and we give it to the engine as \
                   printed. Table 8 should be that matrix followed by its negative."
            ),
        },
        Item {
            id: "patent-example-4",
            place: mark!("Example 4, Table 9"),
            title: mark!("Seven lines in two halves"),
            note: mark!(
                "The second method needs no imaginary row. Both halves of a slot take their \
                   signs from the same column of Table 9, which several printed sums do not."
            ),
        },
        Item {
            id: "patent-pulses",
            place: mark!("Description"),
            title: mark!("Select pulses in a cycle"),
            note: mark!(
                "The imaginary row takes a row of the matrix. With six lines that is free. With \
                   seven, only the constant row is left, and its dc doubles the cycle."
            ),
        },
        Item {
            id: "patent-figure-7",
            place: mark!("Figs. 7 and 8"),
            title: mark!("The voltage on a gray pixel"),
            note: mark!(
                "The figures show the seventh of 32 shades on 245 rows, in arbitrary units, once \
                   for each method. We draw the first, in a column of random shades. However \
                   ragged they look, both must have the rms of the Review’s eq. 10."
            ),
        },
    ],
};

pub(super) fn recompute(place: &str) -> Result<Finding, SceneError> {
    match place {
        "example-1" => examples::first(),
        "example-2" => examples::second(),
        "example-3" => examples::third(),
        "example-4" => examples::fourth(),
        "pulses" => pulses::counts(),
        "figure-3" => curves::figure_3(),
        "figure-7" => pulses::figure_7(),
        _ => Err(unknown()),
    }
}
