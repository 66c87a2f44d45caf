//! What the files hold.

use std::fs;
use std::process::Command;

use orthoscan_testing::{mla, scene};
use serde_json::json;

use crate::run::{BOTH, BUILT, Language, assert_plays, compiler, in_folder, quietly, waveforms};

#[test]
fn one_pixel_changes_one_character() {
    let with = |shade: u16| {
        let picture = json!({ "picture": { "shades": [[0, 1], [shade, 1], [1, 0], [0, 0]] } });
        waveforms(&scene(4, 2, mla(3), picture))
    };
    for language in BOTH {
        let [off, on] = [0, 1].map(|shade| language.export(&with(shade)));
        assert_eq!(off.len(), on.len());
        assert_eq!(off.chars().zip(on.chars()).filter(|(a, b)| a != b).count(), 1);
    }
}

#[test]
fn a_title_stays_in_its_comment() {
    for title in ["a\n#error\r`error */ /* @ROWS@ \u{202e}é \\", "synopsys translate_off ??/"] {
        let waveforms = waveforms(&scene(4, 2, mla(3), json!({ "title": title })));
        for language in BOTH {
            let source = language.export(&waveforms);
            let line = source.lines().nth(1).unwrap();
            assert!(
                title.split(['\n', '\r', '\u{202e}']).all(|piece| line.contains(piece)),
                "{line}"
            );
            assert_plays(&language.run(&source, None), &waveforms, 1);
        }
    }
}

#[test]
fn a_slot_may_take_more_clocks() {
    let waveforms = waveforms(&scene(7, 4, mla(3), json!({ "picture": { "pattern": "random" } })));
    let source = Language::Verilog.export(&waveforms);
    let slower = source.replace("CLOCKS_PER_SLOT = COLUMNS + 1", "CLOCKS_PER_SLOT = 37");
    assert_ne!(slower, source);
    assert_plays(&Language::Verilog.run(&slower, None), &waveforms, 1);
}

#[test]
fn the_c_serves_another_file_without_floating_point_or_a_library() {
    const USER: &str = r#"
#define ORTHOSCAN_HEADER
#include "controller.c"
int main(void) {
    struct orthoscan_slot slot;
    orthoscan_tick(&slot);
    orthoscan_tick(&slot);
    if (slot.row_select[0] != 0 || slot.row_select[1] != 1) return 1;
    orthoscan_reset();
    orthoscan_tick(&slot);
    return slot.row_select[0] != 1 || slot.row_select[1] != 0;
}
"#;
    let source =
        Language::C.export(&waveforms(&scene(4, 2, json!({ "method": "apt" }), json!({}))));
    let (routine, _) = source.split_once("#ifdef ORTHOSCAN_DEMO").unwrap();
    assert!(!["float", "double", "alloc(", "<stdlib"].iter().any(|word| routine.contains(word)));
    in_folder(|folder| {
        fs::write(folder.join("controller.c"), &source).unwrap();
        fs::write(folder.join("user.c"), USER).unwrap();
        quietly(compiler().args(["-O2", "-o", BUILT, "user.c", "controller.c"]), folder);
        quietly(&mut Command::new(folder.join(BUILT)), folder);
    });
}
