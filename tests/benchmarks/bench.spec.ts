// Prints the time and the memory of scrubs and edits. A missed target is marked, and is no failure.
import { type Browser, test } from "@playwright/test";
import { Bench } from "../support/bench";
import { benchLink } from "../support/scenes";
import { keepWasmMemory, plainSum } from "./in-page";
import { type Case, DEEP_GRAY, SMALL, STEPPED, SUMMED } from "./scenes";
import { atMost, markdown, median, percentile, type Row, spread } from "./table";
import { timed } from "./timing";

const FRAME_MS: number = 16;
const MOVES: number = 100;
const EDITS: number = 40;

interface Sums {
  rmsMs: number[];
  paintedMs: number[];
  megabytes: number;
  plainMs: number;
}

/** Each scene gets a fresh page, so that none inherits another's memory. */
async function withBench<T>(
  browser: Browser,
  { scene }: Case,
  use: (bench: Bench) => Promise<T>,
): Promise<T> {
  const bench = new Bench(await browser.newPage());
  await bench.page.addInitScript(keepWasmMemory);
  await bench.page.goto(benchLink(scene));
  await bench.summed();
  const result = await use(bench);
  await bench.page.close();
  return result;
}

async function scrubbing(bench: Bench, name: string): Promise<Row> {
  const { page } = bench;
  const times = async (type: string, act: (index: number) => Promise<void>): Promise<number[]> =>
    (await timed(page, { type, sums: false }, MOVES, act)).map((timing) => timing.paintedMs);
  const track: DOMRect = await bench.scrubber.evaluate((slider) => slider.getBoundingClientRect().toJSON());
  // Each move jumps over a third of the cycle, so that it always lands on another slot.
  const move = (y: number) => (index: number) =>
    page.mouse.move(track.x + track.width * ((0.382 * (index + 1)) % 1), y);
  const idle = await times("pointermove", move(1));
  await page.mouse.move(track.x + 2, track.y + track.height / 2);
  await page.mouse.down();
  const scrubs = await times("pointermove", move(track.y + track.height / 2));
  await page.mouse.up();

  return {
    figure: `Scrub to painted frame, ${name}`,
    measured: spread(scrubs),
    target: atMost(FRAME_MS, " ms", percentile(scrubs, 0.95)),
    baseline: `${spread(idle)} for a move over nothing`,
  };
}

async function sums(bench: Bench): Promise<Sums> {
  const { page } = bench;
  const [devtools, pattern] = [await page.context().newCDPSession(page), bench.menu("Pattern")];
  const heaps: number[] = [];
  const timings = await timed(page, { type: "change", sums: true }, EDITS, async (index): Promise<void> => {
    heaps.push((await devtools.send("Runtime.getHeapUsage")).usedSize);
    await pattern.selectOption(index % 2 ? "Random" : "Checkerboard");
  });
  // A module's memory never shrinks, so its last size is its peak.
  const wasm = await page.evaluate(() => window.wasmMemory.buffer.byteLength);
  const size = {
    rows: Number(await bench.box("Rows").inputValue()),
    columns: Number(await bench.box("Columns").inputValue()),
    slots: Number(await bench.scrubber.getAttribute("max")),
  };
  return {
    rmsMs: timings.map((timing) => timing.rmsMs),
    paintedMs: timings.map((timing) => timing.paintedMs),
    megabytes: (wasm + Math.max(...heaps)) / 1e6,
    plainMs: await page.evaluate(plainSum, size),
  };
}

async function summing(browser: Browser, base: Case, tenfold: Case, small: Sums): Promise<Row[]> {
  const [one, ten] = [await withBench(browser, base, sums), await withBench(browser, tenfold, sums)];
  const growth = median(ten.rmsMs) / median(one.rmsMs);
  const times = ({ name }: Case, of: Sums, target?: Row["target"]): Row[] => [
    {
      figure: `Every pixel's rms, ${name}`,
      measured: spread(of.rmsMs),
      target,
      baseline: `${of.plainMs.toFixed(1)} ms for the plain sum`,
    },
    {
      figure: `Edit to painted frame, ${name}`,
      measured: spread(of.paintedMs),
      baseline: `${spread(small.paintedMs)} at ${SMALL.name}`,
    },
  ];
  return [
    ...times(base, one, atMost(FRAME_MS, " ms", percentile(one.rmsMs, 0.95))),
    ...times(tenfold, ten),
    {
      figure: `Time for the rms at ten times the pixels of ${base.name}`,
      measured: `${growth.toFixed(1)}×`,
      target: atMost(12, "×", growth),
      baseline: `${(ten.plainMs / one.plainMs).toFixed(1)}× for the plain sum`,
    },
    {
      figure: `Memory, ${tenfold.name}`,
      measured: `${ten.megabytes.toFixed(1)} MB`,
      target: atMost(64, " MB", ten.megabytes),
      baseline: `${small.megabytes.toFixed(1)} MB at ${SMALL.name}`,
    },
  ];
}

test("every figure beside its target and its baseline", async ({ browser }): Promise<void> => {
  const rows: Row[] = [];
  for (const stepped of STEPPED) {
    rows.push(await withBench(browser, stepped, (bench) => scrubbing(bench, stepped.name)));
  }
  const small = await withBench(browser, SMALL, sums);
  for (const { base, tenfold } of SUMMED) rows.push(...(await summing(browser, base, tenfold, small)));
  const gray = await withBench(browser, DEEP_GRAY, sums);
  rows.push({
    figure: `Every pixel's rms, ${DEEP_GRAY.name}`,
    measured: spread(gray.rmsMs),
    target: atMost(100, " ms", percentile(gray.rmsMs, 0.95)),
    baseline: `${gray.plainMs.toFixed(1)} ms for the plain sum`,
  });
  console.log(`\n${markdown(rows, browser.version())}\n`);
});
