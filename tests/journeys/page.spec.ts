// The page as a whole: where it fits, where it can be hosted, and who can read it.
import type { Page } from "@playwright/test";
import { violations } from "../support/axe";
import { MLA, sample } from "../support/bench";
import { test } from "../support/host";
import { expect } from "../support/journey";
import { drive, PICTURE, THREE_LINES } from "../support/model";
import { benchLink, scene } from "../support/scenes";

const SHEETS = ["File", "Share", "Help", "Break it", "More", "JSON", "Present", "Data tables"];

const views: Record<string, string> = {
  opening: "#/bench",
  "improved Alt-Pleshko": benchLink(scene(16, 32, { method: "iapt" })),
  large: benchLink(scene(240, 320, { method: "mla", lines: 7 })),
  active: benchLink(scene(32, 48, { method: "mla", lines: 32 })),
  "three pins": benchLink(sample(), "&probe=1,1&probe=2,2&probe=3,3&probe=9,6"),
  crosstalk: benchLink(sample({ ...MLA, edits: [{ flip: [1, 1] }] })),
  "a changing picture": benchLink(sample(MLA, { drive: { picture_change: { slot: 7 } } })),
};

/** By how much the page, or a card, is larger than the room for it. */
function overflow(page: Page): Promise<{ across: number; down: number; cards: string[] }> {
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    const spills = (card: Element) =>
      card.scrollWidth > card.clientWidth + 1 || card.scrollHeight > card.clientHeight + 1;
    const cards = [...document.querySelectorAll("section")]
      .filter(spills)
      .map((card) => card.ariaLabel ?? "");
    return { across: scrollWidth - clientWidth, down: scrollHeight - clientHeight, cards };
  });
}

for (const [width, height] of [
  [1280, 720],
  [1920, 1080],
  [390, 844],
]) {
  test(`the bench fits ${width} × ${height}`, async ({ bench, page }) => {
    await page.setViewportSize({ width, height });
    for (const [view, link] of Object.entries(views)) {
      await page.goto(link);
      await bench.summed();
      const down = width > height ? 0 : expect.any(Number);
      expect.soft(await overflow(page), view).toEqual({ across: 0, down, cards: [] });
    }
    for (const name of SHEETS) {
      await bench.button(name).click();
      await expect.soft(page.getByRole("group", { name, exact: true })).toBeInViewport({ ratio: 0.99 });
      await bench.press("Escape");
    }
  });
}

test("the site works under a sub-path, and its links keep that path", async ({ bench, page, host }) => {
  await page.goto(host.site + benchLink(sample()));
  await bench.expectPicture(PICTURE);
  await bench.menu("Pattern").selectOption("Solid");
  await bench.expectAddress({ picture: { pattern: "solid" } });
  await bench.button("Share").click();
  const shared = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect([page.url(), shared].map((link) => link.split("#")[0])).toEqual([host.site, host.site]);
});

test("a served page streams its module, and is live within ten requests", async ({ bench, page }) => {
  const files: string[] = [];
  page.on("request", (request) => files.push(request.url().split("/").at(-1) ?? ""));
  await bench.open(sample());
  await bench.expectPicture(PICTURE);
  expect(files).toContain("site.wasm");
  expect(files).not.toContain("site.wasm.js");
  expect(files.length).toBeLessThanOrEqual(10);
});

test("the dark theme repaints the canvases", async ({ bench }) => {
  await bench.open(sample());
  const rowColour = async () => (await bench.scope()).levels("row 1")[0].colour;
  const light = await rowColour();
  await bench.button("Dark theme").click();
  expect(await rowColour()).not.toBe(light);
  await bench.expectShading(drive(THREE_LINES, PICTURE));
});

test("nothing is animated for a reader who asks for reduced motion", async ({ bench, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await bench.open();
  await bench.press("ArrowRight");
  const animated = await page.evaluate(
    () =>
      [...document.querySelectorAll("*")].filter((part) => getComputedStyle(part).animationName !== "none")
        .length,
  );
  expect(animated).toBe(0);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ bench, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await bench.open();
    const audit = async (state: string, within = "html") =>
      expect.soft(await violations(page, within), state).toEqual([]);
    await audit("opening");
    await bench.open(
      scene(32, 48, { method: "mla", lines: 32 }, { drive: { gain: 1.1 } }),
      "&probe=1,1&probe=2,2",
    );
    await bench.break("Matrix not orthogonal");
    await bench.set("Rows", 0);
    await audit("faults, a pin and a notice");
    await bench.button("Dismiss").click();
    for (const name of SHEETS) {
      await bench.button(name).click();
      await audit(name, ":popover-open");
      await bench.press("Escape");
    }
  });
}
