//! Follows one part of a list while that list changes.

use leptos::prelude::Memo;
use orthoscan_figures::Part;

/// One part as it is now. It is None from the moment that it, or a part around it, is no longer
/// listed. So nothing is asked about a scene that it was not made for.
pub(super) type Listed = Memo<Option<Part>>;

/// The value of a part that is known to be of one kind. It keeps its last one until its element goes.
macro_rules! follow {
    ($listed:expr, $kind:path, $first:expr) => {{
        let first = $first;
        Signal::derive(move || match $listed.try_get().flatten() {
            Some($kind(value)) => value,
            _ => first.clone(),
        })
    }};
}
pub(super) use follow;
