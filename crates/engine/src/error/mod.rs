//! Why a scene was refused.

mod cause;
mod offer;
mod value;

use std::fmt::{self, Display};

pub use self::cause::{Cause, Note};
pub use self::offer::Offer;
pub use self::value::Value;
use crate::Scene;

/// A scene that makes no sense or is too large: the key at fault, the cause, and what is nearest.
#[derive(Debug, Clone, PartialEq)]
pub struct SceneError(Box<Parts>);

#[derive(Debug, Clone, PartialEq)]
struct Parts {
    key: String,
    cause: Cause,
    note: Option<Note>,
    nearest: Option<(Offer, Scene)>,
    /// The three above in English, kept because `reason` lends it.
    reason: String,
}

impl SceneError {
    pub(crate) fn new(key: impl Into<String>, cause: Cause) -> Self {
        let reason = cause.to_string();
        Self(Box::new(Parts { key: key.into(), cause, note: None, nearest: None, reason }))
    }

    /// A refusal by a program that builds on the engine, in that program's own words.
    pub fn other(key: impl Into<String>, reason: impl Into<String>) -> Self {
        Self::new(key, Cause::Other { reason: reason.into() })
    }

    /// The same refusal, of a value that lies under the key `parent` of a larger document.
    #[must_use]
    pub fn under(mut self, parent: &str) -> Self {
        self.0.key = format!("{parent}.{}", self.0.key);
        self
    }

    /// Offers the scene that `change` makes.
    pub(crate) fn or_try(
        mut self,
        scene: &Scene,
        offer: Offer,
        change: impl FnOnce(&mut Scene),
    ) -> Self {
        let mut nearest = scene.clone();
        change(&mut nearest);
        self.0.nearest = Some((offer, nearest));
        self.reworded()
    }

    pub(crate) fn with_note(mut self, note: Note) -> Self {
        self.0.note = Some(note);
        self.reworded()
    }

    fn reworded(mut self) -> Self {
        let clauses = [
            Some(self.cause().to_string()),
            self.note().map(Note::to_string),
            self.offer().map(Offer::to_string),
        ];
        self.0.reason = clauses.into_iter().flatten().collect::<Vec<_>>().join("; ");
        self
    }

    /// The key at fault, such as `panel.rows`, or `scene` for the text as a whole.
    pub fn key(&self) -> &str {
        &self.0.key
    }

    /// What is wrong with it, and the limit where there is one.
    pub fn cause(&self) -> &Cause {
        &self.0.cause
    }

    /// What the cause alone would leave puzzling.
    pub fn note(&self) -> Option<&Note> {
        self.0.note.as_ref()
    }

    /// How [`Self::nearest`] differs from the scene that was refused.
    pub fn offer(&self) -> Option<&Offer> {
        self.0.nearest.as_ref().map(|(offer, _)| offer)
    }

    /// For choices that cannot be combined, the scene with this fault mended. It may have another.
    pub fn nearest(&self) -> Option<&Scene> {
        self.0.nearest.as_ref().map(|(_, scene)| scene)
    }

    /// The cause, the note and the offer, in English.
    pub fn reason(&self) -> &str {
        &self.0.reason
    }
}

impl Display for SceneError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.key(), self.reason())
    }
}

impl std::error::Error for SceneError {}

/// Refuses a key that was given although the rest of the scene leaves it no meaning.
pub(crate) fn absent<T>(key: &str, value: &Option<T>, cause: Cause) -> Result<(), SceneError> {
    match value {
        Some(_) => Err(SceneError::new(key, cause)),
        None => Ok(()),
    }
}
