// The firmware against a strict USB host. The first release's firmware shows that the host finds faults.
import { Bus, PACKET } from "../support/board/bus";
import { type Build, Chip, type Design } from "../support/board/chip";
import { BOTH_WAYS, Client, ENDPOINT, INFO, KIND, STATUS } from "../support/board/client";
import { IN } from "../support/board/controller";
import { across, electrodesOf } from "../support/board/electrodes";
import {
  CLEAR_HALT,
  DESCRIPTOR,
  GET_HALT,
  getDescriptor,
  getLandingPage,
  getMicrosoftSet,
  SET_CONFIGURATION,
  SET_HALT,
  SET_INTERFACE,
  type Setup,
} from "../support/board/requests";
import { SYSTEMS } from "../support/board/systems";
import { expect, test } from "../support/journey";
import { range } from "../support/model";

const FIRST: Build = { firmware: "first" };
/** Each takes an endpoint back to DATA0 (USB 2.0, 9.1.1.5 and 9.4.5). */
const RESTARTS: Setup[] = [
  ...BOTH_WAYS.map((index) => ({ ...CLEAR_HALT, index })),
  SET_CONFIGURATION,
  SET_INTERFACE,
];

/** Design B is the quicker to emulate, and both have the same USB code. */
function plugged(build?: Build, design: Design = "full") {
  const [chip, electrodes] = [new Chip(design, build), electrodesOf(design)];
  electrodes.attach(chip);
  const bus = new Bus(chip);
  bus.patienceUs = 1000;
  return { chip, electrodes, bus, client: new Client(bus) };
}

function enumerated(build?: Build, design?: Design) {
  const board = plugged(build, design);
  board.bus.enumerate();
  board.bus.faults.length = 0;
  return board;
}

test("the host catches the empty packet that the first firmware leaves armed", () => {
  const { bus } = enumerated(FIRST);
  expect([bus.descriptor(DESCRIPTOR.bos).length, bus.faults]).toEqual([64, []]);
  bus.descriptor(DESCRIPTOR.bos, 0, 64);
  expect(bus.faults).toEqual(["request 6 for f00, of 64 bytes, left a packet armed on endpoint 0"]);
});

test("the host loses a packet wherever the first firmware keeps its toggles", () => {
  for (const restart of RESTARTS) {
    const { bus, client } = enumerated(FIRST);
    expect(client.ask(KIND.hello)[0]).toBe(INFO);
    bus.demand(restart);
    expect([client.ask(KIND.hello), bus.faults]).toEqual(["hangs", [expect.stringContaining("toggle")]]);
  }
});

for (const design of ["breadboard", "full"] as const) {
  test(`${design}: Linux, Windows and macOS enumerate it without a fault`, () => {
    const { bus, client } = plugged({}, design);
    for (const system of SYSTEMS) {
      for (bus.isHasty of [false, true]) {
        bus.enumerate(system);
        expect([client.ask(KIND.hello)[0], bus.faults], system).toEqual([INFO, []]);
      }
    }
  });

  test(`${design}: a client of the first release gets the same replies, and its cycle plays`, () => {
    const [first, current] = [FIRST, {}].map((build) => {
      const { chip, electrodes, client } = enumerated(build, design);
      client.resynchronise();
      const info = client.ask(KIND.hello) as number[];
      const [, channels, , stepUv] = info;
      const play = (...levels: number[]) => {
        client.send(KIND.begin, [7, 2, 500]);
        const codes = levels.flatMap((level) => [level, ...Array(channels - 1).fill(100)]);
        client.send(KIND.data, [7, 0], codes);
        return client.ask(KIND.play, [7]);
      };
      const replies = [play(200, 100), play(200, 0), client.ask(99)];
      chip.run(2000);
      const { rms, dc } = across(electrodes.record(chip, 2000), 1000, 0, 1);
      expect([rms, dc]).toEqual([expect.closeTo(100e-6 * stepUv, 2), expect.closeTo(0, 2)]);
      expect(client.ask(KIND.stop).slice(0, 3)).toEqual([STATUS, 7, 0]);
      return { info, replies };
    });
    expect(current).toEqual({ info: [...first.info, 2], replies: first.replies });
  });
}

test("a cleared halt, a configuration and an interface setting each restart the toggles", () => {
  const { chip, bus, client } = enumerated();
  for (const restart of RESTARTS) {
    // After an odd and an even number of packets, with and without a reply left unread.
    for (const unread of [0, 0, 1, 2]) {
      for (const _ of range(unread)) client.send(KIND.status);
      chip.run(300);
      bus.demand(restart);
      for (const _ of range(1 + (unread % 2))) expect(client.ask(KIND.hello)[0]).toBe(INFO);
    }
  }
  expect(bus.faults).toEqual([]);
});

test("a halt stalls its endpoint until it is cleared, and what does not exist is refused", () => {
  const { bus, client } = enumerated();
  for (const index of BOTH_WAYS) {
    for (const cure of [{ ...CLEAR_HALT, index }, SET_CONFIGURATION, SET_INTERFACE]) {
      bus.demand({ ...SET_HALT, index });
      const outcome = bus.packet(ENDPOINT, index & IN ? undefined : Buffer.of(0));
      expect([outcome, bus.demand({ ...GET_HALT, index })[0]]).toEqual(["stall", 1]);
      bus.demand(cure);
      expect([bus.demand({ ...GET_HALT, index })[0], client.ask(KIND.hello)[0]]).toEqual([0, INFO]);
    }
  }
  for (const setup of [
    { ...CLEAR_HALT, index: 5 },
    { ...SET_INTERFACE, index: 1 },
    { ...SET_INTERFACE, value: 1 },
    { ...SET_CONFIGURATION, value: 2 },
    { type: 0x40, request: 99, value: 0, index: 0, length: PACKET + 1 },
  ]) {
    expect([bus.control(setup, Buffer.alloc(setup.length)), client.ask(KIND.hello)[0]]).toEqual([
      "stall",
      INFO,
    ]);
  }
  expect(bus.faults).toEqual([]);
});

test("every descriptor ends properly at every length around a packet's and its own", () => {
  const { bus } = enumerated();
  const store = bus.descriptor(DESCRIPTOR.bos);
  const standard = [
    [1, 0],
    [2, 0],
    [3, 0],
    [3, 2],
    [3, 3],
    [15, 0],
  ].map(([type, index]) => getDescriptor(type, index, 0));
  const vendors = [getMicrosoftSet(store), ...[getLandingPage(store)].filter(({ value }) => value)];
  for (const setup of [...standard, ...vendors]) {
    const all = bus.demand({ ...setup, length: 0xffff });
    for (const length of [1, PACKET, 2 * PACKET, all.length].flatMap((it) => [it - 1, it, it + 1]))
      expect(bus.demand({ ...setup, length })).toEqual(all.subarray(0, length));
  }
  expect(bus.faults).toEqual([]);
});

test("a control transfer that is cut short or cancelled does not spoil the next", () => {
  const { bus } = enumerated();
  const [device, set] = [bus.descriptor(DESCRIPTOR.device), getMicrosoftSet(bus.descriptor(DESCRIPTOR.bos))];
  expect(bus.control(set, undefined, PACKET)).toHaveLength(PACKET);
  expect([bus.descriptor(DESCRIPTOR.device), bus.faults]).toEqual([device, []]);
  bus.begin(set);
  bus.read(0, PACKET);
  expect(bus.descriptor(DESCRIPTOR.device)).toEqual(device);
});

test("each board has its flash's id as its serial number", () => {
  const serial = (flashId: bigint): string =>
    enumerated({ flashId }).bus.descriptor(DESCRIPTOR.string, 3).toString("utf16le", 2);
  expect([0x0123_4567_89ab_cdefn, 0xe660_0000_0000_00a0n].map(serial)).toEqual([
    "0123456789ABCDEF",
    "E6600000000000A0",
  ]);
});

test("the landing page is the published board page, or none", () => {
  const { bus } = enumerated();
  const [site, setup] = [process.env.ORTHOSCAN_PUBLIC_URL, getLandingPage(bus.descriptor(DESCRIPTOR.bos))];
  const url = Buffer.from(`${site}#/board`);
  expect([setup.value, bus.control({ ...setup, value: 1 })]).toEqual(
    site ? [1, Buffer.of(3 + url.length, 3, 255, ...url)] : [0, "stall"],
  );
});

test("an early chip enumerates behind a busy hub, which it did not with the first firmware", () => {
  const [first, current] = [FIRST, {}].map((build) => plugged({ ...build, revision: 1 }));
  first.bus.isBehindBusyHub = current.bus.isBehindBusyHub = true;
  expect(() => first.bus.enumerate()).toThrow("hangs");
  current.bus.enumerate();
  expect([current.client.ask(KIND.hello)[0], current.bus.faults]).toEqual([INFO, []]);
});

test("design B clocks its chain with the fastest edge that a pin has", () => {
  // 12 mA and a fast slew (RP2040 data sheet, 2.19.6.3).
  expect(enumerated().chip.mcu.gpio[18].padValue & 0b11_0001).toBe(0b11_0001);
});
