//! Which channels a glass is wired to, and which segment lies at each crossing.

use orthoscan_protocol::Info;
use orthoscan_words::{quote, t};
use serde::Deserialize;

const LONGEST: usize = 100_000;
const MOST_CHARACTERS: usize = 40;
/// A to N are strokes, P is the decimal point, Q the apostrophe, and `:` a colon before its character.
const STROKES: &str = "ABCDEFGHIJKLMNPQ:";

/// `board/hardware/README.md` has the format.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GlassMap {
    version: u32,
    pub name: String,
    /// The rms up to which a segment stays clear.
    pub threshold_v: f64,
    /// Channels, from 1.
    pub commons: Vec<usize>,
    pub lines: Vec<usize>,
    /// For each common, a name for each line, with `-` for none. A dot matrix has no names.
    #[serde(default)]
    segments: Vec<String>,
    #[serde(skip)]
    crossings: Vec<Option<Segment>>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Segment {
    /// From 0, on the left.
    pub character: usize,
    pub stroke: char,
}

impl GlassMap {
    /// The text for the virtual board's dot matrix, which takes all of design B's channels.
    pub const DOTS: &str = include_str!("../../../board/hardware/dots-16x24.json");

    /// The text for the largest glass that is documented and that such a board can drive.
    pub fn usual(info: &Info) -> String {
        match info.channels {
            36.. => include_str!("../../../board/hardware/vim-878.json").into(),
            12.. => include_str!("../../../board/hardware/lcd-s401m16kr.json").into(),
            channels => format!(
                r#"{{"version":1,"name":"Dots","threshold_v":1.05,"commons":[1,2],"lines":{:?}}}"#,
                Vec::from_iter(3..=channels)
            ),
        }
    }

    pub fn read(text: &str, info: &Info) -> Result<Self, String> {
        if text.len() > LONGEST {
            return Err(t!("the map is longer than the limit of {limit} bytes", limit = LONGEST));
        }
        let json = text.trim_start_matches('\u{feff}');
        let mut map: Self = serde_json::from_str(json).map_err(|error| error.to_string())?;
        if map.version != 1 {
            return Err(t!(
                "version: this release reads version 1, not {version}",
                version = map.version
            ));
        }
        if !(0.1..=10.0).contains(&map.threshold_v) {
            let value = format!("{:?}", map.threshold_v);
            return Err(t!("threshold_v: must be from 0.1 to 10, not {value}", value));
        }
        map.check_channels(info.channels as usize)?;
        map.crossings = map.read_segments()?;
        Ok(map)
    }

    fn check_channels(&self, channels: usize) -> Result<(), String> {
        let mut is_taken = vec![false; channels];
        for (key, list, fewest) in [("commons", &self.commons, 2), ("lines", &self.lines, 1)] {
            if list.len() < fewest {
                return Err(t!("{key}: needs {fewest} or more channels", key, fewest));
            }
            for &channel in list {
                match is_taken.get_mut(channel.wrapping_sub(1)) {
                    None => {
                        return Err(t!(
                            "{key}: {channel} is not from 1 to {channels}",
                            key,
                            channel,
                            channels
                        ));
                    }
                    Some(true) => {
                        return Err(t!("{key}: channel {channel} is used twice", key, channel));
                    }
                    Some(is_taken) => *is_taken = true,
                }
            }
        }
        Ok(())
    }

    fn read_segments(&self) -> Result<Vec<Option<Segment>>, String> {
        let rows = self.segments.len();
        let commons = self.commons.len();
        let lines = self.lines.len();
        if rows != 0 && rows != commons {
            return Err(t!("segments: has {rows} rows, for {commons} commons", rows, commons));
        }
        let mut crossings = Vec::new();
        for (index, row) in self.segments.iter().enumerate() {
            let names: Vec<&str> = row.split_whitespace().collect();
            if names.len() != lines {
                let count = names.len();
                return Err(t!(
                    "segments[{index}]: has {count} names, for {lines} lines",
                    index,
                    count,
                    lines
                ));
            }
            for name in names {
                let segment = Segment::read(name);
                if name != "-" && (segment.is_none() || crossings.contains(&segment)) {
                    return Err(t!(
                        "segments[{index}]: {name} is used twice, or is not a number up to {most} and one of {strokes}",
                        index,
                        name = quote(name),
                        most = MOST_CHARACTERS,
                        strokes = STROKES
                    ));
                }
                crossings.push(segment);
            }
        }
        Ok(crossings)
    }

    pub fn is_dot_matrix(&self) -> bool {
        self.crossings.iter().all(Option::is_none)
    }

    pub fn segment(&self, common: usize, line: usize) -> Option<Segment> {
        self.crossings.get(common * self.lines.len() + line).copied().flatten()
    }

    /// As the map has it, or else the crossing's place.
    pub fn name_of(&self, common: usize, line: usize) -> String {
        match self.segment(common, line) {
            Some(Segment { character, stroke }) => format!("{}{stroke}", character + 1),
            None if self.is_dot_matrix() => format!("R{}\u{a0}C{}", common + 1, line + 1),
            None => format!("{}/{}", common + 1, line + 1),
        }
    }

    pub fn characters(&self) -> usize {
        self.crossings.iter().flatten().map(|segment| segment.character + 1).max().unwrap_or(0)
    }

    /// Whether the middle bar is in two halves, as on a starburst.
    pub fn has_fourteen_strokes(&self) -> bool {
        self.crossings.iter().flatten().any(|segment| segment.stroke == 'K')
    }

    /// Each common with each line, both from 0.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let lines = self.lines.len();
        (0..self.commons.len() * lines).map(move |at| (at / lines, at % lines))
    }
}

impl Segment {
    fn read(name: &str) -> Option<Self> {
        let stroke = name.chars().last()?.to_ascii_uppercase();
        let number: usize = name.get(..name.len() - 1)?.parse().ok()?;
        (STROKES.contains(stroke) && (1..=MOST_CHARACTERS).contains(&number))
            .then(|| Self { character: number - 1, stroke })
    }
}
