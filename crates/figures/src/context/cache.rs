//! Values that are worked out once, and again only when something that they read has changed.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::hash::Hash;
use std::ops::Deref;
use std::sync::{Arc, Mutex, PoisonError};

use orthoscan_document::State;
use reactive_graph::computed::ArcMemo;
use reactive_graph::effect::ImmediateEffect;
use reactive_graph::signal::ArcRwSignal;
use reactive_graph::traits::{Get, Read, ReadUntracked, Set};

use super::Context;
use crate::part::hash;

pub(super) type CacheKey = (TypeId, u64);
type Anything = Arc<dyn Any + Send + Sync>;
/// Gets the value before, and returns that very one if nothing has changed.
type Derive = Box<dyn Fn(&Context, Option<&Anything>) -> Anything + Send + Sync>;

#[derive(Default)]
pub(super) struct Cache(Mutex<HashMap<CacheKey, Box<dyn Any + Send + Sync>>>);

impl Cache {
    pub fn entry<T: Clone + Send + Sync + 'static>(
        &self,
        key: CacheKey,
        new: impl FnOnce() -> T,
    ) -> T {
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = entries.entry(key).or_insert_with(|| Box::new(new()));
        entry.downcast_ref::<T>().expect("a key has one type").clone()
    }
}

/// A function is known by its type, which says all about it only if it captures nothing.
pub(crate) fn key_of<F: 'static>(_: &F) -> CacheKey {
    const { assert!(size_of::<F>() == 0, "use a named function, or a closure that captures nothing") };
    (TypeId::of::<F>(), 0)
}

/// A large value that equals only itself, so that it can be compared at no cost.
pub struct Shared<T>(pub Arc<T>);

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl Context {
    /// What `derive` gives, shared by all that ask for it. It may capture nothing.
    pub fn cached<T: Send + Sync + 'static>(
        &self,
        derive: impl Fn(&Self) -> T + Send + Sync + 'static,
    ) -> Arc<T> {
        self.remember(key_of(&derive), move |cx, _| Some(derive(cx)))
    }

    /// The same where `derive` needs the value that it gave before.
    pub fn carried<T: Send + Sync + 'static>(
        &self,
        derive: impl Fn(&Self, Option<&T>) -> T + Send + Sync + 'static,
    ) -> Arc<T> {
        self.remember(key_of(&derive), move |cx, before| Some(derive(cx, before)))
    }

    /// The same for a small value. Its readers are left alone for as long as it stays equal.
    pub fn select<T>(&self, derive: impl Fn(&Self) -> T + Send + Sync + 'static) -> T
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        self.select_as(key_of(&derive), derive)
    }

    /// The same, for one of several that `which` tells apart.
    pub fn select_with<W, T>(
        &self,
        which: W,
        derive: impl Fn(&Self, W) -> T + Send + Sync + 'static,
    ) -> T
    where
        W: Hash + Copy + Send + Sync + 'static,
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        self.select_as((key_of(&derive).0, hash(which)), move |cx| derive(cx, which))
    }

    pub(super) fn select_as<T>(
        &self,
        key: CacheKey,
        derive: impl Fn(&Self) -> T + Send + Sync + 'static,
    ) -> T
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        let value =
            self.remember(key, move |cx, old| Some(derive(cx)).filter(|new| old != Some(new)));
        T::clone(&value)
    }

    /// One part of the state, as a signal of its own. With a memo instead, each message would have
    /// every part of the page ask whether it has changed.
    pub(super) fn watch<T>(
        &self,
        key: CacheKey,
        read: impl Fn(&State) -> T + Send + Sync + 'static,
    ) -> T
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        let new = || {
            let state = self.0.state.clone();
            let value = ArcRwSignal::new(read(&state.read_untracked()));
            let latest = value.clone();
            let refresh = ImmediateEffect::new_isomorphic(move || {
                let now = read(&state.read());
                if *latest.read_untracked() != now {
                    latest.set(now);
                }
            });
            (value, Arc::new(refresh))
        };
        self.0.cache.entry(key, new).0.get()
    }

    /// `derive` gets the value before, and gives None to keep it.
    pub(super) fn remember<T: Send + Sync + 'static>(
        &self,
        key: CacheKey,
        derive: impl Fn(&Self, Option<&T>) -> Option<T> + Send + Sync + 'static,
    ) -> Arc<T> {
        let derive: Derive =
            Box::new(move |cx, old| match derive(cx, old.and_then(|old| old.downcast_ref())) {
                Some(new) => Arc::new(new),
                None => old.expect("there is a value to keep").clone(),
            });
        self.memo(key, derive).downcast().expect("a key has one type")
    }

    /// Not generic, so that the reactive machinery is compiled once.
    fn memo(&self, key: CacheKey, derive: Derive) -> Anything {
        let new = || {
            // A strong reference would keep the context alive for ever.
            let inner = Arc::downgrade(&self.0);
            let derive = move |old: Option<&Anything>| match inner.upgrade() {
                Some(inner) => derive(&Self(inner), old),
                None => old.expect("a context reads its own memos first").clone(),
            };
            ArcMemo::new_with_compare(derive, |old, new| {
                old.zip(new).is_none_or(|(old, new)| !Arc::ptr_eq(old, new))
            })
        };
        self.0.cache.entry(key, new).get()
    }
}
