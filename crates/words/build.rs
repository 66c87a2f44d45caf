//! Compiles the catalogue of `ORTHOSCAN_LANGUAGE`. English needs none, since the code is written in it.

use std::path::Path;
use std::{env, fs, io};

use rspolib::AsBytes;

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-env-changed=ORTHOSCAN_LANGUAGE");
    let catalogue = match env::var("ORTHOSCAN_LANGUAGE").as_deref() {
        Ok("en" | "") | Err(_) => Vec::new(),
        Ok(language) => {
            let file = format!("../../locales/{language}.po");
            println!("cargo::rerun-if-changed={file}");
            let text = fs::read_to_string(&file)
                .map_err(|error| io::Error::other(format!("{file}: {error}")))?;
            let mut catalogue = rspolib::pofile(text.as_str()).map_err(io::Error::other)?;
            // tr overlooks a plural rule that follows a space.
            if let Some(rule) = catalogue.metadata.get_mut("Plural-Forms") {
                rule.retain(|letter| letter != ' ');
            }
            catalogue.as_bytes().into_owned()
        }
    };
    let folder = env::var_os("OUT_DIR").expect("cargo names a folder for build scripts");
    fs::write(Path::new(&folder).join("catalogue.mo"), catalogue)
}
