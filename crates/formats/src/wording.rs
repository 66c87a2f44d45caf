//! The engine's values in the reader's language.

use orthoscan_engine::SceneError;

/// The key and the reason, as the error's `Display` gives them in English.
pub fn refusal(error: &SceneError) -> String {
    format!("{}: {}", error.key(), reason(error))
}

/// What is wrong and what is nearest, without the key.
pub fn reason(error: &SceneError) -> String {
    error.reason().to_owned()
}
