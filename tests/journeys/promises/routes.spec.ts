// The parameters of the bench, compare, panel, board and papers routes.
import { inflateRawSync } from "node:zlib";
import { expect, type Page } from "@playwright/test";
import { BENCH_VIEWS, CARDS, PANEL_VIEWS, STUDY_VIEWS, TFT_VIEWS } from "./figures";
import { test } from "./host";
import {
  button,
  expectAlert,
  expectChosen,
  expectDark,
  expectNoAlert,
  expectParts,
  expectText,
  numberBox,
  parts,
  region,
  visit,
  visitAfresh,
} from "./reader";
import { deflated, encoded, GRAY, NINE, ONE_LINE, type Scene, TFT } from "./scenes";

function addressParameters(page: Page): URLSearchParams {
  return new URLSearchParams(page.url().split("?")[1]);
}

const benchLink = (scene: Scene, more: string = ""): string => `#/bench?scene=${encoded(scene)}&${more}`;

test("a bench link sets the slot, the stage, the probes, the span, the zoom and the theme", async ({
  page,
}) => {
  const place = "slot=7&stage=3&probe=4,1&probe=1,1&probe=2,2&probe=9,2&span=5,8&zoom=4,0.5,0.5";
  await visit(page, benchLink(NINE, `${place}&theme=dark&utm_source=mail&fbclid=1`));
  await expectText(page, "slot 7 of 12");
  await expectText(page, /^EX-OR of select/);
  await expectText(page, /Pixel 4, 1 is OFF: 1\.000\sV rms/);
  await expectParts(
    page,
    parts("button", "Play", "Unpin pixel 1, 1", "Unpin pixel 2, 2", "Unpin pixel 9, 2"),
  );
  await expect(page.getByRole("img", { name: "Waveforms of slots 5 to 12" })).toBeVisible();
  await expectDark(page, true);
  await expectNoAlert(page);
  // Each press halves the magnification.
  const zoomOut = button(page, "Zoom the glass out");
  await zoomOut.click();
  await zoomOut.click();
  await expect(zoomOut).toBeDisabled();
});

test("`tab` and `explain` choose the bench's cards", async ({ page }) => {
  const gray = (method: string): Scene => ({ ...GRAY, gray: { method, shades: 4 } });
  const vote = { ...NINE, addressing: { method: "hat", lines: 3 }, drive: { mixture_rows: 16 } };
  const topics: [string, Scene][] = [
    ["Shades", GRAY],
    ["Measures", GRAY],
    ["Pulse", GRAY],
    ["Frames", gray("frc")],
    ["Circle", gray("am-split")],
    ["Correction", gray("am-extra-row")],
    ["Bits", gray("successive")],
    ["Vote", vote],
    ["Supply", vote],
  ];
  for (const [topic, scene] of topics) {
    await visit(page, benchLink(scene, `explain=${topic.toLowerCase()}`));
    await expect(region(page, topic)).toBeVisible();
  }
  const physical = { ...NINE, panel: { rows: 9, columns: 2, cell: "review-stn" } };
  const cards = parts("region", "Drivers", "Scope", "Light");
  for (const card of ["Light", "Drivers", "Scope"]) {
    await visit(page, benchLink(physical, `tab=${card.toLowerCase()}`));
    await expectParts(page, [`region ${card}`], cards);
  }
});

test("a link to a TFT scene sets the slot, the stage, the probe and the study", async ({ page }) => {
  await visit(page, `#/bench?z=${deflated(TFT)}&slot=3&stage=2&probe=3,2`);
  await expectParts(page, TFT_VIEWS.bench, CARDS);
  await expectText(page, /slot 3 of \d+/);
  await expectText(page, /^The latch takes all 4/);
  await expectText(page, /Pixel 3, 2 is/);
  for (const study of ["Bit planes", "Gamma", "Kickback", "Charging", "Flicker", "Scope"]) {
    await visit(page, benchLink(TFT, `tab=${study.toLowerCase().replace(" ", "-")}`));
    await expectChosen(page, study);
  }
});

test("the address bar holds the scene: readable while it is short, and deflated beyond", async ({ page }) => {
  await visit(page, "#/bench");
  await expectParts(page, ["navigation Pages", ...BENCH_VIEWS.bench]);
  await numberBox(page, "Rows").fill("15");
  await numberBox(page, "Rows").press("Enter");
  await expect
    .poll(() => JSON.parse(addressParameters(page).get("scene") ?? "{}"))
    .toMatchObject({ panel: { rows: 15 } });

  const shades = [...Array(40).keys()].map((row) =>
    [...Array(60).keys()].map((column) => (row * column) % 2),
  );
  await visit(page, benchLink({ ...NINE, panel: { rows: 40, columns: 60 }, picture: { shades } }));
  await expect.poll(() => addressParameters(page).has("z")).toBe(true);
  const json = inflateRawSync(Buffer.from(addressParameters(page).get("z") ?? "", "base64url"));
  expect(JSON.parse(json.toString())).toMatchObject({ panel: { rows: 40, columns: 60 } });
});

test("a link that cannot be opened says why, and stays to be mended", async ({ page }) => {
  const reasons: Record<string, RegExp> = {
    "#/bnech": /bnech/,
    "#/bench?solt=3": /solt/,
    "#/bench?z=AAAA": /damaged/,
    [benchLink({ ...NINE, panel: { rows: 0, columns: 2 } }, "slot=1")]: /rows/i,
    [benchLink(NINE, "slot=13")]: /slot.*12/,
    [benchLink(NINE, "probe=10,1")]: /probe/,
  };
  for (const [link, reason] of Object.entries(reasons)) {
    await visit(page, link);
    await expectAlert(page, reason);
    expect(new URL(page.url()).hash).toBe(link);
  }
  await button(page, "Open the default scene").click();
  await expectNoAlert(page);
  await expectParts(page, BENCH_VIEWS.bench);

  const others: Record<string, RegExp> = {
    "#/compare?stduy=1": /stduy/,
    [`#/panel?scene=${encoded(NINE)}&view=cristal`]: /cristal/,
    [`#/panel?scene=${encoded(NINE)}&view=director&level=3`]: /level.*0\.5.*2/,
    "#/board?solt=3": /solt/,
    "#/papers?at=table-99": /table-99/,
    "#/bench?stage=6": /stage/,
  };
  for (const [link, reason] of Object.entries(others)) {
    await visit(page, link);
    await expectAlert(page, reason);
  }
});

test("a compare link opens a study or a scene, at a slot and a probe", async ({ page }) => {
  await visit(page, `#/compare?study=${encoded({ side: { scenes: [NINE, ONE_LINE] } })}&slot=14&probe=4,1`);
  await expect(region(page, "Scene 1")).toContainText("slot 2 of 12");
  await expect(region(page, "Scene 2")).toContainText("slot 14 of 18");
  await expect(region(page, "Scene 2")).toContainText(/1\.000\sV rms/);
  await visit(page, `#/compare?scene=${encoded(ONE_LINE)}`);
  await expect(region(page, "Scene 1")).toContainText("slot 1 of 18");
  for (const view of ["table", "sweep", "design"]) {
    await visit(page, `#/compare?z=${deflated({ view })}`);
    await expectParts(page, STUDY_VIEWS[view], CARDS);
  }
  await visit(page, "#/compare");
  await expectParts(page, STUDY_VIEWS.side, CARDS);
});

test("a panel link chooses the view, and the director's mode, level and material", async ({ page }) => {
  const link = `#/panel?scene=${encoded(NINE)}`;
  for (const [view, cards] of Object.entries(PANEL_VIEWS)) {
    await visit(page, `${link}&view=${view}`);
    await expectParts(page, cards, CARDS);
  }
  await expectChosen(page, "Switching");
  const material = page.getByRole("combobox", { name: "Material" }).getByRole("option", { selected: true });
  await visit(page, `${link}&view=director&mode=steady&material=tn`);
  await expectChosen(page, "Steady voltage");
  await expect(material).toHaveText("TN");
  await visit(page, `${link}&view=director&mode=settled&material=stn-blue&level=1.5&probe=4,2`);
  await expectChosen(page, "Settled");
  await expect(material).toHaveText("STN, blue");
  await expect(page.getByRole("slider", { name: "Drive level" })).toHaveAttribute("aria-valuetext", /1\.5/);
  await expect(numberBox(page, "Pixel row")).toHaveValue("4");
  await visit(page, `${link}&view=director&material=stn,twist_deg:270`);
  await button(page, "Constants").click();
  await expect(numberBox(page, "Twist, °")).toHaveValue("270");

  await visitAfresh(page, "#/panel");
  await expectChosen(page, "Liquid crystal");
  await expect(numberBox(page, "Rows")).toHaveValue("240");
});

test("a papers link opens at an item, or at the errata", async ({ page }) => {
  await visit(page, "#/papers?at=errata");
  await expect(region(page, "Errata")).toBeInViewport();
  await visit(page, "#/papers?at=review-table-3");
  await expect(page.getByRole("heading", { name: "Contrast against the number of lines" })).toBeInViewport();
});
