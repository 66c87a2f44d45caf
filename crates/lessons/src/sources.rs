//! Reads the checkout's text as the same on every system, whichever editor has been at it.

use std::path::Path;
use std::{fs, io};

/// With Unix line ends, and without byte order marks. Files that were joined have one each.
pub fn plain(text: &str) -> String {
    text.replace('\u{feff}', "").replace("\r\n", "\n")
}

/// Whether an editor or a file manager has left it. Such files may keep the extension of the real
/// one: macOS's `._rms.md`, Emacs's `.#rms.md` and Word's `~$rms.md` do.
pub fn is_litter(name: &str) -> bool {
    name.starts_with(['.', '#', '~'])
}

/// The names of the folder's own files with this extension, in order.
pub fn names(folder: &Path, extension: &str) -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder).map_err(about(folder))? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if name.ends_with(&format!(".{extension}")) && !is_litter(&name) {
            names.push(name);
        }
    }
    names.sort();
    Ok(names)
}

/// Each such file's name and text.
pub fn texts(folder: impl AsRef<Path>, extension: &str) -> io::Result<Vec<(String, String)>> {
    let folder = folder.as_ref();
    let named = |name: String| text(&folder.join(&name)).map(|text| (name, text));
    names(folder, extension)?.into_iter().map(named).collect()
}

pub fn text(path: &Path) -> io::Result<String> {
    fs::read_to_string(path).map(|text| plain(&text)).map_err(about(path))
}

fn about(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("cannot read {}: {error}", path.display()))
}
