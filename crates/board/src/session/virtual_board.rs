//! The firmware's loader and player, with a recorder in place of the pins.

use std::sync::Arc;

use orthoscan_protocol::{Cursor, Host, HostError, Info, Loader, Player, Upload, Wish};

use super::{Activity, Programme, Trouble};

/// With two banks of the larger design's memory.
type LargePlayer = Player<{ 2 * Info::FULL.memory_codes as usize }>;

/// Sends a programme through the protocol, and gives it back with the codes that came out.
pub fn play(programme: &Programme) -> Result<Activity, Trouble> {
    let info = programme.rig.info;
    let player = Box::<LargePlayer>::default();
    let mut loader = Loader::new(info);
    let mut host = Host::new(0);
    let wish = Wish::Play(&programme.plan.upload);
    while !host.has_sent(wish) {
        let reply = loader.receive(&player, &host.request(wish));
        let outcome = reply.and_then(|reply| host.receive(reply.bytes()));
        outcome.unwrap_or(Err(HostError::Nonsense)).map_err(Trouble::Protocol)?;
    }
    let mut played = programme.clone();
    played.plan.upload = record_cycle(&player, &info);
    Ok(Activity::Playing(Arc::new(played)))
}

fn record_cycle(player: &LargePlayer, info: &Info) -> Upload {
    let channels = info.channels as usize;
    let mut cursor = Cursor::default();
    let mut codes = vec![0; channels];
    let mut recording = Vec::new();
    loop {
        let slot_us = player.next_slot(info, &mut cursor, &mut codes);
        recording.extend(&codes);
        if cursor.is_between_cycles() {
            return Upload::new(slot_us, channels, recording);
        }
    }
}
