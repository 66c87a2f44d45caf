//! Trunk's last hook. It runs at the top of the checkout, and finishes Trunk's staging folder:
//!
//! - `index.html` and `lessons/NAME.html`, which stream the modules from `code-HASH/`;
//! - each of the site's files as a classic script, for the places where nothing else loads;
//! - the maths font, which the lessons' pages fetch from there too, and its licence;
//! - `latest.js`, which names that folder to the pages of an earlier build;
//! - `embed.js`, and `orthoscan.html` with all those files inside it.

mod door;
mod folder;
mod font;
mod page;
mod stills;
mod words;

use std::collections::BTreeMap;
use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};

use anyhow::{Context, Result, anyhow, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use orthoscan_lessons::Effort;
use serde_json::json;

use folder::Folder;
use page::Template;

const PUBLIC_ADDRESS: &str = "ORTHOSCAN_PUBLIC_URL";
/// Each module's name in the site, and its package.
const MODULES: [(&str, &str); 2] = [("site", "orthoscan-site"), ("worker", "orthoscan-worker")];
/// The page from which an element's frame and a saved page are made.
const BLANK_PAGE: &str = "page.html";
const FONT_LICENCE: &str = "maths-font-licence.txt";

/// Contents by name.
type Files = BTreeMap<String, Vec<u8>>;

fn main() -> Result<()> {
    let site = Folder::new(env::var("TRUNK_STAGING_DIR").context("only Trunk runs this")?);
    let bindings = take_bindings(&site)?;
    let effort = if is_release() { Effort::Full } else { Effort::Draft };
    let lessons = orthoscan_lessons::compile(&Folder::new("lessons").texts("md")?, effort);
    let lessons = lessons.map_err(|fault| anyhow!("lessons/{fault}"))?;
    let stills = stills::draw(effort)?;
    let pictures = Folder::new("board/hardware").texts("svg")?;
    let mut files = Files::from_iter(pictures.into_iter().map(|(name, svg)| (name, svg.into())));
    files.extend(site.files("uf2")?);
    let licence = Folder::new("static").text(FONT_LICENCE)?;
    let mut characters = lessons.maths_characters();
    files.insert(font::FILE.into(), font::subset(&characters, &licence)?);
    characters.extend(font::common_characters());
    files.insert(font::DECK_FILE.into(), font::subset(&characters, &licence)?);
    site.write(FONT_LICENCE, licence)?;
    files.extend(lessons.files.into_iter().map(|(name, text)| (name, text.into())));
    for (name, package) in MODULES {
        files.insert(format!("{name}.wasm"), site.take(&format!("{package}_bg.wasm"))?);
    }

    // These files fit only each other, so each build gets a folder of its own. Then no cache can
    // pair an old one with a new one.
    let template = Template::new(&site.text("index.html")?)?;
    let public_address = public_address()?;
    let code = format!("code-{}", hash(&(&files, &stills, &bindings, &template, &public_address)));
    let build = json!({
        "folder": code,
        "files": Vec::from_iter(files.keys().map(String::as_str).chain([BLANK_PAGE])),
        "stills": Vec::from_iter(stills.keys()),
        "publicAddress": public_address,
        "words": words::for_scripts(),
    });
    let build = format!("const BUILD = {build};");
    let template = template.with_build(&build);

    let script = format!("{code}/bindings.js");
    site.write(&script, bindings.clone() + &words::policy_check())?;
    site.write("latest.js", text_script(&code))?;
    site.write("index.html", template.front_page(&script, stills.get("bench")))?;
    for lesson in &lessons.pages {
        site.write(&format!("lessons/{}.html", lesson.name), template.lesson(&code, lesson))?;
    }
    site.write("embed.js", embed_script(&build)?)?;

    let blank_page = template.blank_page(&bindings);
    files.insert(BLANK_PAGE.into(), blank_page.clone().into());
    let mut blocks = String::new();
    for (name, bytes) in &files {
        if name.ends_with(".wasm") || name == font::FILE {
            site.write(&format!("{code}/{name}"), bytes)?;
        }
        blocks += &page::data_block(name, &write_packed(&site, &format!("{code}/{name}"), bytes)?);
    }
    for (view, still) in &stills {
        write_packed(&site, &format!("{code}/{view}.still"), still.as_bytes())?;
    }
    site.write("orthoscan.html", page::fill(&blank_page, "files", &blocks))
}

/// wasm-bindgen's scripts, each as a function that makes fresh bindings.
fn take_bindings(site: &Folder) -> Result<String> {
    let wrap = |(name, package): (&str, &str)| {
        let script = String::from_utf8(site.take(&format!("{package}.js"))?)?;
        Ok(format!("function {name}Bindings() {{\n{script}\nreturn wasm_bindgen;\n}}\n"))
    };
    MODULES.into_iter().map(wrap).collect()
}

/// It runs in a host's page, so it keeps its names to itself. The byte order mark keeps its words
/// from being read in that page's encoding.
fn embed_script(build: &str) -> Result<String> {
    let web = Folder::new("web");
    let names = ["browser.js", "failure.js", "files.js", "element.js", "embed.js"];
    let scripts = names.into_iter().map(|name| web.text(name)).collect::<Result<String>>()?;
    Ok(format!("\u{feff}(() => {{\n\"use strict\";\n{build}\n{scripts}}})();\n"))
}

/// Writes the script that `web/files.js` downloads, and returns its text: zlib in Base64.
fn write_packed(site: &Folder, name: &str, bytes: &[u8]) -> Result<String> {
    let level = if is_release() { 9 } else { 1 };
    let packed = BASE64_STANDARD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, level));
    site.write(&format!("{name}.js"), text_script(&packed))?;
    Ok(packed)
}

/// Hands a text to the page that has loaded it. The text must need no escapes.
fn text_script(text: &str) -> String {
    format!("document.currentScript.packed=\"{text}\"")
}

fn is_release() -> bool {
    env::var("TRUNK_PROFILE").is_ok_and(|profile| profile == "release")
}

fn public_address() -> Result<String> {
    let address = env::var(PUBLIC_ADDRESS).unwrap_or_default();
    let is_plain = address.chars().all(|it| it.is_ascii_graphic() && !"\"'<>#*".contains(it));
    ensure!(
        address.is_empty() || address.starts_with("http") && is_plain,
        "{PUBLIC_ADDRESS} must be an address such as https://example.org/lcd/"
    );
    Ok(address)
}

fn hash(contents: &impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    contents.hash(&mut hasher);
    format!("{:08x}", hasher.finish() as u32)
}
