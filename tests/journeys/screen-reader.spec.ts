// What a screen reader says, and how often.
import { sample } from "../support/bench";
import { answer, exercise, openLive, started } from "../support/course";
import { expect, test } from "../support/journey";
import { ScreenReader } from "../support/screen-reader";
import { deckLink, slide, TALK } from "../support/slides";

test("a step is announced once, play not at all, and a pause once", async ({ bench, page }) => {
  await bench.open(sample(), "&slot=1");
  const reader = await ScreenReader.on(page);
  await bench.press("ArrowRight");
  expect(await reader.hears(/slot 2 of/)).toHaveLength(1);

  await bench.scrubber.focus();
  await bench.press("Space");
  // The thumb moves on under the focus, but what the slider says does not.
  await expect(bench.scrubber).toHaveAttribute("aria-valuetext", "playing");
  const slots = new Set<string>();
  await expect
    .poll(async () => slots.add(await bench.scrubber.inputValue()).size, { intervals: [100] })
    .toBe(3);
  await expect(bench.scrubber).toHaveAttribute("aria-valuetext", "playing");
  expect(await reader.announcements()).toEqual([]);

  await bench.button("Pause").press("Enter");
  const heard = await reader.hears(/slot \d+ of/);
  expect(heard).toEqual([expect.stringContaining(`slot ${await bench.scrubber.inputValue()} of`)]);
});

test("a run of steps is announced where it ends", async ({ bench, page }) => {
  await bench.open(sample(), "&slot=1");
  const reader = await ScreenReader.on(page);
  // As from a held key. They come from the page, so that a busy machine cannot space them out.
  await page.evaluate(async () => {
    for (let step = 0; step < 6; step++) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  expect(await reader.hears(/slot 7 of/)).toHaveLength(1);
});

test("the probe and a refusal are heard, and a sheet gives the focus back", async ({ bench, page }) => {
  await bench.open(sample(), "&probe=1,1");
  const reader = await ScreenReader.on(page);
  await bench.panel.press("ArrowDown");
  expect(await reader.hears(/^Pixel 2, 1 is (ON|OFF): [\d.]+ V rms/)).toHaveLength(1);
  await bench.set("Rows", 9999);
  expect(await reader.hears(/^Not changed\. Rows/)).toHaveLength(1);
  await bench.button("Share").press("Enter");
  await page.getByRole("textbox", { name: "Link" }).press("Escape");
  await expect(bench.button("Share")).toBeFocused();
});

test("a lesson says its title, its figures start in silence, and a derivation keeps its maths", async ({
  page,
}) => {
  await openLive(page, "#/lessons");
  const reader = await ScreenReader.on(page);
  await page.getByRole("link", { name: "Shared wires, and their limit" }).press("Enter");
  expect(await reader.hears(/./)).toEqual(["Shared wires, and their limit."]);
  await expect(page.getByRole("main")).toBeFocused();

  for (const figure of (await page.locator("figure").all()).slice(0, 3)) await started(figure);
  await page.locator(".derivation").first().getByRole("button", { name: "Step 3" }).waitFor();
  expect(await reader.announcements()).toEqual([]);
  await page.locator(".derivation").first().getByRole("button", { name: "Step 3" }).press("Enter");
  await reader.hears(/^Step 3: .*\(\(Vr\+Vc\)²\+\(N−1\)Vc²\)\/N/);
});

test("an exercise says its question, each verdict, and the next question", async ({ page }) => {
  await openLive(page, "#/lessons/bias");
  const question = exercise(page, 1);
  const prompt = await question.locator(".prompt").innerText();
  await expect(question.getByRole("textbox")).toHaveAccessibleDescription(prompt);
  const reader = await ScreenReader.on(page);
  // At the last step the verdict stays as it is, and must still be heard.
  for (const step of [1, 2, 2]) {
    await answer(question, "77");
    // The simulator repeats a status for each node that changes in it.
    expect(new Set(await reader.hears(new RegExp(`^Not quite. See step ${step} of 2`))).size).toBe(1);
  }
  await answer(question, `1/${Math.sqrt(Number(prompt.match(/1\/(\d+)/)?.[1])) + 1}`);
  await reader.hears(/^Right\./);
  await question.getByRole("button", { name: "Another" }).press("Enter");
  expect(await reader.hears(/\?$/)).toEqual([await question.locator(".prompt").innerText()]);
});

test("a slide says its heading, and each part only when it comes", async ({ page }) => {
  await page.goto(deckLink(TALK, 1));
  await slide(page).waitFor();
  const reader = await ScreenReader.on(page);
  await page.keyboard.press("PageDown");
  expect((await reader.hears(/A claim\. With 4 rows\./)).join()).not.toContain("First");
  await page.keyboard.press("PageDown");
  await reader.hears(/column/);
  await page.keyboard.press("PageDown");
  expect(await reader.hears(/^First x²\./)).toEqual([expect.not.stringContaining("Second")]);
});
