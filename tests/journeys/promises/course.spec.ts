// The parameters of the lesson, question and deck routes.
import { expect, type Page } from "@playwright/test";
import { test } from "./host";
import { expectAlert, expectText, visit } from "./reader";
import { deflated, NINE, ONE_LINE } from "./scenes";

const LESSONS: Record<string, string> = {
  rms: "A pixel responds to rms",
  "shared-wires": "Shared wires, and their limit",
  bias: "Six levels and bias",
  "frame-response": "When the glass stops averaging",
  orthogonal: "Orthogonal functions",
  "many-lines": "EX-OR, count, level",
  "scan-order": "Scan order and ghost streaks",
  hybrid: "Fewer levels, fewer volts",
  "gray-time": "Gray by time",
  "gray-amplitude": "Gray by amplitude",
  "gray-energy": "Gray by energy",
  "active-matrix": "The active matrix",
  lab: "Lab: design a drive",
  clinic: "The fault clinic",
  embed: "Embed a figure",
  glossary: "Glossary",
};

// A seed's question is the same in every release. These are lesson 1's first, as released.
const SEED_1: string = "A pixel sees 2.5, 0.5, 0.5, −0.5 V";
const SEED_7: string = "A pixel sees 3, −1, −1, 1 V";

async function expectTitle(page: Page, name: string): Promise<void> {
  await expect(page.getByRole("heading", { level: 1, name })).toBeVisible();
}

test("the contents list every lesson, and each opens by its name", async ({ page }) => {
  await visit(page, "#/lessons");
  for (const name of Object.values(LESSONS))
    await expect(page.getByRole("link", { name }).first()).toBeVisible();
  for (const [name, title] of Object.entries(LESSONS)) {
    await visit(page, `#/lessons/${name}`);
    await expectTitle(page, title);
  }
});

test("`seed` chooses the questions of the lesson, its sheet and its key", async ({ page }) => {
  const answers = page.getByText(/^Answer:/).filter({ visible: true });
  await visit(page, "#/lessons/rms");
  await expectText(page, SEED_1);
  await visit(page, "#/lessons/rms?seed=7");
  await expectText(page, SEED_7);
  await visit(page, "#/lessons/rms?seed=7&print=sheet");
  await expectText(page, "Sheet 7");
  await expectText(page, SEED_7);
  await expect(answers).toHaveCount(0);
  await visit(page, "#/lessons/rms?seed=7&print=key");
  await expectText(page, "Answer key for sheet 7");
  await expectText(page, SEED_7);
  await expect(answers).toHaveCount(3);
});

test("`slide` opens a lesson as slides", async ({ page }) => {
  await visit(page, "#/lessons/rms?slide=3");
  await expect(page.getByRole("navigation", { name: "Slides" })).toContainText(/3 of \d/);
  await expect(page.getByRole("heading", { name: "The sign does not matter" })).toBeInViewport();
});

test("a question link takes a kind and a seed, and a bad course link says why", async ({ page }) => {
  await visit(page, "#/question?kind=best-ratio&seed=7");
  await expectText(page, "A panel of 9 rows");
  await visit(page, "#/question?kind=best-ratio");
  await expectText(page, "A panel of 8 rows");
  const reasons: Record<string, RegExp> = {
    "#/question?kind=riddle": /riddle/,
    "#/question?kind=vote&seed=1000000000": /seed/,
    "#/lessons/rmz": /rmz/,
  };
  for (const [link, reason] of Object.entries(reasons)) {
    await visit(page, link);
    await expectAlert(page, reason);
  }
});

test("a deck in a link opens at a slide", async ({ page }) => {
  const slides = [
    { view: "panel", scene: { ...NINE, title: "Three lines" } },
    { view: "scope", at: "slot=3", scene: { ...ONE_LINE, title: "One line" } },
  ];
  await visit(page, `#/deck?z=${deflated({ version: 1, slides })}&slide=2`);
  await expect(page.getByRole("navigation", { name: "Slides" })).toContainText("2 of 2");
  await expect(page.getByRole("heading", { name: "One line" })).toBeInViewport();
});
