//! Gets all of a task's tools before its long build, and names every one that it cannot get.

use std::panic::resume_unwind;
use std::thread;

use anyhow::{Error, Result, bail};

use crate::node::Node;
use crate::system::{Packages, Source, System};
use crate::{chromium, controller, firefox, firmware, ngspice, tools};

/// Finds or installs a tool. Its error says how to install that by hand.
pub type Need = fn() -> Result<()>;

/// Trunk and wasm-bindgen are not here, since cargo can always build them.
pub const SITE: &[Need] =
    &[|| tools::rust_target(tools::WASM), || tools::rust_target(firmware::TARGET)];
/// For a site that is published, beside [`SITE`].
pub const SHRINKING: &[Need] = &[|| tools::wasm_opt().map(drop)];
pub const BROWSER: &[Need] = &[|| chromium::ready(&Node::ready()?).map(drop)];
pub const SPICE: &[Need] = &[|| ngspice::ready().map(drop)];
pub const ICARUS: &[Need] = &[|| controller::icarus().map(drop)];
pub const C: &[Need] = &[|| controller::C_COMPILER.ready().map(drop)];
pub const FIREFOX: &[Need] = &[|| firefox::ready().map(drop)];
pub const TAR: &[Need] = &[|| tools::TAR.ready().map(drop)];
pub const LINTERS: &[Need] = &[
    || tools::rust_component("rustfmt", "fmt"),
    || tools::rust_component("clippy", "clippy"),
    || tools::RUFF.ready().map(drop),
    || Node::ready().map(drop),
];

const MICROMAMBA: Packages = &[
    (Source::Winget, "Mamba.Micromamba"),
    (Source::Brew, "micromamba"),
    (Source::Web, "https://mamba.readthedocs.io"),
];

/// They mostly wait for downloads, so they run side by side.
pub fn meet(needs: &[&[Need]]) -> Result<()> {
    let failures: Vec<Error> = thread::scope(|scope| {
        let running = Vec::from_iter(needs.concat().into_iter().map(|need| scope.spawn(need)));
        let outcomes =
            running.into_iter().map(|it| it.join().unwrap_or_else(|it| resume_unwind(it)));
        outcomes.filter_map(Result::err).collect()
    });
    if !failures.is_empty() {
        bail!(report(&failures, System::host()));
    }
    Ok(())
}

fn report(failures: &[Error], system: System) -> String {
    let mut lines = vec!["this task needs tools that could not be installed.\n".to_owned()];
    for failure in failures {
        let mut line = format!("- {failure}");
        if let Some(cause) = failure.chain().nth(1).filter(|_| !failure.is::<tools::NoConda>()) {
            line += &format!("\n  ({cause})");
        }
        // Several tools may fail for want of the same one.
        if !lines.contains(&line) {
            lines.push(line);
        }
    }
    if failures.iter().any(Error::is::<tools::NoConda>) {
        let advice = system.advice(MICROMAMBA);
        lines.push(format!("\nWith micromamba, xtask installs what conda-forge has: {advice}."));
    }
    lines.push("\nThen try again in a new terminal. docs/building.md lists every tool.".into());
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use anyhow::anyhow;

    use super::*;
    use crate::node;

    #[test]
    fn every_missing_tool_is_named_once() {
        let needs: [Need; 4] =
            [|| bail!("no vvp"), || Ok(()), || bail!("no node"), || bail!("no node")];
        let message = meet(&[&needs]).unwrap_err().to_string();
        assert!(message.contains("\n- no vvp\n- no node\n\n"), "{message}");
        assert!(meet(&[&needs[1..2]]).is_ok());
    }

    #[test]
    fn the_report_gives_the_systems_commands_and_why_an_install_failed() {
        let failures = [
            anyhow!(tools::NoConda).context(node::PROGRAM.advice(System::Windows)),
            anyhow!("the download failed").context(tools::RUFF.advice(System::Windows)),
        ];
        let message = report(&failures, System::Windows);
        for part in [
            "- Node.js 20 or later: run `winget install --exact --id OpenJS.NodeJS.LTS`, or set",
            "ORTHOSCAN_RUFF to its path\n  (the download failed)",
            "`winget install --exact --id Mamba.Micromamba`",
        ] {
            assert!(message.contains(part), "{part} in {message}");
        }
        assert!(!report(&failures[1..], System::Windows).contains("micromamba"));
    }
}
