//! Opens addresses, and keeps each page's store so that a visit to another page loses nothing.

mod keep;
mod left;
mod links;

use std::collections::HashMap;

use leptos::prelude::*;
use orthoscan_document::{Key, Link, Message, Notice, Page};
use orthoscan_figures::Context;
use orthoscan_figures::common::settings::BUILD;
use orthoscan_route::{Framing, Place, Reading, Route};

use crate::browser::address;
use crate::store::Store;

#[derive(Clone, Copy)]
pub struct Router {
    pub place: Memo<Place>,
    pub framing: Memo<Framing>,
    /// Why the last address could not be opened, for a page without a store to say.
    pub failure: RwSignal<Option<String>>,
    /// The figure that is the page, for all that works on any page: sharing, files and a host's calls.
    pub shown: RwSignal<Option<Context>>,
    opened: RwSignal<(Place, Framing)>,
    stores: StoredValue<HashMap<Page, Store>>,
    /// Of the stores, which outlive their pages.
    owner: StoredValue<Owner>,
    page_settings: StoredValue<Vec<Key>>,
    /// The board and the compare page use its store too, so that does not tell.
    has_shown_bench: StoredValue<bool>,
}

impl Router {
    /// Opens the first address. `page_settings` are those of figures that the registry does not list.
    pub fn provide(page_settings: Vec<Key>) -> Self {
        let opened = RwSignal::new((Place::Page(Page::Front), Framing::default()));
        let router = Self {
            place: Memo::new(move |_| opened.read().0.clone()),
            framing: Memo::new(move |_| opened.read().1.clone()),
            failure: RwSignal::new(None),
            shown: RwSignal::new(None),
            opened,
            stores: StoredValue::default(),
            owner: StoredValue::new(Owner::new()),
            page_settings: StoredValue::new(page_settings),
            has_shown_bench: StoredValue::new(left::was_on(Page::Bench)),
        };
        router.open(&address::first());
        links::follow(router);
        keep::address_current(router);
        provide_context(router);
        router
    }

    pub fn get() -> Self {
        expect_context()
    }

    /// For what else must outlive its page.
    pub fn lasting<T>(self, create: impl FnOnce() -> T) -> T {
        self.owner.get_value().with(create)
    }

    pub fn store(self, page: Page) -> Store {
        self.existing_store(page).unwrap_or_else(|| self.new_store(page, Link::default()))
    }

    /// The store of the page on show. The course has none.
    pub fn shown_store(self) -> Option<Store> {
        Some(self.place.read().page())
            .filter(|&page| page != Page::Lessons)
            .map(|it| self.store(it))
    }

    /// The route that opens all that is on show now.
    pub fn current(self) -> Route {
        let link = self.shown_store().map(|store| store.with(|state| state.document.link()));
        self.route_with(link.unwrap_or_default())
    }

    /// The route that returns to a page as it was left.
    pub fn way_back(self, page: Page) -> Route {
        let short_link = |store: Store| store.with(|state| state.document.short_link());
        let link = match self.existing_store(page) {
            Some(_) if !page.has_scene() || page == Page::Board => None,
            // The board edits the bench's scene, so the way back must follow those edits.
            Some(store) if self.shown_store() == Some(store) => Some(short_link(store)),
            Some(store) => Some(untrack(|| short_link(store))),
            None => self.link_as_left(page),
        };
        let link = link.unwrap_or_default();
        if self.has_shown_bench.get_value() {
            Route::to(page, link)
        } else {
            Route::first_visit(page, link)
        }
    }

    /// Opens a route in place of the present one, in the present framing.
    pub fn show(self, route: Route) {
        let framing = self.framing.get_untracked();
        let route = Route { link: framing.opening(route.link), framing, ..route };
        self.enter(Reading { route, failure: None, complaints: Vec::new() });
    }

    /// Brings the address bar up to date at once, where it would wait for a pause.
    pub fn write_address(self) {
        keep::write_now(self);
    }

    /// Like [`Self::show`], but Back returns to a page or a lesson that the route leaves.
    pub fn visit(self, route: Route) {
        let page = self.place.read_untracked().page();
        if page != route.place.page() || page == Page::Lessons {
            keep::write_now(self);
            address::add_step();
        }
        self.show(route);
    }

    /// Opens an address in place of the present one.
    pub fn open(self, fragment: &str) {
        self.enter(Reading::of(fragment, &self.page_settings.read_value()));
    }

    fn enter(self, Reading { route, failure, complaints }: Reading) {
        let Route { place, link, framing } = route;
        let page = place.page();
        let complaint = (!complaints.is_empty()).then(|| complaints.join(" "));
        if page == Page::Lessons {
            self.failure.set(failure.or(complaint));
        } else if let Some(reason) = failure {
            self.store(page).send(Message::Notify(Some(Notice::BadLink(reason))));
        } else {
            self.open_link(page, link);
            let notice = complaint.map(|words| Message::Notify(Some(Notice::Adjusted(words))));
            self.store(page).send(notice.unwrap_or(Message::NONE));
        }
        *self.has_shown_bench.write_value() |= page == Page::Bench;
        self.opened.set((place, framing));
        // A frame's script then measures the page afresh.
        let _ = web_sys::Event::new("orthoscan:open").map(|event| window().dispatch_event(&event));
    }

    fn open_link(self, page: Page, link: Link) {
        match self.existing_store(page) {
            // Its address holds nothing, and its word stays.
            Some(_) if page == Page::Front => {}
            // The board plays whatever the bench has, but the bench's notice stays behind.
            Some(store) if page == Page::Board && link.content.is_none() => {
                let step = BUILD.set(link.settings.get(&BUILD));
                store.send(Message::All(vec![step, Message::Notify(None)]));
            }
            Some(store) => store.send(Message::Open(Box::new(link))),
            None if page == Page::Board && link == Link::default() => {
                self.new_store(page, self.link_as_left(page).unwrap_or(link));
            }
            None => drop(self.new_store(page, link)),
        }
    }

    /// From before a reload.
    fn link_as_left(self, page: Page) -> Option<Link> {
        Some(Reading::of(&left::recall(page)?, &self.page_settings.read_value()).route.link)
    }

    fn route_with(self, mut link: Link) -> Route {
        let place = self.place.get();
        if !place.page().has_scene() {
            link = Link { settings: link.settings, ..Link::default() };
        }
        Route { place, link, framing: self.framing.get() }
    }

    fn existing_store(self, page: Page) -> Option<Store> {
        self.stores.read_value().get(&keeper(page)).copied()
    }

    fn new_store(self, page: Page, link: Link) -> Store {
        let store = self.lasting(|| Store::new(keeper(page), link));
        self.stores.write_value().insert(keeper(page), store);
        store
    }
}

/// The page whose store this one uses.
fn keeper(page: Page) -> Page {
    if page == Page::Board { Page::Bench } else { page }
}
