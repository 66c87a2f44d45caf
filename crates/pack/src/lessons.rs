//! Compiles `lessons/` into pages, and into the files that the site reads.

use anyhow::{Result, anyhow};

use crate::Files;
use crate::folder::Folder;

pub struct Lessons {
    pub pages: Vec<Lesson>,
    /// For `browser::site::file`. A saved page holds them all.
    pub files: Files,
}

/// Becomes `lessons/NAME.html`.
pub struct Lesson {
    pub name: String,
    pub title: String,
    /// The start of the page's body. The site's own folder is `../` from there.
    pub html: String,
}

pub fn compile() -> Result<Lessons> {
    let sources = Folder::new("lessons").texts("md")?;
    let files = orthoscan_lessons::compile(&sources).map_err(|fault| anyhow!("lessons/{fault}"))?;
    let contents: serde_json::Value = serde_json::from_str(&files["lessons.json"])?;
    let page = |article: &serde_json::Value| {
        let name = article["name"].as_str()?;
        let html = files.get(&format!("lesson-{name}.html"))?.clone();
        Some(Lesson { name: name.into(), title: article["title"].as_str()?.into(), html })
    };
    let pages = contents["articles"].as_array().into_iter().flatten().filter_map(page).collect();
    Ok(Lessons {
        pages,
        files: files.into_iter().map(|(name, text)| (name, text.into())).collect(),
    })
}
