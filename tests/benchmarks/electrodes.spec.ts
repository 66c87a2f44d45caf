// Prints how fast the electrodes are solved, beside ngspice. A missed target is marked, and is no failure.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { type Browser, expect, type Page, test } from "@playwright/test";
import { type Scene, scene } from "../support/scenes";
import { atMost, markdown, median, type Row } from "./table";

const { ORTHOSCAN_COMMAND = "orthoscan", ORTHOSCAN_NGSPICE = "ngspice" } = process.env;
const EDITS: number = 5;

/** What `web/worker.js` sends to a worker. */
interface Order {
  module?: WebAssembly.Module;
  question?: Uint8Array;
}

declare global {
  interface Window {
    solver: Order & { script?: Blob };
  }
}

/** L = 7 and a random picture, with the pixel's capacitance set for a far corner that lags so many slots. */
function panel(rows: number, columns: number, delaySlots: number): Scene {
  const ohms = 1000 * (rows + columns) + 5 * (rows * (rows + 1) + columns * (columns + 1));
  const electrodes = {
    driver_ohms: 1000,
    row_ohms: 10,
    column_ohms: 10,
    pixel_pf: (40e6 * delaySlots) / ohms,
  };
  const rest = { panel: { electrodes }, picture: { pattern: "random" } };
  return scene(rows, columns, { method: "mla", lines: 7 }, rest);
}

/** Seven rows take the eight slots of their matrix. */
function pixelSlots(rows: number, columns: number): number {
  return rows * columns * 8 * Math.ceil(rows / 7);
}

/** Keeps the worker's script and module, and the question for the map. Runs before the page starts. */
function keepSolver(): void {
  const { postMessage } = Worker.prototype;
  const { createObjectURL } = URL;
  window.solver = {};
  URL.createObjectURL = (script: Blob): string => {
    window.solver.script = script;
    return createObjectURL(script);
  };
  Worker.prototype.postMessage = function (order: Order): void {
    const isMap = new TextDecoder().decode(order.question).includes("electrodes::Solve");
    if (order.module || isMap) Object.assign(window.solver, order);
    postMessage.call(this, order);
  };
}

/** Adds the size of the module's memory to each reply. Runs in a worker, ahead of its own script. */
function reportMemory(): void {
  const { instantiate } = WebAssembly;
  const send = postMessage;
  let memory: WebAssembly.Memory | undefined;
  Object.assign(WebAssembly, {
    instantiate: async (module: WebAssembly.Module, imports?: WebAssembly.Imports) => {
      const instance = await instantiate(module, imports);
      memory = instance.exports.memory as WebAssembly.Memory;
      return instance;
    },
  });
  self.postMessage = (reply: object): void => send({ ...reply, bytes: memory?.buffer.byteLength });
}

/** Asks that question again of a fresh worker. Runs in the page. */
async function solveAgain(options: { runs: number; prelude: string }): Promise<[number[], number]> {
  const { script, module, question } = window.solver;
  if (!script || !module || !question) throw new Error("the page asked for no map");
  const worker = new Worker(URL.createObjectURL(new Blob([`(${options.prelude})();`, script])));
  await new Promise((started) => Object.assign(worker, { onmessage: started }));
  const times: number[] = [];
  let bytes = 0;
  while (times.length < options.runs) {
    const start = performance.now();
    bytes = await new Promise<number>((resolve, reject) => {
      worker.onmessage = ({ data }): void => {
        if (data.answer) resolve(data.bytes);
        if (data.failure) reject(data.failure);
      };
      worker.postMessage({ id: times.length + 1, module, question });
    });
    times.push(performance.now() - start);
  }
  return [times, bytes];
}

/** From a new driver's resistance to the painted frame that has its map. Runs in the page. */
async function timeEdit(box: HTMLInputElement): Promise<number> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  const reading = (): string | undefined =>
    document.querySelector('[aria-label="Error in rms"] > .caption')?.textContent;
  const before = reading();
  const start = performance.now();
  box.value = box.value === "1000" ? "1200" : "1000";
  box.dispatchEvent(new Event("change", { bubbles: true }));
  while (reading() === before) await frame();
  await frame();
  return performance.now() - start;
}

async function idle(page: Page): Promise<void> {
  await expect(page.getByRole("region", { name: "Error in rms" })).toContainText("V rms", {
    timeout: 120_000,
  });
  await expect(page.getByRole("progressbar", { includeHidden: true })).toHaveCount(0, { timeout: 120_000 });
}

async function open(browser: Browser, of: Scene): Promise<Page> {
  const page = await browser.newPage();
  await page.addInitScript(keepSolver);
  await page.goto(`#/panel?view=electrodes&scene=${encodeURIComponent(JSON.stringify(of))}`);
  await page.waitForFunction(() => window.solver.question);
  return page;
}

async function solve(browser: Browser, of: Scene, runs: number): Promise<{ ms: number; mb: number }> {
  const page = await open(browser, of);
  // Leaving the tab ends its workers, which would share the cores.
  await page.evaluate(() => location.assign("#/bench"));
  await expect.poll(() => page.workers().length).toBe(0);
  const [times, bytes] = await page.evaluate(solveAgain, { runs, prelude: String(reportMemory) });
  await page.close();
  return { ms: median(times), mb: bytes / 1e6 };
}

async function toPaintedMap(browser: Browser, of: Scene): Promise<number> {
  const [page, times]: [Page, number[]] = [await open(browser, of), []];
  await idle(page);
  while (times.length < EDITS) {
    times.push(await page.getByRole("spinbutton", { name: "Driver Ω" }).evaluate(timeEdit));
  }
  await page.close();
  return median(times);
}

function timed(program: string, args: string[], input?: string): { ms: number; text: string } {
  const start = performance.now();
  const text = execFileSync(program, args, { input, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });
  return { ms: performance.now() - start, text };
}

test("the electrodes beside their targets and ngspice", async ({ browser }, info): Promise<void> => {
  const rows: Row[] = [];
  const small = panel(32, 32, 0.25);
  const command = (...args: string[]) => timed(ORTHOSCAN_COMMAND, args, JSON.stringify(small));
  writeFileSync(info.outputPath("panel.cir"), command("export", "-", "--format", "spice").text);
  const spice = timed(ORTHOSCAN_NGSPICE, ["-b", info.outputPath("panel.cir")]);
  const theirs = [...spice.text.matchAll(/^rms_\d+_\d+ = (\S+)/gm)].map((match) => Number(match[1]));
  const ours: number[] = JSON.parse(command("simulate", "-").text).rms.flat();
  expect([ours.length, theirs.length]).toEqual([32 * 32, 32 * 32]);
  const errorPercent = 100 * Math.max(...ours.map((volts, pixel) => Math.abs(volts / theirs[pixel] - 1)));
  const { ms } = await solve(browser, small, 41);
  rows.push({
    figure: "Electrodes against ngspice, 32 × 32, L = 7",
    measured: `${(spice.ms / ms).toFixed(0)}×, in ${ms.toFixed(1)} ms`,
    target: { text: "2000×", isMet: spice.ms / ms >= 2000 },
    baseline: `${(spice.ms / 1e3).toFixed(1)} s for ngspice`,
  });
  rows.push({
    figure: "Electrodes, worst pixel's rms against ngspice, 32 × 32",
    measured: `${errorPercent.toFixed(3)} %`,
    target: atMost(0.2, " %", errorPercent),
    baseline: `${Math.min(...theirs).toFixed(2)} to ${Math.max(...theirs).toFixed(2)} V from ngspice`,
  });

  for (const [delay, name] of [
    [0.04, "4 % of a slot"],
    [1, "a slot"],
  ] as const) {
    const paintedMs = await toPaintedMap(browser, panel(240, 320, delay));
    const alone = await solve(browser, panel(240, 320, delay), 3);
    rows.push({
      figure: `Edit to painted map of errors, 240 × 320, L = 7, delay of ${name}`,
      measured: `${paintedMs.toFixed(0)} ms`,
      target: atMost(2000, " ms", paintedMs),
      baseline: `${alone.ms.toFixed(0)} ms for the solver alone`,
    });
  }

  const usual = await solve(browser, panel(240, 320, 0.04), 5);
  const large = await solve(browser, panel(750, 1024, 0.04), 1);
  const [slower, larger] = [large.ms / usual.ms, pixelSlots(750, 1024) / pixelSlots(240, 320)];
  rows.push({
    figure: "Electrodes, time at 750 × 1024 over that at 240 × 320",
    measured: `${slower.toFixed(1)}×`,
    target: atMost(Number(larger.toFixed(1)), "×", slower),
    baseline: `${larger.toFixed(1)}× the pixels × slots`,
  });
  rows.push({
    figure: "Electrodes, memory at 750 × 1024",
    measured: `${large.mb.toFixed(1)} MB`,
    target: atMost(256, " MB", large.mb),
    baseline: `${usual.mb.toFixed(1)} MB at 240 × 320`,
  });
  console.log(`\n${markdown(rows, browser.version())}\n`);
});
