//! Runs a Playwright project against the site.

use std::path::PathBuf;
use std::thread;

use anyhow::Result;

use crate::chromium;
use crate::node::Node;
use crate::server::Server;
use crate::shell::Run;

/// `programs` are the variables that tell the tests where other programs are.
pub fn play(
    project: &str,
    site: PathBuf,
    programs: &[(&str, PathBuf)],
    arguments: &[String],
) -> Result<()> {
    let node = Node::ready()?;
    let browser = chromium::ready(&node)?;
    let server = Server::bind(site.clone())?;
    let mut playwright = node.script("@playwright/test/cli.js");
    playwright
        .args(["test", "--config", "tests", &format!("--project={project}")])
        .args(arguments)
        .env("ORTHOSCAN_URL", server.address()?)
        .env("ORTHOSCAN_SITE", site)
        .env("PLAYWRIGHT_BROWSERS_PATH", chromium::downloads())
        .envs(programs.iter().cloned())
        .envs(browser.map(|path| ("ORTHOSCAN_CHROMIUM", path)));
    thread::spawn(move || server.serve());
    playwright.run()
}
