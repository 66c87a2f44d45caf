// Playing, stepping, scrubbing and undoing.
import type { Page } from "@playwright/test";
import { MLA, sample } from "../support/bench";
import { expect, test } from "../support/journey";
import { grid, PICTURE } from "../support/model";

/** Stops the page's clock but for this much, a frame at a time, so that no speed depends on the machine. */
async function pass(page: Page, milliseconds: number): Promise<void> {
  await page.evaluate(async (total) => {
    const start = performance.now();
    for (let passed = 0; passed <= total; passed += 125) {
      performance.now = () => start + passed;
      await new Promise(requestAnimationFrame);
    }
  }, milliseconds);
}

test("play runs at the chosen speed, and pause stops it", async ({ bench, page }) => {
  await bench.open(sample());
  await pass(page, 0);
  // Play takes its first step at once.
  await bench.button("Play").click();
  await pass(page, 2500);
  await bench.expectSlot(4);
  await bench.button("Pause").click();
  await pass(page, 2000);
  await bench.expectSlot(4);

  await bench.menu("Speed").selectOption("3 slots/s");
  await bench.press("Space");
  await pass(page, 1500);
  await bench.expectSlot(9);
  // A step by hand pauses.
  await bench.press("ArrowLeft");
  await pass(page, 1000);
  await bench.expectSlot(8);

  await bench.menu("Speed").selectOption("1 stage/s");
  await bench.press("Space");
  await pass(page, 2500);
  await bench.expectSlot(9);
  await expect(bench.sentence).toContainText("EX-OR");
});

// Four adjacent slots to a subgroup, and twelve to the cycle.
const steps: [string, string, number][] = [
  ["Next slot", "ArrowRight", 2],
  ["Next subgroup", "Shift+ArrowRight", 5],
  ["Next subgroup", "Shift+ArrowRight", 9],
  ["Previous subgroup", "Shift+ArrowLeft", 5],
  ["Previous slot", "ArrowLeft", 4],
  ["Next stage", ".", 5],
  ["Previous stage", ",", 4],
  ["Next cycle", "End", 12],
  ["Next slot", "ArrowRight", 1],
  ["Previous slot", "ArrowLeft", 12],
  ["Previous cycle", "Home", 1],
];

for (const by of ["button", "key"]) {
  test(`all four strides step both ways, by ${by}`, async ({ bench }) => {
    await bench.open(sample({ ...MLA, scan: "adjacent" }));
    for (const [button, key, slot] of steps) {
      await (by === "key" ? bench.press(key) : bench.button(button).click());
      await bench.expectSlot(slot);
    }
  });
}

test("dragging the scrubber moves every view", async ({ bench }) => {
  await bench.open(sample());
  const { x, y, width, height } = await bench.scrubber.evaluate((slider) =>
    slider.getBoundingClientRect().toJSON(),
  );
  await bench.drag([x + 5, y + height / 2], [x + (7 / 11) * width, y + height / 2]);
  await bench.expectSlot(8);
  expect((await bench.scope()).cursor).toBe(8);
  expect(await (await bench.glass()).litRows()).toEqual([4, 5, 6]);
  await expect(bench.card("Column generator")).toContainText("rows 4–6");
});

test("undo and redo walk through the edits, and a typed word is one edit", async ({ bench }) => {
  await bench.open(sample());
  await bench.menu("Pattern").selectOption("Solid");
  await bench.text.pressSequentially("Hi");
  await bench.press("Enter");
  await bench.menu("Method").selectOption("Alt-Pleshko");

  await bench.button("Undo").click();
  await expect(bench.box("Lines")).toHaveValue("3");
  await bench.press("Control+z");
  await bench.expectPicture(grid(9, 6, () => true));
  await bench.press("Control+z");
  await bench.expectPicture(PICTURE);
  await expect(bench.button("Undo")).toBeDisabled();

  await bench.button("Redo").click();
  await bench.press("Control+y");
  await expect(bench.text).toHaveValue("Hi");
  await bench.menu("Pattern").selectOption("Blank");
  await expect(bench.button("Redo")).toBeDisabled();
});
