//! The page that a file goes into, and what came of it.

use leptos::prelude::*;
use orthoscan_document::Page;
use orthoscan_engine::Scene;
use orthoscan_exchange::intake::Changed;
use orthoscan_route::Reading;
use orthoscan_words::t;

use crate::router::Router;

#[derive(Clone, Copy)]
pub struct Target {
    router: Router,
    page: Page,
    name: StoredValue<String>,
    /// As it was when the file came, so that every choice starts from there.
    before: StoredValue<Scene>,
    /// A sentence, or the reason for a refusal.
    pub outcome: RwSignal<Result<String, String>>,
}

impl Target {
    pub fn new(router: Router, file_name: &str) -> Self {
        // A comparison or an article has no one scene, so the bench takes the file.
        let page = Some(router.place.read().page());
        let page = page.filter(|it| it.has_scene() && *it != Page::Compare).unwrap_or(Page::Bench);
        let shown = router.store(page).with(|state| state.document.subject.waveforms());
        let name: String = file_name.chars().take(60).collect();
        Self {
            router,
            page,
            outcome: RwSignal::new(Ok(t!("{name} is being read…", name))),
            name: StoredValue::new(name),
            before: StoredValue::new(shown.scene().clone()),
        }
    }

    pub fn name(self) -> String {
        self.name.get_value()
    }

    pub fn scene(self) -> Scene {
        self.before.get_value()
    }

    /// Opens the scene with the file in it, or says why not.
    pub fn change(self, changed: Result<Changed, String>) {
        self.outcome
            .set(changed.and_then(|it| self.show(self.page, it.scene).map(|()| it.sentence)));
    }

    /// The bench takes a scene that this page cannot show.
    pub fn open_scene(self, scene: Scene) {
        let shown = self.show(self.page, scene.clone()).or_else(|_| self.show(Page::Bench, scene));
        self.outcome.set(shown.map(|()| t!("{name} is open.", name = self.name())));
    }

    pub fn open_fragment(self, fragment: &str) {
        let Reading { route, failure, .. } = Reading::of(fragment, &crate::pages::settings());
        if failure.is_none() {
            self.router.show(route);
        }
        self.outcome.set(failure.map_or(Ok(t!("{name} is open.", name = self.name())), Err));
    }

    fn show(self, page: Page, scene: Scene) -> Result<(), String> {
        let shown = untrack(|| self.router.store(page).with(|state| state.document.clone()));
        self.router.show(orthoscan_exchange::opening(page, Some(&shown), scene)?);
        Ok(())
    }
}
