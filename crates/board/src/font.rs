//! Spells text in segments or in dots.

use orthoscan_engine::scene::{Method, Picture};
use orthoscan_engine::{Cycle, Scene};

use crate::GlassMap;

/// Each letter is followed by its strokes. A runs along the top, B to F go on clockwise, and G is the middle.
const SEVEN: &str = "0ABCDEF 1BC 2ABDEG 3ABCDG 4BCFG 5ACDFG 6ACDEFG 7ABC 8ABCDEFG 9ABCDFG -G _D \
    AABCEFG BCDEFG CADEF DBCDEG EADEFG FAEFG GACDEF HBCEFG IEF JBCDE KACEFG LDEF MACE NCEG OCDEG \
    PABEFG QABCFG REG SACDFG TDEFG UBCDEF VCDE WBDF XCF YBCDFG ZABDEG";
/// G and K are the middle's halves. H, I and J fan out above it from the left, and N, M and L below.
const FOURTEEN: &str = "0ABCDEFJN 1BCJ 2ABDEGK 3ABCDK 4BCFGK 5ACDFGK 6ACDEFGK 7ABC 8ABCDEFGK \
    9ABCDFGK -GK _D +GKIM /JN AABCEFGK BABCDIMK CADEF DABCDIM EADEFG FAEFG GACDEFK HBCEFGK IADIM \
    JBCDE KEFGJL LDEF MBCEFHJ NBCEFHL OABCDEF PABEFGK QABCDEFL RABEFGKL SACDFGK TAIM UBCDEF VEFJN \
    WBCEFLN XHJLN YHJM ZADJN";

impl GlassMap {
    /// For each common and line, whether its segment is part of the text. A character that the
    /// glass cannot form is left blank, and text past its end is cut off.
    pub fn spell(&self, text: &str) -> Vec<Vec<bool>> {
        if let Some(dots) = self.spell_in_dots(text) {
            return dots;
        }
        let font = if self.has_fourteen_strokes() { FOURTEEN } else { SEVEN };
        let mut cells = Vec::<String>::new();
        let mut before = "";
        for letter in text.chars().map(|letter| letter.to_ascii_uppercase()) {
            match (letter, cells.last_mut()) {
                ('.' | ',', Some(cell)) => cell.push('P'),
                ('\'', Some(cell)) => cell.push('Q'),
                (':', _) => before = ":",
                _ => {
                    let strokes = font.split(' ').find_map(|entry| entry.strip_prefix(letter));
                    cells.push(format!("{}{}", std::mem::take(&mut before), strokes.unwrap_or("")));
                }
            }
        }
        let is_lit = |common, line| {
            let lit = |it: crate::Segment| Some(cells.get(it.character)?.contains(it.stroke));
            self.segment(common, line).and_then(lit).unwrap_or(false)
        };
        let row = |common| (0..self.lines.len()).map(|line| is_lit(common, line)).collect();
        (0..self.commons.len()).map(row).collect()
    }

    /// As the engine sets it on a panel of this size.
    fn spell_in_dots(&self, text: &str) -> Option<Vec<Vec<bool>>> {
        let mut scene = Scene::new(self.commons.len(), self.lines.len(), Method::Apt);
        scene.picture = self.is_dot_matrix().then(|| Picture::Text(text.into()))?;
        let lit = |row: &[u16]| row.iter().map(|&shade| shade > 0).collect();
        Some(Cycle::new(&scene).ok()?.picture().rows().map(lit).collect())
    }
}
