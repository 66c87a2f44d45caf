// The select matrix under a real pointer. crates/figures tests what it draws.
import { sample } from "../support/bench";
import { expect, test } from "../support/journey";
import { drive, PICTURE, THREE_LINES } from "../support/model";
import { scene } from "../support/scenes";

test("a click flips an entry, and crosstalk appears on the glass", async ({ bench }) => {
  await bench.open(sample());
  await bench.entry(2, 3).click();
  const flipped = structuredClone(THREE_LINES);
  flipped[1][2] *= -1;
  expect(await bench.matrix()).toEqual(flipped);
  await expect(bench.faults).toContainText("crosstalk");
  await bench.expectShading(drive(flipped, PICTURE));
});

test("a click on a large matrix opens its entries there", async ({ bench }) => {
  await bench.open(scene(32, 8, { method: "mla", lines: 32 }));
  const texture = bench.card("Select matrix").getByRole("img");
  const { width, height } = await texture.evaluate((figure) => figure.getBoundingClientRect().toJSON());
  await texture.click({ position: { x: width / 2 + 10, y: height / 2 + 10 } });
  await expect(bench.entry(17, 17)).toBeVisible();
});
