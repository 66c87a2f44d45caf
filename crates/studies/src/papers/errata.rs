//! What is wrong in our copies. They are scans, so the originals may well be right.

use orthoscan_words::mark;

pub struct Erratum {
    /// A paper's id.
    pub paper: &'static str,
    pub place: &'static str,
    pub text: &'static str,
    /// The item whose numbers show it, if one does.
    pub item: Option<&'static str>,
}

const fn shown(item: &'static str, erratum: Erratum) -> Erratum {
    Erratum { item: Some(item), ..erratum }
}

const fn of(paper: &'static str, place: &'static str, text: &'static str) -> Erratum {
    Erratum { paper, place, text, item: None }
}

pub const ERRATA: &[Erratum] = &[
    of("review", mark!("Eq. 3"), mark!("The entries are garbled. It is H₂ ⊗ H₂, the matrix B.")),
    of(
        "review",
        mark!("Eq. 12"),
        mark!("The sum is over o(i, j)·k(i), so the matrix’s row should be i, not L."),
    ),
    of(
        "patent",
        mark!("Eqs. 2 and 5"),
        mark!("The left side is the imaginary row’s data, d(j·L + 0)."),
    ),
    of("patent", mark!("Eqs. 11, 12 and 16"), mark!("The root is of 1 − d².")),
    shown(
        "patent-example-1",
        of("patent", mark!("Example 1"), mark!("The sixth column sum should add g₅.")),
    ),
    shown(
        "patent-example-2",
        of("patent", mark!("Table 5"), mark!("The first row should be 1 −1 1 −1.")),
    ),
    of(
        "patent",
        mark!("Example 2"),
        mark!("It is the Hadamard matrix’s first row that is dropped, not a column."),
    ),
    shown(
        "patent-example-3",
        of("patent", mark!("Table 8"), mark!("Row 2 does not follow Table 7.")),
    ),
    shown(
        "patent-example-4",
        of(
            "patent",
            mark!("Example 4"),
            mark!("Several sums have signs that differ from Table 9."),
        ),
    ),
    of("energy", mark!("Eq. 7"), mark!("The roots are misplaced. It is √((√N + 1)/(√N − 1)).")),
    shown(
        "energy-table-1",
        of(
            "energy",
            mark!("Table 1"),
            mark!("It should read 106.3 % for g = 6, 137.0 % for g = 7, and 2056/765 for g = 8."),
        ),
    ),
    of("energy", mark!("Section 5"), mark!("More than eight shades is g > 3, not g > 8.")),
    of("energy", mark!("Eq. 12"), mark!("The divisor is g·N, as in eqs. 13 and 14.")),
    of("energy", mark!("Eq. 18"), mark!("Where the columns set the supply, it is 2ᵍ·Vc.")),
    shown(
        "energy-table-2",
        of("energy", mark!("Table 2"), mark!("The last fraction is 131072/21845.")),
    ),
    of(
        "energy",
        mark!("Eqs. 19, 20 and 23 to 27"),
        mark!("Rows have lost entries, or are printed twice."),
    ),
    shown(
        "energy-wavelets",
        of(
            "energy",
            mark!("Eq. 19"),
            mark!(
                "Its energies skip 4, so its steps are uneven. A last row of 4 −4 2 −2 1 −1 1 −1 gives 64 even shades."
            ),
        ),
    ),
    shown(
        "energy-wavelets",
        of(
            "energy",
            mark!("Eq. 27"),
            mark!(
                "Giving its first two rows the same bit does not free it of crosstalk: eight rows without dc in eight slots are never all orthogonal."
            ),
        ),
    ),
    of("hybrid", mark!("Table 1"), mark!("The second column of numbers is Vr/Vc.")),
    of("hybrid", mark!("Eq. 1"), "k is (Vu/Vt)²."),
    of(
        "hybrid",
        mark!("Results"),
        mark!("5.05, 1.46, 3.6 and 2.0 V are peaks, not swings: the rows swing twice as far."),
    ),
    shown(
        "hybrid-figure-2",
        of(
            "hybrid",
            mark!("Fig. 2"),
            mark!(
                "The supply is 2 Vth for 38 rows, but by its own eq. 1 it is a little lower for 37."
            ),
        ),
    ),
    of(
        "tft",
        mark!("Eqs. 1 to 12"),
        mark!(
            "They are garbled. A field at peak V adds V²·(τ/2T)·(1 − exp(−2T/Fτ)) to the mean square."
        ),
    ),
    of(
        "tft",
        mark!("Numbers in the text"),
        mark!(
            "“8*” is 8³, the typical threshold is 1.5 V, and the six voltages have lost some decimal points."
        ),
    ),
];
