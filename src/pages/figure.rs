//! A page that is one figure, on that page's store.

use leptos::prelude::*;
use orthoscan_figures::Figure;

use crate::mount::{Mount, Mounted};
use crate::router::Router;

/// `children` follow the figure's own parts, and can reach it through [`Mount::get`].
#[component]
pub fn FigurePage(
    figure: &'static Figure,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let router = Router::get();
    let framing = router.framing.get_untracked();
    let mount = Mount::new(router.store(figure.page), figure, framing.controls());
    router.shown.set(Some(mount.cx()));
    on_cleanup(move || router.shown.set(None));
    view! {
        <main class="page">
            <Mounted mount alone=framing.view.is_some() is_page=true>
                {children.map(|children| children())}
            </Mounted>
        </main>
    }
}
