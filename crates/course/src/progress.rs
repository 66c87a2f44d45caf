//! Which exercises a reader has solved.

use crate::Article;

/// As it is stored: a line for each exercise, with its lesson's name and its number from 1.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Progress(pub String);

impl Progress {
    /// In the browser's storage.
    pub const KEY: &str = "orthoscan-solved";

    pub fn is_solved(&self, lesson: &str, index: usize) -> bool {
        let entry = entry(lesson, index);
        self.0.lines().any(|line| line == entry)
    }

    pub fn note(&mut self, lesson: &str, index: usize) {
        if !self.is_solved(lesson, index) {
            self.0 += &format!("{}\n", entry(lesson, index));
        }
    }

    pub fn count(&self, article: &Article) -> usize {
        (0..article.exercises.len()).filter(|&index| self.is_solved(&article.name, index)).count()
    }
}

fn entry(lesson: &str, index: usize) -> String {
    format!("{lesson} {}", index + 1)
}
