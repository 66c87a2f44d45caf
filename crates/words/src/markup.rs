//! Coloured words in a sentence: `{row:row 8}` gives "row 8" the colour of rows.

/// Each is also a class of the style sheet.
const ROLES: [&str; 8] = ["row", "column", "pixel", "mismatch", "on", "off", "strong", "code"];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Span<'a> {
    /// Empty for ordinary words.
    pub role: &'static str,
    pub words: &'a str,
}

/// Braces that open no role are ordinary text.
pub fn spans(marked: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    let mut plain_from = 0;
    for (at, _) in marked.match_indices('{') {
        let Some(span) = marked_at(&marked[at + 1..]).filter(|_| at >= plain_from) else {
            continue;
        };
        spans.extend([Span { role: "", words: &marked[plain_from..at] }, span]);
        plain_from = at + span.role.len() + span.words.len() + "{:}".len();
    }
    spans.push(Span { role: "", words: &marked[plain_from..] });
    spans.retain(|span| !span.words.is_empty());
    spans
}

fn marked_at(text: &str) -> Option<Span<'_>> {
    let (role, words) = text.split_once('}')?.0.split_once(':')?;
    Some(Span { role: ROLES.into_iter().find(|known| *known == role)?, words })
}

/// The words alone.
pub fn plain(marked: &str) -> String {
    spans(marked).into_iter().map(|span| span.words).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splits_at_roles_only() {
        let parts = spans(r#"{row:Row 8} is {"a":1} µ{off:OFF}"#);
        let parts: Vec<_> = parts.iter().map(|span| (span.role, span.words)).collect();
        assert_eq!(parts, [("row", "Row 8"), ("", r#" is {"a":1} µ"#), ("off", "OFF")]);
    }
}
