//! The edits that a reader can make.

use std::sync::Arc;

use orthoscan_engine::scene::{
    Edit, Family, GrayMethod, Layout, Pattern, Polarity, Root, Scan, Spacing, TftCircuit,
};
use orthoscan_engine::{Scene, Waveforms};
use orthoscan_formats::wording::refusal;
use orthoscan_studies::compare::Comparison;

use crate::pictures::Ink;
use crate::{Fault, Key, Page, Pixel, Subject, Technique};

#[derive(Debug, Clone)]
pub enum Change {
    Technique(Technique),
    Lines(usize),
    Family(Family),
    /// One that does not exist moves on to the next that does, as the arrows of its box should.
    Order(usize),
    Matrix(Edit),
    ResetMatrix,
    Scan(Scan),
    RotateEvery(usize),
    Rows(usize),
    Columns(usize),
    Threshold(f64),
    SelectTime(f64),
    Ratio(f64),
    Gain(f64),
    Polarity(Polarity),
    DesignRows(usize),
    PictureChangeSlot(usize),
    Text(String),
    Pattern(Pattern),
    Paint(Vec<Pixel>, Ink),
    ToggleColour,
    /// Real electrodes and a liquid crystal that takes time, or neither.
    Physical(bool),
    Gray(GrayMethod),
    Shades(usize),
    PhaseShift(bool),
    Spacing(Spacing),
    Gamma(Option<f64>),
    Layout(Layout),
    /// 0 for none.
    MixtureRows(usize),
    Root(Root),
    Break(Fault),
    Repair(Fault),
    /// A whole scene, which is taken as it is or refused.
    Replace(Box<Scene>),
    /// A whole scene. If it is refused, the nearest that works takes its place.
    Propose(Box<Scene>),
    Compare(Box<Comparison>),
    /// Made by [`crate::Setting`].
    Setting(Key, Option<String>),
}

impl Change {
    /// The changed subject, and a note if another choice had to move.
    pub(crate) fn apply(
        self,
        page: Page,
        subject: &Subject,
    ) -> Result<(Subject, Option<String>), String> {
        let shown = subject.waveforms();
        let whole = |scene: Scene| Ok((Subject::new(page, scene.into())?, None));
        match (self, &shown) {
            (Self::Compare(comparison), _) => {
                Ok((Subject::compared(*comparison, Some(subject))?, None))
            }
            (Self::Replace(scene), _) => whole(*scene),
            (Self::Propose(scene), _) => nearest(*scene),
            (Self::Technique(technique), _) if technique.is_other_kind(&shown) => {
                whole(technique.opening(shown.scene()))
            }
            (change, Waveforms::Passive(cycle)) => {
                let (changed, note) =
                    change.apply_to_cycle(cycle).map_err(|error| refusal(&error))?;
                Ok((Subject::Scene(Waveforms::Passive(Arc::new(changed))), note))
            }
            (change, Waveforms::Active(panel)) => {
                let mut scene = panel.scene().clone();
                change.write_common(&mut scene);
                nearest(scene)
            }
        }
    }
}

fn nearest(mut scene: Scene) -> Result<(Subject, Option<String>), String> {
    scene.addressing.tft.take_if(|keys| *keys == TftCircuit::default());
    let error = match Waveforms::new(&scene) {
        Ok(waveforms) => return Ok((Subject::Scene(waveforms), None)),
        Err(error) => error,
    };
    let nearest = error.nearest().ok_or_else(|| refusal(&error))?;
    let waveforms = Waveforms::new(nearest).map_err(|error| refusal(&error))?;
    Ok((Subject::Scene(waveforms), Some(refusal(&error))))
}
