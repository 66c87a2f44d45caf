// The page against each system's habits, with today's firmware and with the first release's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BOTH_WAYS, Client, KIND, STATUS } from "../support/board/client";
import { Desk } from "../support/board/desk";
import { across } from "../support/board/electrodes";
import { GET_HALT, SET_HALT } from "../support/board/requests";
import { SYSTEMS } from "../support/board/systems";
import { SITE, saved } from "../support/host";
import { expect, test } from "../support/journey";
import { scene } from "../support/scenes";

const APT = scene(4, 32, { method: "apt" }, { panel: { threshold_v: 1.2 }, drive: { select_us: 200 } });

/** Leaves the page while it waits for a reply, with the board's toggles at DATA1 for certain. */
async function leaveWaiting(desk: Desk): Promise<string> {
  const { page, bus } = desk;
  const address = page.url();
  desk.holdsReplies = true;
  await expect.poll(() => desk.waiting.size).toBe(1);
  await page.goto("about:blank");
  desk.holdsReplies = false;
  bus.enumerate(desk.setting.system);
  expect(new Client(bus).ask(KIND.status)[0]).toBe(STATUS);
  bus.faults.length = 0;
  return address;
}

for (const firmware of ["first", "current"] as const) {
  for (const system of SYSTEMS) {
    test(`${system}, ${firmware} firmware: after a reload in mid-transfer, no request goes unanswered`, async ({
      page,
    }) => {
      const desk = await Desk.beside(page, "full", { firmware, system });
      await desk.connect(APT);
      const address = await leaveWaiting(desk);
      let failures = 0;
      desk.onClose = () => failures++;
      await page.goto(address);
      await desk.expectPlaying();
      const losesPackets = firmware === "first" && system === "macOS";
      expect([failures, desk.bus.faults.length]).toEqual([0, losesPackets ? 2 : 0]);
    });
  }
}

test("the page resets a board with the first firmware that takes no packet", async ({ page }) => {
  const desk = await Desk.beside(page, "full", { firmware: "first", system: "macOS" });
  await desk.connect(APT);
  const address = await leaveWaiting(desk);
  desk.bus.acknowledgesRepeats = false;
  await page.goto(address);
  await expect.poll(() => desk.bus.faults).toContain("endpoint 1 OUT has the wrong data toggle");
  await desk.expectPlaying();
});

test("the page clears a halt", async ({ page }) => {
  const desk = await Desk.beside(page, "full", { system: "Windows" });
  await desk.connect(APT);
  for (const index of BOTH_WAYS) desk.bus.demand({ ...SET_HALT, index });
  await expect
    .poll(() => BOTH_WAYS.map((index) => desk.bus.demand({ ...GET_HALT, index })[0]))
    .toEqual([0, 0]);
  await desk.expectPlaying();
});

for (const [design, lines] of [
  ["breadboard", 8],
  ["full", 32],
] as const) {
  test(`${design}: the first firmware plays, and the page offers the update until it is flashed`, async ({
    page,
  }) => {
    const desk = await Desk.beside(page, design, { firmware: "first" });
    await desk.connect(
      scene(4, lines, { method: "apt" }, { panel: { threshold_v: 1 }, drive: { select_us: 200 } }),
    );
    const { rms, cycle_s } = await desk.report();
    expect(across(desk.record(2e6 * cycle_s), 1e6 * cycle_s, 0, 4).rms).toBeCloseTo(rms[0][0], 1);
    const offer = page.getByLabel("Firmware update");
    const file = await saved(page, `Download orthoscan-${design}.uf2`, offer);
    expect(file.bytes.equals(readFileSync(join(SITE, `orthoscan-${design}.uf2`)))).toBe(true);
    desk.unplug();
    await expect(page.getByText("The board is unplugged.")).toBeVisible();
    desk.setting.firmware = "current";
    desk.plugIn();
    await page.getByRole("button", { name: "Connect" }).click();
    await desk.expectPlaying();
    await expect(offer).toHaveCount(0);
  });
}
