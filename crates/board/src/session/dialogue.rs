//! One connection to a real board. It says what to send and reads what comes back, without I/O.

use std::sync::Arc;

use orthoscan_protocol::{Host, HostError, Refusal, Status, Wish};
use reactive_graph::traits::GetUntracked;

use super::{Activity, Mode, Programme, Session, Ticket, Trouble, set_if_new};

const POLL_MS: u32 = 250;
/// While a cycle waits for its turn.
const EAGER_POLL_MS: u32 = 20;

pub struct Dialogue {
    session: Session,
    ticket: Ticket,
    host: Host,
    /// What the board may be playing.
    sent: Vec<Arc<Programme>>,
    /// An upload that was damaged on its way is sent once more before the reader is told.
    may_retry: bool,
}

impl Dialogue {
    /// Give each connection another `seed`, so that it takes no stale reply for its own.
    pub fn new(session: Session, ticket: Ticket, seed: u16) -> Self {
        Self { session, ticket, host: Host::new(seed), sent: Vec::new(), may_retry: true }
    }

    /// The bytes to write next. They call for one reply.
    pub fn request(&mut self) -> Vec<u8> {
        self.with_wish(Host::request)
    }

    /// None until the reply is whole. Then it tells the session what the board has said, and gives
    /// the milliseconds that the next request can wait. After trouble, make a new dialogue.
    pub fn receive(&mut self, packet: &[u8]) -> Option<Result<u32, Trouble>> {
        match self.host.receive(packet)? {
            _ if !self.session.still_wants(self.ticket) => return Some(Ok(0)),
            Err(HostError::Refused(Refusal::Incomplete)) if self.may_retry => {
                self.may_retry = false
            }
            Err(error) => return Some(Err(Trouble::Protocol(error))),
            Ok(()) => {}
        }
        if let Some(info) = self.host.info {
            self.session.meet(info);
        }
        let is_up_to_date = self.with_wish(|host, wish| host.has_sent(wish));
        let Some(status) = self.host.status else { return Some(Ok(0)) };
        self.publish(status);
        if !is_up_to_date {
            return Some(Ok(0));
        }
        self.may_retry = true;
        self.session.report(None);
        Some(Ok(if status.playing == status.next { POLL_MS } else { EAGER_POLL_MS }))
    }

    fn with_wish<T>(&mut self, act: impl FnOnce(&mut Host, Wish) -> T) -> T {
        let wanted = self.session.wanted.get_untracked();
        if let Some(wanted) = &wanted {
            self.sent.retain(|sent| sent.id() != wanted.id());
            self.sent.push(wanted.clone());
        }
        let wish = match &wanted {
            _ if self.session.mode() == Mode::Stop => Wish::Stop,
            Some(wanted) => Wish::Play(&wanted.plan.upload),
            None => Wish::Leave,
        };
        act(&mut self.host, wish)
    }

    fn publish(&mut self, Status { playing, next, .. }: Status) {
        self.sent.retain(|sent| [playing, next].contains(&sent.id()));
        let activity = match self.sent.iter().find(|sent| sent.id() == playing) {
            Some(sent) => Activity::Playing(sent.clone()),
            None if playing == 0 => Activity::Resting,
            None => Activity::Foreign,
        };
        set_if_new(&self.session.inputs.real_activity, activity);
    }
}
