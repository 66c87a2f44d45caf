//! What a screen reader has still to hear. A drag changes a sentence many times, and only the last counts.

#[derive(Debug, Default)]
pub struct Speech {
    /// Each speaker's latest words, in order of number.
    waiting: Vec<(usize, String)>,
}

impl Speech {
    /// The words take the place of any that this speaker has waiting.
    pub fn add(&mut self, speaker: usize, words: String) {
        match self.waiting.binary_search_by_key(&speaker, |(own, _)| *own) {
            Ok(index) => self.waiting[index].1 = words,
            Err(index) => self.waiting.insert(index, (speaker, words)),
        }
    }

    /// All that waits, as sentences, each once. `heard` is what the focused control has just said.
    pub fn take(&mut self, heard: &str) -> String {
        in_sentences(self.waiting.drain(..).map(|(_, it)| it).filter(|it| it != heard).collect())
    }
}

/// A full stop after each makes the voice pause.
pub fn in_sentences(texts: Vec<String>) -> String {
    let mut sentences = Vec::new();
    for words in texts.into_iter().filter(|words| !words.is_empty()) {
        let sentence = if words.ends_with(['.', '?', '!']) { words } else { words + "." };
        if !sentences.contains(&sentence) {
            sentences.push(sentence);
        }
    }
    sentences.join(" ")
}

/// A MathML element on one line, given its children so. A live region speaks text alone, in which
/// a root, a fraction and a power would all be lost.
pub fn formula(element: &str, children: &[String]) -> String {
    let whole = |part: &str| {
        let is_one_term = part.chars().all(|it| it.is_alphanumeric() || it == '.');
        if is_one_term { part.to_owned() } else { format!("({part})") }
    };
    let raised = |power: &str| match power {
        "2" => "²".to_owned(),
        "′" => power.to_owned(),
        _ => format!("^{} ", whole(power)),
    };
    match (element, children) {
        ("mfrac", [over, under]) => format!(" {}/{} ", whole(over), whole(under)),
        ("msqrt", _) => format!(" √{} ", whole(&children.concat())),
        ("mroot", [base, degree]) => format!("{}^(1/{degree}) ", whole(base)),
        ("msup", [base, power]) => format!("{base}{}", raised(power)),
        ("msubsup", [base, index, power]) => format!("{base}{index}{}", raised(power)),
        ("mspace", _) => " ".to_owned(),
        ("math" | "mtr" | "p" | "li" | "td" | "th", _) => format!(" {} ", children.concat()),
        _ => children.concat(),
    }
}
