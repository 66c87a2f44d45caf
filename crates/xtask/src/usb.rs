//! The board behind a real kernel's and a real browser's USB stacks, which `tests/usb` drives.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::shell::{Run, command};
use crate::site::{self, Build};
use crate::system::System;
use crate::{COMMAND_VARIABLE, browser, debian};

/// QEMU and the guest's whole system. The headless shell would not do, since it has no WebUSB.
const PACKAGES: [&str; 7] = [
    "qemu-system-x86",
    "linux-image-amd64",
    "base-files",
    "busybox-static",
    "udev",
    "chromium",
    "fonts-liberation",
];

/// The unpacked C library may be newer than the system's, so QEMU needs the loader that came with it.
const START: &str = r#"export QEMU_MODULE_DIR="$root/usr/lib/x86_64-linux-gnu/qemu"
exec "$root/lib/x86_64-linux-gnu/ld-linux-x86-64.so.2" "$root/usr/bin/qemu-system-x86_64" \
    -L "$root/usr/share/qemu" -L "$root/usr/share/seabios" "$@""#;

pub fn check(playwright: &[String]) -> Result<()> {
    let programs =
        [("ORTHOSCAN_QEMU", qemu()?), (COMMAND_VARIABLE, crate::command("dev", "debug")?)];
    browser::play("usb", site::given_or(Build::Dist)?, &programs, playwright)
}

pub fn can_run(system: System, processor: &str) -> Result<()> {
    ensure!(
        system == System::Debian && processor == "x86_64",
        "`test usb` makes its guest from Debian's packages, so it runs only on Debian for x86-64. \
         A container or a virtual machine will do. Elsewhere, `cargo xtask test browser` runs the \
         same firmware against an emulated host."
    );
    Ok(())
}

/// Its launcher. The guest's files are in `root` beside that.
fn qemu() -> Result<PathBuf> {
    let launcher = debian::launcher("usb-guest");
    let root = launcher.with_file_name("root");
    if !launcher.exists() {
        println!("Unpacking QEMU, Linux and Chromium into {}", root.display());
        debian::install_whole(&launcher, &PACKAGES, START)?;
    }
    // Installing the kernel would have listed what each of its modules needs.
    let kernel = fs::read_dir(root.join("lib/modules"))?.next().context("there is no kernel")??;
    if !kernel.path().join("modules.dep").exists() {
        let mut depmod = command(root.join("bin/busybox"));
        depmod.args(["depmod", "-b"]).arg(&root).arg(kernel.file_name()).run()?;
    }
    Ok(launcher)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn another_system_is_told_where_it_runs() {
        assert!(can_run(System::Debian, "x86_64").is_ok());
        for (system, processor) in [(System::Ubuntu, "x86_64"), (System::Debian, "aarch64")] {
            let message = can_run(system, processor).unwrap_err().to_string();
            assert!(message.contains("only on Debian for x86-64"), "{message}");
        }
    }
}
