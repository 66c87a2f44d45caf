//! Whatever a board is sent, it plays only whole cycles with at most 20 mV of dc.

#![no_main]

use orthoscan_protocol::frame::{Decoder, Frame};
use orthoscan_protocol::{Cursor, Host, Info, Loader, Player, Request};

/// Small enough for random bytes to fill.
const INFO: Info =
    Info { channels: 2, memory_codes: 64, top_code: 0xFFF0, step_uv: 1, ..Info::FULL };

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut decoder = Decoder::default();
    for &byte in bytes {
        decoder.push(byte);
    }
    Host::new(0).receive(bytes);
    let (mut loader, player) = (Loader::new(INFO), Player::<128>::new());
    let (mut cursor, mut codes, mut sum, mut slots) = (Cursor::default(), [0; 2], 0, 0);
    loader.receive(&player, bytes);
    loader.resynchronise();
    // Random bytes never have a right checksum, so they are also sent as the bodies of good frames.
    for piece in bytes.split(|&byte| byte == 0xFF) {
        let Some((&kind, body)) = piece.split_first() else { continue };
        if let Ok(request) =
            Request::decode(Frame { version: 1, kind: kind % 8, sequence: 0, body })
        {
            loader.receive(&player, request.encode(0).bytes());
        }
        for _ in 0..kind / 8 {
            player.next_slot(&INFO, &mut cursor, &mut codes);
            (sum, slots) = (sum + i64::from(codes[0]) - i64::from(codes[1]), slots + 1);
            if cursor.is_between_cycles() {
                assert!(sum.abs() <= 20_000 * slots);
                (sum, slots) = (0, 0);
            }
        }
    }
});
