//! Finds a figure's parts by their labels, and uses them.
#![allow(dead_code)]

use orthoscan_document::{Link, Message};
use orthoscan_drawing::{Drawing, Frame, Palette, Theme};
use orthoscan_engine::Scene;
use orthoscan_figures::part::{Button, Choice, Drawn, NumberField, Slider};
use orthoscan_figures::{Context, Controls, Part, registry};
use orthoscan_words::plain;

pub struct Reader {
    pub cx: Context,
}

/// With every control, on a scene whose JSON may leave the version out.
pub fn open(figure: &str, scene: &str) -> Reader {
    open_with(figure, Controls::of_site(), Link::to(self::scene(scene)))
}

pub fn open_with(figure: &str, controls: Controls, link: Link) -> Reader {
    let cx = Context::offline(registry::find(figure).unwrap(), controls, link);
    assert_eq!(cx.state(|state| state.notice.clone()), None);
    Reader { cx }
}

pub fn scene(json: &str) -> Scene {
    let mut value: serde_json::Value = serde_json::from_str(json).unwrap();
    value["version"] = 1.into();
    Scene::from_json(&value.to_string()).unwrap()
}

impl Reader {
    pub fn send(&self, message: Message) {
        self.cx.send(message);
    }

    /// All that shows.
    pub fn parts(&self) -> Vec<Part> {
        Part::all((self.cx.figure().parts)(&self.cx), &self.cx)
    }

    /// All that shows in the group or the card with this label.
    pub fn parts_in(&self, label: &str) -> Vec<Part> {
        let group = self.find(label, |part| match part {
            Part::Group(group) if group.label.as_deref() == Some(label) => Some(group),
            _ => None,
        });
        Part::all(group.parts.to_vec(), &self.cx)
    }

    /// Looks in the sheets too.
    fn find<T>(&self, label: &str, pick: impl Fn(Part) -> Option<T>) -> T {
        let folded = self.parts().into_iter().filter_map(|part| match part {
            Part::Sheet(sheet) => Some(*sheet.content),
            _ => None,
        });
        let folded = Part::all(folded.collect(), &self.cx);
        let found = self.parts().into_iter().chain(folded).find_map(pick);
        found.unwrap_or_else(|| panic!("nothing is labelled {label}"))
    }

    /// The words of a card, outside its drawings, a line for each text.
    pub fn words_in(&self, label: &str) -> String {
        words(self.parts_in(label))
    }

    pub fn words(&self) -> String {
        words(self.parts())
    }

    pub fn sentence(&self) -> String {
        plain(&(self.cx.figure().sentence)(&self.cx))
    }

    /// A card's first canvas.
    pub fn canvas(&self, card: &str) -> Drawn {
        let canvas = self.parts_in(card).into_iter().find_map(|part| match part {
            Part::Canvas(drawn) => Some(drawn),
            _ => None,
        });
        canvas.unwrap_or_else(|| panic!("{card} has no canvas"))
    }

    pub fn drawing(&self, card: &str, frame: Frame) -> Drawing {
        self.canvas(card).canvas.drawing(&self.cx, frame, Palette::of(Theme::Light))
    }

    pub fn button(&self, label: &str) -> Button {
        self.find(label, |part| match part {
            Part::Button(button) if button.label == label => Some(button),
            _ => None,
        })
    }

    pub fn press(&self, label: &str) {
        self.send(self.button(label).press.message(&self.cx, ()));
    }

    /// A menu, or a row of tabs.
    pub fn choice(&self, label: &str) -> Choice {
        self.find(label, |part| match part {
            Part::Choice(choice) | Part::Tabs(choice) if choice.label == label => Some(choice),
            _ => None,
        })
    }

    pub fn choose(&self, label: &str, option: &str) {
        let choice = self.choice(label);
        let index = choice.options.iter().position(|name| name == option);
        let index = index.unwrap_or_else(|| panic!("{option} is not in {:?}", choice.options));
        self.send(choice.choose.message(&self.cx, index));
    }

    pub fn number(&self, label: &str) -> NumberField {
        self.find(label, |part| match part {
            Part::Number(field) if field.label == label => Some(field),
            _ => None,
        })
    }

    pub fn enter(&self, label: &str, value: f64) {
        self.send(self.number(label).commit.message(&self.cx, value));
    }

    pub fn slider(&self, label: &str) -> Slider {
        self.find(label, |part| match part {
            Part::Slider(slider) if slider.label == label => Some(slider),
            _ => None,
        })
    }

    pub fn slide(&self, label: &str, value: f64) {
        self.send(self.slider(label).slide.message(&self.cx, value));
        self.send(Message::Release);
    }
}

fn words(parts: Vec<Part>) -> String {
    let lines = parts.into_iter().filter_map(|part| match part {
        Part::Text(text) => Some(plain(&text.marked).replace('\u{a0}', " ")),
        _ => None,
    });
    lines.collect::<Vec<_>>().join("\n")
}
