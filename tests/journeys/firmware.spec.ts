// The shipped firmware in an emulator, driven by the site through WebUSB.
import { blocks, FLASH } from "../support/board/chip";
import { boardLink, Desk, type Mishap } from "../support/board/desk";
import { areEqual } from "../support/board/electrodes";
import { errors, expectOnPins, sized } from "../support/board/playing";
import { expect, test } from "../support/journey";
import { range } from "../support/model";

/** Mulberry32. */
function seeded(seed: number): (below: number) => number {
  return (below) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % below;
  };
}

for (const design of ["breadboard", "full"] as const) {
  const apt = sized(design, { method: "apt" });
  // At the same gain, its pixels would have the same rms as under Alt-Pleshko.
  const mla = sized(design, { method: "mla", lines: 2 }, undefined, 1, 0.95);

  test(`${design}: the boot ROM would take its UF2 file`, () => {
    const all = blocks(design);
    const expected = (index: number) => [
      0x0a324655,
      0x9e5d5157,
      0x2000,
      FLASH + 256 * index,
      256,
      index,
      all.length,
      0xe48bff56,
      0x0ab16f30,
    ];
    expect(all.map(({ words, end }) => [...words, end])).toEqual(range(all.length).map(expected));
    // CRC-32/MPEG-2 of the second-stage loader (RP2040 data sheet, 2.8.1.3.1).
    let checksum = -1;
    for (const byte of all[0].data.subarray(0, 252)) {
      checksum ^= byte << 24;
      for (const _ of range(8)) checksum = (checksum << 1) ^ (checksum < 0 ? 0x04c11db7 : 0);
    }
    expect(checksum >>> 0).toBe(all[0].data.readUInt32LE(252));
    const [stack, reset] = [0, 4].map((at) => all[1].data.readUInt32LE(at));
    expect([stack > 0x20000000 && stack <= 0x20042000, reset & 1, reset < FLASH + 256 * all.length]).toEqual([
      true,
      1,
      true,
    ]);
  });

  test(`${design}: five methods reach the pins with the engine's rms, no dc and exact slots`, async ({
    page,
  }) => {
    const desk = await Desk.beside(page, design);
    expect(areEqual(desk.record(2000))).toBe(true);
    await desk.connect(apt);
    await expectOnPins(desk);
    // Four rows at the best ratio have a selection ratio of √3.
    const volts = (await desk.report()).rms.flat();
    expect(Math.max(...volts) / Math.min(...volts)).toBeCloseTo(Math.sqrt(3), 9);
    for (const next of [
      mla,
      sized(design, { method: "hat", lines: 3 }, undefined, 1, 0.9),
      sized(design, { method: "apt" }, { method: "pwm", shades: 4 }, 3),
      sized(design, { method: "mla", lines: 2 }, { method: "successive", shades: 8 }, 1, 0.8),
    ]) {
      await desk.open(next);
      await desk.expectPlaying();
      await expectOnPins(desk);
    }
    await page.getByRole("button", { name: "Stop" }).click();
    await expect(page.getByText("The board holds all electrodes equal.")).toBeVisible();
    desk.chip.run(2000);
    expect(areEqual(desk.record(3000))).toBe(true);
  });

  test(`${design}: a hung main loop ends with equal electrodes, and the page takes over again`, async ({
    page,
  }) => {
    const desk = await Desk.beside(page, design);
    await desk.connect(apt);
    const report = await desk.report();
    for (const masksInterrupts of [false, true]) {
      desk.chip.hang(masksInterrupts);
      if (!masksInterrupts) expect(errors(desk, report).rms).toBeLessThan(0.01);
      desk.chip.run(51_000);
      expect(desk.chip.hasReset).toBe(true);
      desk.restart();
      expect(areEqual(desk.record(2000))).toBe(true);
      await expectOnPins(desk);
    }
  });

  test(`${design}: through 18 mishaps the glass stays safe and the page recovers`, async ({ page }) => {
    test.slow();
    const system = design === "full" ? "Windows" : "macOS";
    const [desk, random] = [await Desk.beside(page, design, { system }), seeded(design.length)];
    await desk.connect(apt);
    const mishaps: Record<string, Mishap> = {
      corrupt: (packet) => {
        const at = random(packet.length);
        return Buffer.from(packet.map((byte, index) => (index === at ? byte ^ (1 << random(8)) : byte)));
      },
      truncate: (packet) => packet.subarray(0, random(packet.length)),
      stall: () => "hangs",
      reload: () => "hangs",
      reset: () => {
        desk.restart();
        return { error: "NetworkError" };
      },
      unplug: () => {
        desk.unplug();
        // The event comes before the transfer's error, or after it.
        setTimeout(() => desk.tell("ondisconnect"), 50 * random(2));
        return { error: "NetworkError" };
      },
    };
    for (const run of range(18)) {
      const [name, mishap] = Object.entries(mishaps)[run % 6];
      const before = await desk.report();
      // An upload has at least this many packets, and no other request has a whole one.
      let packets = random(design === "full" ? 10 : 3);
      const struck = new Promise<void>((resolve) => {
        desk.mishap = (packet) => {
          if (packet.length < 64 || packets-- > 0) return packet;
          desk.mishap = undefined;
          resolve();
          return mishap(packet);
        };
      });
      await desk.open(run % 2 ? apt : mla);
      await struck;
      if (name === "unplug") {
        await expect(page.getByText("The board is unplugged.")).toBeVisible();
        desk.plugIn();
      }
      if (["unplug", "reset"].includes(name)) expect(areEqual(desk.record(2000)), name).toBe(true);
      else {
        const { rms, dcV } = errors(desk, before);
        expect([rms < 0.01, dcV < 0.02], name).toEqual([true, true]);
      }
      if (name === "reload") await page.reload();
      await desk.expectPlaying();
      await expectOnPins(desk);
    }
  });
}

test("Windows and the browser find their descriptors", async ({ page }) => {
  const { bus } = new Desk(page, "breadboard");
  expect(bus.descriptor(1).readUInt16LE(2)).toBe(0x0210);
  const store = bus.descriptor(15).toString("hex");
  expect(store).toContain("1810050038b60834a909a0478bfda0768815b6650001");
  const [, length, request] =
    store.match(/1c100500df60ddd88945c74c9cd2659d9e648a9f00000306(..)00(..)00/) ?? [];
  const set = bus.control({
    type: 0xc0,
    request: Number.parseInt(request, 16),
    value: 0,
    index: 7,
    length: 255,
  }) as Buffer;
  expect([set.length, set.readUInt16LE(8)]).toEqual(Array(2).fill(Number.parseInt(length, 16)));
  const parts: Buffer[] = [];
  for (let rest = set; rest.length; rest = rest.subarray(rest.readUInt16LE(0))) parts.push(rest);
  // A header, a compatible ID and a registry value, with no subset header between them.
  expect(parts.map((part) => part.readUInt16LE(2))).toEqual([0, 3, 4]);
  expect(parts[1].toString("latin1", 4, 12)).toBe("WINUSB\0\0");
  expect(parts[2].toString("utf16le", 8)).toMatch(/^DeviceInterfaceGUIDs\0P\{[-0-9A-F]{36}\}\0\0$/);
  expect(bus.control({ type: 0xc0, request: 99, value: 0, index: 0, length: 8 })).toBe("stall");
});

test("the glass follows the bench, and stepping there holds no level", async ({ bench, page }) => {
  const desk = await Desk.beside(page, "breadboard");
  await desk.connect(sized("breadboard", { method: "apt" }));
  await page.getByRole("link", { name: "Open on the bench" }).click();
  await bench.button("More").click();
  await bench.set("Vr/Vc", 4);
  await bench.press("Escape", "ArrowRight");
  await bench.expectSlot(2);
  await expectOnPins(desk);
  // sqrt((25 + 3)/(9 + 3)) at a ratio of 4.
  const volts = (await desk.report()).rms.flat();
  expect(Math.max(...volts) / Math.min(...volts)).toBeCloseTo(Math.sqrt(7 / 3), 9);
});

test("a reply that a reload left in the endpoint is passed over", async ({ page }) => {
  const desk = await Desk.beside(page, "breadboard");
  await desk.connect(sized("breadboard", { method: "apt" }));
  await page.goto("about:blank");
  // A whole request and half of another.
  desk.bus.packet(1, Buffer.from("04010101050fe32181000401020202", "hex"));
  desk.chip.run(500);
  await page.goto(boardLink(sized("breadboard", { method: "mla", lines: 2 }, undefined, 1, 0.95)));
  await desk.expectPlaying();
  await expectOnPins(desk);
});
