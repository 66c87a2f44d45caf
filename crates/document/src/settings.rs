//! A figure's own part of the document: its tabs, zoom and knobs.
//!
//! A figure declares each as a constant [`Setting`]. It then travels in links, slides and saved
//! pages under its name, and nothing else need know of it.

use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;

use orthoscan_engine::Waveforms;
use orthoscan_words::{quote, t};

use crate::{Change, Message};

/// What a setting can hold, and its form in an address.
pub trait Value: Sized {
    /// None refuses the text, so this is also where a range is checked.
    fn read(text: &str) -> Option<Self>;
    fn write(&self) -> String;

    /// Why `read` has refused this text.
    fn refusal(text: &str) -> String {
        t!("{value} is not one of its values.", value = quote(text))
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Role {
    /// A way of looking, such as a tab: in links, and left alone by undo.
    View,
    /// Work, such as a material's constants: in links, and undoable.
    Edit,
    /// The state of a hand, such as a stroke under way: in neither.
    Passing,
}

/// A setting, whatever its type.
#[derive(Clone, Copy)]
pub struct Key {
    pub name: &'static str,
    pub role: Role,
    check: fn(&str) -> Result<(), String>,
    is_reset: fn(&Waveforms, &Waveforms) -> bool,
    after_step: AfterStep,
}

/// From a setting's text, the playhead's slot and the number of slots. None keeps the text.
type AfterStep = fn(&str, usize, usize) -> Option<String>;

pub struct Setting<T> {
    pub key: Key,
    value: PhantomData<fn() -> T>,
}

impl<T: Value> Setting<T> {
    pub const fn new(name: &'static str, role: Role) -> Self {
        let check = |text: &str| T::read(text).map(drop).ok_or_else(|| T::refusal(text));
        let key = Key { name, role, check, is_reset: |_, _| false, after_step: |_, _, _| None };
        Self { key, value: PhantomData }
    }

    /// Clears the setting whenever an edit, from the first waveforms to the second, outdates it.
    pub const fn reset_when(mut self, is_reset: fn(&Waveforms, &Waveforms) -> bool) -> Self {
        self.key.is_reset = is_reset;
        self
    }

    /// Rewrites the setting whenever the playhead moves.
    pub const fn after_step(mut self, after_step: AfterStep) -> Self {
        self.key.after_step = after_step;
        self
    }

    /// The message that sets it. None goes back to the figure's default.
    pub fn set(&self, value: impl Into<Option<T>>) -> Message {
        Message::Edit(self.change(value))
    }

    /// The same as part of a drag, which undoes as one.
    pub fn drag(&self, value: impl Into<Option<T>>) -> Message {
        Message::Drag(self.change(value))
    }

    fn change(&self, value: impl Into<Option<T>>) -> Change {
        Change::Setting(self.key, value.into().map(|value| value.write()))
    }
}

/// The settings that have been given a value.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Settings(BTreeMap<&'static str, (Key, String)>);

impl Settings {
    pub fn get<T: Value>(&self, setting: &Setting<T>) -> Option<T> {
        T::read(self.text(setting.key.name)?)
    }

    pub fn with<T: Value>(mut self, setting: &Setting<T>, value: T) -> Self {
        self.put(setting.key, Some(value.write()));
        self
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(|(_, text)| text.as_str())
    }

    /// Takes a value from an address.
    pub fn read(&mut self, key: Key, text: &str) -> Result<(), String> {
        (key.check)(text).map_err(|reason| format!("{}: {reason}", key.name))?;
        self.put(key, Some(text.to_owned()));
        Ok(())
    }

    /// Each name with its value, in order of name.
    pub fn texts(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.0.iter().map(|(name, (_, text))| (*name, text.as_str()))
    }

    pub(crate) fn put(&mut self, key: Key, text: Option<String>) {
        match text {
            Some(text) => self.0.insert(key.name, (key, text)),
            None => self.0.remove(key.name),
        };
    }

    pub(crate) fn only(&self, is_wanted: impl Fn(Role) -> bool) -> Self {
        let mut kept = self.clone();
        kept.0.retain(|_, (key, _)| is_wanted(key.role));
        kept
    }

    /// Takes the undoable settings of `earlier`, and keeps its own ways of looking.
    pub(crate) fn restore(&mut self, earlier: Self) {
        self.0.retain(|_, (key, _)| key.role != Role::Edit);
        self.0.extend(earlier.0);
    }

    pub(crate) fn follow_playhead(&mut self, slot: usize, slots: usize) {
        for (key, text) in self.0.values_mut() {
            if let Some(moved) = (key.after_step)(text, slot, slots) {
                *text = moved;
            }
        }
    }

    pub(crate) fn follow(&mut self, before: &Waveforms, after: &Waveforms) {
        self.0.retain(|_, (key, _)| !(key.is_reset)(before, after));
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

macro_rules! parsed_values {
    ($($kind:ty),+) => {$(
        impl Value for $kind {
            fn read(text: &str) -> Option<Self> {
                text.parse().ok()
            }

            fn write(&self) -> String {
                self.to_string()
            }
        }
    )+};
}

parsed_values!(bool, usize, String);

impl Value for f64 {
    fn read(text: &str) -> Option<Self> {
        text.parse().ok().filter(|number: &f64| number.is_finite())
    }

    /// To six places, which is finer than a pointer can set.
    fn write(&self) -> String {
        ((self * 1e6).round() / 1e6).to_string()
    }
}

/// With commas between.
impl<T: Value, const COUNT: usize> Value for [T; COUNT] {
    fn read(text: &str) -> Option<Self> {
        text.split(',').map(T::read).collect::<Option<Vec<T>>>()?.try_into().ok()
    }

    fn write(&self) -> String {
        self.each_ref().map(T::write).join(",")
    }
}

/// Lets a setting hold an enum, with a name in addresses for each case.
#[macro_export]
macro_rules! named_values {
    ($kind:ty { $($case:ident => $name:literal),+ $(,)? }) => {
        impl $crate::Value for $kind {
            fn read(text: &str) -> Option<Self> {
                match text {
                    $($name => Some(Self::$case),)+
                    _ => None,
                }
            }

            fn write(&self) -> String {
                match self {
                    $(Self::$case => $name,)+
                }
                .to_owned()
            }
        }
    };
}
