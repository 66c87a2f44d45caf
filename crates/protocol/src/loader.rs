//! The board's end of the link. It is the only way to the player, and passes only balanced cycles.

use core::sync::atomic::Ordering::Relaxed;

use crate::frame::{Decoder, Encoded};
use crate::{Info, MOST_CHANNELS, MOST_DC_UV, Player, Refusal, Reply, Request};

pub struct Loader {
    info: Info,
    decoder: Decoder,
    /// The latest upload, or why there is none to play.
    upload: Result<Arrival, Refusal>,
    damaged_frames: u32,
}

struct Arrival {
    id: u32,
    slots: u32,
    slot_us: u32,
    bank: u8,
    codes: u32,
    /// Each channel's codes so far.
    sums: [u32; MOST_CHANNELS],
}

impl Loader {
    /// # Panics
    /// If the board has more than [`MOST_CHANNELS`].
    pub fn new(info: Info) -> Self {
        assert!(info.channels as usize <= MOST_CHANNELS);
        let upload = Err(Refusal::Incomplete);
        Self { info, decoder: Decoder::default(), upload, damaged_frames: 0 }
    }

    /// Drops a half-read frame. Whatever is playing goes on.
    pub fn resynchronise(&mut self) {
        self.decoder = Decoder::default();
    }

    /// Obeys the requests that end in `bytes`, and gives the last reply that they call for.
    pub fn receive<const CODES: usize>(
        &mut self,
        player: &Player<CODES>,
        bytes: &[u8],
    ) -> Option<Encoded> {
        let Self { info, decoder, upload, damaged_frames } = self;
        let mut reply = None;
        for &byte in bytes {
            match decoder.push(byte) {
                None => {}
                Some(Err(_)) => *damaged_frames = damaged_frames.saturating_add(1),
                Some(Ok(frame)) => {
                    let status = || Reply::Status(player.status(*damaged_frames));
                    let answer = match Request::decode(frame) {
                        Ok(Request::Hello) => Reply::Info(*info),
                        Ok(Request::Begin { id, slots, slot_us }) => {
                            *upload = Arrival::begin(info, player, id, slots, slot_us);
                            continue;
                        }
                        Ok(Request::Data { id, offset, codes }) => {
                            if let Ok(arrival) = upload
                                && let Err(refusal) = arrival.add(info, player, id, offset, codes)
                            {
                                *upload = Err(refusal);
                            }
                            continue;
                        }
                        Ok(Request::Play { id }) => (upload.as_ref().map_err(|refusal| *refusal))
                            .and_then(|arrival| arrival.play(info, player, id))
                            .map_or_else(Reply::Refused, |()| status()),
                        Ok(Request::Stop) => {
                            player.stop();
                            status()
                        }
                        Ok(Request::Status) => status(),
                        Err(refusal) => Reply::Refused(refusal),
                    };
                    reply = Some((answer, frame.sequence));
                }
            }
        }
        reply.map(|(reply, sequence)| reply.encode(sequence))
    }
}

impl Arrival {
    fn begin<const CODES: usize>(
        info: &Info,
        player: &Player<CODES>,
        id: u32,
        slots: u32,
        slot_us: u32,
    ) -> Result<Self, Refusal> {
        assert!(CODES / 2 >= info.memory_codes as usize);
        info.check_timing(slots, slot_us)?;
        if id == 0 {
            return Err(Refusal::Request);
        }
        let bank = player.spare_bank();
        Ok(Self { id, slots, slot_us, bank, codes: 0, sums: [0; MOST_CHANNELS] })
    }

    /// Codes come in order and once, so none can change after the cycle has been checked.
    fn add<const CODES: usize>(
        &mut self,
        info: &Info,
        player: &Player<CODES>,
        id: u32,
        offset: u32,
        codes: &[[u8; 2]],
    ) -> Result<(), Refusal> {
        let end = self.codes + codes.len() as u32;
        if (id, offset) != (self.id, self.codes) || end > self.slots * info.channels {
            return Err(Refusal::Incomplete);
        }
        let sums = &mut self.sums[..info.channels as usize];
        let mut channel = offset as usize % sums.len();
        for (place, &bytes) in player.memory(self.bank)[offset as usize..].iter().zip(codes) {
            let code = u16::from_le_bytes(bytes);
            if u32::from(code) > info.top_code {
                return Err(Refusal::Code);
            }
            place.store(code, Relaxed);
            sums[channel] += u32::from(code);
            channel = if channel + 1 == sums.len() { 0 } else { channel + 1 };
        }
        self.codes = end;
        Ok(())
    }

    fn play<const CODES: usize>(
        &self,
        info: &Info,
        player: &Player<CODES>,
        id: u32,
    ) -> Result<(), Refusal> {
        if (id, self.slots * info.channels) != (self.id, self.codes) {
            return Err(Refusal::Incomplete);
        }
        match info.worst_dc_uv(&self.sums[..info.channels as usize], self.slots) {
            microvolts if microvolts > MOST_DC_UV => return Err(Refusal::Dc { microvolts }),
            _ => player.play(self.bank, id, self.slots, self.slot_us),
        }
        Ok(())
    }
}
