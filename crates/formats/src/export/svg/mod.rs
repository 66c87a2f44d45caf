//! Figures for a printed handout: black on white, with colour only where a label says the same.

mod generator;
mod grids;
mod scope;

use std::fmt::Display;
use std::io::{self, Write};

use orthoscan_engine::{SceneError, Waveforms};
use orthoscan_words::t;

const INK: &str = "#1b2026";
const MUTED: &str = "#5b646e";
const RULE: &str = "#c9ced3";
const ROW: &str = "#0068a8";
const COLUMN: &str = "#007a59";
const PIXEL: &str = "#a83f7c";
const MISMATCH: &str = "#b84a00";

const WIDTH: f64 = 720.0;
const TITLE_LETTERS: usize = 76;
const TITLE_LEADING: f64 = 21.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Figure {
    Scope,
    Panel,
    Matrix,
    Generator,
}

/// A figure of one pixel in one slot, which count from 0.
pub struct Handout<'a> {
    waveforms: &'a Waveforms,
    figure: Figure,
    pixel: [usize; 2],
    slot: Option<usize>,
}

impl<'a> Handout<'a> {
    /// Without a pixel, it takes the first that is not OFF.
    pub fn new(
        waveforms: &'a Waveforms,
        figure: Figure,
        pixel: Option<[usize; 2]>,
        slot: Option<usize>,
    ) -> Result<Self, SceneError> {
        let (picture, slots) = (waveforms.picture(), waveforms.slots());
        let (rows, columns) = (waveforms.rows(), picture.columns());
        let lit = picture.rows().flatten().position(|&shade| shade > 0).unwrap_or(0);
        let pixel = pixel.unwrap_or([lit / columns, lit % columns]);
        if pixel[0] >= rows || pixel[1] >= columns {
            return Err(SceneError::other(
                "probe",
                t!("is outside the {rows} × {columns} panel", rows, columns),
            ));
        }
        if slot.is_some_and(|slot| slot >= slots) {
            return Err(SceneError::other("slot", t!("must be from 1 to {slots}", slots)));
        }
        if let (Waveforms::Active(_), Figure::Matrix | Figure::Generator) = (waveforms, figure) {
            let reason = t!("`tft` has no select matrix and no column generator");
            return Err(SceneError::other("addressing.method", reason));
        }
        Ok(Self { waveforms, figure, pixel, slot })
    }

    pub fn write(&self, mut out: impl Write) -> io::Result<()> {
        let mut sheet = Sheet { out: &mut out, title: self.waveforms.scene().title.as_deref() };
        match (self.figure, self.waveforms) {
            (Figure::Matrix, Waveforms::Passive(cycle)) => {
                grids::matrix(&mut sheet, cycle, self.slot)
            }
            (Figure::Generator, Waveforms::Passive(cycle)) => {
                generator::draw(&mut sheet, cycle, self.pixel, self.slot)
            }
            (Figure::Panel, _) => grids::panel(&mut sheet, self.waveforms),
            _ => scope::draw(&mut sheet, self.waveforms, self.pixel, self.slot),
        }?;
        writeln!(out, "</g>\n</svg>")?;
        out.flush()
    }
}

struct Sheet<'a> {
    out: &'a mut dyn Write,
    title: Option<&'a str>,
}

impl Sheet<'_> {
    /// Starts a drawing whose `height` is below the title.
    fn open(&mut self, height: f64, name: &str) -> io::Result<()> {
        let lines = wrapped(self.title.unwrap_or_default());
        let top = TITLE_LEADING * lines.len() as f64 + 8.0;
        let height = (top + height).ceil();
        writeln!(
            self.out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
             viewBox=\"0 0 {WIDTH} {height}\" font-family=\"Helvetica, Arial, sans-serif\" \
             font-size=\"12\">\n<title>{}</title>",
            escaped(self.title.unwrap_or(name))
        )?;
        self.rect([0.0, 0.0, WIDTH, height], "#fff")?;
        writeln!(self.out, "<g font-size=\"16\" font-weight=\"bold\">")?;
        for (number, line) in (1..).zip(lines) {
            self.text([12.0, TITLE_LEADING * f64::from(number) - 4.0], "start", INK, line)?;
        }
        writeln!(self.out, "</g>\n<g transform=\"translate(0 {top})\">")
    }

    /// Centred vertically on `y`.
    fn text(
        &mut self,
        [x, y]: [f64; 2],
        anchor: &str,
        colour: &str,
        words: impl Display,
    ) -> io::Result<()> {
        let (y, words) = (y + 4.0, escaped(&words.to_string()));
        writeln!(
            self.out,
            "<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{colour}\">{words}</text>"
        )
    }

    fn rect(&mut self, [x, y, width, height]: [f64; 4], fill: &str) -> io::Result<()> {
        writeln!(
            self.out,
            "<rect x=\"{x:.2}\" y=\"{y:.2}\" width=\"{width:.2}\" height=\"{height:.2}\" fill=\"{fill}\"/>"
        )
    }

    fn path(&mut self, data: impl Display, colour: &str, width: f64) -> io::Result<()> {
        writeln!(
            self.out,
            "<path d=\"{data}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\" stroke-linejoin=\"round\"/>"
        )
    }

    fn frame(
        &mut self,
        [x, y, width, height]: [f64; 4],
        colour: &str,
        line: f64,
    ) -> io::Result<()> {
        self.path(format_args!("M{x:.2} {y:.2}h{width:.2}v{height:.2}H{x:.2}z"), colour, line)
    }
}

fn wrapped(title: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in title.split_whitespace() {
        let fits = |line: &&mut String| line.chars().count() + word.chars().count() < TITLE_LETTERS;
        match lines.last_mut().filter(fits) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Also drops what XML cannot hold at all.
fn escaped(text: &str) -> String {
    let text = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// With a true minus sign, and with no more decimals than it needs.
fn signed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    match digits.trim_end_matches('0').trim_end_matches('.') {
        "0" => "0".to_owned(),
        digits => format!("{}{digits}", if value < 0.0 { '−' } else { '+' }),
    }
}
