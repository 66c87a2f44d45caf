//! Why a scene was refused.

use std::fmt::{self, Display};

use crate::Scene;

const NEAREST: &str = t!("; the nearest that works is ");

/// A scene that makes no sense or is too large, with the key at fault.
#[derive(Debug, Clone, PartialEq)]
pub struct SceneError {
    key: String,
    reason: String,
    nearest: Option<Box<Scene>>,
}

impl SceneError {
    pub(crate) fn new(key: impl Into<String>, reason: impl Into<String>) -> Self {
        Self { key: key.into(), reason: reason.into(), nearest: None }
    }

    /// A refusal by a program that builds on the engine, in that program's own words.
    pub fn other(key: impl Into<String>, reason: impl Into<String>) -> Self {
        Self::new(key, reason)
    }

    /// The same refusal, of a value that lies under the key `parent` of a larger document.
    #[must_use]
    pub fn under(self, parent: &str) -> Self {
        Self { key: format!("{parent}.{}", self.key), nearest: None, ..self }
    }

    /// Offers the scene that `change` makes, described as `words`.
    pub(crate) fn or_try(
        self,
        scene: &Scene,
        words: &str,
        change: impl FnOnce(&mut Scene),
    ) -> Self {
        let mut nearest = Box::new(scene.clone());
        change(&mut nearest);
        Self { nearest: Some(nearest), reason: format!("{}{NEAREST}{words}", self.reason), ..self }
    }

    /// Adds to the reason, ahead of any offer.
    pub(crate) fn with_note(mut self, note: &str) -> Self {
        self.reason.insert_str(self.cause().len(), &format!("; {note}"));
        self
    }

    /// The reason without any offer.
    pub fn cause(&self) -> &str {
        self.reason.split_once(NEAREST).map_or(&self.reason, |(cause, _)| cause)
    }

    /// For choices that cannot be combined, the scene with this fault mended. It may have another.
    pub fn nearest(&self) -> Option<&Scene> {
        self.nearest.as_deref()
    }

    /// The key at fault, such as `panel.rows`, or `scene` for the text as a whole.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// What is wrong with it, and the limit where there is one.
    pub fn reason(&self) -> &str {
        &self.reason
    }
}

impl Display for SceneError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.key, self.reason)
    }
}

impl std::error::Error for SceneError {}

/// Refuses a key that was given although the rest of the scene leaves it no meaning.
pub(crate) fn absent<T>(key: &str, value: &Option<T>, reason: &str) -> Result<(), SceneError> {
    match value {
        Some(_) => Err(SceneError::new(key, reason)),
        None => Ok(()),
    }
}
