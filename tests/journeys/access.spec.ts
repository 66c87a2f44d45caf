// Every route, for readers who use a screen reader, a large zoom or a phone.
import type { Page } from "@playwright/test";
import { violations } from "../support/axe";
import { sample } from "../support/bench";
import { ARTICLES, started } from "../support/course";
import { expect, test } from "../support/journey";
import { cycle, drive, PICTURE, THREE_LINES, waveform } from "../support/model";
import { benchLink, scene } from "../support/scenes";

const ROUTES: Record<string, string> = {
  "the front door": "#/",
  "the wires beside the glass": "#/bench?instruments=wires,glass",
  "every instrument": "#/bench?instruments=wires,matrix,generator,glass,scope,drivers,explanation",
  drivers: "#/bench?tab=drivers",
  "the active matrix": benchLink(scene(8, 8, { method: "tft" })),
};
for (const route of [
  "compare",
  ...["crystal", "sweeps", "electrodes", "director"].map((view) => `panel?view=${view}`),
  "board",
  "papers",
  "lessons",
  ...ARTICLES.map((name) => `lessons/${name}`),
  ...["slide=1", "slide=4", "print=sheet", "print=key", "print=sheet&students=2", "print=key&students=2"].map(
    (query) => `lessons/many-lines?${query}`,
  ),
  "question?kind=vote",
  "deck",
]) {
  ROUTES[route] = `#/${route}`;
}

async function visit(page: Page, route: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(route);
  await expect(page.locator("#loading")).toHaveCount(0);
  await page.locator("main :is(h1, h2, canvas):visible").first().waitFor();
  await expect(page.getByText("Loading…")).toHaveCount(0);
}

for (const [name, route] of Object.entries(ROUTES)) {
  test(`${name} passes axe in both themes, and never scrolls sideways`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    // Slides would fill the screen, which then cannot be resized.
    await page.addInitScript(() => Object.defineProperty(document, "fullscreenEnabled", { value: false }));
    await visit(page, route);
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      const theme = route.includes("slide=") ? "contrast" : colorScheme;
      await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
      expect.soft(await violations(page), colorScheme).toEqual([]);
    }
    // 1280 × 720 at 200 %, and the narrowest screen that WCAG asks for.
    for (const [width, height] of [
      [640, 360],
      [320, 640],
    ]) {
      await page.setViewportSize({ width, height });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}

test("axe finds nothing inside a lesson's figures, each of which describes itself", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const name of ["many-lines", "hybrid"]) {
    await visit(page, `#/lessons/${name}`);
    for (const figure of await page.locator("figure").all()) {
      await expect((await started(figure)).locator(".sentence").first()).toHaveText(/\w\s\w.*\./);
    }
    expect.soft(await violations(page), name).toEqual([]);
  }
});

test("the data tables hold the waveforms", async ({ bench, page }) => {
  await bench.open(sample(), "&probe=2,3");
  await bench.button("Data tables").click();
  await page.getByText("The waveforms of pixel 2, 3").click();
  const table = page.getByRole("group", { name: "The waveforms of pixel 2, 3" });
  const volts = waveform(cycle(drive(THREE_LINES, PICTURE)), [2, 3]);
  await expect(table.getByRole("row")).toHaveCount(volts.length + 1);
  const headings = await table.getByRole("columnheader").allTextContents();
  const cells = await table.locator(`td:nth-child(${headings.indexOf("pixel, V") + 1})`).allTextContents();
  expect(cells.map((cell) => Number(cell.replace("−", "-")))).toEqual(
    volts.map((value) => expect.closeTo(value, 2)),
  );
});
