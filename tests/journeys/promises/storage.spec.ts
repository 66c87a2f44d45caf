// What the site keeps in a browser's local storage is still read, and written in the same form.
import { expect, type Page } from "@playwright/test";
import { test } from "./host";
import { button, expectText, region, visit, visitAfresh } from "./reader";
import { deflated, encoded, NINE, ONE_LINE } from "./scenes";

/** Stores a value as an earlier visit would have. */
async function storeEarlier(page: Page, key: string, value: string): Promise<void> {
  await page.goto("embed.js");
  await page.evaluate(({ key, value }) => localStorage.setItem(key, value), { key, value });
}

function stored(page: Page, key: string): Promise<string | null> {
  return page.evaluate((key) => localStorage.getItem(key), key);
}

test("orthoscan-solved has a line for each solved exercise", async ({ page }) => {
  await storeEarlier(page, "orthoscan-solved", "rms 2\n");
  await visit(page, "#/lessons/rms");
  await expect(page.getByRole("group", { name: "Exercise 2", exact: true })).toContainText("solved");

  const first = page.getByRole("group", { name: "Exercise 1", exact: true });
  const prompt = await first.getByText(/A pixel sees .* V, each/).innerText();
  const squares = (prompt.match(/[\d.]*\d/g) ?? []).map((volts) => Number(volts) ** 2);
  const rms = Math.sqrt(squares.reduce((sum, square) => sum + square) / squares.length);
  await first.getByRole("textbox", { name: "Your answer" }).fill(rms.toFixed(3));
  await button(first, "Check").click();
  const lines = async (): Promise<string[] | undefined> =>
    (await stored(page, "orthoscan-solved"))?.trim().split("\n").sort();
  await expect.poll(lines).toEqual(["rms 1", "rms 2"]);

  await visit(page, "#/lessons");
  await expectText(page, "2 of 3 solved");
  await button(page, "Forget it").click();
  await expect.poll(() => stored(page, "orthoscan-solved")).toBeFalsy();
});

test("orthoscan-deck holds the reader's deck, which a deck in a link leaves alone", async ({ page }) => {
  const kept = { view: "scope", at: "slot=3", scene: { ...NINE, title: "Kept" } };
  const title = page.getByRole("group", { name: "Slide 1" }).getByRole("textbox", { name: "Title" });
  await storeEarlier(page, "orthoscan-deck", JSON.stringify({ version: 1, slides: [kept] }));
  await visit(page, "#/deck");
  await expect(title).toHaveValue("Kept");
  const lent = { view: "panel", scene: { ...NINE, title: "Lent" } };
  await visit(page, `#/deck?z=${deflated({ version: 1, slides: [lent] })}`);
  await expect(title).toHaveValue("Lent");

  await visitAfresh(page, `#/bench?scene=${encoded(ONE_LINE)}&slot=5`);
  await button(page, "Present").click();
  await button(page, "Add this scene to your deck").click();
  const added = { view: "bench", at: expect.stringContaining("slot=5"), scene: ONE_LINE };
  await expect
    .poll(async () => JSON.parse((await stored(page, "orthoscan-deck")) ?? "{}"))
    .toMatchObject({ version: 1, slides: [kept, added] });
});

test("orthoscan-glass-12 holds the map of the glass on a board of 12 channels", async ({ page }) => {
  const map = {
    version: 1,
    name: "My dots",
    threshold_v: 1.05,
    commons: [1, 2, 3, 4],
    lines: [5, 6, 7, 8, 9, 10, 11, 12],
  };
  await storeEarlier(page, "orthoscan-glass-12", JSON.stringify(map));
  await visit(page, "#/board");
  await expect(region(page, "Glass")).toContainText("My dots");
  const renamed = { ...map, name: "Other dots" };
  await page.getByRole("textbox", { name: "Map of the glass" }).fill(JSON.stringify(renamed));
  await button(page, "Use this map").click();
  await expect
    .poll(async () => JSON.parse((await stored(page, "orthoscan-glass-12")) ?? "{}"))
    .toMatchObject(renamed);
});
