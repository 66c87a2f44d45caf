use std::path::Path;
use std::{fs, process};

use orthoscan_course::Contents;
use orthoscan_lessons::{Compiled, Effort, compile, sources};

const LESSON: &str = r#"# Title

A summary with an SR & <b>no</b> markup.

## Part

```figure
name: four
view: scope
controls: playhead picture
at: slot=2
{"version":1,"panel":{"rows":4,"columns":2},"addressing":{"method":"apt"}}
```

With `=four.rows 2..9` rows, SR is `=four.selection_ratio`, or $\sqrt{3}$. See [terms](glossary.md).

```exercise
rms
```
"#;

fn course(lesson: &str) -> Result<Compiled, String> {
    let sources =
        [("14-own.md", lesson), ("glossary.md", "# G\n\nTerms.\n\n| **SR** | A \"ratio\". |\n")];
    compile(&sources.map(|(file, text)| (file.into(), text.into())), Effort::Full)
}

fn compiled(lesson: &str) -> Result<String, String> {
    course(lesson).map(|course| course.files["lesson-own.html"].clone())
}

#[test]
fn a_new_file_becomes_html_with_mathml_and_the_engines_numbers() {
    let html = compiled(LESSON).unwrap();
    for part in [
        r#"data-measure="selection_ratio">1.732<"#,
        r#"max="7" value="2""#,
        "<msqrt><mn>3</mn></msqrt>",
        r##"href="#/lessons/glossary""##,
        r#"<abbr title="A &quot;ratio&quot;.">SR</abbr>"#,
        "&amp; &lt;b&gt;no",
    ] {
        assert!(html.contains(part), "{part} in {html}");
    }
    assert_eq!(html.matches("<section").count(), 3);
    assert_eq!(compiled(&format!("\u{feff}{}", LESSON.replace('\n', "\r\n"))), Ok(html));
}

#[test]
fn a_lessons_own_page_has_first_frames_and_prompts_and_links_to_files() {
    let page = course(LESSON).unwrap().pages.remove(0);
    assert_eq!([page.name, page.title], ["own", "Title"]);
    for part in [
        r#"<div class="first-frame"><svg"#,
        "What is its rms voltage?",
        r#"<a href="glossary.html">"#,
        r#"<a href="../index.html#/bench?scene="#,
    ] {
        assert!(page.html.contains(part), "{part} in {}", page.html);
    }
    assert!(!page.html.contains("href=\"#"));
}

#[test]
fn each_fault_fails_with_its_file_and_line() {
    for (good, bad, words) in [
        ("\"rows\":4", "\"rows\":0", "14-own.md:12: panel.rows"),
        ("\"apt\"", "\"atp\"", ":12: addressing.method"),
        ("view: scope", "view: scop", ":9: There is no view"),
        ("playhead picture", "playhead pictur", ":10: There is no control called “pictur”"),
        ("slot=2", "slot=9", ":11: slot: must be from 1 to 8"),
        ("slot=2", "solt=2", ":11: “solt” is not one of"),
        ("at: slot=2", "height: 8 tall", ":11: height: expected"),
        ("2..9", "0..9", ":15: at 0: panel.rows"),
        ("2..9", "5..9", ":15: the scene's own `rows`"),
        ("four.selection_ratio", "five.selection_ratio", ":15: there is no figure"),
        ("selection_ratio", "contrast", ":15: `four` has no measure"),
        ("\\sqrt", "\\squirt", ":15: in the formula"),
        ("glossary.md", "gloss.md", ":15: there is no lesson called `gloss`"),
        ("glossary.md", "#/benhc", ":15: there is no page"),
        ("glossary.md", "#/bench?scene=%7B%7D", ":15: scene"),
        ("glossary.md", "#/bench?slot=99", ":15: slot: must be from 1 to 16"),
        ("rms\n", "rmss\n", ":18: an exercise is one of"),
        ("# Title", "Title", ":1: must begin"),
    ] {
        for ends in ["\n", "\r\n"] {
            let fault = compiled(&LESSON.replace(good, bad).replace('\n', ends)).unwrap_err();
            assert!(fault.contains(words), "{fault}");
        }
    }
}

#[test]
fn no_slider_that_goes_down_to_one_is_followed_by_a_plural() {
    for (_, text) in sources::texts("../../lessons", "md").unwrap() {
        for (slider, after) in text.split("`=").skip(1).filter_map(|it| it.split_once('`')) {
            let has_one = slider.split([' ', '.']).nth(2) == Some("1");
            let word = after.strip_prefix(' ').and_then(|after| after.split(' ').next());
            assert!(!(has_one && word.is_some_and(|word| word.ends_with('s'))), "{slider}");
        }
    }
}

#[test]
fn the_course_has_thirteen_lessons_with_three_exercises_each() {
    let sources = sources::texts("../../lessons", "md").unwrap();
    let contents: Contents =
        serde_json::from_str(&compile(&sources, Effort::Draft).unwrap().files[Contents::FILE])
            .unwrap();
    for (number, lesson) in (1..=13).zip(&contents.articles) {
        assert!(lesson.number == Some(number) && lesson.exercises.len() >= 3, "{}", lesson.name);
    }
}

#[test]
fn the_course_is_the_same_with_windows_line_ends_and_byte_order_marks() {
    let unix = sources::texts("../../lessons", "md").unwrap();
    let windows = Vec::from_iter(
        unix.iter()
            .map(|(name, text)| (name.clone(), format!("\u{feff}{}", text.replace('\n', "\r\n")))),
    );
    let [unix, windows] = [unix, windows].map(|it| compile(&it, Effort::Draft).unwrap().files);
    assert!(unix.keys().eq(windows.keys()));
    for (name, text) in unix {
        assert!(text == windows[&name], "{name}");
    }
}

#[test]
fn what_editors_and_file_managers_leave_in_a_folder_is_passed_over() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("litter-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("b.md"), "\u{feff}two\r\nlines\r\n").unwrap();
    fs::write(folder.join("a.md"), "one\n").unwrap();
    for name in ".DS_Store ._a.md a.md~ #a.md# .a.md.swp a.md.bak ~$a.md Thumbs.db".split(' ') {
        fs::write(folder.join(name), b"\0\xff").unwrap();
    }
    #[cfg(unix)]
    std::os::unix::fs::symlink("user@host.1234", folder.join(".#a.md")).unwrap();
    let texts = sources::texts(&folder, "md").unwrap();
    fs::remove_dir_all(folder).unwrap();
    let wanted = [("a.md", "one\n"), ("b.md", "two\nlines\n")];
    assert_eq!(texts, wanted.map(|(name, text)| (name.to_owned(), text.to_owned())));
}
