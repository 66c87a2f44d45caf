// The scope as it is painted, under a real pointer. The figures crate tests what it draws.
import { expectClose, sample } from "../support/bench";
import { expect, test } from "../support/journey";
import { cycle, drive, PICTURE, range, SLOT_US, THREE_LINES, waveform } from "../support/model";

const slots = cycle(drive(THREE_LINES, PICTURE));

test("a pointer reads any slot, a drag scrubs, and the wheel zooms and pans", async ({ bench, page }) => {
  await bench.open(sample(), "&slot=3&probe=5,2");
  const scope = await bench.scope();
  await page.mouse.move(...scope.place(8));
  await expect.poll(async () => (await bench.scope()).moving.texts).toContain(`slot 8, ${7 * SLOT_US} µs`);
  expect((await bench.scope()).cursor).toBe(3);

  await bench.drag(scope.place(8), scope.place(11));
  await bench.expectSlot(11);
  expect((await bench.scope()).cursor).toBe(11);

  await page.mouse.move(...scope.place(12));
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await bench.scopeWindow())[0]).toBeGreaterThan(3);
  await page.mouse.wheel(-2000, 0);
  await expect.poll(async () => (await bench.scopeWindow())[0]).toBe(1);
  await bench.button("Show the whole cycle").click();
  await expect.poll(() => bench.scopeWindow()).toEqual([1, 12]);
});

test("a click on the glass probes a pixel, and with Shift pins its trace", async ({ bench, page }) => {
  await bench.open(sample(), "&probe=5,2");
  const glass = await bench.glass();
  await page.mouse.click(...glass.place([1, 5]));
  await page.keyboard.down("Shift");
  await page.mouse.click(...glass.place([9, 3]));
  await page.keyboard.up("Shift");
  await expect(bench.button("Unpin pixel 9, 3")).toBeVisible();
  const scope = await bench.scope();
  expectClose(scope.trace("pixel 1, 5", range(12)), waveform(slots, [1, 5]));
  expectClose(scope.trace("pixel 9, 3", range(12)), waveform(slots, [9, 3]));
});
