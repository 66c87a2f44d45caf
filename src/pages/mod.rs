//! The pages. Most are one figure with every control, and none knows another.

mod board;
mod compare;
mod course;
mod door;
mod figure;
mod panel;
mod papers;

use leptos::prelude::*;
use orthoscan_document::{Key, Page};
use orthoscan_figures::bench;

use self::board::BoardPage;
use self::compare::ComparePage;
use self::course::CoursePage;
pub use self::course::{PresentSheet, Terms};
use self::door::DoorPage;
use self::figure::FigurePage;
use self::panel::PanelPage;
use self::papers::PapersPage;
use crate::browser::voice;
use crate::router::Router;

/// The settings of the figures that only a page shows, and that the registry does not list.
pub fn settings() -> Vec<Key> {
    orthoscan_figures::papers::FIGURE.settings.to_vec()
}

/// The page that the address names, or the lone figure.
#[component]
pub fn CurrentPage() -> impl IntoView {
    let router = Router::get();
    let page = Memo::new(move |_| router.place.read().page());
    // The next page would otherwise open as far down as the last was scrolled.
    Effect::watch(move || page.get(), |_, _, _| window().scroll_to_with_x_and_y(0.0, 0.0), false);
    let asked = Memo::new(move |_| router.framing.with(|it| (it.figure(), it.controls())));
    move || {
        let page = page.get();
        let (figure, _) = asked.get();
        // The course names each of its pages.
        if page != Page::Lessons {
            voice::name_page((page != Page::Front).then(|| page.title()).as_deref());
        }
        untrack(|| match (figure, page) {
            (_, Page::Compare) => view! { <ComparePage /> }.into_any(),
            (Some(figure), _) => view! { <FigurePage figure /> }.into_any(),
            (None, Page::Front) => view! { <DoorPage /> }.into_any(),
            (None, Page::Bench) => view! { <FigurePage figure=&bench::FIGURE /> }.into_any(),
            (None, Page::Panel) => view! { <PanelPage /> }.into_any(),
            (None, Page::Lessons) => view! { <CoursePage /> }.into_any(),
            (None, Page::Board) => view! { <BoardPage /> }.into_any(),
            (None, Page::Papers) => view! { <PapersPage /> }.into_any(),
        })
    }
}
