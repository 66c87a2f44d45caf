//! Follows links, Back and the address bar.

use leptos::ev;
use leptos::prelude::*;
use orthoscan_route::Reading;

use super::{Router, keep};
use crate::browser::{address, closest, is_framed, site};

/// The listeners live as long as the site, so their handles are not kept.
pub fn follow(router: Router) {
    let _ = window_event_listener(ev::popstate, move |_| router.open(&address::read()));
    let _ = window_event_listener(ev::click, move |event| {
        let Some(link) = closest(&event, "a[href^='#']") else { return };
        let fragment = link.get_attribute("href").unwrap_or_default();
        if router.framing.read_untracked().view.is_some() {
            // A lone figure stays what it is, and the rest of the site opens beside it.
            let _ = link.set_attribute("href", &(site::address() + &fragment));
            let _ = link.set_attribute("target", "_blank");
        } else if is_framed() && !event.default_prevented() {
            // The history is the host's.
            event.prevent_default();
            let mut reading = Reading::of(&fragment, &router.page_settings.read_value());
            reading.route.framing = router.framing.get_untracked();
            router.enter(reading);
        } else {
            keep::write_now(router);
        }
    });
}
