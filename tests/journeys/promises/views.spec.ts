// What each `view` of an embedded figure shows.
import { expect } from "@playwright/test";
import {
  BENCH_CONTROLS,
  BENCH_VIEWS,
  CARDS,
  COMPARISON_CONTROLS,
  everyPart,
  PANEL_CONTROLS,
  PANEL_VIEWS,
  PLAYHEAD,
  partsOf,
  SITE_PARTS,
  STUDY_VIEWS,
  TFT_CONTROLS,
  TFT_VIEWS,
} from "./figures";
import { test } from "./host";
import {
  expectAlert,
  expectInSight,
  expectNoAlert,
  expectParts,
  expectText,
  type Part,
  region,
} from "./reader";
import { encoded, GRAY, NINE, SENTENCE, TFT, TFT_SENTENCE } from "./scenes";

const CONTROLS: Part[] = everyPart(
  BENCH_CONTROLS,
  TFT_CONTROLS,
  COMPARISON_CONTROLS,
  ...Object.values(PANEL_CONTROLS),
);

const READINGS: Record<string, RegExp> = {
  panel: /Pixel 1, 1 is ON: 1\.414\sV rms/,
  matrix: /Row \d × row \d sums to 0: orthogonal/,
  explanation: /1\.414/,
  exercise: /How many select bits differ from column 1’s data\?/,
  sweeps: /With one of 9\srows selected at a time/,
  electrodes: /Pixel 1, 1 is ON: 1\.41/,
};

test("the default view is the whole bench", async ({ host }) => {
  await host.embed({ scene: NINE });
  await expectParts(host.figure, [...BENCH_VIEWS.bench, "combobox Method"], [...CARDS, ...SITE_PARTS]);
  await expectInSight(host.figure, SENTENCE);
  await host.call("load", TFT);
  await expectParts(host.figure, [...TFT_VIEWS.bench, "combobox Method"], [...CARDS, ...SITE_PARTS]);
  await expectInSight(host.figure, TFT_SENTENCE);
});

test("a view of the bench shows its own cards, the sentence and the playhead", async ({ host }) => {
  for (const view of Object.keys(BENCH_VIEWS).filter((name) => name !== "bench")) {
    await test.step(view, async () => {
      // Either would give an exercise's answer away.
      const isTelling = view !== "exercise";
      const shared = ["button Data tables", ...(isTelling ? PLAYHEAD : [])];
      const optional = ["button Next stage", "button Next field", "combobox Speed"];
      const among = [...CARDS, ...SITE_PARTS, ...CONTROLS].filter((part) => !optional.includes(part));
      await host.embed({ scene: NINE, view });
      await expectParts(host.figure, [...BENCH_VIEWS[view], ...shared], among);
      await expectInSight(host.figure, SENTENCE, isTelling);
      if (view in READINGS) await expectText(host.figure, READINGS[view]);
      await host.call("load", TFT);
      await expectParts(host.figure, [...TFT_VIEWS[view], ...shared], among);
      await expectInSight(host.figure, TFT_SENTENCE, isTelling);
    });
  }
});

test("a view of the panel page shows its own cards, and takes passive scenes only", async ({ host }) => {
  for (const [view, cards] of Object.entries(PANEL_VIEWS)) {
    await test.step(view, async () => {
      await host.embed({ scene: NINE, view });
      const playhead = partsOf(PANEL_CONTROLS[view], ["playhead"]);
      await expectParts(host.figure, [...cards, ...playhead], [...CARDS, ...SITE_PARTS, ...CONTROLS]);
      if (view in READINGS) await expectText(host.figure, READINGS[view]);
      await expect(host.call("load", TFT)).rejects.toThrow(/tft/i);
      expect((await host.call("state")).scene).toEqual(NINE);
    });
  }
});

test("comparison sets the scene beside another, or shows a study", async ({ host }) => {
  await host.embed({ scene: NINE, view: "comparison" });
  await expectParts(
    host.figure,
    [...STUDY_VIEWS.side, ...PLAYHEAD],
    [...CARDS, ...SITE_PARTS, "spinbutton Rows N"],
  );
  await expect(host.call("load", TFT)).rejects.toThrow(/tft/i);
  await host.embed({ view: "comparison", at: `study=${encoded({ view: "table" })}` });
  await expectParts(host.figure, STUDY_VIEWS.table, CARDS);
});

test("explanation shows the topic, or the TFT study, that `at` names", async ({ host }) => {
  await host.embed({ scene: GRAY, view: "explanation", at: "explain=shades" });
  await expectParts(host.figure, ["region Shades"], [...CARDS, "region Pulse"]);
  await host.embed({ scene: TFT, view: "explanation", controls: "knobs", at: "tab=kickback" });
  await expectParts(host.figure, [...TFT_VIEWS.explanation, "slider Parasitic, pF"], CARDS);
});

test("a scope that cannot be stepped stands at the end of the cycle", async ({ host }) => {
  expect((await host.embed({ scene: NINE, view: "scope", controls: "none" })).slot).toBe(11);
  await expect(
    region(host.figure, "Scope").getByRole("img", { name: /mean square so far 2\.00\sV²/ }),
  ).toBeVisible();
  await expectNoAlert(host.figure);
});

test("unknown names are reported, and the rest still works", async ({ host }) => {
  await host.embed({ scene: NINE, view: "scpoe", controls: "lnes rows" });
  await expectAlert(host.figure, "no view called “scpoe”");
  await expectAlert(host.figure, "no control called “lnes”");
  await expectParts(host.figure, [...BENCH_VIEWS.bench, "spinbutton Rows"], ["spinbutton Lines"]);
});
