//! A scene, and the files that override parts of it.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use orthoscan_engine::{Scene, Waveforms};
use orthoscan_formats::{Fitting, MeasuredCurve, OwnMatrix};

use crate::input;

#[derive(Args)]
pub struct Source {
    /// A scene's JSON file, or - for standard input
    pub scene: PathBuf,
    /// Show this PNG, JPEG, GIF, BMP, PBM, PGM, PPM or XBM picture
    #[arg(long, value_name = "FILE", help_heading = PICTURE)]
    picture: Option<PathBuf>,
    /// How it meets a panel of another shape [default: contain]
    #[arg(long, value_enum, requires = "picture", help_heading = PICTURE)]
    fit: Option<Fit>,
    /// Swap light and dark. What is transparent stays OFF
    #[arg(long, requires = "picture", help_heading = PICTURE)]
    invert: bool,
    /// How far towards ON a pixel must be to turn ON, from 0 to 1 [default: 0.5]
    #[arg(long, value_parser = share, requires = "picture", conflicts_with = "dither", help_heading = PICTURE)]
    threshold: Option<f64>,
    /// Make the tones between shades from patterns of pixels
    #[arg(long, requires = "picture", help_heading = PICTURE)]
    dither: bool,
    /// Keep its colours, as a scene with a colour picture does anyway
    #[arg(long, alias = "color", requires = "picture", help_heading = PICTURE)]
    colour: bool,
    /// Select with this matrix: signs, bits or numbers, in most of the ways that people write them
    #[arg(long, value_name = "FILE", help_heading = OTHERS)]
    matrix: Option<PathBuf>,
    /// What 0 is in a matrix of 0 and 1 [default: what makes it orthogonal]
    #[arg(long, value_enum, requires = "matrix", help_heading = OTHERS)]
    zero: Option<Zero>,
    /// Give the cell this measured curve: two columns, volts and light
    #[arg(long, value_name = "FILE", help_heading = OTHERS)]
    curve: Option<PathBuf>,
}

const PICTURE: &str = "Your own picture";
const OTHERS: &str = "Your own matrix and curve";

#[derive(Clone, Copy, ValueEnum)]
enum Fit {
    /// All of the picture, with margins that are OFF
    Contain,
    /// All of the panel, with the picture cropped
    Cover,
    /// All of both
    Stretch,
}

#[derive(Clone, Copy, ValueEnum)]
enum Zero {
    /// 0 is -1, and 1 is +1
    Minus,
    /// 0 is +1, and 1 is -1
    Plus,
    /// 0 is a row at rest
    Rest,
}

fn share(text: &str) -> Result<f64, &'static str> {
    orthoscan_formats::number(text)
        .filter(|share| (0.0..=1.0).contains(share))
        .ok_or("must be from 0 to 1")
}

/// Names the file in a refusal.
pub fn about<E: ToString>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {}", input::name(path), error.to_string())
}

impl Source {
    pub fn waveforms(&self) -> Result<Waveforms, String> {
        let text = input::text(&self.scene).map_err(about(&self.scene))?;
        let mut scene = Scene::from_json(&text).map_err(about(&self.scene))?;
        let mut matrix = None;
        if let Some(path) = &self.matrix {
            let own = self.own_matrix(path).map_err(about(path))?;
            own.put_in(&mut scene);
            matrix = Some((own, path));
        }
        // The curve says which end is dark, so it comes before the picture.
        if let Some(path) = &self.curve {
            input::text(path)
                .and_then(|text| MeasuredCurve::read(&text))
                .map_err(about(path))?
                .put_in(&mut scene);
        }
        let blame = |error: orthoscan_engine::SceneError| match &matrix {
            Some((_, path)) if error.key() == "addressing.matrix" => about(path)(error),
            _ => about(&self.scene)(error),
        };
        if let Some(path) = &self.picture {
            let fitting = self.fitting(&scene);
            input::photo(path).map_err(about(path))?.put_in(&mut scene, fitting).map_err(blame)?;
        }
        let waveforms = Waveforms::new(&scene).map_err(blame)?;
        if let (Some((own, path)), Waveforms::Passive(cycle)) = (&matrix, &waveforms) {
            own.warning(cycle)
                .into_iter()
                .for_each(|warning| eprintln!("orthoscan: warning: {}", about(path)(warning)));
        }
        Ok(waveforms)
    }

    fn own_matrix(&self, path: &Path) -> Result<OwnMatrix, String> {
        let zero = self.zero.map(|zero| match zero {
            Zero::Minus => orthoscan_formats::Zero::Minus,
            Zero::Plus => orthoscan_formats::Zero::Plus,
            Zero::Rest => orthoscan_formats::Zero::Rest,
        });
        let own = OwnMatrix::read(&input::text(path)?, zero)?;
        match own.is_ambiguous {
            true => Err("is orthogonal whether 0 is -1 or a row at rest; choose `--zero minus` or `--zero rest`".into()),
            false => Ok(own),
        }
    }

    fn fitting(&self, scene: &Scene) -> Fitting {
        let usual = Fitting::default();
        Fitting {
            fit: self.fit.map_or(usual.fit, |fit| match fit {
                Fit::Contain => orthoscan_formats::Fit::Contain,
                Fit::Cover => orthoscan_formats::Fit::Cover,
                Fit::Stretch => orthoscan_formats::Fit::Stretch,
            }),
            invert: self.invert,
            threshold: self.threshold.unwrap_or(usual.threshold),
            dither: self.dither,
            colour: self.colour || scene.picture.is_colour(),
        }
    }
}
