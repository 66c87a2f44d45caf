//! Controls that each hold one field of the comparison.

use orthoscan_document::Link;
use orthoscan_engine::Scene;
use orthoscan_studies::compare::Comparison;

use crate::prelude::*;

type Field<T> = fn(&mut Comparison) -> &mut T;

/// The comparison, not the control, refuses a value that is out of range.
pub fn changed(cx: &Context, change: impl FnOnce(&mut Comparison)) -> Change {
    let mut comparison = cx.compared().comparison.clone();
    change(&mut comparison);
    Change::Compare(comparison.into())
}

pub fn edit(cx: &Context, change: impl FnOnce(&mut Comparison)) -> Message {
    Message::Edit(changed(cx, change))
}

/// Makes controls that show the values of the comparison.
pub struct Form(Comparison);

impl Form {
    pub fn of(cx: &Context) -> Self {
        Self(cx.compared().comparison.clone())
    }

    pub fn count(&mut self, label: String, field: Field<usize>) -> NumberField {
        NumberField::whole(label, *field(&mut self.0), setter(field))
    }

    pub fn volts(&mut self, label: String, field: Field<f64>) -> NumberField {
        NumberField::real(label, *field(&mut self.0), 0.1, setter(field))
    }

    pub fn menu<T: Copy + PartialEq + Send + Sync + 'static>(
        &mut self,
        label: String,
        options: impl IntoIterator<Item = (T, String)>,
        field: Field<T>,
    ) -> Choice {
        Choice::new(label, options, *field(&mut self.0), setter(field)).or_else(t!("Other"))
    }

    pub fn toggle(&mut self, label: String, field: Field<bool>) -> Group {
        let is_on = *field(&mut self.0);
        let button = Button::new(label, move |cx| setter(field)(cx, !is_on));
        Group::new("tools", button.pressed(is_on))
    }
}

fn setter<T>(field: Field<T>) -> impl Fn(&Context, T) -> Message {
    move |cx, value| edit(cx, |comparison| *field(comparison) = value)
}

pub fn to_bench(label: String, scene: &Scene) -> Anchor {
    Anchor::new(label, Page::Bench, Link::to(scene.clone())).hint(t!("Open on the bench"))
}
