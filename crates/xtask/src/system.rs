//! All that differs between systems, as plain functions, so that any system can test them all.

use std::path::{Path, PathBuf};
use std::{env, fs};

use Source::*;

/// A Linux counts as the one that it derives from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum System {
    Windows,
    MacOs,
    Debian,
    Ubuntu,
    Fedora,
    Arch,
    Other,
}

/// Where a program can be had.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Apt,
    Brew,
    Choco,
    /// conda-forge
    Conda,
    Dnf,
    Pacman,
    Snap,
    /// Its makers' page, for a system that has no package of it.
    Web,
    Winget,
}

/// A program's name in each source that has it.
pub type Packages<'a> = &'a [(Source, &'a str)];

impl System {
    pub fn host() -> Self {
        Self::of(env::consts::OS, &fs::read_to_string("/etc/os-release").unwrap_or_default())
    }

    /// From Rust's name for it, and the text of `/etc/os-release`.
    fn of(os: &str, release: &str) -> Self {
        let values = |key| release.lines().filter_map(move |line| line.strip_prefix(key));
        let mut names =
            values("ID=").chain(values("ID_LIKE=")).flat_map(|it| it.split(['"', '\'', ' ']));
        let known = |name| match name {
            "debian" => Some(Self::Debian),
            "ubuntu" => Some(Self::Ubuntu),
            "fedora" => Some(Self::Fedora),
            "arch" => Some(Self::Arch),
            _ => None,
        };
        match os {
            "windows" => Self::Windows,
            "macos" => Self::MacOs,
            _ => names.find_map(known).unwrap_or(Self::Other),
        }
    }

    /// The one of these that a user of this system would install.
    pub fn package<'a>(self, packages: Packages<'a>) -> Option<(Source, &'a str)> {
        let sources: &[Source] = match self {
            Self::Windows => &[Winget, Choco, Web],
            Self::MacOs => &[Brew, Web],
            Self::Debian => &[Apt, Web],
            Self::Ubuntu => &[Snap, Apt, Web],
            Self::Fedora => &[Dnf, Web],
            Self::Arch => &[Pacman, Web],
            Self::Other => &[Web],
        };
        sources.iter().find_map(|source| packages.iter().copied().find(|it| it.0 == *source))
    }

    /// What to tell someone who has to install it.
    pub fn advice(self, packages: Packages) -> String {
        let Some((source, package)) = self.package(packages) else {
            return "install it".into();
        };
        let command = match source {
            Apt => "sudo apt install",
            Brew => "brew install",
            Choco => "choco install",
            Conda => "conda install --channel conda-forge",
            Dnf => "sudo dnf install",
            Pacman => "sudo pacman -S",
            Snap => "sudo snap install",
            Winget => "winget install --exact --id",
            Web => return format!("get it from {package}"),
        };
        format!("run `{command} {package}`")
    }

    pub fn executable(self, name: &str) -> String {
        format!("{name}{}", if self == Self::Windows { ".exe" } else { "" })
    }

    /// Where a conda environment may keep a program. `cargo install --root` uses the last.
    pub fn in_prefix(self, prefix: &Path, name: &str) -> Vec<PathBuf> {
        let folders: &[&str] = match self {
            Self::Windows => &["", "Library/bin", "Library/mingw-w64/bin", "Scripts", "bin"],
            _ => &["bin"],
        };
        folders.iter().map(|folder| prefix.join(folder).join(self.executable(name))).collect()
    }

    /// The URL of an absolute path.
    pub fn file_url(self, path: &str) -> String {
        let mut path = path.to_owned();
        if self == Self::Windows {
            path = path.replace(r"\\?\UNC\", r"\\").replace(r"\\?\", "").replace('\\', "/");
            // A share's server is the URL's host.
            path = path.strip_prefix("//").map_or_else(|| format!("/{path}"), str::to_owned);
        }
        let escaped = |byte: u8| match byte.is_ascii_alphanumeric() || b"/:-._~".contains(&byte) {
            true => char::from(byte).to_string(),
            false => format!("%{byte:02X}"),
        };
        format!("file://{}", String::from_iter(path.bytes().map(escaped)))
    }
}

#[cfg(test)]
mod tests {
    use super::System::*;
    use super::*;

    #[test]
    fn a_linux_is_known_by_its_own_name_or_its_nearest_parents() {
        for (release, system) in [
            ("VERSION_ID=\"12\"\nID=debian\n", Debian),
            ("ID_LIKE=debian\nID=ubuntu\n", Ubuntu),
            ("ID=linuxmint\nID_LIKE=\"ubuntu debian\"\n", Ubuntu),
            ("ID=\"rocky\"\nID_LIKE=\"rhel centos fedora\"\n", Fedora),
            ("ID=manjaro\nID_LIKE=arch\n", Arch),
            ("ID=nixos\n", Other),
            ("", Other),
        ] {
            assert_eq!(System::of("linux", release), system, "{release}");
        }
        assert_eq!(["windows", "macos"].map(|os| System::of(os, "")), [Windows, MacOs]);
    }

    #[test]
    fn each_system_is_given_its_own_command_or_else_the_makers_page() {
        let packages =
            [(Web, "https://a.org"), (Apt, "a"), (Snap, "s"), (Choco, "c"), (Brew, "--cask b")];
        assert_eq!(Debian.advice(&packages), "run `sudo apt install a`");
        assert_eq!(Ubuntu.advice(&packages), "run `sudo snap install s`");
        assert_eq!(Ubuntu.advice(&packages[..2]), "run `sudo apt install a`");
        assert_eq!(Windows.advice(&packages), "run `choco install c`");
        assert_eq!(MacOs.advice(&packages), "run `brew install --cask b`");
        assert_eq!(Fedora.advice(&packages), "get it from https://a.org");
    }

    #[test]
    fn conda_on_windows_keeps_programs_in_several_folders() {
        let prefix = Path::new("env");
        assert_eq!(MacOs.in_prefix(prefix, "a"), [Path::new("env/bin/a")]);
        let places = Windows.in_prefix(prefix, "a");
        for place in ["env/a.exe", "env/Library/bin/a.exe", "env/Scripts/a.exe", "env/bin/a.exe"] {
            assert!(places.contains(&place.into()), "{place}");
        }
    }

    /// As in RFC 8089, appendices D and E.
    #[test]
    fn a_path_becomes_a_url() {
        assert_eq!(MacOs.file_url("/Users/Zoë/C# work"), "file:///Users/Zo%C3%AB/C%23%20work");
        for drive in [r"C:\My code\lcd", r"\\?\C:\My code\lcd"] {
            assert_eq!(Windows.file_url(drive), "file:///C:/My%20code/lcd");
        }
        for share in [r"\\server\home\lcd", r"\\?\UNC\server\home\lcd"] {
            assert_eq!(Windows.file_url(share), "file://server/home/lcd");
        }
    }
}
