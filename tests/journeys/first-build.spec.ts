// The guide to a first build, against the shipped firmware. Its words and pins are tested in crates/board.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { Desk } from "../support/board/desk";
import { across } from "../support/board/electrodes";
import { SITE, saved, test } from "../support/host";
import { expect } from "../support/journey";

function step(page: Page, number: number): Locator {
  return page.getByRole("heading", { name: `Step ${number}:` });
}

test("a step survives a reload, and Back returns to the one before and then to the cards", async ({
  bench,
  page,
}) => {
  await page.goto("#/board");
  await page.getByRole("link", { name: "Build a real board" }).click();
  await page.getByRole("link", { name: "Next: Flash" }).click();
  await expect(page.locator("#guide-step")).toBeFocused();
  await page.reload();
  await expect(step(page, 2)).toBeVisible();
  const file = await saved(page, "Download orthoscan-breadboard.uf2");
  expect(file.bytes.equals(readFileSync(join(SITE, "orthoscan-breadboard.uf2")))).toBe(true);
  await page.goBack();
  await expect(step(page, 1)).toBeVisible();
  await page.goBack();
  await expect(bench.card("Board")).toContainText("The virtual board plays");
});

test("the firmware drives the very pins that the guide names", async ({ bench, page }) => {
  const desk = await Desk.beside(page, "breadboard");
  await page.goto("#/board?build=connect");
  await bench.button("Connect").click();
  await expect(page.getByText("The board answers, with 12 channels.")).toBeVisible();
  await page.getByRole("link", { name: "5. Whole glass" }).click();
  const gpios = Array.from({ length: 12 }, (_, gpio) => gpio);
  /** The pairs of a common's and a line's GPIO that have well over the glass's threshold between them. */
  const driven = (): number[][] => {
    const changes = desk.record(25_000);
    const pairs = gpios.slice(0, 4).flatMap((common) => gpios.slice(4).map((line) => [common, line]));
    return pairs.filter(([common, line]) => across(changes, 20_000, common, line).rms > 1.45);
  };
  for (let number = 1; number <= 8; number++) {
    await bench.button(number === 1 ? "Start the test" : "Next segment").click();
    await expect(page.getByText(`${number} of 8`)).toBeVisible();
    const advice = await page.locator("p", { hasText: "It stays clear" }).innerText();
    const named = [...advice.matchAll(/GP(\d+)/g)].map((match) => Number(match[1]));
    await expect.poll(driven).toEqual([named]);
  }
});

test("a Pico 2 in its boot loader is named, and the cable is not blamed", async ({ bench, page }) => {
  const desk = await Desk.beside(page, "breadboard");
  Object.assign(desk.description ?? {}, { vendorId: 0x2e8a, productId: 0x000f });
  await page.goto("#/board?build=connect");
  await bench.button("Connect").click();
  await expect(bench.card("First build")).toContainText("This is a Pico 2");
  await expect(bench.card("First build")).not.toContainText("charge-only");
});
