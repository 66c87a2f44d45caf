//! Energy: gray shades that are delivered a bit at a time.

mod drivers;
mod wavelets;
mod weights;

use orthoscan_engine::SceneError;
use orthoscan_physics::pace::Pace;
use orthoscan_words::mark;

use super::{Finding, Item, Paper, unknown};

pub(super) const PAPER: Paper = Paper {
    id: "energy",
    name: mark!("Energy"),
    subject: mark!("Many shades from simple drivers"),
    citation: "T. N. Ruckmongathan, “Techniques with low hardware complexity of the driver \
               electronics”, SID, 2007",
    summary: mark!(
        "A pixel feels only the energy that it receives, so each of a shade’s g bits can \
              bring its share separately. The paper weighs four ways to do that by their selection \
              ratio, their supply and their drivers."
    ),
    left_out: mark!(
        "Figs. 6 to 8 show circuits and prototypes. Table 3 also counts the controller’s \
               logic cells, which depend on code that is not printed."
    ),
    items: &[
        Item {
            id: "energy-section-2",
            place: mark!("Section 2"),
            title: mark!("What active addressing costs"),
            note: mark!(
                "Selecting all rows of a 240 × 320 panel at once, 50 times a second, means \
                   reading the whole picture in every slot. The printed count fits a matrix of \
                   order 256."
            ),
        },
        Item {
            id: "energy-figure-1",
            place: mark!("Fig. 1"),
            title: mark!("Weighting the select pulse loses contrast"),
            note: mark!(
                "Doubling the row pulse for each bit, while the columns stay as they are, leaves \
                   every bit away from the best Vr/Vc. Each of our points is the rms of an ON \
                   pixel over that of an OFF one."
            ),
        },
        Item {
            id: "energy-table-1",
            place: mark!("Table 1"),
            title: mark!("The same loss, counted in rows"),
            note: mark!(
                "Neq is the number of rows that an ideal method could drive with the same \
                   selection ratio. We measure that ratio on 100 rows, and look for the fraction \
                   that it implies."
            ),
        },
        Item {
            id: "energy-figure-2",
            place: mark!("Fig. 2"),
            title: mark!("Weight the rows, or the columns"),
            note: mark!(
                "The rows set the supply, so weighting them raises it with every bit. Weighting \
                   the columns has the same selection ratio, and leaves the supply just under that \
                   of a panel without gray."
            ),
        },
        Item {
            id: "energy-table-2",
            place: mark!("Table 2"),
            title: mark!("Where the columns outgrow the rows"),
            note: mark!(
                "Weighted columns swing further than the rows only on very small panels. We \
                   measure both peaks on 100 rows, and scale to the N at which they meet, since \
                   their ratio goes as √N."
            ),
        },
        Item {
            id: "energy-section-7",
            place: mark!("Sections 7 and 8, Figs. 3 and 4"),
            title: mark!("The drivers for successive approximation"),
            note: mark!(
                "Rows and columns are both scaled by √2 for each bit. There are many levels in a \
                   cycle, but only two at any instant, so a few shared multiplexers can feed the \
                   drivers of a panel without gray."
            ),
        },
        Item {
            id: "energy-figure-5",
            place: mark!("Fig. 5"),
            title: mark!("Successive approximation needs less supply"),
            note: mark!(
                "Sharing each bit’s weight between rows and columns keeps the best selection \
                   ratio, and the supply grows far more slowly with the bits."
            ),
        },
        Item {
            id: "energy-wavelets",
            place: mark!("Eqs. 19 to 27"),
            title: mark!("Wavelet matrices"),
            note: mark!(
                "Each bit rides a wavelet with twice the energy of the one before. We set one \
                   bit at a time and measure what it adds to the pixel’s mean square, and then \
                   look for crosstalk in a random picture. Entries that our copy has lost are \
                   filled in from the wavelets’ symmetry."
            ),
        },
        Item {
            id: "energy-table-3",
            place: mark!("Table 3 and section 11"),
            title: mark!("The wavelet prototypes"),
            note: mark!(
                "Each electrode has a switch among the voltages that one slot can call for. The \
                   wavelets for 8 and 16 shades are not printed, so we take the strongest three \
                   and four of eq. 20. Those three fit smaller drivers than the prototype has. \
                   We count a common multiplexer for each bus line that changes its voltage, which \
                   depends on wiring that is not printed either."
            ),
        },
    ],
};

pub(super) async fn recompute(place: &str, pace: &Pace) -> Result<Finding, SceneError> {
    match place {
        "section-2" => drivers::section_2(),
        "figure-1" => weights::figure_1(pace).await,
        "table-1" => weights::table_1(),
        "figure-2" => weights::figure_2(pace).await,
        "table-2" => weights::table_2(),
        "section-7" => drivers::section_7(),
        "figure-5" => weights::figure_5(pace).await,
        "wavelets" => wavelets::equations(),
        "table-3" => wavelets::table_3(),
        _ => Err(unknown()),
    }
}
