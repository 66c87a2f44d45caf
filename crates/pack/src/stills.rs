//! The pictures that the bench and the embeds show until they are live.

use std::collections::BTreeMap;

use anyhow::Result;

/// HTML for each view that has a still, by the view's name.
pub fn draw() -> Result<BTreeMap<String, String>> {
    Ok(BTreeMap::new())
}
