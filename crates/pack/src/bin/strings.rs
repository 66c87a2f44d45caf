//! Gathers the interface's strings from the code, into gettext's template and catalogues.
//! `cargo xtask strings` runs it at the top of the checkout, and `lint` runs it with `--check`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, anyhow, ensure};
use orthoscan_lessons::sources;
use proc_macro2::{TokenStream, TokenTree};
use rspolib::{POEntry, POFile};

const TEMPLATE: &str = "locales/orthoscan.pot";
const HEADER: &str = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n";
/// The macros of `orthoscan_words`, each with the number of strings that it takes.
const MACROS: [(&str, usize); 3] = [("t", 1), ("mark", 1), ("tn", 2)];

/// Each English string, with its plural if it has one.
type Strings = BTreeMap<String, Option<String>>;

fn main() -> Result<()> {
    if env::args().any(|word| word == "--check") { check() } else { update() }
}

/// Rewrites the template, and the catalogue of `ORTHOSCAN_LANGUAGE` if one is named.
fn update() -> Result<()> {
    let strings = gather()?;
    fs::write(TEMPLATE, merged(HEADER, &strings)?)?;
    let language = env::var("ORTHOSCAN_LANGUAGE").unwrap_or_default();
    if !["", "en"].contains(&language.as_str()) {
        let path = PathBuf::from(format!("locales/{language}.po"));
        let old = if path.exists() { sources::text(&path)? } else { HEADER.into() };
        fs::write(path, merged(&old, &strings)?)?;
    }
    Ok(())
}

fn check() -> Result<()> {
    let written = sources::text(Path::new(TEMPLATE)).unwrap_or_default();
    ensure!(
        written == merged(HEADER, &gather()?)?,
        "{TEMPLATE} is out of date: run `cargo xtask strings`"
    );
    Ok(())
}

/// A catalogue with these strings and no others. It keeps its header and its translations.
fn merged(catalogue: &str, strings: &Strings) -> Result<String> {
    let mut catalogue: POFile = rspolib::pofile(catalogue)?;
    let old = std::mem::take(&mut catalogue.entries);
    for (english, plural) in strings {
        let known = old.iter().find(|it| it.msgid == *english && it.msgid_plural == *plural);
        let blank = || POEntry {
            msgid: english.clone(),
            msgid_plural: plural.clone(),
            msgstr_plural: plural.iter().flat_map(|_| [String::new(), String::new()]).collect(),
            ..POEntry::new(0)
        };
        catalogue.entries.push(known.cloned().unwrap_or_else(blank));
    }
    Ok(catalogue.to_string())
}

fn gather() -> Result<Strings> {
    // The engine is published alone, so it lists its strings instead of marking them.
    let engine = orthoscan_engine::sentence::catalogue();
    let mut strings: Strings = engine.map(|text| (text.to_owned(), None)).collect();
    for file in [rust_files(Path::new("src"))?, rust_files(Path::new("crates"))?].concat() {
        let code = sources::text(&file)?.parse().map_err(|error| anyhow!("{error}"));
        collect(code.with_context(|| format!("cannot read {}", file.display()))?, &mut strings);
    }
    Ok(strings)
}

fn rust_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::from_iter(sources::names(folder, "rs")?.iter().map(|it| folder.join(it)));
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() && !path.ends_with("tests") {
            files.extend(rust_files(&path)?);
        }
    }
    Ok(files)
}

fn collect(code: TokenStream, strings: &mut Strings) {
    let tokens = Vec::from_iter(code);
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        match &tokens[..at] {
            [.., TokenTree::Ident(keyword), TokenTree::Ident(name)]
                if keyword == "mod" && name == "tests" =>
            {
                continue;
            }
            [.., TokenTree::Ident(name), TokenTree::Punct(bang)] if bang.as_char() == '!' => {
                let count = MACROS.iter().find(|it| name == it.0).map_or(0, |it| it.1);
                let mut texts = group.stream().into_iter().filter_map(string).take(count);
                strings.extend(texts.next().map(|english| (english, texts.next())));
            }
            _ => {}
        }
        collect(group.stream(), strings);
    }
}

fn string(token: TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else { return None };
    Some(litrs::StringLit::parse(literal.to_string()).ok()?.value().to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn strings_in(code: &str) -> Strings {
        let mut strings = Strings::new();
        collect(code.parse().unwrap(), &mut strings);
        strings
    }

    #[test]
    fn marked_strings_are_gathered_and_nothing_else() {
        let code = r#"
            view! { <p>{t!("row \
                {n} of {name}", n, name = "Walsh")}</p> }
            tn!(rows.len(), "one row", "{count} rows"); format!("plain"); // t!("comment")
            mod tests { t!("test"); }"#;
        let wanted = [("row {n} of {name}", None), ("one row", Some("{count} rows".into()))];
        assert_eq!(strings_in(code), wanted.map(|(one, many)| (one.to_owned(), many)).into());
    }

    #[test]
    fn a_catalogue_keeps_its_translations_and_drops_what_is_gone() {
        let old =
            format!("{HEADER}\nmsgid \"Play\"\nmsgstr \"Los\"\n\nmsgid \"Old\"\nmsgstr \"Alt\"\n");
        let new = merged(&old, &strings_in(r#"t!("Play"); mark!("New");"#)).unwrap();
        assert!(new.contains("msgid \"Play\"\nmsgstr \"Los\""));
        assert!(new.contains("msgid \"New\"\nmsgstr \"\""));
        assert!(!new.contains("Old"));
    }

    /// The build script of `orthoscan_words` hands a catalogue to the same parser, as it stands.
    #[test]
    fn a_catalogue_from_windows_is_the_same_catalogue() {
        let unix = format!("{HEADER}\n# Note\nmsgid \"Play\"\nmsgstr \"\"\n\"Los \"\n\"jetzt\"\n");
        let windows = format!("\u{feff}{}", unix.replace('\n', "\r\n"));
        let [unix, windows] =
            [unix, windows].map(|it| merged(&it, &strings_in(r#"t!("Play")"#)).unwrap());
        assert!(windows.contains("# Note\nmsgid \"Play\"\nmsgstr \"Los jetzt\"\n"), "{windows}");
        assert_eq!(windows, unix);
    }
}
