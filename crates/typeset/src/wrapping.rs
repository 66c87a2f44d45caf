//! Lets a formula break across lines, which MathML in a browser does not do by itself.
//!
//! It is cut into clauses at wide spaces, those into sides at relations, and those into terms at
//! signs. `style/course-maths.css` breaks at the widest cut first, and shrinks a formula whose
//! longest term is still too long. Only Chromium can break it so, and the others shrink it whole.

use roxmltree::{Document, Node};

type Cut = fn(&Node) -> bool;
/// Each with its class, and what stands between its pieces where they cannot break.
const CUTS: [(Cut, &str, &str); 3] = [
    (is_wide_space, "breaks clauses", r#"<mspace width="2em"></mspace>"#),
    (is_relation, "breaks", ""),
    (is_sign, "breaks", ""),
];

// Widths in ems. They need only be near, and not too small.
const LETTER: f64 = 0.64;
const OPERATOR: f64 = 1.3;
const BRACKET: f64 = 0.5;
const SCRIPT_SCALE: f64 = 0.72;
/// A shorter formula in a sentence stays in one piece.
const LONG_INLINE: f64 = 12.0;

/// From and to a `math` element. One that the XML reader refuses stays as it is.
pub fn breakable(mathml: String) -> String {
    let Ok(document) = Document::parse(&mathml) else { return mathml };
    let root = document.root_element();
    if !root.has_attribute("display") && width(root) < LONG_INLINE {
        return mathml;
    }
    let parts: Vec<Node> = root.children().collect();
    let mut longest = 0.0;
    let content = grouped(&parts, &CUTS, &mut longest);
    let display = if root.has_attribute("display") { r#" display="block""# } else { "" };
    let whole = width(root);
    format!(r#"<math{display} style="--longest:{longest:.1};--whole:{whole:.1}">{content}</math>"#)
}

fn grouped(parts: &[Node], cuts: &[(Cut, &str, &str)], longest: &mut f64) -> String {
    let Some(((cut, class, gap), finer)) = cuts.split_first() else {
        *longest = longest.max(parts.iter().copied().map(width).sum());
        return format!("<mrow>{}</mrow>", term(parts));
    };
    // Nothing is cut within brackets, and a sign after a relation belongs to its number.
    let mut depth = 0;
    let holds = |before: &Node, after: &Node| {
        depth += i32::from(is_one_of(before, "([{⟨")) - i32::from(is_one_of(before, ")]}⟩"));
        depth > 0 || !cut(after) || is_relation(before) || is_sign(before) || is_wide_space(before)
    };
    let groups: Vec<&[Node]> = parts.chunk_by(holds).collect();
    let content = Vec::from_iter(groups.iter().map(|it| grouped(it, finer, longest))).join(gap);
    if groups.len() > 1 { format!(r#"<mrow class="{class}">{content}</mrow>"#) } else { content }
}

/// A wide space gives way to the gap between clauses, which the start of a line does not get.
fn term(parts: &[Node]) -> String {
    let source = |part: &Node| part.document().input_text()[part.range()].to_owned();
    let kept = parts.iter().skip_while(|part| is_wide_space(part));
    let markup: String = kept.map(source).collect();
    let is_continued = parts
        .first()
        .is_some_and(|it| it.prev_sibling().is_some() && (is_sign(it) || is_relation(it)));
    // An empty element before it keeps an operator's spacing on both sides.
    if is_continued { format!("<mi></mi>{markup}") } else { markup }
}

fn is_one_of(node: &Node, signs: &str) -> bool {
    node.has_tag_name("mo") && node.text().is_some_and(|text| signs.contains(text))
}

fn is_relation(node: &Node) -> bool {
    is_one_of(node, "=≈≤≥<>≠∝→⇒⟹⇔⟺")
}

fn is_sign(node: &Node) -> bool {
    is_one_of(node, "+−±∓")
}

fn is_wide_space(node: &Node) -> bool {
    node.has_tag_name("mspace") && width(*node) >= 1.0
}

fn width(node: Node) -> f64 {
    let widths = || node.children().map(width);
    let letters = node.text().map_or(0.0, |text| text.chars().count() as f64);
    match node.tag_name().name() {
        "mo" if is_one_of(&node, "()[]{}⟨⟩|,./′") => BRACKET,
        "mo" => OPERATOR.max(LETTER * letters),
        "mi" => LETTER * letters,
        "mn" | "mtext" => 0.5 * letters,
        "mspace" => {
            let ems = node.attribute("width").and_then(|it| it.strip_suffix("em")?.parse().ok());
            ems.unwrap_or_default()
        }
        "msub" | "msup" | "msubsup" => {
            let scripts = widths().skip(1).fold(0.0, f64::max);
            widths().next().unwrap_or_default() + SCRIPT_SCALE * scripts
        }
        "mfrac" | "mtable" | "munder" | "mover" | "munderover" => {
            widths().fold(0.0, f64::max) + 0.2
        }
        "msqrt" | "mroot" | "mtd" => widths().sum::<f64>() + 0.9,
        _ => widths().sum(),
    }
}
