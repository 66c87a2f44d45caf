//! A handout as a PNG, lettered with the machine's fonts.

use orthoscan_drawing::Raster;
use orthoscan_drawing::print::{Print, with_resolution};
use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::fontdb::Database;
use resvg::usvg::{FontdbResolver, Options, Resolvers, Tree};

/// For a machine that has neither Liberation Sans, Arial nor Helvetica, the nearest first.
const STAND_INS: [&str; 6] =
    ["Arimo", "Nimbus Sans", "FreeSans", "Roboto", "Noto Sans", "DejaVu Sans"];

pub fn write(print: &Print) -> Result<Vec<u8>, String> {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    if fonts.is_empty() {
        // They may be installed without being configured.
        fonts.load_fonts_dir("/usr/share/fonts");
    }
    let fonts = with_sans_serif(fonts)?;
    let font = &FontdbResolver::new(move || fonts);
    let resolvers = Resolvers { font, ..Resolvers::default() };
    let tree = Tree::from_str(&print.svg(""), &Options::default(), &resolvers)
        .map_err(|error| error.to_string())?;
    let [width, height] = print.dots();
    let mut dots = Pixmap::new(width, height).ok_or("the figure is too large for a PNG")?;
    dots.fill(Color::WHITE);
    let size = tree.size();
    let scale = Transform::from_scale(width as f32 / size.width(), height as f32 / size.height());
    resvg::render(&tree, scale, &mut dots.as_mut());
    let png = Raster::of_bytes(width as usize, dots.take()).png();
    Ok(with_resolution(&png.map_err(|error| error.to_string())?))
}

/// Text whose fonts are all missing would be left out without a word.
fn with_sans_serif(mut fonts: Database) -> Result<Database, String> {
    let families = || fonts.faces().flat_map(|face| &face.families).map(|(name, _)| name);
    let stand_in = STAND_INS.iter().find_map(|wanted| families().find(|name| name == wanted));
    let family = stand_in.or_else(|| families().next()).cloned().ok_or(
        "a PNG needs a font, and this machine has none. Install one, such as Liberation \
         Sans, or use `--format svg`",
    )?;
    fonts.set_sans_serif_family(family);
    Ok(fonts)
}

#[test]
fn a_machine_without_fonts_is_told_so() {
    assert!(with_sans_serif(Database::new()).unwrap_err().contains("needs a font"));
}
