//! The slow checks by outside programs, which `tests/outside` holds.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::renderers::{INKSCAPE, PDFTOPPM, RSVG};
use crate::site::{self, Build};
use crate::{browser, controller, firefox, needs, tools, webkit};

/// It brings a Pandoc and a reveal.js that suit each other, which those on PATH may not.
const QUARTO: &str = "quarto=1.9";

pub fn check(playwright: &[String]) -> Result<()> {
    let webkit = webkit()?;
    let quarto = installed("quarto", QUARTO, "quarto")?;
    let myst = installed("myst", "myst-parser>=4", "sphinx-build")?;
    let jupyter = installed("jupyter", "nbclient>=0.10.1 ipykernel numpy", "jupyter-execute")?;
    let programs = [
        ("ORTHOSCAN_COMMAND", crate::command("dev", "debug")?),
        (firefox::VARIABLE, firefox::ready()?),
        (firefox::DRIVER.variable, firefox::DRIVER.ready()?),
        (INKSCAPE.variable, INKSCAPE.ready()?),
        (RSVG.variable, RSVG.ready()?),
        (PDFTOPPM.variable, PDFTOPPM.ready()?),
        (controller::YOSYS, controller::yosys()?),
        ("ORTHOSCAN_QUARTO", quarto.join("bin/quarto")),
        ("ORTHOSCAN_PANDOC", quarto.join("bin/pandoc")),
        ("ORTHOSCAN_REVEAL", quarto.join("share/quarto/formats/revealjs/reveal")),
        ("ORTHOSCAN_SPHINX", myst.join("bin/sphinx-build")),
        ("ORTHOSCAN_JUPYTER_EXECUTE", jupyter.join("bin/jupyter-execute")),
        // Quarto finds its parts by these, which activating its environment would set.
        ("QUARTO_SHARE_PATH", quarto.join("share/quarto")),
        ("QUARTO_PANDOC", quarto.join("bin/pandoc")),
        ("QUARTO_DENO", quarto.join("bin/deno")),
        ("QUARTO_DENO_DOM", quarto.join("lib/deno_dom").with_extension(env::consts::DLL_EXTENSION)),
        ("QUARTO_ESBUILD", quarto.join("bin/esbuild")),
        ("QUARTO_DART_SASS", quarto.join("bin/sass")),
    ];
    let site = site::given_or(Build::Quick)?;
    let programs = [&programs[..], &webkit, &controller::runners()?].concat();
    browser::play("outside", site, &programs, playwright)
}

/// Without these variables the journeys skip WebKit.
fn webkit() -> Result<Vec<(&'static str, PathBuf)>> {
    if !cfg!(target_os = "linux") {
        println!("WebKit is left out, since its WebDriver needs Linux. See docs/browsers.md.");
        return Ok(Vec::new());
    }
    needs::meet(&[&[|| webkit::driver().map(drop), || webkit::display().map(drop)]])?;
    Ok(vec![
        (webkit::DRIVER.variable, webkit::driver()?),
        (webkit::DISPLAY.variable, webkit::display()?),
    ])
}

/// The environment under `target/tools` that has this package's program.
fn installed(folder: &str, package: &str, program: &str) -> Result<PathBuf> {
    let prefix = tools::directory().join(folder);
    if !prefix.join("bin").join(program).exists() {
        tools::from_conda_forge(&prefix, package)
            .with_context(|| format!("this needs {package} from conda-forge"))?;
    }
    Ok(prefix)
}
