// A lesson's parts, as a reader finds them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";

const FILES: string[] = readdirSync(join(__dirname, "../../lessons"))
  .filter((file) => /^[^.#~].*\.md$/.test(file))
  .sort();

export const ARTICLES: string[] = FILES.map((file) => file.replace(/^\d+-|\.md$/g, ""));
export const LESSONS: string[] = ARTICLES.filter((_, index) => /^\d/.test(FILES[index]));

export function exercise(page: Page, number: number): Locator {
  return page.getByRole("group", { name: `Exercise ${number}`, exact: true });
}

export async function answer(question: Locator, typed: string): Promise<Locator> {
  await question.getByRole("textbox", { name: "Your answer" }).fill(typed);
  await question.getByRole("textbox", { name: "Your answer" }).press("Enter");
  return question.getByRole("status").first();
}

/** Opens an address of the course, and waits until the site has taken the page over. */
export async function openLive(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.getByRole("button", { name: "Help" }).waitFor();
  await page.getByRole("heading").first().waitFor();
}

/** Scrolls to a figure or an exercise, and gives the figure once it has started. */
export async function started(place: Locator): Promise<Locator> {
  await place.locator(".live-figure").scrollIntoViewIfNeeded();
  const figure = place.locator(".mounted");
  await figure.waitFor();
  return figure;
}
