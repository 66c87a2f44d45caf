//! Looks English text up in the build's gettext catalogue, and fills its slots.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt::{Display, Write};

use tr::{MoTranslator, Translator};

const CATALOGUE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/catalogue.mo"));

/// A name between braces, and what takes its place.
pub type Slot<'a> = (&'static str, &'a dyn Display);

thread_local! {
    static LANGUAGE: RefCell<Box<dyn Translator>> = RefCell::new(built_in());
}

fn built_in() -> Box<dyn Translator> {
    if CATALOGUE.is_empty() {
        return Box::new(English(str::to_owned));
    }
    Box::new(MoTranslator::from_vec_u8(CATALOGUE.into()).expect("the build compiled it"))
}

/// From now on, this thread puts ⟦brackets⟧ around all that the catalogue covers.
pub fn use_pseudo_language() {
    LANGUAGE.set(Box::new(English(bracketed)));
}

pub fn translate(english: &str) -> String {
    LANGUAGE.with_borrow(|language| language.translate(english, None).into_owned())
}

pub fn translate_count(count: usize, one: &str, many: &str) -> String {
    LANGUAGE.with_borrow(|language| language.ntranslate(count as u64, one, many, None).into_owned())
}

/// Braces around anything but a slot's name stay, and so do any in a slot's value.
pub fn fill(sentence: &str, slots: &[Slot]) -> String {
    let mut pieces = sentence.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let slot = piece.split_once('}').and_then(|(name, rest)| {
            slots.iter().find(|slot| slot.0 == name).map(|slot| (slot.1, rest))
        });
        // Writing to a string cannot fail.
        let _ = match slot {
            Some((value, rest)) => write!(filled, "{value}{rest}"),
            None => write!(filled, "{{{piece}"),
        };
    }
    filled
}

/// A slot stays outside, so that what fills it must come from the catalogue too.
fn bracketed(text: &str) -> String {
    let bracket = |piece: &str| match piece.split_once('}') {
        Some((slot, rest)) if !slot.contains(':') => format!("⟧{{{slot}}}⟦{rest}"),
        _ => format!("{{{piece}"),
    };
    let mut pieces = text.split('{');
    let first = pieces.next().unwrap_or_default();
    format!("⟦{first}{}⟧", pieces.map(bracket).collect::<String>())
}

/// With what is done to each text.
struct English(fn(&str) -> String);

impl Translator for English {
    fn translate<'a>(&'a self, text: &'a str, _: Option<&'a str>) -> Cow<'a, str> {
        self.0(text).into()
    }

    fn ntranslate<'a>(
        &'a self,
        count: u64,
        one: &'a str,
        many: &'a str,
        context: Option<&'a str>,
    ) -> Cow<'a, str> {
        self.translate(if count == 1 { one } else { many }, context)
    }
}

#[cfg(test)]
mod tests {
    use rspolib::AsBytes;

    use super::*;

    #[test]
    fn fills_slots_inside_markup_and_leaves_values_alone() {
        let slots: [Slot; 2] = [("row", &8), ("title", &"{row}")];
        assert_eq!(fill("{row:row {row}} of {title}", &slots), "{row:row 8} of {row}");
    }

    #[test]
    fn the_pseudo_language_leaves_slots_outside_its_brackets() {
        use_pseudo_language();
        assert_eq!(crate::t!("{row:row {name}} is", name = "stray"), "⟦{row:row ⟧stray⟦} is⟧");
    }

    #[test]
    fn a_catalogue_reorders_slots_and_has_its_own_plurals() {
        let polish = r#"
msgid ""
msgstr "Plural-Forms: nplurals=3;plural=(n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2);\n"

msgid "{a} of {b}"
msgstr "z {b}: {a}"

msgid "{count} row"
msgid_plural "{count} rows"
msgstr[0] "{count} wiersz"
msgstr[1] "{count} wiersze"
msgstr[2] "{count} wierszy"
"#;
        let compiled = rspolib::pofile(polish).unwrap().as_bytes().into_owned();
        LANGUAGE.set(Box::new(MoTranslator::from_vec_u8(compiled).unwrap()));
        assert_eq!(crate::t!("{a} of {b}", a = 1, b = 2), "z 2: 1");
        let rows = |count| crate::tn!(count, "{count} row", "{count} rows");
        assert_eq!([1, 3, 5].map(rows), ["1 wiersz", "3 wiersze", "5 wierszy"]);
    }
}
