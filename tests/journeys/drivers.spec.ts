// The drivers' diagram in a page. The figures crate tests what it draws.
import { sample } from "../support/bench";
import { Drawing } from "../support/canvas";
import { expect, test } from "../support/journey";

test("the diagram stacks on a phone, and a click on an electrode probes it", async ({ bench, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await bench.open(sample(), "&probe=1,1");
  await bench.button("Drivers").click();
  await bench.card("Drivers").evaluate((card) => card.scrollIntoView());
  const drawing = await Drawing.of(bench.card("Drivers"), "still");
  const [rows, columns] = drawing.canvas.labels.filter(({ text }) => text.includes(" driver: "));
  expect(columns.x).toBe(rows.x);
  expect(columns.y).toBeGreaterThan(rows.y + 400);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  const [fifthRow] = drawing.canvas.labels.filter(({ text }) => text === "5");
  await page.mouse.click(...drawing.onPage(fifthRow.x, fifthRow.y - 20));
  await expect(bench.reading).toContainText("Pixel 5, 1");
});
