//! How a picture is fitted to the panel, and what a matrix's zeros mean.

use leptos::prelude::*;
use orthoscan_engine::limits;
use orthoscan_exchange::intake::{with_matrix, with_picture};
use orthoscan_formats::{Fit, Fitting, OwnMatrix, Photo, Zero};
use orthoscan_words::{mark, t, translate, units};

use super::target::Target;
use crate::widgets::{Button, Menu, Slider};

const FITS: [(Fit, &str); 3] = [
    (Fit::Contain, mark!("Whole picture")),
    (Fit::Cover, mark!("Fill and crop")),
    (Fit::Stretch, mark!("Stretch")),
];
const ZEROS: [(Zero, &str); 3] = [
    (Zero::Minus, mark!("0 is −1")),
    (Zero::Plus, mark!("0 is +1, 1 is −1")),
    (Zero::Rest, mark!("0 is a row at rest")),
];

#[component]
pub fn PictureChoices(target: Target, photo: Photo) -> impl IntoView {
    let colour = target.scene().picture.is_colour();
    let fitting = RwSignal::new(Fitting { colour, ..Fitting::default() });
    let resizes = RwSignal::new(false);
    let can_resize = photo.width.max(photo.height) <= limits::ELECTRODES;
    Effect::new(move || {
        let changed =
            with_picture(target.scene(), &target.name(), &photo, fitting.get(), resizes.get());
        untrack(|| target.change(changed));
    });
    let resize = move || resizes.set(!resizes.get_untracked());
    view! {
        <div class="tools">
            <Menu
                label=t!("Fit")
                options=FITS.map(|it| translate(it.1)).to_vec()
                chosen=Signal::derive(move || FITS.iter().position(|it| it.0 == fitting.get().fit))
                on_choose=move |at: usize| fitting.write().fit = FITS[at].0
            />
            <Switch label=t!("Invert") fitting flag=|it| &mut it.invert />
            <Switch label=t!("Dither") fitting flag=|it| &mut it.dither />
            <Switch label=t!("Colour") fitting flag=|it| &mut it.colour />
            <Show when=move || can_resize>
                <Button label=t!("Panel of its size") pressed=resizes on_press=resize />
            </Show>
            <Show when=move || !fitting.get().dither>
                <Threshold fitting />
            </Show>
        </div>
    }
}

#[component]
fn Switch(
    label: String,
    fitting: RwSignal<Fitting>,
    flag: fn(&mut Fitting) -> &mut bool,
) -> impl IntoView {
    let pressed = Signal::derive(move || *flag(&mut fitting.get()));
    view! { <Button label pressed on_press=move || fitting.update(|it| *flag(it) ^= true) /> }
}

#[component]
fn Threshold(fitting: RwSignal<Fitting>) -> impl IntoView {
    view! {
        <div class="field">
            <span>{t!("Threshold")}</span>
            <Slider
                label=t!("Threshold")
                track=[1.0, 99.0, 1.0]
                position=Signal::derive(move || 100.0 * fitting.get().threshold)
                reading=Signal::derive(move || units::trimmed(100.0 * fitting.get().threshold, 0))
                on_slide=move |percent: f64| fitting.write().threshold = percent / 100.0
            />
        </div>
    }
}

/// `text` is what the matrix was read from.
#[component]
pub fn MatrixChoices(target: Target, own: OwnMatrix, text: String) -> impl IntoView {
    let put = move |own: &OwnMatrix| with_matrix(target.scene(), &target.name(), own);
    if own.is_ambiguous {
        let name = target.name();
        target.outcome.set(Ok(t!("{name} is orthogonal as signs and as pulses. What is 0?", name)));
    } else {
        target.change(put(&own));
    }
    let chosen = RwSignal::new(own.zero.filter(|_| !own.is_ambiguous));
    let text = StoredValue::new(text);
    let choice = move |(zero, name): (Zero, &str)| {
        let choose = move || {
            chosen.set(Some(zero));
            target
                .change(OwnMatrix::read(&text.read_value(), Some(zero)).and_then(|own| put(&own)));
        };
        let pressed = Signal::derive(move || chosen.get() == Some(zero));
        view! { <Button label=translate(name) pressed on_press=choose /> }
    };
    own.zero.map(|_| view! { <div class="tools">{ZEROS.map(choice)}</div> })
}
