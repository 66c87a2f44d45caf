// What the papers page needs a browser for. Its words and numbers are tested in crates/figures.
import { expect, test } from "../support/journey";

test("a worker recomputes every item, and the one in the address stays in view", async ({ bench, page }) => {
  await page.goto("#/papers?at=review-table-3");
  await expect(page.getByText(/has checked \d+ values/)).toBeVisible({ timeout: 120_000 });
  await expect(page.locator("#review-table-3")).toBeInViewport();
  await expect(page.locator("#review-table-3")).toBeFocused();
  await expect(bench.notice).toBeEmpty();
});

test("one click opens an item's scene, and Back returns to the item", async ({ bench, page }) => {
  await page.goto("#/papers?at=hybrid-table-1");
  const item = page.locator("#hybrid-table-1");
  await expect(item).toContainText("5.2495");
  await item.getByRole("link", { name: "Open on the bench" }).click();
  await bench.expectAddress({ panel: { rows: 60 }, addressing: { lines: 5 } });
  await expect(bench.measure("Supply").first()).toContainText("5.25");
  await page.goBack();
  await expect(item).toBeInViewport();
});
