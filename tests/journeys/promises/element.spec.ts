// The attributes, methods and events of <orthoscan-figure>.
import { expect } from "@playwright/test";
import { BENCH_VIEWS, CARDS } from "./figures";
import { type State, test } from "./host";
import { button, expectDark, expectParts, expectText, region } from "./reader";
import { encoded, NINE, ONE_LINE, SENTENCE, TFT } from "./scenes";

const near = (...values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 9));

test("the methods resolve to the state, and `change` carries it", async ({ host }) => {
  // Vc = √(L/2 · √N/(√N − 1)) = 1.5 thresholds, and Vr = Vc·√N/L.
  expect(await host.embed({ scene: NINE })).toEqual({
    scene: NINE,
    slot: 0,
    slots: 12,
    playing: false,
    rows_v: near(1.5, 1.5, 1.5, 0, 0, 0, 0, 0, 0),
    columns_v: near(-0.5, 0.5),
  });
  const lastChange = async (): Promise<State | undefined> => (await host.heard<State>("change")).at(-1);
  const stepped = await host.call("step", 5);
  expect(stepped.slot).toBe(5);
  await expect.poll(lastChange).toEqual(stepped);
  expect((await host.call("step", -6)).slot).toBe(11);
  expect((await host.call("step")).slot).toBe(0);

  expect((await host.call("stage")).slot).toBe(1);
  await expectText(host.figure, /gets? pattern \d/);
  expect((await host.call("stage", 4)).slot).toBe(1);
  await expectText(host.figure, SENTENCE);

  await button(host.figure, "Next slot").click();
  await expect.poll(lastChange).toMatchObject({ slot: 2 });
  expect((await host.call("play")).playing).toBe(true);
  await expect.poll(async () => (await lastChange())?.slot).not.toBe(2);
  expect((await host.call("pause")).playing).toBe(false);
  expect(await host.call("report")).toMatchObject({ selection_ratio: expect.closeTo(Math.SQRT2, 9) });
});

test("`load` starts afresh, `adjust` keeps the place, and a refused call changes nothing", async ({
  host,
}) => {
  await host.embed({ scene: NINE, view: "panel", at: "slot=6&probe=4,1" });
  const stronger = { ...NINE, drive: { gain: 1.1 } };
  expect(await host.call("adjust", stronger)).toMatchObject({ scene: stronger, slot: 5 });
  await expectText(host.figure, /Pixel 4, 1 is OFF: 1\.100\sV rms/);
  expect(await host.call("adjust", ONE_LINE)).toMatchObject({ slot: 0, slots: 18 });
  await expectText(host.figure, /Pixel 4, 1 is OFF: 1\.000\sV rms/);

  await host.call("step", 2);
  const titled = { ...ONE_LINE, title: "100% a+b&c #1 %3A" };
  expect(await host.call("load", JSON.stringify(titled))).toMatchObject({ scene: titled, slot: 0 });
  await expectText(host.figure, /Pixel 1, 1 is ON/);

  const empty = { ...NINE, panel: { rows: 0, columns: 2 } };
  await expect(host.call("load", empty)).rejects.toThrow("panel.rows");
  await expect(host.call("adjust", empty)).rejects.toThrow("panel.rows");
  await expect(host.call("step", 0.5)).rejects.toThrow("whole number");
  expect(await host.call("state")).toMatchObject({ scene: titled, slot: 0 });

  // The default gate voltages, in docs/tft.md.
  expect(await host.call("load", TFT)).toMatchObject({ scene: TFT, rows_v: [15, -10, -10, -10] });
});

test("a comparison answers for its first scene, and steps the shared clock", async ({ host }) => {
  const study = { side: { scenes: [NINE, ONE_LINE] } };
  expect(await host.embed({ view: "comparison", at: `study=${encoded(study)}` })).toMatchObject({
    scene: NINE,
    slots: 12,
  });
  expect((await host.call("step", 13)).slot).toBe(1);
  await expect(region(host.figure, "Scene 2")).toContainText("slot 14 of 18");
  expect(await host.call("report")).toMatchObject({ slots: 12 });
});

test("the element follows a change of each attribute", async ({ host, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await host.embed({ scene: ONE_LINE, view: "matrix" });
  await host.setAttribute("scene", JSON.stringify(NINE));
  await expect.poll(async () => (await host.call("state")).scene).toEqual(NINE);
  await host.setAttribute("view", "panel");
  await expectParts(host.figure, BENCH_VIEWS.panel, CARDS);
  await expectDark(host.figure, true);
  await host.setAttribute("theme", "light");
  await host.call("state");
  await expectDark(host.figure, false);
  await host.setAttribute("controls", "rows");
  await host.call("state");
  await expectParts(host.figure, ["spinbutton Rows"]);
  await host.setAttribute("at", "slot=7");
  await expect.poll(() => host.call("state")).toMatchObject({ scene: NINE, slot: 6 });
});

test("the host may set the height and the theme, and `contrast` hands it the clicker", async ({
  host,
  page,
}) => {
  await host.embed({ scene: NINE, view: "panel", theme: "dark", style: "height: 333px" });
  await expectDark(host.figure, true);
  expect((await host.element.boundingBox())?.height).toBe(333);

  await host.embed({ scene: NINE, view: "panel", theme: "contrast" });
  await expectDark(host.figure, false);
  await host.figure.getByText(SENTENCE).first().click();
  const keys = ["PageDown", "PageUp", "Escape"];
  for (const key of keys) await page.keyboard.press(key);
  await expect.poll(() => host.heard("clicker")).toEqual(keys);
});

test("`exercise` fires `answer` for a count, or for a voltage", async ({ host }) => {
  const answer = async (text: string, verdict: string): Promise<void> => {
    await region(host.figure, "Exercise").getByRole("textbox").fill(text);
    await button(host.figure, "Check").click();
    await expectText(host.figure, verdict);
  };
  // The first pattern is +1, +1, +1, and column 1's data are −1, +1, −1.
  await host.embed({ scene: NINE, view: "exercise" });
  await answer("1", "Not quite.");
  await expect
    .poll(() => host.heard("answer"))
    .toEqual([{ question: "count", slot: 0, column: 1, given: 1, expected: 2, correct: false }]);
  await button(host.figure, "Next").click();
  await expect.poll(() => host.call("state")).toMatchObject({ slot: 1 });

  await host.embed({ scene: NINE, view: "exercise", at: "ask=voltage" });
  await answer("−0,5 V", "Right.");
  await expect
    .poll(() => host.heard("answer"))
    .toEqual([
      {
        question: "voltage",
        slot: 0,
        column: 1,
        given: -0.5,
        expected: expect.closeTo(-0.5, 9),
        correct: true,
      },
    ]);
});

test("`question` asks the seed's question, and fires `answer`", async ({ host }) => {
  await host.embed({ view: "question", at: "kind=best-ratio&seed=7" });
  const prompt = await host.figure
    .getByText(/A panel of \d+ rows/)
    .first()
    .innerText();
  const right = `√${prompt.match(/\d+/)?.[0]}`;
  for (const [text, verdict] of [
    ["1000", "Not quite."],
    [right, "Right."],
  ]) {
    await host.figure.getByRole("textbox", { name: "Your answer" }).fill(text);
    await button(host.figure, "Check").click();
    await expectText(host.figure, verdict);
  }
  await expect
    .poll(() => host.heard("answer"))
    .toEqual([
      { question: "best-ratio", seed: 7, given: "1000", correct: false, step: 1 },
      { question: "best-ratio", seed: 7, given: right, correct: true, step: null },
    ]);
});
