//! All that the compare page shows, as one JSON value for its address.

use orthoscan_engine::{Scene, SceneError};
use orthoscan_words::t;
use serde::{Deserialize, Serialize};

use super::{MethodTable, Requirements, SideBySide, Sweep};

/// A message quotes the input, which may be megabytes long.
const LONGEST_REASON: usize = 400;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ComparisonView {
    #[default]
    Side,
    Table,
    Sweep,
    Design,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "an object")]
pub struct Comparison {
    #[serde(skip_serializing_if = "is_default")]
    pub view: ComparisonView,
    #[serde(skip_serializing_if = "is_default")]
    pub side: SideBySide,
    #[serde(skip_serializing_if = "is_default")]
    pub table: MethodTable,
    #[serde(skip_serializing_if = "is_default")]
    pub sweep: Sweep,
    #[serde(skip_serializing_if = "is_default")]
    pub design: Requirements,
}

impl Comparison {
    /// Reads a study and checks it, all but its scenes, which [`SideBySide::cycles`] checks.
    pub fn from_json(text: &str) -> Result<Self, SceneError> {
        if !text.trim_start().starts_with('{') {
            return Err(SceneError::other("study", t!("must be a JSON object, starting with `{`")));
        }
        let refusal = |key: &str, error: &serde_json::Error| {
            let reason: String = error.to_string().chars().take(LONGEST_REASON).collect();
            let is_nameless = error.is_syntax() || error.is_eof() || key == ".";
            let key: String = key.chars().take(LONGEST_REASON).collect();
            SceneError::other(if is_nameless { "study" } else { &key }, reason)
        };
        let mut reader = serde_json::Deserializer::from_str(text);
        let comparison: Self = serde_path_to_error::deserialize(&mut reader)
            .map_err(|error| refusal(&error.path().to_string(), error.inner()))?;
        reader.end().map_err(|error| refusal(".", &error))?;
        for (index, scene) in comparison.side.scenes.iter().enumerate() {
            // Only this checks a scene's version.
            Scene::from_json(&scene.to_json())
                .map_err(|error| error.under(&format!("side.scenes[{index}]")))?;
        }
        comparison.check()?;
        Ok(comparison)
    }

    pub fn check(&self) -> Result<(), SceneError> {
        self.table.check().map_err(|error| error.under("table"))?;
        self.sweep.check().map_err(|error| error.under("sweep"))?;
        self.design.check().map_err(|error| error.under("design"))
    }

    /// Without the parts that are at their defaults.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a study has only string keys")
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
