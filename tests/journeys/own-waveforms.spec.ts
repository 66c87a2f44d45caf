// A student's own scheme, typed and pasted into the table on the bench.
import type { Locator, Page } from "@playwright/test";
import { violations } from "../support/axe";
import { expect, test } from "../support/journey";
import { scene } from "../support/scenes";

function cell(page: Page, name: string, slot: number): Locator {
  return page.getByRole("textbox", { name: `${name}, slot ${slot}`, exact: true });
}

/** Types each number, and Tab after it. */
async function typeAcross(page: Page, numbers: number[]): Promise<void> {
  for (const number of numbers) {
    await page.keyboard.type(String(number));
    await page.keyboard.press("Tab");
  }
}

async function paste(page: Page, text: string): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

test.beforeEach(async ({ bench }) => {
  await bench.open(scene(4, 2, { method: "apt" }, { drive: { polarity: "never" } }));
  await bench.menu("Method").selectOption("Your own waveforms");
});

test("a scheme is typed as in a spreadsheet, freed of dc, and kept by its link", async ({ bench, page }) => {
  const verdict = bench.card("Verdict");
  // Each row has 3.4 V for a quarter of the time.
  await expect(verdict).toContainText("850 mV of dc");
  await cell(page, "R1", 1).click();
  await typeAcross(page, [1, 1, 1, 1, 1, -1, 1, -1, 1, 1, -1, -1, 1, -1, -1, 1]);
  // Half of R1 − R2 + R3 − R4, with a minus sign and then without.
  await typeAcross(page, [0, -2, 0, 0, 0, 2, 0, 0]);
  await expect(cell(page, "R4", 2)).toHaveValue("−1");
  await expect(verdict).toContainText("1.732, at the limit");
  await expect(verdict).toContainText("The rows are orthogonal");
  await bench.button("Append reversed").click();
  await expect(verdict).toContainText("No dc");

  await cell(page, "R2", 5).click();
  await page.keyboard.press("ArrowRight");
  await expect(cell(page, "R2", 6)).toBeFocused();
  await expect(page.getByRole("main").getByText("slot 6 of 8")).toBeVisible();
  await page.keyboard.type("one\n");
  await expect(page.getByRole("alert")).toContainText("R2, slot 6: “one” is not a number");
  await expect(cell(page, "R2", 6)).toHaveValue("1");
  await page.keyboard.type("3");
  await page.keyboard.press("Escape");
  await expect(cell(page, "R3", 6)).toHaveValue("−1");
  await page.keyboard.type("3\n");
  await expect(verdict).toContainText("not orthogonal");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(verdict).toContainText("The rows are orthogonal");
  expect(await violations(page)).toEqual([]);

  await expect(page).toHaveURL(/table-line=4/);
  await page.reload();
  await expect(cell(page, "C2", 6)).toHaveValue("−2");
  await expect(verdict).toContainText("No dc");
});

test("a pasted block fills from the cursor, and one with headings is a new table", async ({
  bench,
  page,
}) => {
  await cell(page, "C1", 4).click();
  await paste(page, `${Array.from({ length: 30 }, (_, index) => index / 10).join("\t")}\r\n`);
  await page.keyboard.press("End");
  await expect(cell(page, "C1", 33)).toBeFocused();
  await expect(cell(page, "C1", 33)).toHaveValue("2.9");

  await paste(page, "R1\tC1\tC2\n3\t0\t3\n0\t3\t0\n");
  await page.getByRole("complementary").getByRole("button", { name: "Play these waveforms" }).click();
  await expect(cell(page, "C2", 1)).toHaveValue("3");
  await expect(cell(page, "R2", 1)).toHaveCount(0);
  await expect(bench.card("Verdict")).toContainText("No dc");
});
