// Each page beyond the bench and the lessons, by keyboard alone.
import { readFile } from "node:fs/promises";
import { sample } from "../support/bench";
import { expect, test } from "../support/journey";
import { pressOn, tabTo, typeIn } from "../support/keyboard";
import { scene } from "../support/scenes";

test("keys compare two methods, sort the table and ask the designer's question", async ({ bench, page }) => {
  await bench.open();
  await pressOn(page.getByRole("link", { name: "Compare" }));
  await typeIn(bench.box("Rows N"), "64");
  // A letter chooses on every system. On macOS an arrow only opens the menu.
  await pressOn(bench.card("Scene 1").getByRole("combobox", { name: "Scan" }), "i");
  // The Review's supply for improved Alt-Pleshko on 64 rows is 6.8034 thresholds.
  await expect(bench.card("Scene 1")).toContainText(`${(6.8034 * 1.7).toFixed(2)} V`);
  await pressOn(bench.button("Table"));
  await typeIn(bench.box("Shades G"), "2");
  await pressOn(bench.button("Supply"));
  await expect(page.getByRole("rowheader").first()).toContainText("HAT-R");
  await pressOn(bench.button("Design"));
  await typeIn(bench.box("Supply, V"), "1");
  await expect(bench.sentence).toContainText("Nothing fits");
});

test("keys paint an active matrix and cancel its kickback", async ({ bench }) => {
  const addressing = { method: "tft", decay_ms: 1e9, tft: { parasitic_pf: 0.02, pixel_pf: 0.48 } };
  await bench.open(scene(2, 3, addressing, { picture: { pattern: "blank" } }));
  await pressOn(bench.panel, "ArrowRight");
  await bench.press("Enter");
  await expect(bench.reading).toContainText(/Pixel 1, 2 is (ON|shade [1-9]).*−1000\smV/);
  await pressOn(bench.button("Kickback"));
  await pressOn(bench.button("Move the common to cancel it"));
  await expect(bench.reading).toContainText(", 0 mV dc");
});

test("keys work every view of the physical panel", async ({ bench, page }) => {
  await page.goto("#/panel");
  await pressOn(page.getByRole("slider", { name: "Rows selected at once" }), "Home");
  await bench.expectAddress({ addressing: { lines: 1 } });
  await pressOn(bench.button("Electrodes"));
  for (const name of ["Driver Ω", "Row Ω", "Column Ω"]) await typeIn(bench.box(name), "0");
  await expect(bench.sentence).toContainText("every pixel gets its ideal rms");
  await pressOn(bench.button("Inside one pixel"));
  await pressOn(bench.menu("Material"), "ArrowDown");
  await expect(page).toHaveURL(/material=stn-blue/);
  await pressOn(bench.button("Frame response"));
  await expect(page).toHaveURL(/view=sweeps/);
});

test("keys spell on the virtual board and test its wiring", async ({ bench, page }) => {
  await page.goto("#/board");
  await typeIn(page.getByRole("textbox", { name: "Text on the glass" }), "1");
  await bench.expectAddress({ picture: { shades: expect.anything() } });
  await pressOn(bench.button("Wiring test"));
  await pressOn(bench.button("Next segment"));
  await expect(bench.card("Board")).toContainText("only 1P should be dark");
  await pressOn(bench.button("Stop"));
  await expect(bench.card("Board")).toContainText("holds all electrodes equal");
});

test("keys open a paper's table on the bench", async ({ bench, page }) => {
  await page.goto("#/papers?at=hybrid-table-1");
  const item = page.locator("#hybrid-table-1");
  await expect(item).toContainText("5.2495");
  await pressOn(item.getByRole("link", { name: "Open on the bench" }));
  await bench.expectAddress({ panel: { rows: 60 }, addressing: { lines: 5 } });
});

test("keys save a scene, embed it and present it", async ({ bench, page }) => {
  await bench.open(sample(), "&slot=3");
  await pressOn(bench.button("File"));
  await tabTo(bench.button("Save the scene"));
  const [download] = await Promise.all([page.waitForEvent("download"), bench.press("Enter")]);
  expect(JSON.parse(await readFile(await download.path(), "utf8"))).toEqual(sample());
  await bench.press("Escape");

  await pressOn(bench.button("Share"));
  await pressOn(bench.button("Embed"));
  await pressOn(bench.menu("View"), "ArrowDown");
  await expect(page.getByRole("textbox", { name: "Text to paste" })).toHaveValue(/view="panel"/);
  await bench.press("Escape");

  await pressOn(bench.button("Present"));
  await pressOn(bench.button("Add this scene to your deck"));
  await pressOn(page.getByRole("link", { name: /deck/i }));
  await pressOn(bench.button("Slides"));
  await expect(page.locator(".current")).toContainText("slot 3 of 12");
});
