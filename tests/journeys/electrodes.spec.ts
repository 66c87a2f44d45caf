// What the electrodes need a browser for. Their numbers are tested in crates/figures.
import type { Locator } from "@playwright/test";
import { type Bench, sceneIn } from "../support/bench";
import { Drawing } from "../support/canvas";
import { expect, test } from "../support/journey";
import { type Scene, scene } from "../support/scenes";

async function open(bench: Bench, of: Scene): Promise<Locator> {
  await bench.page.goto(`#/panel?view=electrodes&scene=${encodeURIComponent(JSON.stringify(of))}`);
  const reading = bench.card("Error in rms").getByText(/^Pixel \d+, \d+ is/);
  await expect(reading).toBeVisible();
  return reading;
}

test("the map is painted darker away from the drivers, and the keys move its probe", async ({ bench }) => {
  const electrodes = { driver_ohms: 0, row_ohms: 300, column_ohms: 300, pixel_pf: 200 };
  const rest = { panel: { electrodes }, picture: { pattern: "blank" } };
  const reading = await open(bench, scene(10, 10, { method: "apt" }, rest));
  const map = bench.card("Error in rms");
  await map.getByRole("application").focus();
  await bench.press("Shift+ArrowDown", "Shift+ArrowRight");
  await expect(reading).toContainText("Pixel 10, 10 is");

  const drawing = await Drawing.of(map, "still");
  const { width, height } = drawing.canvas;
  const green = (by: number): number => drawing.at(width / 2 + by * height, (0.55 + by) * height)[1];
  expect(green(0.25)).toBeLessThan(green(-0.25) - 30);
});

test("the worker's refusal shows on the map, and good electrodes go into the link", async ({ bench }) => {
  const reading = await open(bench, scene(12, 16, { method: "mla", lines: 3 }));
  await bench.set("Row Ω", 1e9);
  await expect(bench.card("Error in rms").getByRole("alert")).toContainText("the limit is 10000");
  await bench.set("Row Ω", 25);
  await expect(reading).toBeVisible();
  await expect
    .poll(() => sceneIn(bench.page.url()))
    .toMatchObject({ panel: { electrodes: { row_ohms: 25 } } });
});

test("a study that has been left keeps no worker", async ({ bench }) => {
  await open(bench, scene(12, 16, { method: "mla", lines: 3 }));
  await expect(bench.card("Studies")).toContainText("Eight lines are the more even");
  const workers = bench.page.workers().length;
  await bench.button("Gray shades").click();
  await expect(bench.card("Studies")).toContainText("a gray pulse-width column");
  await expect.poll(() => bench.page.workers().length).toBe(workers);
});
