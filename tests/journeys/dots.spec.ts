// The virtual dot matrix's keys, its link, and its giving way to a real board. The rest is tested in crates/board.
import { Desk } from "../support/board/desk";
import { expect, test } from "../support/journey";

test("dots are flipped by keys, and a reload keeps them", async ({ bench, page }) => {
  const glass = page.getByLabel(/^Dark dots/);
  await page.goto("#/board");
  await bench.button("Dot matrix").click();
  await expect(bench.card("Glass")).toContainText("4 rows at a time");
  const field = page.getByPlaceholder("Type, or click a dot");
  await field.fill(" ");
  for (const key of ["ArrowDown", "ArrowRight", "Enter"]) await glass.press(key);
  await expect(glass).toHaveAccessibleName(/: R2\sC2$/);
  await expect(page).toHaveURL(/board=dots.*segment=2,2/);
  await page.reload();
  await expect(glass).toHaveAccessibleName(/: R2\sC2$/);
});

test("a real design B gets its own glass's map, and not the dot matrix's", async ({ bench, page }) => {
  await Desk.beside(page, "full");
  await page.goto("#/board?board=dots");
  await bench.button("Connect").click();
  await expect(bench.card("Glass")).toContainText("VIM-878");
  await expect(bench.card("Board")).toContainText("The board plays 8 slots");
});
