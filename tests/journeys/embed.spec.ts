// Figures in other people's pages.
import { spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Frame, Page, Route } from "@playwright/test";
import { MLA, sample } from "../support/bench";
import { call, element, frameOf, type State, test } from "../support/host";
import { expect } from "../support/journey";
import { benchLink, scene } from "../support/scenes";

/** Nine rows have a selection ratio of √2, and three lines a Vr of 1.5 thresholds. */
const NINE = scene(9, 2, MLA, { panel: { threshold_v: 1 } });
const TFT = scene(4, 4, { method: "tft" });
const CARDS = { panel: "Glass", matrix: "Select matrix", generator: "Column generator", scope: "Scope" };

const figure = (page: Page) => page.locator("orthoscan-figure");

function overflow(frame: Frame): Promise<number[]> {
  return frame.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });
}

/** Runs in the host: posts a call to its frame once that is ready, and gives the reply. */
function post([call, ...args]: unknown[]): Promise<{ result?: State; error?: string }> {
  const id = Math.random();
  return new Promise((resolve) => {
    addEventListener("message", ({ data }) => data.id === id && resolve(data));
    frames[0].postMessage({ orthoscan: 1, id, call, args }, "*");
  });
}

const HEAR = "<script>heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>";

test("the element answers its calls from another origin, and fires change", async ({ page, host }) => {
  const listen =
    "<script>slots = []; addEventListener('change', (it) => slots.push(it.detail.slot))</script>";
  await page.goto(host.page(listen + element(NINE)));
  const first = await call(figure(page), "state");
  expect(first).toMatchObject({ scene: NINE, slot: 0, slots: 12, playing: false });
  expect(first.rows_v.map((volts) => Number(volts.toFixed(9)))).toEqual([1.5, 1.5, 1.5, 0, 0, 0, 0, 0, 0]);
  expect(first.columns_v.map((volts) => Number(volts.toFixed(9)))).toEqual([-0.5, 0.5]);
  expect((await call(figure(page), "step", 5)).slot).toBe(5);
  expect((await call(figure(page), "step", -6)).slot).toBe(11);
  expect((await call(figure(page), "step")).slot).toBe(0);
  await expect.poll(() => page.evaluate("slots")).toEqual([5, 11, 0]);
  expect((await call<{ selection_ratio: number }>(figure(page), "report")).selection_ratio).toBeCloseTo(
    Math.SQRT2,
    9,
  );
  expect((await call(figure(page), "play")).playing).toBe(true);
  expect((await call(figure(page), "pause")).playing).toBe(false);

  await expect(call(figure(page), "load", scene(0, 2, MLA))).rejects.toThrow("panel.rows");
  await expect(call(figure(page), "step", 0.5)).rejects.toThrow("whole number");
  expect((await call(figure(page), "state")).scene).toEqual(NINE);
  expect((await call(figure(page), "load", TFT)).rows_v).toEqual([15, -10, -10, -10]);
  const odd = { ...sample(), title: "100% a+b&c #1 %3A" };
  expect((await call(figure(page), "load", JSON.stringify(odd))).scene).toEqual(odd);
  await figure(page).evaluate((it, json) => it.setAttribute("scene", json), JSON.stringify(NINE));
  expect((await call(figure(page), "state")).scene).toEqual(NINE);
});

test("a figure shows an example, marked as one, until its module has come", async ({ page, host }) => {
  const held = new Promise<Route>((hold) => page.route("**/site.wasm.js", hold));
  await page.goto(host.page(element(NINE, 'view="scope"')), { waitUntil: "domcontentloaded" });
  const frame = figure(page).frameLocator("iframe");
  await expect(frame.locator(".example svg").first()).toBeVisible();
  await expect(frame.getByText("only an example")).toBeVisible();
  await (await held).continue();
  await expect(frame.getByRole("region", { name: "Scope" })).toBeVisible();
  await expect(frame.locator(".example")).toHaveCount(0);
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`a bare frame of any route answers the same calls ${sandbox}`, async ({ page, host }) => {
    for (const route of ["bench", "compare", "panel", "board", "papers"]) {
      await page.goto(
        host.page(`${HEAR}<iframe ${sandbox} width=1100 height=650 src="${host.site}#/${route}"></iframe>`),
      );
      await page.waitForFunction("heard.some((it) => it.ready)");
      expect((await page.evaluate(post, ["load", NINE])).result?.scene, route).toEqual(NINE);
      expect((await page.evaluate(post, ["step", 2])).result?.slot, route).toBe(2);
      expect((await page.evaluate(post, ["connect"])).error).toContain("not one of");
      expect(await page.evaluate("heard.filter((it) => it.ready)")).toEqual([{ orthoscan: 1, ready: true }]);
    }
  });
}

test("the element and its worker run in a sandboxed page", async ({ page, host }) => {
  const inner = host.page(element(NINE, 'view="electrodes"'));
  await page.goto(
    host.page(`<iframe sandbox="allow-scripts" width=1100 height=700 src="${inner}"></iframe>`),
  );
  const frame = await frameOf(page.frameLocator("iframe").locator("orthoscan-figure"));
  expect(await frame.evaluate("origin")).toBe("null");
  await expect(frame.getByText(/^Pixel 1, 1 is ON: 1\.41/)).toBeVisible();
});

test("an element starts in a page that is a file, to which no compiled module can be sent", async ({
  page,
  host,
}, info) => {
  const path = info.outputPath("host.html");
  writeFileSync(path, `<!doctype html><script src="${host.site}embed.js"></script>${element(sample())}`);
  await page.goto(pathToFileURL(path).href);
  expect((await call(page.locator("orthoscan-figure"), "step", 2)).slot).toBe(2);
});

test("a deep link under a sub-path survives a reload", async ({ bench, page, host }) => {
  await page.goto(host.site + benchLink(sample(), "&figure=scope&controls=lines&theme=dark"));
  await bench.set("Lines", 2);
  await bench.expectAddress({ addressing: { lines: 2 } });
  await page.reload();
  await expect(bench.box("Lines")).toHaveValue("2");
  await expect(bench.card("Glass")).toBeHidden();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

for (const [width, height] of [
  [320, 240],
  [600, 400],
]) {
  test(`each view alone fills ${width} × ${height} without scrolling`, async ({ page, host }) => {
    for (const [view, card] of Object.entries({ ...CARDS, exercise: CARDS.generator })) {
      const source = host.site + benchLink(sample(), `&figure=${view}`);
      await page.goto(host.page(`<iframe width=${width} height=${height} src="${source}"></iframe>`));
      const frame = await frameOf(page.locator("body"));
      await expect(frame.locator(".card:visible")).toHaveAccessibleName(card);
      expect((await frame.locator(".figure:visible").boundingBox())?.height, view).toBeGreaterThan(
        0.4 * height,
      );
      expect(await overflow(frame), view).toEqual([0, 0]);
    }
  });
}

test("the element is as tall as its content, unless its host says otherwise", async ({ page, host }) => {
  for (const view of ["bench", "scope", "comparison", "crystal"]) {
    await page.goto(host.page(element(sample(), `view="${view}"`)));
    const frame = await frameOf(figure(page));
    for (const width of [1200, 600, 320]) {
      await figure(page).evaluate((it, width) => it.setAttribute("style", `width: ${width}px`), width);
      await expect.poll(() => overflow(frame), `${view} at ${width}`).toEqual([0, 0]);
    }
  }
  await page.goto(host.page(element(sample(), 'view="matrix" style="height: 250px"')));
  expect(await overflow(await frameOf(figure(page)))).toEqual([0, 0]);
  expect((await figure(page).boundingBox())?.height).toBe(250);
});

test("only the controls that the author names are there", async ({ page, host }) => {
  const usable = (frame: Frame): Promise<string[]> =>
    frame
      .locator(":is(select, input, button):not(.hotspot, .transport *):visible")
      .evaluateAll((all) =>
        all.map((it) => it.ariaLabel ?? it.closest("label")?.textContent ?? it.textContent),
      );
  await page.goto(host.page(element(sample(), 'controls="lines gain"')));
  const frame = await frameOf(figure(page));
  await expect.poll(() => usable(frame)).toEqual(["Data tables", "Lines", "Gain"]);
  await frame.getByRole("button", { name: "Row 1, column 1:" }).click();
  await frame.getByRole("application").press("Enter");
  expect((await call(figure(page), "state")).scene).toEqual(sample());

  await page.goto(host.page(element(sample(), 'view="comparison" controls="rows"')));
  const compared = await frameOf(figure(page));
  await expect.poll(() => usable(compared)).toEqual(["Data tables", "Rows N"]);

  await page.goto(host.page(element(sample(), 'view="panel" controls="none"')));
  const bare = await frameOf(figure(page));
  await expect(bare.locator("button:visible")).toHaveAccessibleName("Data tables");
  await expect(bare.locator("button:visible")).toHaveCSS("clip-path", "inset(50%)");
  await page.goto(host.page(element(sample(), 'controls="lnes"')));
  await expect((await frameOf(figure(page))).getByText("no control called “lnes”")).toBeVisible();
});

test("a figure leaves its host's keys, wheel, history and styles alone", async ({ page, host }) => {
  const style =
    "<style>* { color: red !important; font-size: 40px } iframe, canvas, main { display: none }</style>";
  const keys = "<script>keys = []; onkeydown = (it) => keys.push(it.key)</script>";
  await page.goto(
    host.page(
      `${style}${keys}${element(sample(), 'view="scope" controls="method"')}<p style="height: 3000px">`,
    ),
  );
  const [frame, entries] = [await frameOf(figure(page)), await page.evaluate(() => history.length)];
  const scope = frame.getByRole("img", { name: "Waveforms of slots 1 to" });
  await expect(frame.locator(".sentence")).toHaveCSS("color", "rgb(27, 32, 38)");
  await page.keyboard.press("ArrowRight");
  await scope.hover();
  await page.mouse.wheel(0, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(60);
  expect([await page.evaluate("keys"), (await call(figure(page), "state")).slot]).toEqual([
    ["ArrowRight"],
    0,
  ]);

  await frame.locator(".sentence").click();
  await page.keyboard.press("ArrowRight");
  expect((await call(figure(page), "state")).slot).toBe(1);
  await frame.getByRole("combobox", { name: "Method" }).selectOption({ label: "TFT multi-field" });
  await expect(frame.getByRole("region", { name: "Study" })).toBeVisible();
  await frame.locator(".sentence").click();
  await page.keyboard.press("Escape");
  await page.keyboard.press("x");
  expect(await page.evaluate("[keys, history.length, location.hash]")).toEqual([
    ["ArrowRight", "x"],
    entries,
    "",
  ]);
});

test("twenty figures download once, start in view, and rest when out of it or paused", async ({
  page,
  host,
}) => {
  // Counts every frame and timer that any figure is woken for.
  await page.addInitScript(() => {
    for (const name of ["requestAnimationFrame", "setTimeout", "setInterval"] as const) {
      const schedule = window[name].bind(window) as (run: (time: number) => void, delay?: number) => number;
      const counted = (run: (time: number) => void, delay?: number): number =>
        schedule((time) => {
          if (parent !== window) Reflect.set(parent, "wakings", Reflect.get(parent, "wakings") + 1);
          run(time);
        }, delay);
      Reflect.set(window, name, counted);
    }
  });
  const wakings = (): Promise<number> =>
    page.evaluate("wakings = 0; new Promise((done) => setTimeout(() => done(wakings), 700))");
  await page.goto(host.page(`${element(sample(), 'view="panel"')}<p style="height: 900px"></p>`.repeat(20)));
  await frameOf(figure(page).first());
  await expect(page.locator("iframe")).toHaveCount(1);
  for (const each of await figure(page).all()) {
    await each.scrollIntoViewIfNeeded();
    await expect((await frameOf(each)).getByText(/^Pixel \d/)).toBeVisible();
  }
  // The script, the page, the view's still and the module.
  expect(host.requests).toHaveLength(4);
  await expect.poll(wakings).toBe(0);
  await call(figure(page).last(), "play");
  expect(await wakings()).toBeGreaterThan(3);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(wakings).toBe(0);
  await figure(page).last().scrollIntoViewIfNeeded();
  await expect.poll(wakings).toBeGreaterThan(3);
});

test("an exercise marks an answer and tells its host", async ({ page, host }) => {
  const listen = "<script>answers = []; addEventListener('answer', (it) => answers.push(it.detail))</script>";
  await page.goto(host.page(listen + element(NINE, 'view="exercise" at="ask=voltage"')));
  const frame = await frameOf(figure(page));
  await expect(frame.getByRole("img", { name: /^Select \+1, \+1, \+1\. Data −1, \+1, −1/ })).toBeVisible();
  const answer = async (text: string, verdict: string): Promise<void> => {
    await frame.getByRole("textbox").fill(text);
    await frame.getByRole("button", { name: "Check" }).click();
    await expect(frame.getByRole("region", { name: "Exercise" })).toContainText(verdict);
  };
  await answer("half", "Type a number");
  await answer("−0,5 V", "Right. 2 gates find a mismatch");
  await frame.getByRole("button", { name: "Next" }).click();
  await answer("7", "Not quite");
  await expect
    .poll(() => page.evaluate("answers"))
    .toMatchObject([
      { question: "voltage", slot: 0, given: -0.5, correct: true },
      { slot: 1, given: 7, correct: false },
    ]);
});

test("Firefox starts a figure, steps it, paints it and runs its worker", async ({ host }, info) => {
  const script = `<script type="module">
    const [bench, electrodes] = document.querySelectorAll("orthoscan-figure");
    const inside = (figure, selector) => figure.shadowRoot.querySelector("iframe").contentDocument.querySelector(selector);
    const outcome = async () => {
      const [{ slot }, report] = [await bench.step(3), await bench.report(), await electrodes.state()];
      const reading = () => inside(electrodes, "main").textContent.match(/Pixel[^.]*is ON: [0-9.]+/)?.[0];
      while (!reading()) await new Promise((go) => setTimeout(go, 100));
      const canvas = inside(bench, ".scope canvas");
      const isPainted = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
      return { slot, ratio: report.selection_ratio, isPainted, reading: reading() };
    };
    fetch("/", { method: "POST", body: JSON.stringify(await outcome().catch(String)) });
  </script>`;
  const profile = info.outputPath("profile");
  mkdirSync(profile, { recursive: true });
  // It may reach no other host, for its updates or anything else.
  writeFileSync(
    `${profile}/user.js`,
    'user_pref("network.dns.disabled", true); user_pref("network.proxy.type", 0);',
  );
  const address = host.page(element(NINE) + element(NINE, 'view="electrodes"') + script);
  const firefox = spawn(
    process.env.ORTHOSCAN_FIREFOX ?? "firefox",
    ["--headless", "--no-remote", "--profile", profile, address],
    { stdio: "ignore" },
  );
  try {
    const reading = expect.stringContaining("is ON: 1.41");
    expect(JSON.parse(await host.posted)).toEqual({
      slot: 3,
      ratio: expect.closeTo(Math.SQRT2, 9),
      isPainted: true,
      reading,
    });
  } finally {
    firefox.kill();
  }
});

test("on a phone a figure keeps its sentence, and without a playhead Space plays nothing", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  for (const view of Object.keys(CARDS)) {
    await page.goto(host.page(element(sample(), `view="${view}" controls="no-playhead"`)));
    const frame = await frameOf(figure(page));
    await expect(figure(page)).not.toHaveCSS("height", "420px");
    await frame.locator(".sentence").click();
    await page.keyboard.press(" ");
    expect((await call(figure(page), "state")).playing, view).toBe(false);
  }
});
