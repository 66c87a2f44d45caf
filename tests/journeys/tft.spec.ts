// A TFT scene's layout and touch. Its numbers are tested in crates/figures.
import type { Locator } from "@playwright/test";
import type { Bench } from "../support/bench";
import { expect, test } from "../support/journey";
import { type Scene, scene } from "../support/scenes";

const PAPER = {
  method: "multi-field",
  field_volts: [
    [1.95, 4.25],
    [1.73, 3.15],
    [1.71, 2.65],
  ],
};
const SHADES = [
  [5, 0, 7],
  [2, 3, 4],
];
const STUDIES = ["Scope", "Bit planes", "Gamma", "Kickback", "Charging", "Flicker"];

function paper(): Scene {
  return scene(2, 3, { method: "tft" }, { picture: { shades: SHADES }, gray: PAPER });
}

function circuit(bench: Bench): Locator {
  return bench.card("Pixel circuit").getByRole("img");
}

test("each study's sliders have room to be dragged", async ({ bench, page }) => {
  await bench.open(paper());
  for (const study of ["Scope", "Kickback", "Charging", "Flicker"]) {
    await bench.button(study).click();
    const slider = page.getByRole("region", { name: "Readings" }).getByRole("slider").first();
    expect((await slider.boundingBox())?.width).toBeGreaterThan(80);
  }
});

test("the method menu leads here and back, also in play", async ({ bench }) => {
  await bench.open();
  await bench.menu("Method").selectOption("TFT multi-field");
  await expect(circuit(bench)).toBeVisible();
  await bench.press(" ");
  await bench.menu("Method").selectOption("Alt-Pleshko");
  await expect(bench.card("Measures")).toBeVisible();
  await bench.expectAddress({ addressing: { method: "apt" } });
});

test("every study of extreme scenes fits one screen", async ({ bench, page }) => {
  const slow = { on_megohms: 1e4, gate_delay_us: 1e4, parasitic_pf: 10, common_v: -100, quad: true };
  const many = { method: "multi-field", shades: 256, gamma: 0.2 };
  for (const extreme of [
    scene(1, 1, { method: "tft" }, { drive: { gain: 0, polarity: "never" } }),
    scene(64, 2, { method: "tft", frame_ms: 0.1, decay_ms: 1e12, tft: slow }, { gray: many }),
    scene(3, 90, { method: "tft", frame_ms: 1000, decay_ms: 0.1, tft: { driver_bits: 4 } }, { gray: many }),
  ]) {
    await bench.open(extreme);
    await expect(bench.box("Columns")).toHaveValue(String((extreme.panel as Scene).columns));
    for (const study of STUDIES) {
      await bench.button(study).click();
      expect(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);
    }
  }
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a tap probes, and a stroke undoes as one", async ({ bench }) => {
    await bench.open(paper());
    await bench.panel.tap();
    await expect(bench.reading).toContainText(/^Pixel \d, 2 is/);
    await bench.button("Draw").tap();
    const { x, y, width, height } = (await bench.panel.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
    await bench.drag([x + 1, y + 0.65 * height], [x + width - 1, y + 0.65 * height]);
    await bench.expectAddress({ picture: { shades: [SHADES[0], [7, 7, 7]] } });
    await bench.button("Undo").tap();
    await bench.expectAddress({ picture: { shades: SHADES } });
  });
});
