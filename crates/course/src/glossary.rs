//! The abbreviations and symbols that lessons and the Help sheet explain.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Glossary {
    pub terms: Vec<Term>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub word: String,
    pub meaning: String,
}

impl Glossary {
    /// Among the site's files.
    pub const FILE: &str = "glossary.json";

    /// From the rows of its Markdown tables, each of which is `| **word** | meaning |`.
    pub fn read(markdown: &str) -> Self {
        let term = |line: &str| {
            let (word, meaning) = line.trim().strip_prefix("| **")?.split_once("** |")?;
            let meaning = meaning.trim_end_matches('|').trim();
            Some(Term { word: word.to_owned(), meaning: meaning.to_owned() })
        };
        Self { terms: markdown.lines().filter_map(term).collect() }
    }

    pub fn is_part_of_word(letter: char) -> bool {
        letter.is_alphanumeric() || letter == '-'
    }

    /// Those that are whole words of this text.
    pub fn used_in(&self, text: &str) -> Vec<Term> {
        let words: BTreeSet<&str> = text.split(|letter| !Self::is_part_of_word(letter)).collect();
        self.terms.iter().filter(|term| words.contains(term.word.as_str())).cloned().collect()
    }
}
