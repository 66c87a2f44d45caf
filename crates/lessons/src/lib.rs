//! Compiles a folder of Markdown into lessons that can be read as they are, and that the site
//! brings to life. `docs/lessons.md` has the format.

mod blocks;
mod deck;
mod derivation;
mod exercises;
mod figures;
mod links;
mod numbers;
mod page;
mod render;
mod section;
mod slides;
pub mod sources;
mod terms;

use std::collections::{BTreeMap, BTreeSet};

pub use orthoscan_course::Effort;
use orthoscan_course::{Article, Contents, Glossary};
use orthoscan_typeset::Fault;
pub use orthoscan_typeset::escaped;
pub use page::masthead;
use sources::plain;

const GLOSSARY: &str = "glossary.md";

pub struct Compiled {
    /// What the site reads, by name: the contents, the glossary and each article's HTML and slides.
    pub files: BTreeMap<String, String>,
    pub pages: Vec<LessonPage>,
}

impl Compiled {
    /// All that the maths font has to hold.
    pub fn maths_characters(&self) -> BTreeSet<char> {
        self.files.values().flat_map(|html| orthoscan_typeset::characters(html)).collect()
    }
}

/// Becomes `lessons/NAME.html`.
pub struct LessonPage {
    pub name: String,
    pub title: String,
    /// The start of the page's body. The site's own folder is `../` from there.
    pub html: String,
}

/// From each file's name and text. An error names its file and line.
pub fn compile(sources: &[(String, String)], effort: Effort) -> Result<Compiled, String> {
    let sources = Vec::from_iter(sources.iter().map(|(file, text)| (file.as_str(), plain(text))));
    let glossary = sources.iter().find(|(file, _)| *file == GLOSSARY);
    let glossary = glossary.map(|(_, text)| Glossary::read(text)).unwrap_or_default();
    let names: Vec<&str> = sources.iter().map(|(file, _)| name_of(file).1).collect();
    let mut files = BTreeMap::new();
    let mut contents = Contents::default();
    for &(file, ref text) in &sources {
        let locate = |(at, reason): Fault| {
            format!("{file}:{}: {reason}", text[..at].matches('\n').count() + 1)
        };
        let terms = if file == GLOSSARY { &Glossary::default() } else { &glossary };
        let mut article = named(file, &names).map_err(locate)?;
        let (html, slides) =
            render::article(text, &mut article, terms, &names, effort).map_err(locate)?;
        files.insert(article.file(), html);
        files.insert(article.slides_file(), serde_json::json!(slides).to_string());
        contents.articles.push(article);
    }
    contents.articles.sort_by_key(|article| article.number.unwrap_or(u32::MAX));
    let page = |article: &Article| LessonPage {
        name: article.name.clone(),
        title: article.title.clone(),
        html: page::html(&contents, article, &files[&article.file()]),
    };
    let pages = contents.articles.iter().map(page).collect();
    files.insert(Contents::FILE.into(), serde_json::json!(contents).to_string());
    files.insert(Glossary::FILE.into(), serde_json::json!(glossary).to_string());
    Ok(Compiled { files, pages })
}

fn named(file: &str, names: &[&str]) -> Result<Article, Fault> {
    let (number, name) = name_of(file);
    let is_plain = |letter: char| matches!(letter, 'a'..='z' | '0'..='9' | '-');
    if !name.chars().all(is_plain) || names.iter().filter(|&&other| other == name).count() > 1 {
        return Err((0, "needs a name of its own, in a to z, digits and dashes".into()));
    }
    Ok(Article { name: name.to_owned(), number, ..Article::default() })
}

/// `03-bias.md` is lesson 3, called `bias`. A file without a number is a guide.
fn name_of(file: &str) -> (Option<u32>, &str) {
    let stem = file.trim_end_matches(".md");
    let numbered =
        stem.split_once('-').and_then(|(number, name)| Some((number.parse().ok()?, name)));
    numbered.map_or((None, stem), |(number, name)| (Some(number), name))
}
