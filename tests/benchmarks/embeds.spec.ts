// Prints what twenty figures in one page cost. A missed target is marked, and is no failure.
import { readFileSync } from "node:fs";
import type { Browser } from "@playwright/test";
import { type Build, inEach, test } from "./builds";
import { markdown, median } from "./table";

const COUNT: number = 20;
const RUNS: number = 3;

interface Cost {
  seconds: number;
  megabytes: number;
}

/** The renderers' proportional share of memory, as Linux counts it. */
async function rendererMegabytes(browser: Browser): Promise<number> {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  const kilobytes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))?.[1]));
  return kilobytes.reduce((sum, each) => sum + each, 0) / 1000;
}

async function cost(browser: Browser, build: Build): Promise<Cost> {
  const page = await browser.newPage();
  await page.goto(build.host('<orthoscan-figure view="panel"></orthoscan-figure>'.repeat(COUNT)));
  const seconds = await page.evaluate(async (): Promise<number> => {
    const figures = [...document.querySelectorAll("orthoscan-figure")];
    await Promise.all(figures.map((figure) => Reflect.get(figure, "state").call(figure)));
    return performance.now() / 1e3;
  });
  // A figure that is out of view may not have painted yet.
  for (const figure of await page.locator("orthoscan-figure").all()) await figure.scrollIntoViewIfNeeded();
  await page.requestGC();
  await page.waitForTimeout(1000);
  const megabytes = await rendererMegabytes(browser);
  await page.close();
  return { seconds, megabytes };
}

test("twenty embedded figures", async ({ browser, builds }): Promise<void> => {
  test.skip(process.platform !== "linux", "the memory is read from /proc");
  const [own, baseline] = await inEach(builds, async (build): Promise<Cost> => {
    const runs: Cost[] = [];
    while (runs.length < RUNS) runs.push(await cost(browser, build));
    return {
      seconds: median(runs.map((it) => it.seconds)),
      megabytes: median(runs.map((it) => it.megabytes)),
    };
  });
  const words = ({ seconds, megabytes }: Cost): string =>
    `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
  const isMet = baseline && own.seconds <= baseline.seconds && own.megabytes <= baseline.megabytes;
  const row = {
    figure: `${COUNT} embedded panels, until all answer`,
    measured: words(own),
    target: baseline && { text: "the baseline's", isMet },
    baseline: baseline ? words(baseline) : "",
  };
  console.log(`\n${markdown([row], browser.version())}\n`);
});
