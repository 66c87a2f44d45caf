//! The protocol's bytes, and the glass's safety whatever becomes of them.

use orthoscan_protocol::frame::Decoder;
use orthoscan_protocol::{
    Cursor, Host, HostError, Info, Loader, Player, Refusal, Reply, Request, Upload, Wish,
};

const INFO: Info = Info::BREADBOARD;
const CHANNELS: usize = 12;

fn hex(text: &str) -> Vec<u8> {
    text.split(' ').map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

struct Board {
    loader: Loader,
    player: Box<Player<24_000>>,
    cursor: Cursor,
    /// Every slot since the board started.
    played: Vec<(u32, [u16; CHANNELS])>,
}

impl Board {
    fn new() -> Self {
        let (loader, player) = (Loader::new(INFO), Box::default());
        Self { loader, player, cursor: Cursor::default(), played: Vec::new() }
    }

    fn send(&mut self, bytes: &[u8]) -> Vec<u8> {
        let reply = self.loader.receive(&self.player, bytes);
        reply.map(|reply| reply.bytes().to_vec()).unwrap_or_default()
    }

    fn ask(&mut self, request: Request) -> Option<Reply> {
        let (reply, mut decoder) = (self.send(request.encode(3).bytes()), Decoder::default());
        reply.iter().find_map(|&byte| Reply::decode(decoder.push(byte)?.unwrap()))
    }

    fn run(&mut self, slots: usize) {
        for _ in 0..slots {
            let mut codes = [0; CHANNELS];
            let slot_us = self.player.next_slot(&INFO, &mut self.cursor, &mut codes);
            self.played.push((slot_us, codes));
        }
    }

    fn grant(&mut self, host: &mut Host, wish: Wish) -> Result<(), HostError> {
        for _ in 0..4 {
            let reply = self.send(&host.request(wish));
            host.receive(&reply).unwrap()?;
        }
        assert!(host.has_sent(wish));
        Ok(())
    }

    /// The ids of the cycles that were played, with 0 for rest. It fails on any slot that is
    /// neither at rest nor in its place in one of `known`. Only the last cycle may be unfinished.
    fn history(&self, known: &[Upload]) -> Vec<u32> {
        let (mut ids, mut rest) = (Vec::new(), &self.played[..]);
        while let [(_, codes), ..] = rest {
            let begins = |upload: &&Upload| {
                let mut pairs = upload.slots().zip(rest);
                pairs.all(|(wanted, slot)| (upload.slot_us, wanted) == (slot.0, &slot.1[..]))
            };
            let (id, length) = match codes.iter().all(|code| *code == codes[0]) {
                true => (0, 1),
                false => (known.iter().find(begins).map(|it| (it.id, it.slots().len())))
                    .expect("a torn or unknown cycle reached the glass"),
            };
            ids.push(id);
            rest = &rest[length.min(rest.len())..];
        }
        ids.dedup();
        ids
    }
}

/// Random codes, and then their mirror image.
fn balanced(random: &mut fastrand::Rng) -> Upload {
    let half: Vec<u16> = (0..CHANNELS * random.usize(1..40)).map(|_| random.u16(..=250)).collect();
    let codes = half.iter().copied().chain(half.iter().map(|code| 250 - code)).collect();
    Upload::new(2 * random.u32(100..600), CHANNELS, codes)
}

/// Two slots, in which the first channel's codes sum to `excess` more than the others'.
fn lopsided(excess: u16) -> Upload {
    let mut codes = [[100; CHANNELS], [150; CHANNELS]].concat();
    (codes[0], codes[CHANNELS]) = (200 + excess, 50);
    Upload::new(500, CHANNELS, codes)
}

/// The bytes come from Python's `struct` and `zlib.crc32`, by the layout in docs/protocol.md.
#[test]
fn version_1_has_these_bytes() {
    let info = "04 01 81 01 02 0c 01 01 02 fa 01 01 03 90 33 01 02 c8 01 01 02 02 01 01 03 20 4e \
                01 04 40 0d 03 03 e0 2e 01 03 64 28 01 02 02 01 01 05 de fd a2 05 00";
    assert_eq!(Board::new().send(&hex("04 01 01 01 05 0f e3 21 81 00")), hex(info));
    assert_eq!(
        Request::Begin { id: 7, slots: 8, slot_us: 500 }.encode(2).bytes(),
        hex("04 01 02 02 02 07 01 01 02 08 01 01 03 f4 01 01 05 05 b6 80 a4 00")
    );
    assert_eq!(
        Request::Play { id: 7 }.encode(3).bytes(),
        hex("04 01 04 03 02 07 01 01 05 f3 b1 84 46 00")
    );
    assert_eq!(
        Reply::Refused(Refusal::Dc { microvolts: 26_400 }).encode(3).bytes(),
        hex("04 01 83 03 02 08 01 01 03 20 67 01 05 b3 0b 0b db 00")
    );
}

#[test]
fn an_info_without_a_version_is_from_the_first_firmware() {
    let reply = "04 01 81 01 02 0c 01 01 02 fa 01 01 03 90 33 01 02 c8 01 01 02 02 01 01 03 20 4e \
                 01 04 40 0d 03 03 e0 2e 01 03 64 28 01 05 cf 0b 38 b5 00";
    let mut host = Host::new(0);
    host.request(Wish::Leave);
    assert_eq!(host.receive(&hex(reply)), Some(Ok(())));
    assert_eq!(host.info, Some(Info { firmware: 1, ..INFO }));
    assert!(host.info.unwrap().is_outdated());

    let mut host = Host::new(0);
    Board::new().grant(&mut host, Wish::Leave).unwrap();
    assert_eq!(host.info, Some(INFO));
    assert!(!INFO.is_outdated());
}

#[test]
fn each_end_names_another_version() {
    assert_eq!(
        Board::new().send(&hex("04 02 01 01 05 e1 4c 94 93 00")),
        hex("04 01 83 01 02 01 01 01 01 01 01 01 05 3e b2 1b 2d 00")
    );
    let mut host = Host::new(0);
    host.request(Wish::Leave);
    let reply = hex("04 02 83 01 02 01 01 01 01 01 01 01 05 ce 60 85 5a 00");
    assert_eq!(host.receive(&reply), Some(Err(HostError::Version(2))));
}

#[test]
fn more_than_20_millivolts_of_dc_is_refused_and_the_last_cycle_goes_on() {
    let (mut board, mut host) = (Board::new(), Host::new(0));
    // Over two slots, each code of 13.2 mV adds 6.6 mV.
    assert_eq!(board.grant(&mut host, Wish::Play(&lopsided(3))), Ok(()));
    board.run(3);
    let refusal = HostError::Refused(Refusal::Dc { microvolts: 26_400 });
    assert_eq!(board.grant(&mut host, Wish::Play(&lopsided(4))), Err(refusal));
    board.run(9);
    assert_eq!(board.history(&[lopsided(3)]), [lopsided(3).id]);
}

#[test]
fn a_cycle_past_a_limit_is_refused_for_that_limit() {
    let flat = |slots: usize, slot_us, code| Upload::new(slot_us, 12, vec![code; 12 * slots]);
    for (upload, refusal) in [
        (flat(2, 198, 0), Refusal::SlotLength),
        (flat(2, 201, 0), Refusal::SlotLength),
        (flat(2, 20_002, 0), Refusal::SlotLength),
        (flat(0, 200, 0), Refusal::Memory),
        (flat(1001, 200, 0), Refusal::Memory),
        (flat(11, 20_000, 0), Refusal::CycleLength),
        (flat(2, 200, 251), Refusal::Code),
    ] {
        let outcome = Board::new().grant(&mut Host::new(0), Wish::Play(&upload));
        assert_eq!(outcome, Err(HostError::Refused(refusal)));
    }
    assert_eq!(Board::new().grant(&mut Host::new(0), Wish::Play(&flat(1000, 200, 250))), Ok(()));
}

#[test]
fn swaps_and_stops_wait_for_the_cycles_end() {
    let (mut board, mut host) = (Board::new(), Host::new(0));
    let cycles = [0, 1, 2].map(lopsided);
    board.grant(&mut host, Wish::Play(&cycles[0])).unwrap();
    board.run(1);
    // The second never gets its turn.
    board.grant(&mut host, Wish::Play(&cycles[1])).unwrap();
    board.grant(&mut host, Wish::Play(&cycles[2])).unwrap();
    assert_eq!(host.status.map(|it| (it.playing, it.next)), Some((cycles[0].id, cycles[2].id)));
    board.run(2);
    board.grant(&mut host, Wish::Stop).unwrap();
    board.run(3);
    board.ask(Request::Play { id: cycles[2].id });
    board.run(2);
    assert_eq!(board.history(&cycles), [cycles[0].id, cycles[2].id, 0, cycles[2].id]);
    assert_eq!(board.played.iter().filter(|slot| slot.1 == [125; CHANNELS]).count(), 2);
}

#[test]
fn a_cycle_that_is_playing_cannot_be_written_to() {
    let (mut board, upload) = (Board::new(), lopsided(0));
    board.grant(&mut Host::new(0), Wish::Play(&upload)).unwrap();
    board.run(1);
    for offset in [0, 24] {
        board.ask(Request::Data { id: upload.id, offset, codes: &[[250, 0]; 12] });
    }
    board.run(5);
    assert_eq!(board.history(std::slice::from_ref(&upload)), [upload.id]);
}

/// Sends one request in packets while the board plays. One packet in `odds` meets a mishap.
fn exchange(
    random: &mut fastrand::Rng,
    odds: usize,
    (board, host): (&mut Board, &mut Host),
    wish: Wish,
    unread: &mut Vec<u8>,
) -> usize {
    let mut mishaps = 0;
    for packet in host.request(wish).chunks(64) {
        let (mut packet, at) = (packet.to_vec(), random.usize(..packet.len()));
        let mishap = (odds > 0 && random.usize(..odds) == 0).then(|| random.u8(..7));
        mishaps += usize::from(mishap.is_some());
        match mishap {
            Some(0) => packet[at] ^= 1 << random.u8(..8),
            Some(1) => packet.truncate(at),
            Some(2) => packet.extend(packet.clone()),
            // The host stalls.
            Some(3) => board.run(random.usize(..300)),
            // The cable is pulled, and the board loses its power.
            Some(4) => *board = Board { played: Vec::new(), ..Board::new() },
            _ => {}
        }
        unread.extend(board.send(&packet));
        board.run(random.usize(..3));
        // The page is reloaded, and leaves its replies in the endpoint.
        if mishap > Some(3) {
            *host = Host::new(random.u16(..));
            return mishaps;
        }
    }
    // Without its reply, the page times out and connects anew.
    if host.receive(&std::mem::take(unread)).is_none() {
        *host = Host::new(random.u16(..));
    }
    mishaps
}

#[test]
fn through_a_thousand_runs_of_mishaps_the_glass_is_safe_and_the_host_recovers() {
    for seed in 0..1000 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let cycles: Vec<Upload> = (0..3).map(|_| balanced(random)).collect();
        let (mut board, mut host, unread) = (Board::new(), Host::new(0), &mut Vec::new());
        let unbalanced = lopsided(50);
        let mut mishaps = 0;
        while mishaps < 5 {
            let wish = match random.usize(..5) {
                3 => Wish::Stop,
                4 => Wish::Play(&unbalanced),
                index => Wish::Play(&cycles[index]),
            };
            mishaps += exchange(random, 12, (&mut board, &mut host), wish, unread);
            board.history(&cycles);
        }
        for _ in 0..5 {
            exchange(random, 0, (&mut board, &mut host), Wish::Play(&cycles[0]), unread);
        }
        board.run(200);
        assert_eq!(board.history(&cycles).last(), Some(&cycles[0].id), "seed {seed}");
    }
}

#[test]
fn noise_plays_nothing_and_is_counted() {
    let (mut board, random) = (Board::new(), &mut fastrand::Rng::with_seed(1));
    for length in 1..=1200 {
        let noise: Vec<u8> = (0..length).map(|_| random.u8(1..)).chain([0]).collect();
        assert_eq!(board.send(&noise), []);
    }
    let Some(Reply::Status(status)) = board.ask(Request::Status) else { panic!() };
    assert_eq!((status.playing, status.next, status.damaged_frames), (0, 0, 1200));
}
