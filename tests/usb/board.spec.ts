// The shipped firmware behind a real Linux kernel, driven by the site through Chromium's own WebUSB.
import { expect } from "@playwright/test";
import type { Build, Design } from "../support/board/chip";
import { areEqual } from "../support/board/electrodes";
import { sized } from "../support/board/playing";
import type { Scene } from "../support/scenes";
import { test } from "./fixtures";
import { activity, show, trouble } from "./rig";

const BOARDS: { name: string; design: Design; build: Build; serial?: string }[] = [
  {
    name: "design A",
    design: "breadboard",
    build: { flashId: 0xe661_4103_e7a5_2b0dn },
    serial: "E6614103E7A52B0D",
  },
  {
    name: "design B",
    design: "full",
    build: { flashId: 0x0123_4567_89ab_cdefn },
    serial: "0123456789ABCDEF",
  },
  { name: "design A with the first firmware", design: "breadboard", build: { firmware: "first" } },
];
const PRODUCTS: Record<Design, string> = { breadboard: "Orthoscan A", full: "Orthoscan B" };

const apt = (design: Design): Scene => sized(design, { method: "apt" });
/** At the same gain, its pixels would have the same rms as under Alt-Pleshko. */
const mla = (design: Design): Scene => sized(design, { method: "mla", lines: 2 }, undefined, 1, 0.95);

for (const { name, design, build, serial } of BOARDS) {
  test(`${name} plays through a cancelled upload, a pulled cable and a reload`, async ({
    guest,
    rig,
    page,
  }) => {
    await show(page, apt(design));
    let board = await rig.plugIn(design, build);

    await test.step("Linux enumerates it, and the page finds it", async () => {
      const read = await rig.attributes("idVendor", "idProduct", "product", "speed", "bConfigurationValue");
      expect(read).toEqual(["1209", "0001", PRODUCTS[design], "12", "1"]);
      if (serial) expect(await rig.attributes("serial")).toEqual([serial]);
      await rig.expectPlaying(page, board);
      await expect(page.getByLabel("Firmware update")).toHaveCount(build.firmware === "first" ? 1 : 0);
    });

    await test.step("the kernel cancels an upload halfway", async () => {
      const cancelled = guest.socket.cutUpload();
      await show(page, mla(design));
      await cancelled;
      await rig.expectPlaying(page, board);
    });

    await test.step("the cable is pulled, and put back", async () => {
      await rig.unplug();
      await expect(trouble(page)).toContainText("The board is unplugged.");
      board = await rig.plugIn(design, build);
      await rig.expectPlaying(page, board);
    });

    await test.step("a reload, and then another scene", async () => {
      await page.reload();
      await rig.expectPlaying(page, board);
      await show(page, apt(design));
      await rig.expectPlaying(page, board);
    });
  });
}

test("without a udev rule the page names the cause, and its command mends it", async ({
  guest,
  rig,
  page,
}) => {
  await guest.run("rm /etc/udev/rules.d/70-orthoscan.rules; udevadm control --reload");
  await show(page, apt("full"));
  await rig.plugIn("full");
  await expect(trouble(page)).toContainText("Linux denied access to the board.");
  await guest.run(await trouble(page).locator(".to-copy").innerText());
  await rig.unplug();
  await rig.expectPlaying(page, await rig.plugIn("full"));
});

test("a second tab waits its turn, takes over when the first closes, and stops the board", async ({
  context,
  rig,
  page,
}) => {
  await show(page, apt("full"));
  const board = await rig.plugIn("full");
  await rig.expectPlaying(page, board);
  const second = await context.newPage();
  await show(second, mla("full"));
  await expect(trouble(second)).toContainText("Another tab or program is using the board.");
  await rig.expectPlaying(page, board);
  await page.close();
  await rig.expectPlaying(second, board);
  await second.getByRole("button", { name: "Stop" }).click();
  await expect(activity(second)).toContainText("The board holds all electrodes equal.");
  await expect.poll(() => areEqual(board.record(2000))).toBe(true);
  await second.getByRole("button", { name: "Follow the bench" }).click();
  await rig.expectPlaying(second, board);
});
