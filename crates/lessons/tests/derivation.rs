use orthoscan_lessons::{Effort, compile};

const LESSON: &str = r#"# Title

A summary.

```figure
name: four
view: scope
{"version":1,"panel":{"rows":4,"columns":2},"addressing":{"method":"apt"}}
```

A caption.

A way in.

```derivation
lit: row column
at: slot=2
Its own slot: one of `=four.rows`.
$$(\row{V_r} + \column{V_c})^2$$
---
An [ON](on) pixel has $\on{V_\text{on}}^2 - \off{x} \pixel{y} \mismatch{z}$.
```

```example
**Four rows.** Take $N = 4$.
```
"#;

fn compiled(lesson: &str) -> Result<String, String> {
    let course = compile(&[("14-own.md".into(), lesson.into())], Effort::Draft)?;
    Ok(course.files["lesson-own.html"].clone())
}

#[test]
fn every_line_is_in_the_page_beside_its_figure_with_its_terms_coloured() {
    let html = compiled(LESSON).unwrap();
    let mut rest = html.as_str();
    for part in [
        r#"<div class="derived"><figure"#,
        r#"</figure><div class="beside"><p>A way in."#,
        r#"<li data-lit="row column" data-at="slot=2"><div class="reasoning"><p>Its own slot: one"#,
        r#"data-measure="rows">4<"#,
        r#"<mrow class="row"><msub><mi class="leaning">V</mi><mi>r</mi>"#,
        r#"<mrow class="column">"#,
        r#"<li data-lit="" data-at="">"#,
        r#"<b class="on">ON</b>"#,
        r#"<msup><mrow class="on">"#,
        r#"<mrow class="off">"#,
        r#"<mrow class="pixel">"#,
        r#"<mrow class="mismatch">"#,
        r#"</div></div></div><div class="worked"><p><strong>Four rows."#,
    ] {
        rest = rest.split_once(part).unwrap_or_else(|| panic!("{part} in {rest}")).1;
    }
}

#[test]
fn each_fault_names_its_line() {
    for (good, bad, words) in [
        ("row column", "row colum", "14-own.md:16: lit: `colum` is not one of"),
        ("slot=2", "slot=9", ":17: slot: must be from 1 to 8"),
        ("slot=2", "solt=2", ":17: “solt” is not one of"),
        ("four.rows", "five.rows", ":18: there is no figure"),
        ("\\column", "\\colum", ":19: in the formula"),
        ("\\off", "\\of", ":21: in the formula"),
        ("---", "---\nlit: on\n---", ":21: a derivation's step needs"),
        ("A way in.", "## Another", ":16: a derivation needs a figure"),
        ("N = 4", "\\squirt", ":25: in the formula"),
    ] {
        for ends in ["\n", "\r\n"] {
            let fault = compiled(&LESSON.replace(good, bad).replace('\n', ends)).unwrap_err();
            assert!(fault.contains(words), "{fault}");
        }
    }
}

fn formula(latex: &str) -> String {
    compiled(&format!("# Title\n\n{latex}\n")).unwrap()
}

#[test]
fn a_displayed_formula_can_break_at_spaces_relations_and_signs_but_not_in_brackets() {
    let html = formula(r"$$a = -(b + c) - d \qquad e$$");
    let text = html.replace("<mrow>", "[").replace("<mrow class", "[<").replace("</mrow>", "]");
    let text: String = text.split('<').filter_map(|it| Some(it.split_once('>')?.1)).collect();
    assert_eq!(text.trim(), "Title\n[[[a][[=−(b+c)][−d]]][e]]");
    // A browser that cannot break it still parts the clauses.
    assert!(html.contains(r#"</mrow><mspace width="2em"></mspace><mrow><mi"#), "{html}");
    assert!(formula("$a + b$").contains("<math><mi>a</mi><mo>+</mo><mi>b</mi></math>"));
}

#[test]
fn the_font_is_asked_for_the_formulas_characters_alone() {
    let lesson = "# Title\n\nWords, $x < 2$ and $$\\row{\\alpha}$$\n";
    let course = compile(&[("own.md".into(), lesson.into())], Effort::Draft).unwrap();
    assert_eq!(String::from_iter(course.maths_characters()), "2<xα");
}

#[test]
fn a_unit_or_a_mark_stays_on_the_line_of_what_it_follows() {
    let html = formula("Take 40 µs, a V and 2 Volts. Then $x$ V is $y$, or $z$ more.");
    for part in [
        "40\u{a0}µs, a V and 2 Volts",
        "<mi>x</mi></math>\u{a0}V</span> is",
        r#"<span class="unbroken"><math><mi>y</mi></math>,</span> or <math>"#,
    ] {
        assert!(html.contains(part), "{part} in {html}");
    }
}
