//! What a figure is made of. The site shows each kind of part with one component.

mod button;
mod fields;
mod grid;
mod group;
pub mod icons;
mod spreadsheet;
mod text;

use std::any::TypeId;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use orthoscan_document::Message;

pub use self::button::{Anchor, Button, Sheet};
pub use self::fields::{Choice, ColourWell, Editor, NumberField, Scale, Slider, TextField};
pub use self::grid::{Cell, Grid, GridRow};
pub use self::group::{Group, GroupKind};
pub use self::spreadsheet::{CellInput, SheetLine, Spreadsheet};
pub use self::text::{Text, TextKind};
use crate::{Canvas, Context, Status};

#[derive(Clone, PartialEq)]
pub enum Part {
    Group(Group),
    Live(Live),
    Canvas(Drawn),
    Text(Text),
    Grid(Grid),
    Spreadsheet(Spreadsheet),
    Button(Button),
    Anchor(Anchor),
    Sheet(Sheet),
    Choice(Choice),
    /// A choice whose options all show, as buttons.
    Tabs(Choice),
    Number(NumberField),
    Slider(Slider),
    TextField(TextField),
    ColourWell(ColourWell),
    Editor(Editor),
    /// The buttons that save the scene's controller, in Verilog and in C.
    SaveController,
    /// A bar along the top of its card while work is under way, or why the work failed.
    Progress(Status),
}

/// Lists parts. Each entry is a part, or an `Option`, array or `Vec` of them.
#[macro_export]
macro_rules! parts {
    ($($entry:expr),* $(,)?) => {
        [$($crate::part::IntoParts::into_parts($entry)),*].into_iter().flatten().collect::<Vec<$crate::Part>>()
    };
}

impl Part {
    /// Parts that are built again by themselves when something that `build` read has changed.
    /// It may capture nothing.
    pub fn live<F: Fn(&Context) -> Vec<Self> + Send + Sync + 'static>(build: F) -> Self {
        Self::live_with((), move |cx, ()| build(cx))
    }

    /// The same, for one of several that `which` tells apart.
    pub fn live_with<W, F>(which: W, build: F) -> Self
    where
        W: Hash + Copy + Send + Sync + 'static,
        F: Fn(&Context, W) -> Vec<Self> + Send + Sync + 'static,
    {
        const { assert!(size_of::<F>() == 0, "pass what the function needs as `which`") };
        let identity = hash((TypeId::of::<F>(), which));
        Self::Live(Live { identity, build: Arc::new(move |cx| build(cx, which)) })
    }

    pub fn canvas<C: Canvas + Hash>(canvas: C) -> Self {
        Self::Canvas(Drawn {
            identity: hash((TypeId::of::<C>(), &canvas)),
            canvas: Arc::new(canvas),
        })
    }

    /// What stays the same while the part's values change. Its element, and so the focus, stays too.
    pub fn identity(&self) -> u64 {
        let own = match self {
            Self::Group(group) => hash((group.kind, group.class, &group.label)),
            Self::Live(live) => live.identity,
            Self::Canvas(drawn) => drawn.identity,
            Self::Text(text) => hash((text.kind, text.is_spoken)),
            Self::Sheet(sheet) => hash(sheet.name),
            Self::Button(button) => hash(button.class),
            Self::Choice(Choice { label, .. })
            | Self::Tabs(Choice { label, .. })
            | Self::Number(NumberField { label, .. })
            | Self::Slider(Slider { label, .. }) => hash(label),
            _ => 0,
        };
        hash((std::mem::discriminant(self), own))
    }

    /// The parts that show inside this one.
    pub fn children(&self, cx: &Context) -> Vec<Self> {
        match self {
            Self::Group(group) => group.parts.to_vec(),
            Self::Live(live) => live.parts(cx),
            Self::Grid(grid) => grid.cells().flat_map(|cell| cell.parts.clone()).collect(),
            _ => Vec::new(),
        }
    }

    /// These parts and all inside them, in reading order.
    pub fn all(parts: Vec<Self>, cx: &Context) -> Vec<Self> {
        let with_children = |part: Self| {
            let children = Self::all(part.children(cx), cx);
            [part].into_iter().chain(children)
        };
        parts.into_iter().flat_map(with_children).collect()
    }
}

pub(crate) fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

type Build = dyn Fn(&Context) -> Vec<Part> + Send + Sync;

#[derive(Clone)]
pub struct Live {
    identity: u64,
    build: Arc<Build>,
}

impl Live {
    pub fn parts(&self, cx: &Context) -> Vec<Part> {
        (self.build)(cx)
    }
}

impl PartialEq for Live {
    fn eq(&self, other: &Self) -> bool {
        self.identity == other.identity
    }
}

#[derive(Clone)]
pub struct Drawn {
    identity: u64,
    pub canvas: Arc<dyn Canvas>,
}

impl PartialEq for Drawn {
    fn eq(&self, other: &Self) -> bool {
        self.identity == other.identity
    }
}

type Act<T> = dyn Fn(&Context, T) -> Message + Send + Sync;

/// What using a control sends.
pub struct Action<T>(Arc<Act<T>>);

impl<T> Action<T> {
    pub fn new(act: impl Fn(&Context, T) -> Message + Send + Sync + 'static) -> Self {
        Self(Arc::new(act))
    }

    pub fn message(&self, cx: &Context, value: T) -> Message {
        (self.0)(cx, value)
    }
}

impl<T> Clone for Action<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Action<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

pub trait IntoParts {
    fn into_parts(self) -> Vec<Part>;
}

impl<T: IntoParts> IntoParts for Option<T> {
    fn into_parts(self) -> Vec<Part> {
        self.map(T::into_parts).unwrap_or_default()
    }
}

impl<T: IntoParts> IntoParts for Vec<T> {
    fn into_parts(self) -> Vec<Part> {
        self.into_iter().flat_map(T::into_parts).collect()
    }
}

impl<T: IntoParts, const COUNT: usize> IntoParts for [T; COUNT] {
    fn into_parts(self) -> Vec<Part> {
        IntoParts::into_parts(Vec::from(self))
    }
}

macro_rules! single_parts {
    ($($kind:ty => $wrap:expr),+ $(,)?) => {$(
        impl IntoParts for $kind {
            fn into_parts(self) -> Vec<Part> {
                vec![$wrap(self)]
            }
        }
    )+};
}

single_parts! {
    Part => std::convert::identity,
    Group => Part::Group,
    Text => Part::Text,
    Grid => Part::Grid,
    Spreadsheet => Part::Spreadsheet,
    Button => Part::Button,
    Anchor => Part::Anchor,
    Sheet => Part::Sheet,
    Choice => Part::Choice,
    NumberField => Part::Number,
    Slider => Part::Slider,
    TextField => Part::TextField,
    ColourWell => Part::ColourWell,
    Editor => Part::Editor,
    Status => Part::Progress,
}
