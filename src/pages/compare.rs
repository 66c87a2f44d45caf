//! The comparison, which can take the bench's scene in.

use leptos::prelude::*;
use orthoscan_figures::registry;

use super::figure::FigurePage;

#[component]
pub fn ComparePage() -> impl IntoView {
    registry::find("comparison").map(|figure| view! { <FigurePage figure /> })
}
