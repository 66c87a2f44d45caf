//! Interface strings and numbers as people read them. `docs/translating.md` has the rules.

mod catalogue;
mod markup;
pub mod units;

pub use catalogue::{Slot, fill, translate, translate_count, use_pseudo_language};
pub use markup::{Span, plain, spans};

/// A whole sentence in the reader's language, with its named slots filled.
///
/// ```
/// # use orthoscan_words::t;
/// let slot = 7;
/// assert_eq!(t!("slot {slot} of {slots}", slot, slots = 16), "slot 7 of 16");
/// ```
#[macro_export]
macro_rules! t {
    ($text:literal $(,)?) => {
        $crate::translate($text)
    };
    ($text:literal, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::fill(&$crate::translate($text), &[$($crate::slot!($name $(= $value)?)),+])
    };
}

/// The form of a sentence that suits a count, which fills the slot `{count}`.
///
/// ```
/// # use orthoscan_words::tn;
/// assert_eq!(tn!(1, "{count} row", "{count} rows"), "1 row");
/// assert_eq!(tn!(3, "{count} {kind} row", "{count} {kind} rows", kind = "dummy"), "3 dummy rows");
/// ```
#[macro_export]
macro_rules! tn {
    ($count:expr, $one:literal, $many:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        let count: usize = $count;
        $crate::fill(
            &$crate::translate_count(count, $one, $many),
            &[("count", &count) $(, $crate::slot!($name $(= $value)?))*],
        )
    }};
}

/// Puts a constant's text in the catalogue. [`translate`] looks it up when it is shown.
#[macro_export]
macro_rules! mark {
    ($text:literal) => {
        $text
    };
}

/// One of a sentence's slots, from `name = value` or from a variable of that name.
#[macro_export]
macro_rules! slot {
    ($name:ident) => {
        (stringify!($name), &$name)
    };
    ($name:ident = $value:expr) => {
        (stringify!($name), &$value)
    };
}

/// The start of someone's own text, in quotation marks, for a message about it.
pub fn quote(text: &str) -> String {
    format!("“{}”", text.chars().take(40).collect::<String>())
}
