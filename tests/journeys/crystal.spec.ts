// The crystal with a real worker and a real canvas. Its numbers and words are tested natively.
import type { Bench } from "../support/bench";
import { Drawing, numbers } from "../support/canvas";
import { lightOf } from "../support/glass";
import { expect, test } from "../support/journey";
import { benchLink, type Scene, scene } from "../support/scenes";

/** The Review's rows and cell. */
function review(pattern: string, addressing: Scene = { method: "mla", lines: 7 }): Scene {
  return scene(240, 64, addressing, { panel: { cell: "review-stn" }, picture: { pattern } });
}

async function open(bench: Bench, of: Scene): Promise<void> {
  await bench.page.goto(benchLink(of).replace("bench", "panel"));
  await expect(bench.card("Drive").getByRole("row", { name: /^Flicker/ })).toContainText("%");
}

/** How much more light the middle of the glass has than its top: the window's ON less its OFF. */
async function windowDepth(bench: Bench): Promise<number> {
  const glass = await Drawing.of(bench.card("Glass"), "still");
  const { width, height } = glass.canvas;
  const light = (y: number): number => lightOf(glass.at(width / 2, y)[1]);
  return (light(height / 2) - light(0.2 * height)) / lightOf(glass.token("glass")[1]);
}

test("the glass shows what the worker plays, and follows the slider and the keys", async ({ bench }) => {
  await open(bench, review("window", { method: "apt" }));
  await bench.page.getByRole("slider", { name: "Rows selected at once" }).fill("5");
  await expect(bench.sentence).toContainText("With 7 rows");
  await bench.expectAddress({ addressing: { method: "mla", lines: 7 } });
  await expect.poll(() => windowDepth(bench)).toBeGreaterThan(0.27);
  await bench.button("Blank").click();
  await expect.poll(async () => Math.abs(await windowDepth(bench))).toBeLessThan(0.027);

  // Play holds the glass's name still, but the reader's own keys must get through.
  await expect(bench.button("Pause")).toBeVisible();
  const label = (await bench.panel.getAttribute("aria-label")) ?? "";
  const [row, column] = numbers(label.match(/probed at (.*?)\./)?.[1] ?? "");
  await bench.panel.focus();
  await bench.press("Shift+ArrowDown");
  const pixel = `at ${row + 10}, ${column}`;
  await expect(bench.panel).toHaveAccessibleName(new RegExp(`probed ${pixel}\\.`));
  await expect(bench.card("Probe").getByRole("img")).toHaveAccessibleName(new RegExp(`${pixel} passes`));
});

test("a picture that flashes stops until it is asked for, and slow motion steps by slots", async ({
  bench,
}) => {
  // 240 rows of 750 µs are scanned 5.6 times a second.
  await open(bench, { ...review("solid", { method: "apt" }), drive: { select_us: 750 } });
  await bench.button("Play").click();
  await expect(bench.card("Glass").getByRole("alert")).toContainText("more than three times a second");
  const clock = bench.card("Glass").locator(".crystal-clock");
  const stopped = await clock.innerText();
  await bench.button("Play anyway").click();
  await expect(bench.card("Glass").getByRole("alert")).toBeHidden();
  await expect.poll(async () => numbers(await clock.innerText())[0]).toBeGreaterThan(numbers(stopped)[0] + 1);

  await bench.menu("Pace").selectOption("Slow: a scan in 5 s");
  await bench.button("Pause").click();
  const [slot] = numbers(await clock.innerText());
  await bench.page.evaluate(() => (document.activeElement as HTMLElement).blur());
  await bench.press("ArrowRight");
  await expect(clock).toHaveText(`slot ${slot + 1} of 480`);
  expect((await Drawing.of(bench.card("Glass"), "moving")).texts).toContain(
    `row ${(slot % 240) + 1} selected`,
  );
});
