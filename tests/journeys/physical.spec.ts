// The bench's physical panel, and the worker behind all long work.
import { sample } from "../support/bench";
import { numbers } from "../support/canvas";
import { expect, test } from "../support/journey";
import { benchLink, scene } from "../support/scenes";

function electrodes(rows: number, columns: number): string {
  const panel = { electrodes: { driver_ohms: 4000, row_ohms: 40, column_ohms: 40, pixel_pf: 2 } };
  const link = benchLink(scene(rows, columns, { method: "mla", lines: 7 }, { panel }), "&view=electrodes");
  return link.replace("bench", "panel");
}

test("the bench switches from ideal to physical and back", async ({ bench }) => {
  await bench.open(sample());
  const idealV = numbers(await bench.reading.innerText())[2];
  await bench.button("Physical").click();
  await expect(bench.card("Light")).toContainText(/Contrast [\d.]+:1/);
  await bench.page.getByRole("slider", { name: "Drivers" }).fill("200");
  await expect.poll(async () => numbers(await bench.reading.innerText())[2]).toBeLessThan(0.9 * idealV);
  await bench.expectAddress({ panel: { electrodes: { driver_ohms: 1e6 } } });
  await bench.button("Ideal").click();
  await expect(bench.card("Scope")).toBeVisible();
  await expect.poll(async () => numbers(await bench.reading.innerText())[2]).toBe(idealV);
});

for (const hasWorkers of [true, false]) {
  test(`long work shows progress and yields to a change, ${hasWorkers ? "in a worker" : "in slices"}`, async ({
    bench,
    page,
  }) => {
    if (!hasWorkers) await page.addInitScript(() => Object.assign(window, { Worker: undefined }));
    // This map takes minutes, so the next one arrives only if it is dropped.
    await page.goto(electrodes(1024, 1024));
    const map = bench.card("Error in rms");
    await expect(map.getByRole("progressbar")).toBeVisible();
    await expect(map.getByRole("progressbar")).not.toHaveJSProperty("value", 0, { timeout: 60_000 });
    expect(page.workers().length > 0).toBe(hasWorkers);
    await bench.set("Rows", 14);
    await expect(map.getByText(/^Pixel \d+, \d+ is/)).toBeVisible();
    await expect(map.getByRole("progressbar")).toBeHidden();
  });
}
