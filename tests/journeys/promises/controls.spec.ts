// What each name in `controls` shows or hides.
import { expect } from "@playwright/test";
import {
  BENCH_CONTROLS,
  BENCH_VIEWS,
  COMPARISON_CONTROLS,
  DRIVE_CONTROLS,
  everyPart,
  IAPT_CONTROLS,
  type Names,
  PANEL_CONTROLS,
  PANEL_VIEWS,
  PLAYHEAD,
  partsOf,
  SCENE_CONTROLS,
  STUDY_VIEWS,
  TFT_CONTROLS,
  TFT_VIEWS,
} from "./figures";
import { type Host, test } from "./host";
import {
  expectInSight,
  expectNoAlert,
  expectParts,
  expectText,
  numberBox,
  type Part,
  region,
} from "./reader";
import { GRAY, NINE, type Scene, SENTENCE, TFT, TFT_SENTENCE } from "./scenes";

/** It has a rotating scan, reversals by lines, and a fault with a slider. */
const MULTI_LINE: Scene = {
  ...NINE,
  addressing: { method: "mla", lines: 3, scan: "rotating" },
  drive: { polarity: { every_lines: 3 }, design_rows: 16 },
};
const FAULT: RegExp = /Wrong number of rows/;
const IAPT: Scene = { ...GRAY, addressing: { method: "iapt" } };

/**
 * The fewest groups in which each name appears without each other name, so that a few figures tell
 * all names apart. Each name joins its own half of the groups, and no half contains another.
 */
function separatingGroups(names: string[], count: number = 2): string[][] {
  const groups = [...Array(count).keys()];
  const subsets = [...Array(2 ** count).keys()].map((bits) => groups.filter((group) => (bits >> group) & 1));
  const halves = subsets.filter((subset) => subset.length === Math.floor(count / 2));
  if (halves.length < names.length) return separatingGroups(names, count + 1);
  return groups.map((group) => names.filter((_, index) => halves[index].includes(group)));
}

/** Of all that `table` lists, the figure has the parts of `names` and no others. */
async function expectControls(host: Host, table: Names, names: string[], cards: Part[]): Promise<void> {
  await expectParts(host.figure, [...cards, ...partsOf(table, names)], everyPart(table));
}

test("each name shows its own controls on the bench, whichever scene is loaded", async ({ host }) => {
  for (const names of separatingGroups(Object.keys({ ...BENCH_CONTROLS, ...IAPT_CONTROLS }))) {
    await test.step(names.join(" "), async () => {
      await host.embed({ scene: MULTI_LINE, controls: `none ${names.join(" ")}` });
      await expectText(host.figure, FAULT);
      await expectControls(host, BENCH_CONTROLS, names, BENCH_VIEWS.bench);
      await expectNoAlert(host.figure);
      await host.call("load", IAPT);
      await expectControls(host, IAPT_CONTROLS, names, ["region Glass"]);
      await expectParts(host.figure, [], partsOf(BENCH_CONTROLS, ["lines", "matrix", "scan"]));
      await host.call("load", TFT);
      await expectControls(host, TFT_CONTROLS, names, TFT_VIEWS.bench);
    });
  }
});

test("each name shows its own controls in a comparison", async ({ host }) => {
  for (const names of separatingGroups(Object.keys(COMPARISON_CONTROLS))) {
    await test.step(names.join(" "), async () => {
      await host.embed({ scene: NINE, view: "comparison", controls: `none ${names.join(" ")}` });
      await expectControls(host, COMPARISON_CONTROLS, names, STUDY_VIEWS.side);
    });
  }
});

test("each name shows its own controls in a view of the panel page", async ({ host }) => {
  for (const [view, table] of Object.entries(PANEL_CONTROLS)) {
    for (const names of separatingGroups(Object.keys(table))) {
      await test.step(`${view}: ${names.join(" ")}`, async () => {
        await host.embed({ scene: NINE, view, controls: `none ${names.join(" ")}` });
        await expectControls(host, table, names, PANEL_VIEWS[view]);
      });
    }
  }
});

test("a single view offers the scene's controls, and its own card's", async ({ host }) => {
  const own: Names = {
    panel: ["textbox Text on the panel", "button Zoom the glass in"],
    matrix: ["button Reset"],
    scope: ["button Zoom the scope in", "button Pin this pixel", "button Drivers"],
    drivers: ["button Scope"],
    crystal: ["combobox Picture"],
    electrodes: ["combobox Pattern"],
  };
  const views = { ...BENCH_VIEWS, ...PANEL_VIEWS };
  const controls = ["all", ...Object.keys(DRIVE_CONTROLS)].join(" ");
  for (const view of Object.keys(views).filter((name) => name !== "bench")) {
    await test.step(view, async () => {
      await host.embed({ scene: MULTI_LINE, view, controls });
      await expectParts(host.figure, [
        ...views[view],
        ...everyPart(SCENE_CONTROLS, DRIVE_CONTROLS),
        ...(own[view] ?? []),
      ]);
    });
  }
});

test("`all`, the bench's default, leaves the Drive controls under More", async ({ host }) => {
  const names = Object.keys(BENCH_CONTROLS).filter((name) => !(name in DRIVE_CONTROLS));
  for (const attributes of [{}, { controls: "all" }]) {
    await host.embed({ scene: MULTI_LINE, ...attributes });
    await expectControls(host, BENCH_CONTROLS, names, BENCH_VIEWS.bench);
  }
  await host.figure.getByRole("button", { name: "More", exact: true }).click();
  await expectParts(host.figure, everyPart(DRIVE_CONTROLS));
});

test("synonyms, commas and capitals name the same controls", async ({ host }) => {
  const meanings: Record<string, string[]> = {
    "none size text": ["rows", "columns", "picture"],
    "None,Pattern, TRANSPORT": ["picture", "playhead"],
  };
  for (const [controls, names] of Object.entries(meanings)) {
    await host.embed({ scene: NINE, view: "Bench", controls });
    await expectControls(host, BENCH_CONTROLS, names, BENCH_VIEWS.bench);
    await expectNoAlert(host.figure);
  }
});

test("the reader changes the scene only through the controls that are named", async ({ host }) => {
  const entry = host.figure.getByRole("button", { name: "Row 1, column 1:" });
  const glass = region(host.figure, "Glass").getByRole("application");
  const scene = async (): Promise<Scene | null> => (await host.call("state")).scene;

  await host.embed({ scene: NINE, controls: "lines" });
  await expectControls(host, BENCH_CONTROLS, ["lines", "playhead"], BENCH_VIEWS.bench);
  await glass.press("Enter");
  await entry.evaluateAll((entries) => entries[0]?.dispatchEvent(new MouseEvent("click", { bubbles: true })));
  await numberBox(host.figure, "Lines").fill("2");
  await numberBox(host.figure, "Lines").press("Enter");
  await expect.poll(scene).toEqual({ ...NINE, addressing: { method: "mla", lines: 2 } });

  await host.embed({ scene: NINE, controls: "matrix picture" });
  await entry.click();
  await expect.poll(scene).toMatchObject({ addressing: { edits: [{ flip: [1, 1] }] } });
  await glass.press("Enter");
  await expect.poll(scene).toHaveProperty("picture");
});

test("each omission leaves out its own part", async ({ host }) => {
  const sum = /Row \d × row \d sums to 0/;
  const judgement = region(host.figure, "Select matrix")
    .getByText(/orthogonal/)
    .filter({ visible: true });
  const fault = host.figure.getByText(FAULT).filter({ visible: true });

  // A scope's scales are only drawn, so `no-autoscale` is only seen to be a known name.
  await host.embed({ scene: MULTI_LINE, controls: "all no-playhead no-autoscale" });
  await expectParts(host.figure, [...BENCH_VIEWS.bench, "combobox Method"], PLAYHEAD);
  await expectInSight(host.figure, SENTENCE);
  await expect(fault).not.toHaveCount(0);
  await expect(judgement).not.toHaveCount(0);
  await expectNoAlert(host.figure);

  await host.embed({ scene: MULTI_LINE, controls: "no-diagnosis" });
  await expectParts(host.figure, [...BENCH_VIEWS.bench, ...PLAYHEAD], ["combobox Method"]);
  await expectInSight(host.figure, SENTENCE);
  await expectText(host.figure, sum);
  await expectText(host.figure, /Pixel 1, 1 is ON/);
  await expect(fault).toHaveCount(0);
  await expect(judgement).toHaveCount(0);

  await host.embed({ scene: NINE, view: "panel", controls: "no-sentence" });
  // A screen reader still hears it.
  await expect(host.figure.getByText(SENTENCE).first()).toBeAttached();
  await expectInSight(host.figure, /Pixel 1, 1 is ON/);
  await expectInSight(host.figure, SENTENCE, false);
  await host.call("load", TFT);
  await expect(host.figure.getByText(TFT_SENTENCE).first()).toBeAttached();
  await expectInSight(host.figure, TFT_SENTENCE, false);

  await host.embed({ scene: NINE, view: "electrodes", controls: "no-studies" });
  await expectParts(host.figure, ["region Glass", "region Error in rms"], PANEL_VIEWS.electrodes);
});
