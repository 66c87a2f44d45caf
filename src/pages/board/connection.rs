//! Keeps a real board playing what the session wants, through any trouble.

use std::cell::Cell;

use js_sys::{Function, Promise};
use leptos::prelude::*;
use leptos::task::spawn_local;
use orthoscan_board::{Dialogue, Session, Ticket, Trouble};
use orthoscan_protocol::HostError;
use wasm_bindgen::prelude::*;
use web_sys::{Usb, UsbDevice};

use super::usb::{self, Port};
use crate::browser::is_framed;

const RETRY_MS: u32 = 500;
/// An endpoint holds one stale packet, and a board one stale reply.
const MOST_PACKETS: usize = 8;

thread_local! {
    /// Ends the sleep that is under way.
    static ALARM: Cell<Option<Function>> = const { Cell::new(None) };
}

fn wake() {
    if let Some(alarm) = ALARM.take() {
        let _ = alarm.call0(&JsValue::NULL);
    }
}

/// Until woken, or for at most this long.
async fn sleep(most_ms: u32) {
    let sleeping: Promise = Promise::new(&mut |alarm: Function, _| {
        let _ =
            window().set_timeout_with_callback_and_timeout_and_arguments_0(&alarm, most_ms as i32);
        ALARM.set(Some(alarm));
    });
    let _ = sleeping.await;
}

/// Goes over to a real board that has been allowed before, if there is one.
pub fn start(session: &Session) {
    let watched = session.clone();
    Effect::new(move || {
        watched.track_wish();
        wake();
    });
    let Ok(bus) = usb::bus() else { return };
    let on_cable = Closure::<dyn Fn()>::new(wake).into_js_value();
    bus.set_onconnect(Some(on_cable.unchecked_ref()));
    bus.set_ondisconnect(Some(on_cable.unchecked_ref()));
    // In a frame, that would let the host's address choose what the glass gets.
    if is_framed() {
        return;
    }
    let session = session.clone();
    spawn_local(async move {
        if let Some(device) = usb::find(&bus, None).await {
            drive(&session, &bus, &device).await;
        }
    });
}

/// Must be called from a click.
pub fn choose(session: &Session) {
    let session = session.clone();
    spawn_local(async move {
        let chosen = async {
            let bus = usb::bus()?;
            Ok((usb::choose(&bus).await?, bus))
        };
        match chosen.await {
            Ok((device, bus)) => drive(&session, &bus, &device).await,
            Err(trouble) => session.report(Some(trouble)),
        }
    });
}

/// Until the reader chooses another board. Every failure ends here, with the device closed, so the
/// order of an error and a `disconnect` event makes no difference.
async fn drive(session: &Session, bus: &Usb, chosen: &UsbDevice) {
    let ticket = session.use_real();
    // The task for the board before then closes it, ahead of this one's opening it.
    wake();
    while session.still_wants(ticket) {
        let mut trouble = Trouble::Unplugged;
        if let Some(device) = usb::find(bus, Some(chosen)).await {
            let outcome = converse(session, ticket, &device).await;
            usb::close(&device).await;
            let Err(failure) = outcome else { return };
            if usb::find(bus, Some(chosen)).await.is_some() {
                trouble = failure;
            }
        }
        if session.still_wants(ticket) {
            session.lose_board(trouble);
            sleep(RETRY_MS).await;
        }
    }
}

async fn converse(session: &Session, ticket: Ticket, device: &UsbDevice) -> Result<(), Trouble> {
    let port = Port::open(device.clone()).await?;
    let seed = (js_sys::Math::random() * 65_536.0) as u16;
    let mut dialogue = Dialogue::new(session.clone(), ticket, seed);
    while session.still_wants(ticket) {
        let pause_ms = exchange(&port, &mut dialogue).await?;
        if pause_ms > 0 {
            sleep(pause_ms).await;
        }
    }
    Ok(())
}

/// One request and its reply. It gives the milliseconds that the next can wait.
async fn exchange(port: &Port, dialogue: &mut Dialogue) -> Result<u32, Trouble> {
    port.write(&untrack(|| dialogue.request())).await.ok_or(Trouble::Silent)?;
    for _ in 0..MOST_PACKETS {
        let packet = port.read().await.ok_or(Trouble::Silent)?;
        if let Some(outcome) = untrack(|| dialogue.receive(&packet)) {
            return outcome;
        }
    }
    Err(Trouble::Protocol(HostError::Nonsense))
}
