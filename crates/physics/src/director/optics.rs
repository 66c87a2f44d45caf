//! Jones optics at normal incidence, between ideal polarisers.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::{Material, Profile};

const ORDINARY_INDEX: f64 = 1.5;

/// The light's field along two axes at right angles.
pub type Jones = [Complex64; 2];

/// The layers as the light meets them.
pub(super) struct Stack {
    /// Each layer's twist, and its optical path difference in nm.
    layers: Vec<(f64, f64)>,
    polariser: f64,
    /// From the molecules at the far plate.
    analyser: f64,
}

impl Stack {
    pub fn new(material: &Material, profile: &Profile) -> Self {
        let (ordinary, extraordinary) = (ORDINARY_INDEX, ORDINARY_INDEX + material.birefringence);
        let depths: Vec<f64> = profile.depths().collect();
        let layers = profile.angles.windows(2).zip(depths.windows(2)).map(|(faces, depths)| {
            let (sin, cos) = ((faces[0][0] + faces[1][0]) / 2.0).sin_cos();
            let index = (cos / extraordinary).hypot(sin / ordinary).recip();
            let thickness_nm = 1e3 * material.thickness_um * (depths[1] - depths[0]);
            (faces[1][1] - faces[0][1], (index - ordinary) * thickness_nm)
        });
        Self {
            layers: layers.collect(),
            polariser: material.polariser_deg.to_radians(),
            analyser: (material.analyser_deg - material.twist_deg).to_radians(),
        }
    }

    /// The field at each face, along and across the molecules there. Each layer is an evenly
    /// twisted retarder, whose matrix is exact.
    fn fields(&self, wavelength_nm: f64) -> impl Iterator<Item = Jones> {
        let entering = [self.polariser.cos().into(), self.polariser.sin().into()];
        let cross = move |field: &mut Jones, &(twist, path_nm): &(f64, f64)| {
            let lag = PI * path_nm / wavelength_nm;
            let angle = (twist * twist + lag * lag).sqrt().max(f64::MIN_POSITIVE);
            let (sin, cos) = angle.sin_cos();
            let (kept, turned) = (Complex64::new(cos, -lag * sin / angle), twist * sin / angle);
            let [along, across] = *field;
            *field = [kept * along + turned * across, kept.conj() * across - turned * along];
            Some(*field)
        };
        [entering].into_iter().chain(self.layers.iter().scan(entering, cross))
    }

    pub fn transmission(&self, wavelength_nm: f64) -> f64 {
        let [along, across] = self.fields(wavelength_nm).last().unwrap_or_default();
        (along * self.analyser.cos() + across * self.analyser.sin()).norm_sqr()
    }
}

/// The share of the light from the polariser that passes the analyser.
pub fn transmission(material: &Material, profile: &Profile, wavelength_nm: f64) -> f64 {
    Stack::new(material, profile).transmission(wavelength_nm)
}

/// The field at each of the profile's depths, along and across the first plate's molecules.
pub fn polarisations(material: &Material, profile: &Profile, wavelength_nm: f64) -> Vec<Jones> {
    let stack = Stack::new(material, profile);
    let turned = |([along, across], [_, twist]): (Jones, &[f64; 2])| {
        let (sin, cos) = twist.sin_cos();
        [along * cos - across * sin, along * sin + across * cos]
    };
    stack.fields(wavelength_nm).zip(&profile.angles).map(turned).collect()
}
