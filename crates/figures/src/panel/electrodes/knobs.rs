//! The four values of `panel.electrodes`.

use orthoscan_engine::scene::Electrodes;
use orthoscan_physics::electrodes::typical;

use super::model::electrodes;
use crate::panel::knobs::{changed, two_figures};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Knob {
    name: &'static str,
    /// Short, for its box.
    label: &'static str,
    /// The slider's. The box takes any value that the engine does, zero ohms included.
    ends: (f64, f64),
    pub field: fn(&mut Electrodes) -> &mut f64,
}

pub const KNOBS: [Knob; 4] = [
    Knob {
        name: mark!("Driver’s resistance"),
        label: mark!("Driver Ω"),
        ends: (10.0, 1e5),
        field: |electrodes| &mut electrodes.driver_ohms,
    },
    Knob {
        name: mark!("Row’s resistance per pixel"),
        label: mark!("Row Ω"),
        ends: (0.1, 1e3),
        field: |electrodes| &mut electrodes.row_ohms,
    },
    Knob {
        name: mark!("Column’s resistance per pixel"),
        label: mark!("Column Ω"),
        ends: (0.1, 1e3),
        field: |electrodes| &mut electrodes.column_ohms,
    },
    Knob {
        name: mark!("Pixel’s capacitance"),
        label: mark!("Pixel pF"),
        ends: (0.01, 1e3),
        field: |electrodes| &mut electrodes.pixel_pf,
    },
];

pub fn bar(cx: &Context) -> Vec<Part> {
    let own = cx.scene(|scene| scene.panel.electrodes);
    let typical = cx.scene(typical);
    let setting = |label: String, electrodes: Option<Electrodes>| {
        Button::new(label, move |cx| {
            Message::Edit(changed(cx, |scene| scene.panel.electrodes = electrodes))
        })
    };
    let buttons = [
        setting(t!("Typical"), Some(typical)).enabled(own.is_some_and(|own| own != typical)),
        setting(t!("Keep in the scene"), own.xor(Some(typical))).pressed(own.is_some()),
    ];
    let knobs = KNOBS.map(|knob| knob.fields(own.unwrap_or(typical)));
    let parts = parts![knobs, Group::new("tools", buttons)];
    parts![Group::new("electrode-knobs", parts).labelled(t!("Electrodes"))]
}

impl Knob {
    pub fn of(self, mut electrodes: Electrodes) -> f64 {
        *(self.field)(&mut electrodes)
    }

    fn fields(self, electrodes: Electrodes) -> Group {
        let value = self.of(electrodes);
        let commit = move |cx: &Context, value| Message::Edit(self.change(cx, value));
        let slide = move |cx: &Context, value| Message::Drag(self.change(cx, two_figures(value)));
        let fields = parts![
            NumberField::real(translate(self.label), value, self.ends.0, commit),
            Slider::new(translate(self.name), value, self.ends, Scale::Logarithmic, slide),
        ];
        Group::new("electrode-knob", fields)
    }

    fn change(self, cx: &Context, value: f64) -> Change {
        changed(cx, |scene| {
            let mut electrodes = electrodes(scene);
            *(self.field)(&mut electrodes) = value;
            scene.panel.electrodes = Some(electrodes);
        })
    }
}
