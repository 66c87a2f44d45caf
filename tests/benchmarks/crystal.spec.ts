// Prints the liquid crystal's speed. A missed target is marked, and is no failure.
import { type Browser, expect, test } from "@playwright/test";
import { numbers } from "../support/canvas";
import { benchLink, type Scene, scene } from "../support/scenes";
import { markdown, median, type Row } from "./table";

declare global {
  var lastWorker: Worker;
}

const PLAY_MS: number = 4000;
const ROUNDS: number = 7;

function panel(rows: number, columns: number): Scene {
  const rest = { panel: { cell: "review-stn" }, picture: { text: "Fast glass" } };
  return scene(rows, columns, { method: "mla", lines: 7 }, rest);
}

interface Race {
  /** For each round, the microseconds of a slot. */
  fastUs: number[];
  plainUs: number[];
  /** The largest relative difference between the two ways' states. */
  difference: number;
}

/** Lets `race` borrow one of the site's own workers. Runs in the page. */
function keepLastWorker(): void {
  globalThis.Worker = class extends Worker {
    constructor(script: string | URL) {
      super(script);
      globalThis.lastWorker = this;
    }
  };
}

/** Gives a worker its `Race` task, as `web/worker.js` would. Runs in the page. */
async function race({ json, rounds }: { json: string; rounds: number }): Promise<Race> {
  // Postcard's numbers and strings.
  const whole = (n: number): number[] => (n < 128 ? [n] : [128 + (n % 128), ...whole(n >> 7)]);
  const text = (ascii: string): number[] => [...whole(ascii.length), ...new TextEncoder().encode(ascii)];
  const play = (slots: number, isPlain: boolean): Promise<Uint8Array> => {
    const question = [...text("orthoscan_worker::crystal::Race"), ...text(json), ...whole(slots), +isPlain];
    return new Promise((resolve, reject) => {
      lastWorker.onmessage = ({ data }): void => {
        if (data.answer) resolve(data.answer);
        if (data.failure) reject(data.failure);
      };
      lastWorker.postMessage({ id: -1, question: new Uint8Array(question) });
    });
  };
  const statesAfter = async (slots: number, isPlain: boolean): Promise<Float32Array> =>
    new Float32Array((await play(slots, isPlain)).slice(-4 * 240 * 320).buffer);
  const playMs = async (slots: number, isPlain: boolean): Promise<number> => {
    const startMs = performance.now();
    await play(slots, isPlain);
    return performance.now() - startMs;
  };
  // Not whole cycles, after which a loop that did nothing would be right too.
  const fast = await statesAfter(3001, false);
  const plain = await statesAfter(3001, true);
  const difference = fast.reduce((worst, state, at) => Math.max(worst, Math.abs(state / plain[at] - 1)), 0);
  const slotUs = async (slots: number, isPlain: boolean): Promise<number> =>
    (1e3 * ((await playMs(slots, isPlain)) - (await playMs(0, isPlain)))) / slots;
  const found: Race = { fastUs: [], plainUs: [], difference };
  for (let round = 0; round < rounds; round++) {
    found.fastUs.push(await slotUs(150_000, false));
    found.plainUs.push(await slotUs(5000, true));
  }
  return found;
}

async function slotRow(browser: Browser): Promise<Row> {
  const page = await browser.newPage();
  await page.addInitScript(keepLastWorker);
  await page.goto("#/panel");
  await expect(page.getByRole("region", { name: "Probe" }).getByRole("img")).toHaveAccessibleName(/passes/);
  const task = { json: JSON.stringify(panel(240, 320)), rounds: ROUNDS };
  const { fastUs, plainUs, difference } = await page.evaluate(race, task);
  await page.close();
  expect(difference).toBeLessThan(1e-4);
  const gain = median(plainUs) / median(fastUs);
  return {
    figure: "A slot of the liquid crystal, 240 × 320, L = 7",
    measured: `${median(fastUs).toFixed(2)} µs, ${gain.toFixed(0)} times as fast, the same to ${difference.toExponential(0)}`,
    target: { text: "20 times", isMet: gain >= 20 },
    baseline: `${median(plainUs).toFixed(1)} µs for a scalar loop over all pixels`,
  };
}

/** Counts the browser's frames, and the pictures that the page draws. Runs in the page. */
async function watch(clock: Element, forMs: number): Promise<[string, string, number, number, number]> {
  const context = CanvasRenderingContext2D.prototype;
  const { putImageData } = context;
  let [frames, pictures] = [0, 0];
  context.putImageData = function (image: ImageData, x: number, y: number): void {
    pictures++;
    Reflect.apply(putImageData, this, [image, x, y]);
  };
  const [before, startMs] = [clock.textContent, performance.now()];
  for (; performance.now() < startMs + forMs; frames++) await new Promise(requestAnimationFrame);
  context.putImageData = putImageData;
  return [before, clock.textContent, (performance.now() - startMs) / 1e3, frames, pictures];
}

async function movingRow(browser: Browser): Promise<Row> {
  const page = await browser.newPage();
  await page.goto(benchLink(panel(480, 640)).replace("bench", "panel"));
  await expect(page.getByRole("region", { name: "Probe" }).getByRole("img")).toHaveAccessibleName(/passes/);
  const clock = page.locator(".crystal-clock");
  const [, , restS, restFrames] = await clock.evaluate(watch, 1000);
  await page.getByRole("button", { name: "Move the picture" }).click();
  await expect.poll(async () => numbers(await clock.innerText())[0]).toBeGreaterThan(1);
  const [before, after, passedS, frames, pictures] = await clock.evaluate(watch, PLAY_MS);
  await expect(page.getByRole("alert")).toBeHidden();
  await page.close();
  const playedS = numbers(after)[0] - numbers(before)[0];
  const rate = (count: number, timeS: number): string => (count / timeS).toFixed(0);
  return {
    figure: "A moving picture on 480 × 640, L = 7, 40 µs slots, drawn",
    measured: `${playedS.toFixed(1)} s in ${passedS.toFixed(1)} s, at ${rate(pictures, passedS)} pictures and ${rate(frames, passedS)} frames a second`,
    // The page's clock shows tenths.
    target: { text: "real time", isMet: playedS >= passedS - 0.15 },
    baseline: `${rate(restFrames, restS)} frames a second at rest`,
  };
}

test("the liquid crystal beside its targets and its baselines", async ({ browser }): Promise<void> => {
  console.log(`\n${markdown([await slotRow(browser), await movingRow(browser)], browser.version())}\n`);
});
