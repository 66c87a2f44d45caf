// Prints how a 200-point sweep follows a dragged slider. A missed target is marked, and is no failure.
import { expect, type Page, test } from "@playwright/test";
import { range } from "../support/model";
import { timeNext } from "./in-page";
import { atMost, markdown, type Row, spread } from "./table";

const FRAMES: number = 300;
const WARM_UP: number = 5;
const MOVES: number = 100;

const SCANS: string[] = ["mla", "mla-r", "hat", "hat-r"];
const SWEEPS: { name: string; slider: string; sweep: object }[] = [
  {
    name: "supply against N, 4 curves",
    slider: "Mixture’s rows",
    sweep: { most_rows: 201, curves: SCANS.map((scan) => ({ scan })) },
  },
  {
    name: "supply against L, 4 curves with 8 shades",
    slider: "Rows N",
    sweep: {
      against: "lines",
      setting: { rows: 240, mixture_rows: 2000 },
      curves: SCANS.map((scan) => ({ scan, gray: "successive" })),
    },
  },
];

declare global {
  interface Window {
    swept: Promise<{ paintedMs: number; isWhole: boolean }>;
  }
}

/** Notes whether the chart was still busy in the frame that is being timed. Runs in the page. */
function watchSweep(): void {
  window.swept = window.timing.then(({ paintedMs }) => ({
    paintedMs,
    isWhole: document.querySelector('[aria-label="Chart"][aria-busy="false"]') !== null,
  }));
}

/** From each move to its painted frame, and whether that frame had every point. */
async function drag(page: Page, slider: string, isHeld: boolean): Promise<[number[], number]> {
  const track: DOMRect = await page
    .getByRole("slider", { name: slider })
    .evaluate((input) => input.getBoundingClientRect().toJSON());
  const y = isHeld ? track.y + track.height / 2 : 1;
  await page.mouse.move(track.x + track.width / 2, y);
  if (isHeld) await page.mouse.down();
  const [times, wholes]: [number[], boolean[]] = [[], []];
  for (const index of range(WARM_UP + MOVES)) {
    await page.evaluate(timeNext, { type: "pointermove", sums: false });
    await page.evaluate(watchSweep);
    await page.waitForTimeout(35 + ((7 * index) % 17));
    // Clear of the low end, where a sweep against L has fewer than 200 points.
    await page.mouse.move(track.x + track.width * (0.3 + 0.65 * ((0.382 * (index + 1)) % 1)), y);
    const { paintedMs, isWhole } = await page.evaluate(() => window.swept);
    times.push(paintedMs);
    wholes.push(isWhole);
  }
  if (isHeld) await page.mouse.up();
  return [times.slice(WARM_UP), wholes.slice(WARM_UP).filter(Boolean).length];
}

/** Moves the slider in every frame, and counts the frames that the browser skips. Runs in the page. */
async function framesDropped(
  input: HTMLInputElement,
  { frames, moves }: { frames: number; moves: boolean },
): Promise<number> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  let [dropped, last] = [0, await frame()];
  for (let move = 0; move < frames; move++) {
    if (moves) {
      input.valueAsNumber = Math.round(Number(input.max) * (0.3 + (0.65 * move) / frames));
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
    const now = await frame();
    [dropped, last] = [dropped + Math.max(0, Math.round(((now - last) * 60) / 1000) - 1), now];
  }
  return dropped;
}

test("a 200-point sweep beside its target and its baseline", async ({ browser }): Promise<void> => {
  const rows: Row[] = [];
  for (const { name, slider, sweep } of SWEEPS) {
    const page = await browser.newPage();
    await page.goto(`#/compare?study=${encodeURIComponent(JSON.stringify({ view: "sweep", sweep }))}`);
    await expect(page.getByRole("region", { name: "Chart" })).toHaveAttribute("aria-busy", "false");
    const [idle] = await drag(page, slider, false);
    const [times, wholes] = await drag(page, slider, true);
    expect(wholes).toBeGreaterThan(0);
    rows.push({
      figure: `Drag to painted frame, 200 points of ${name}`,
      measured: `${spread(times)}, with every point in ${wholes} of ${MOVES}`,
      baseline: `${spread(idle)} for a move over nothing`,
    });
    const count = (moves: boolean): Promise<number> =>
      page.getByRole("slider", { name: slider }).evaluate(framesDropped, { frames: FRAMES, moves });
    const [resting, dropped] = [await count(false), await count(true)];
    rows.push({
      figure: `Frames dropped in ${FRAMES} with a move in each, 200 points of ${name}`,
      measured: String(dropped),
      target: atMost(0, "", dropped),
      baseline: `${resting} at rest`,
    });
    await page.close();
  }
  console.log(`\n${markdown(rows, browser.version())}\n`);
});
