// The board page's typing, storage and files, and each trouble with USB. The rest is tested in crates/board.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { boardLink, Desk } from "../support/board/desk";
import { across } from "../support/board/electrodes";
import { SITE, saved, test } from "../support/host";
import { expect } from "../support/journey";
import { scene } from "../support/scenes";

const APT = scene(4, 8, { method: "apt" }, { panel: { threshold_v: 1.05 }, drive: { select_us: 1000 } });

/** Its name lists the segments that are drawn dark. */
function glass(page: Page): Locator {
  return page.getByRole("img", { name: "Dark segments" });
}

test("the virtual board spells what is typed, and follows the contrast", async ({ page }) => {
  await page.goto("#/board");
  await expect(glass(page)).toHaveAccessibleName(/: 1D, 1E, 1F, 2A, /);
  await page.getByRole("textbox", { name: "Text on the glass" }).fill("7.1");
  await expect(glass(page)).toHaveAccessibleName("Dark segments: 1A, 1B, 1C, 1P, 2B, 2C");
  await page.getByRole("slider", { name: "Contrast" }).press("Home");
  await expect(glass(page)).toHaveAccessibleName("Dark segments: none");
});

test("a map of one's own is checked, used and kept", async ({ bench, page }) => {
  await page.goto(boardLink(APT));
  const editor = page.getByRole("textbox", { name: "Map of the glass" });
  const map = {
    version: 1,
    name: "<b>Dots</b>",
    threshold_v: 1.05,
    commons: [1, 2, 3, 4],
    lines: [5, 6, 7, 8, 9, 10, 11, 13],
  };
  await editor.fill(JSON.stringify(map));
  await bench.button("Use this map").click();
  await expect(page.getByText("lines: 13 is not from 1 to 12")).toBeVisible();
  await editor.fill(JSON.stringify(map).replace("13", "12"));
  await bench.button("Use this map").click();
  await page.reload();
  await expect(bench.card("Glass")).toContainText("<b>Dots</b>");
  // A checkerboard.
  await expect(page.getByLabel("Dark dots: 16 of 32")).toBeVisible();
});

test("the page gives the firmware that dist has", async ({ page }) => {
  await page.goto("#/board");
  for (const name of ["orthoscan-breadboard.uf2", "orthoscan-full.uf2"]) {
    const file = await saved(page, `Download ${name}`);
    expect([file.name, file.bytes.equals(readFileSync(join(SITE, name)))]).toEqual([name, true]);
  }
});

for (const [system, words] of [
  ["X11; Linux x86_64", 'ATTR{idVendor}=="1209", ATTR{idProduct}=="0001"'],
  ["Windows NT 10.0", "WinUSB"],
]) {
  test.describe(system, () => {
    test.use({ userAgent: `Mozilla/5.0 (${system})` });
    test("denied access has its remedy, and the page goes on once that is done", async ({ bench, page }) => {
      const desk = await Desk.beside(page, "breadboard");
      desk.refusals = { open: "SecurityError" };
      await page.goto(boardLink(APT));
      await bench.button("Connect").click();
      await expect(bench.card("Board")).toContainText(words);
      desk.refusals = {};
      await desk.expectPlaying();
    });
  });
}

test("no choice, a claimed board and another device are each named", async ({ bench, page }) => {
  const desk = await Desk.beside(page, "breadboard");
  await page.goto(boardLink(APT));
  desk.refusals = { choose: "NotFoundError" };
  await bench.button("Connect").click();
  await expect(bench.card("Board")).toContainText("No board was chosen");
  desk.refusals = { claim: "NetworkError" };
  await bench.button("Connect").click();
  await expect(bench.card("Board")).toContainText("Another tab or program");

  // Another vendor interface, with bulk endpoints of its own.
  const own = desk.description?.interfaces[0];
  const endpoints = own?.alternates[0].endpoints.map((it) => ({ ...it, endpointNumber: 5 }));
  const other = {
    interfaceNumber: 3,
    alternates: [{ interfaceClass: 255, interfaceSubclass: 0, interfaceProtocol: 0, endpoints }],
  };
  desk.refusals = {};
  Object.assign(desk.description ?? {}, { plugging: 100, interfaces: [other] });
  await expect(bench.card("Board")).toContainText("no Orthoscan interface");
  Object.assign(desk.description ?? {}, { plugging: 101, interfaces: [other, own] });
  await desk.expectPlaying();
});

for (const [words, script] of [
  ["Firefox and Safari", "delete Navigator.prototype.usb"],
  ["plain http", 'Object.defineProperty(window, "isSecureContext", { value: false })'],
]) {
  test(`${words}: the page says so, and the virtual board plays`, async ({ bench, page }) => {
    await page.addInitScript(script);
    await page.goto("#/board");
    await bench.button("Connect").click();
    await expect(bench.card("Board")).toContainText(words);
    await expect(bench.card("Board")).toContainText("The virtual board plays");
  });
}

test("a frame that is not allowed USB offers a tab", async ({ page, host }) => {
  await page.goto(host.page(`<iframe width=1200 height=700 src="${host.site}#/board"></iframe>`));
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Connect" }).click();
  await expect(frame.getByText('allow="usb"')).toBeVisible();
  const link = frame.getByRole("link", { name: "Open in a new tab" });
  await expect(link).toHaveAttribute("href", /^http.*#\/board\?z=/);
  await expect(link).toHaveAttribute("target", "_blank");
});

test("neither a host's message nor its address reaches the board", async ({ page, host }) => {
  const desk = await Desk.beside(page, "breadboard");
  await page.goto(
    host.page(`<iframe allow="usb" width=1200 height=700 src="${host.site}${boardLink(APT)}"></iframe>`),
  );
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Connect" }).click();
  await expect(frame.getByText("The board plays 8 slots")).toBeVisible();
  const firstPixelV = (): number => across(desk.record(10_000), 8000, 0, 4).rms;
  const blank = (gain: number) => ({
    ...APT,
    picture: { pattern: "blank" },
    drive: { select_us: 1000, gain },
  });
  await page.evaluate(
    (it) => frames[0].postMessage({ orthoscan: 1, call: "load", args: [it] }, "*"),
    blank(0.5),
  );
  await expect(frame.getByText("It reaches the board only if you say so.")).toBeVisible();
  await page
    .locator("iframe")
    .evaluate((it, to) => it.setAttribute("src", to), host.site + boardLink(blank(1)));
  await expect(frame.getByRole("slider", { name: "Contrast" })).toHaveAttribute("aria-valuetext", "1.00");
  desk.chip.run(16_000);
  expect(firstPixelV()).toBeCloseTo(1.05 * Math.sqrt(3), 1);
  await frame.getByRole("button", { name: "Play it" }).click();
  await expect.poll(firstPixelV).toBeCloseTo(1.05, 1);
});
