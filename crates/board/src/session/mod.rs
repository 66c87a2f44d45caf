//! What a board should play and what it does. A session outlives its page, so that the glass
//! follows the bench.
//!
//! Only the design and the spelled text are in the document, because a link or a host page can
//! replace that.

mod design;
mod dialogue;
mod dots;
mod glass;
mod programme;
mod trouble;
mod virtual_board;

use std::sync::Arc;

use orthoscan_document::Subject;
use orthoscan_engine::Waveforms;
use orthoscan_figures::Context;
use orthoscan_protocol::Info;
use reactive_graph::computed::ArcMemo;
use reactive_graph::signal::ArcRwSignal;
use reactive_graph::traits::{Get, GetUntracked, Read, Set, Track, Update};

pub use self::dialogue::Dialogue;
use self::glass::map_key;
pub use self::programme::{Activity, Programme};
pub use self::trouble::Trouble;
use crate::{GlassMap, Misfit, Rig};

/// What a session needs of the place where it runs.
#[derive(Clone, Copy)]
pub struct Platform {
    /// Whether another page holds this one in a frame.
    pub is_framed: bool,
    /// Asks the reader for a real board. It is called during their click.
    pub choose_board: fn(&Session),
    /// Hands the reader one of the site's files, or says why it cannot.
    pub save_file: fn(&Context, &'static str),
    pub read_stored: fn(&str) -> Option<String>,
    pub store: fn(&str, Option<&str>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Follow,
    Stop,
    /// Light one crossing, counted along each common in turn.
    Wiring(usize),
}

/// Stands for one choice of a real board, until the reader makes another.
#[derive(Clone, Copy, PartialEq)]
pub struct Ticket(u32);

/// What the reader and the board have said. The rest of a session follows from these.
#[derive(Clone)]
struct Inputs {
    /// Of the bench's store.
    cx: Context,
    platform: Platform,
    mode: ArcRwSignal<Mode>,
    info: ArcRwSignal<Info>,
    /// Whether the virtual board has the dot matrix for its glass.
    has_dots: ArcRwSignal<bool>,
    /// The reader's own map for boards of this size.
    own_map: ArcRwSignal<Option<String>>,
    /// None while the board is virtual.
    real: ArcRwSignal<Option<Ticket>>,
    tickets: ArcRwSignal<u32>,
    /// The scene from a link that the reader has let through.
    allowed: ArcRwSignal<Option<Subject>>,
    real_activity: ArcRwSignal<Activity>,
    trouble: ArcRwSignal<Option<Trouble>>,
}

#[derive(Clone)]
pub struct Session {
    inputs: Inputs,
    rig: ArcMemo<Arc<Rig>>,
    /// The bench's scene, fitted to the rig.
    offered: ArcMemo<Result<Arc<Programme>, Misfit>>,
    /// The last programme that fitted and was not barred.
    wanted: ArcMemo<Option<Arc<Programme>>>,
    virtual_activity: ArcMemo<Result<Activity, Trouble>>,
}

impl Inputs {
    fn rig(&self) -> Rig {
        let info = self.info.get();
        let own = self.own_map.read().as_ref().and_then(|text| GlassMap::read(text, &info).ok());
        let usual = || GlassMap::read(&self.usual_map(), &info).expect("it is tested");
        Rig { info, map: own.unwrap_or_else(usual) }
    }

    /// Whether the scene came from a link or a host page, and the reader has not made it their own.
    fn is_foreign(&self) -> bool {
        self.cx.state(|state| state.is_from_link) && *self.allowed.read() != Some(self.cx.subject())
    }

    fn is_barred(&self) -> bool {
        self.platform.is_framed && self.real.get().is_some() && self.is_foreign()
    }
}

impl Session {
    /// With the virtual breadboard. It keeps `cx`, to read and to change the bench's scene.
    pub fn new(cx: Context, platform: Platform) -> Self {
        let inputs = Inputs {
            cx,
            platform,
            mode: ArcRwSignal::new(Mode::Follow),
            info: ArcRwSignal::new(Info::BREADBOARD),
            has_dots: ArcRwSignal::new(false),
            own_map: ArcRwSignal::new((platform.read_stored)(&map_key(&Info::BREADBOARD, false))),
            real: ArcRwSignal::new(None),
            tickets: ArcRwSignal::new(0),
            allowed: ArcRwSignal::new(None),
            real_activity: ArcRwSignal::new(Activity::Unknown),
            trouble: ArcRwSignal::new(None),
        };
        let rig = derived(&inputs, |inputs, _| Arc::new(inputs.rig()));
        let offered =
            derived(&(inputs.cx.clone(), rig.clone()), |(cx, rig), _| match cx.waveforms() {
                Waveforms::Passive(cycle) => Programme::new(cycle, rig.get()),
                _ => Err(Misfit::ActiveMatrix),
            });
        let sources = (inputs.clone(), rig.clone(), offered.clone());
        let wanted = derived(&sources, |(inputs, rig, offered), last| {
            let rig = rig.get();
            let fresh = match inputs.mode.get() {
                Mode::Follow if !inputs.is_barred() => offered.get().ok(),
                Mode::Wiring(lit) => Programme::wiring_test(rig.clone(), lit),
                _ => None,
            };
            let last: Option<Arc<Programme>> = last.cloned().flatten();
            fresh.or_else(|| Programme::new(last?.cycle.clone(), rig).ok())
        });
        let virtual_activity = derived(&(inputs.clone(), wanted.clone()), |(inputs, wanted), _| {
            let wanted = wanted.get().filter(|_| inputs.mode.get() != Mode::Stop);
            wanted.map_or(Ok(Activity::Resting), |wanted| virtual_board::play(&wanted))
        });
        Self { inputs, rig, offered, wanted, virtual_activity }
    }

    pub fn rig(&self) -> Arc<Rig> {
        self.rig.get()
    }

    /// Why the bench's scene cannot be played.
    pub(crate) fn misfit(&self) -> Option<Misfit> {
        self.offered.get().err()
    }

    /// The host of a frame can change its scene by a message or by its address. Neither may reach
    /// a real board, so such a scene waits for the reader.
    pub(crate) fn is_barred(&self) -> bool {
        self.inputs.is_barred()
    }

    /// Lets the scene on show reach a real board.
    pub(crate) fn allow(&self) {
        self.inputs.allowed.set(Some(self.inputs.cx.subject()));
    }

    pub(crate) fn mode(&self) -> Mode {
        self.inputs.mode.get()
    }

    pub(crate) fn set_mode(&self, mode: Mode) {
        self.inputs.mode.set(mode);
    }

    /// Reads all that decides what a board is asked to do, so that an effect runs when it changes.
    pub fn track_wish(&self) {
        self.wanted.get();
        self.inputs.mode.track();
        self.inputs.real.track();
    }

    pub fn is_real(&self) -> bool {
        self.inputs.real.get().is_some()
    }

    pub(crate) fn activity(&self) -> Activity {
        if self.is_real() {
            self.inputs.real_activity.get()
        } else {
            self.virtual_activity.get().unwrap_or(Activity::Resting)
        }
    }

    pub(crate) fn playing(&self) -> Option<Arc<Programme>> {
        match self.activity() {
            Activity::Playing(programme) => Some(programme),
            _ => None,
        }
    }

    pub fn is_playing(&self) -> bool {
        self.playing().is_some()
    }

    pub(crate) fn trouble(&self) -> Option<Trouble> {
        let of_virtual = || (!self.is_real()).then(|| self.virtual_activity.get().err())?;
        self.inputs.trouble.get().or_else(of_virtual)
    }

    /// Only a change is announced, however often a retry meets the same trouble.
    pub fn report(&self, trouble: Option<Trouble>) {
        set_if_new(&self.inputs.trouble, trouble);
    }

    /// The real board has gone, or does not answer.
    pub fn lose_board(&self, trouble: Trouble) {
        set_if_new(&self.inputs.real_activity, Activity::Unknown);
        self.report(Some(trouble));
    }

    pub(crate) fn connect(&self) {
        self.allow();
        (self.inputs.platform.choose_board)(self);
    }

    pub(crate) fn save_file(&self, name: &'static str) {
        (self.inputs.platform.save_file)(&self.inputs.cx, name);
    }

    /// From now on a [`Dialogue`] says what is playing.
    pub fn use_real(&self) -> Ticket {
        self.inputs.tickets.update(|count| *count += 1);
        let ticket = Ticket(self.inputs.tickets.get_untracked());
        self.inputs.real.set(Some(ticket));
        self.inputs.real_activity.set(Activity::Unknown);
        self.report(None);
        ticket
    }

    pub fn still_wants(&self, ticket: Ticket) -> bool {
        self.inputs.real.get_untracked() == Some(ticket)
    }

    pub(crate) fn use_virtual(&self, info: Info) {
        self.inputs.real.set(None);
        self.report(None);
        self.meet(info);
    }
}

/// `derive` gets the sources and the value before.
fn derived<S, T>(sources: &S, derive: fn(&S, Option<&T>) -> T) -> ArcMemo<T>
where
    S: Clone + Send + Sync + 'static,
    T: PartialEq + Send + Sync + 'static,
{
    let sources = sources.clone();
    ArcMemo::new(move |before| derive(&sources, before))
}

fn set_if_new<T: Clone + PartialEq + 'static>(signal: &ArcRwSignal<T>, value: T) {
    if signal.get_untracked() != value {
        signal.set(value);
    }
}
