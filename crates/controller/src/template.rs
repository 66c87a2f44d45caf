//! Fills in a template's `@NAME@`s.

pub type Fields = Vec<(&'static str, String)>;

/// In one pass, so that a title that names a field stays as it is.
pub fn fill(template: &str, fields: &Fields) -> String {
    let mut filled = String::new();
    // An editor on Windows may have saved it, and the file is to be the same from every build.
    let template = template.replace('\u{feff}', "").replace("\r\n", "\n");
    let mut rest = template.as_str();
    while let Some((before, after)) = rest.split_once('@') {
        filled += before;
        let named = |(name, value): &(&str, String)| {
            let rest = after.strip_prefix(name)?.strip_prefix('@')?;
            Some((value.clone(), rest))
        };
        // Verilog has its own uses for the sign.
        let (value, remaining) = fields.iter().find_map(named).unwrap_or(("@".into(), after));
        filled += &value;
        rest = remaining;
    }
    filled + rest
}

pub fn joined<T: ToString>(items: impl IntoIterator<Item = T>, gap: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(gap)
}

/// A floating-point literal of both languages, in full.
pub fn real(value: f64) -> String {
    // Adding zero turns -0 into 0.
    format!("{:?}", value + 0.0)
}

#[test]
fn a_template_saved_on_windows_gives_the_same_file() {
    assert_eq!(fill("\u{feff}a\r\n@B@\r\n", &vec![("B", "b".into())]), "a\nb\n");
}
