// Prints how long a step takes to show. A missed target is marked, and is no failure.
import { type Browser, expect } from "@playwright/test";
import { benchLink, type Scene } from "../support/scenes";
import { type Build, inEach, test } from "./builds";
import { METHODS, STEPPED } from "./scenes";
import { atMost, markdown, median, type Row, spread } from "./table";
import { timed } from "./timing";

const STEPS: number = 60;
const IDLE_KEYS: number = 25;

interface Times {
  steps: number[];
  idle: number[];
}

async function timeSteps(browser: Browser, build: Build, scene: Scene): Promise<Times> {
  const page = await browser.newPage();
  await page.goto(build.address + benchLink(scene), { waitUntil: "networkidle" });
  await expect(page.getByText(/^slot 1 of/)).toBeVisible();
  await expect(page.getByText(/^(Loading|Summing)/)).toHaveCount(0);
  const times = async (key: string, count: number): Promise<number[]> => {
    const press = (): Promise<void> => page.keyboard.press(key);
    const timings = await timed(page, { type: "keydown", sums: false }, count, press);
    return timings.map((timing) => timing.paintedMs);
  };
  const idle = await times("q", IDLE_KEYS);
  const steps = await times("ArrowRight", STEPS);
  await page.close();
  return { steps, idle };
}

const aboveIdle = ({ steps, idle }: Times): number => median(steps) - median(idle);

test("a step beside a key that does nothing", async ({ browser, builds }): Promise<void> => {
  const rows: Row[] = [];
  for (const { name, scene } of [...STEPPED, ...METHODS]) {
    const [own, baseline] = await inEach(builds, (build) => timeSteps(browser, build, scene));
    const percent = baseline && Math.round((100 * aboveIdle(own)) / aboveIdle(baseline));
    const beside = baseline ? `; ${percent} % of the baseline's ${aboveIdle(baseline).toFixed(1)} ms` : "";
    rows.push({
      figure: `Step to painted frame, ${name}`,
      measured: spread(own.steps),
      target: baseline && atMost(50, " % of the baseline", percent),
      baseline: `${aboveIdle(own).toFixed(1)} ms above a key that does nothing${beside}`,
    });
  }
  console.log(`\n${markdown(rows, browser.version())}\n`);
});
