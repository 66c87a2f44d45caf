// The front door. `crates/figures/tests` has its word and its clock.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Locator, Page, Route } from "@playwright/test";
import { SITE, test } from "../support/host";
import { expect } from "../support/journey";

const heading = (page: Page): Locator => page.getByRole("heading", { name: /^How does an LCD/ });
const word = (page: Page): Locator => page.getByRole("textbox", { name: "Type a word" });
const link = (page: Page, name: string): Locator => page.getByRole("link", { name, exact: true });

async function open(page: Page, address: string = ""): Promise<void> {
  await page.goto(address);
  await expect(page.locator("#loading")).toHaveCount(0);
}

/** Whether the drawing changes in ten frames. */
function moves(page: Page): Promise<boolean> {
  return page.evaluate(async () => {
    const picture = (): string => [...document.querySelectorAll("canvas")].map((it) => it.toDataURL()).join();
    const before = picture();
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    return picture() !== before;
  });
}

test("the empty address plays, pauses, fits the screen and stays empty", async ({ bench, page, baseURL }) => {
  await open(page);
  await expect.poll(() => moves(page), { intervals: [50] }).toBe(true);
  await bench.button("Pause").click();
  await expect.poll(() => moves(page)).toBe(false);
  await expect(link(page, "Start lesson 1")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  expect(page.url()).toBe(baseURL);
});

test("with reduced motion it waits to be played", async ({ bench, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  await word(page).fill("HI");
  await expect(bench.button("Play")).toBeVisible();
  await expect.poll(() => moves(page)).toBe(false);
});

test("a typed word outlasts a reload, and the first lesson and Back", async ({ bench, page }) => {
  await open(page);
  await word(page).fill("HELLO");
  await expect(heading(page)).toContainText("217 pixels with 38 wires");
  await page.reload();
  await expect(word(page)).toHaveValue("HELLO");
  await link(page, "Start lesson 1").click();
  await expect(page).toHaveURL(/lessons\/rms\.html$/);
  await page.reload();
  await page.goBack();
  await expect(word(page)).toHaveValue("HELLO");
  await expect(bench.button("Pause")).toBeVisible();
});

test("the masthead's name leads to it, and the bench's work is kept", async ({ bench, page }) => {
  await bench.open();
  await bench.set("Rows", 15);
  await link(page, "Orthoscan").click();
  await word(page).fill("HI");
  await page.reload();
  await expect(heading(page)).toBeVisible();
  await link(page, "Bench").click();
  await expect(bench.box("Rows")).toHaveValue("15");
  await expect(bench.text).toHaveValue("LCD");
  await expect(bench.card("Select matrix")).toBeVisible();
});

test("it shows before the module has come, in the same place, and at no other address", async ({ page }) => {
  const held = new Promise<Route>((hold) => page.route("**/site.wasm", hold));
  await page.goto("#/compare", { waitUntil: "domcontentloaded" });
  await expect(page.getByText("Orthoscan is loading")).toBeVisible();
  await expect(heading(page)).toBeHidden();
  await page.goto("#/");
  await expect(page.getByText("Orthoscan is loading")).toBeHidden();
  await expect(page.locator(".drawn svg:visible")).toContainText("row 7");
  const places = (): Promise<unknown[]> =>
    Promise.all(["h2", ".sentence", ".drawn", ".next-step"].map((it) => page.locator(it).boundingBox()));
  const before = await places();
  await (await held).continue();
  await expect(page.locator("#loading")).toHaveCount(0);
  expect(await places()).toEqual(before);
});

test("the single file opens at it", async ({ page }) => {
  await open(page, pathToFileURL(join(SITE, "orthoscan.html")).href);
  await expect(heading(page)).toBeVisible();
});

test("a frame of the empty address shows it until its host calls, and then the bench", async ({
  page,
  host,
}) => {
  await page.goto(host.page(`<iframe src="${host.site}" width="1200" height="700"></iframe>`));
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("button", { name: "Pause" })).toBeVisible();
  await page.evaluate(() => frames[0].postMessage({ orthoscan: 1, id: 1, call: "step", args: [2] }, "*"));
  await expect(frame.getByRole("region", { name: "Select matrix" })).toBeVisible();
  await expect(frame.getByRole("main").getByText("slot 9 of 16")).toBeVisible();
});
