//! Marks text that people read. The engine speaks English, and needs no catalogue for that: a site
//! in another language is built from a copy whose marked strings are translated.

/// A string literal.
macro_rules! t {
    ($text:literal) => {
        $text
    };
}

/// `format!`.
macro_rules! tf {
    ($($arguments:tt)*) => {
        format!($($arguments)*)
    };
}
