use orthoscan_board::GlassMap;
use orthoscan_protocol::Info;

use crate::rig;

fn spelt(info: Info, text: &str) -> String {
    let map = rig(info).map;
    let lit = map.spell(text);
    let names = map.pairs().filter(|&(common, line)| lit[common][line]);
    let mut names: Vec<String> = names.map(|(common, line)| map.name_of(common, line)).collect();
    names.sort();
    names.join(" ")
}

#[test]
fn text_lights_the_usual_strokes() {
    assert_eq!(spelt(Info::BREADBOARD, "1.7:l€8"), "1B 1C 1P 2A 2B 2C 3: 3D 3E 3F");
    assert_eq!(spelt(Info::FULL, "T-'"), "1A 1I 1M 2G 2K 2Q");
}

#[test]
fn a_board_of_any_size_has_a_usual_glass() {
    for channels in 3..=64 {
        let map = rig(Info { channels, ..Info::FULL }).map;
        assert!(map.commons.len() + map.lines.len() <= channels as usize);
    }
}

#[test]
fn a_faulty_map_is_refused_by_its_key() {
    let usual = GlassMap::usual(&Info::BREADBOARD);
    for (good, bad, words) in [
        ("\"version\": 1", "\"version\": 2", "version"),
        ("1.05", "0", "threshold_v"),
        ("[1, 2, 3, 4]", "[1, 2, 3, 0]", "commons: 0 is not from 1 to 12"),
        ("[1, 2, 3, 4]", "[1, 2, 3, 5]", "lines: channel 5 is used twice"),
        ("[1, 2, 3, 4]", "[1, 2, 3]", "4 rows, for 3 commons"),
        ("1E 1C", "1E", "segments[1]: has 7 names"),
        ("1E 1C", "1E 1D", "“1D”"),
        ("1E 1C", "1E 1é", "“1é”"),
        ("\"lines\"", "\"line\"", "unknown field `line`"),
    ] {
        let reason = GlassMap::read(&usual.replace(good, bad), &Info::BREADBOARD).unwrap_err();
        assert!(reason.contains(words), "{reason}");
    }
}

#[test]
fn design_bs_table_of_pins_agrees_with_its_map_and_its_schematic() {
    let map = rig(Info::FULL).map;
    let table = include_str!("../../../../board/hardware/vim-878.md");
    let schematic = include_str!("../../../../board/hardware/full-schematic.svg");
    let rows = table.lines().filter(|line| line.starts_with("| ")).skip(1);
    let drawn = schematic.lines().filter(|line| line.starts_with(r#"<g class="pin">"#));
    let mut channels = Vec::new();
    for (row, drawn) in rows.zip(drawn) {
        let cells: Vec<&str> = row.split('|').map(str::trim).collect();
        let ["", pin, output, channel, segments, ""] = cells[..] else { panic!("{row}") };
        let labels = drawn.split('<').filter_map(|tag| tag.strip_prefix("text ")?.split_once('>'));
        assert_eq!(Vec::from_iter(labels.map(|(_, text)| text)), [pin, channel, output]);

        let channel: usize = channel.parse().unwrap();
        let (chip, letter) = ((channel - 1) / 8 + 1, b"ABCDEFGH"[(channel - 1) % 8] as char);
        assert_eq!(output, format!("U{chip} {letter}"));
        let place = |list: &[usize]| list.iter().position(|&it| it == channel);
        let mapped = match place(&map.lines) {
            Some(line) => [0, 1, 2, 3].map(|common| map.name_of(common, line)).join(" "),
            None => format!("COM{}", place(&map.commons).unwrap()),
        };
        assert_eq!(segments, mapped, "pin {pin}");
        channels.push(channel);
    }
    channels.sort();
    assert_eq!(channels, Vec::from_iter(1..=36));
}
