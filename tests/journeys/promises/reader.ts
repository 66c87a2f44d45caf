// What a reader finds on a page or in a frame, by role and accessible name alone.
import { expect, type FrameLocator, type Locator, type Page } from "@playwright/test";

export type Place = Page | FrameLocator;
/** A role and an accessible name, as in `button Play`. */
export type Part = string;

export const QUICKLY: { intervals: number[] } = { intervals: [30, 60, 100] };

export function parts(role: string, ...names: string[]): Part[] {
  return names.map((name) => `${role} ${name}`);
}

async function partsOnShow(place: Place): Promise<Set<Part>> {
  const lines = (await place.locator("body").ariaSnapshot()).matchAll(/^ *- '?(\w+) "(.*?)"/gm);
  return new Set([...lines].map(([, role, name]) => `${role} ${name}`));
}

/** Waits until every one of `shown` is on show, and no other of `among`. Hidden counts as absent. */
export async function expectParts(place: Place, shown: Part[], among: Part[] = []): Promise<void> {
  const differences = async (): Promise<Record<string, Part[]>> => {
    const found = await partsOnShow(place);
    return {
      missing: shown.filter((part) => !found.has(part)),
      unwanted: among.filter((part) => found.has(part) && !shown.includes(part)),
    };
  };
  await expect.poll(differences, QUICKLY).toEqual({ missing: [], unwanted: [] });
}

/** Text that is clipped away, and kept for a screen reader, is not in sight. */
async function isInSight(text: Locator): Promise<boolean> {
  const areas = await text.evaluateAll((elements) => {
    const area = (element: Element): Promise<number> =>
      new Promise((resolve) => {
        const observer = new IntersectionObserver(([{ intersectionRect }]) => {
          observer.disconnect();
          resolve(intersectionRect.width * intersectionRect.height);
        });
        observer.observe(element);
      });
    return Promise.all(elements.map(area));
  });
  return areas.some((area) => area > 4);
}

export async function expectInSight(place: Place, text: RegExp, wanted: boolean = true): Promise<void> {
  await expect.poll(() => isInSight(place.getByText(text)), { ...QUICKLY, message: `${text}` }).toBe(wanted);
}

export async function expectText(place: Place | Locator, text: string | RegExp): Promise<void> {
  await expect(place.getByText(text).filter({ visible: true }).first()).toBeVisible();
}

export async function expectAlert(place: Place, text: string | RegExp): Promise<void> {
  await expect(place.getByRole("alert").getByText(text).first()).toBeVisible();
}

export async function expectNoAlert(place: Place): Promise<void> {
  await expect(place.getByRole("alert").filter({ hasText: /\S/ })).toHaveCount(0);
}

export async function expectChosen(place: Place, name: string): Promise<void> {
  await expect(place.getByRole("button", { name, exact: true, pressed: true })).toBeVisible();
}

export function button(place: Place | Locator, name: string): Locator {
  return place.getByRole("button", { name, exact: true });
}

export function region(place: Place, name: string): Locator {
  return place.getByRole("region", { name, exact: true });
}

export function numberBox(place: Place, name: string): Locator {
  return place.getByRole("spinbutton", { name, exact: true });
}

/** A dark theme is one whose headings are light. */
export async function expectDark(place: Place, wanted: boolean): Promise<void> {
  const heading = region(place, "Glass").getByRole("heading").first();
  const hasLightText = async (): Promise<boolean> => {
    const colour = await heading.evaluate((element) => getComputedStyle(element).color);
    return Number(colour.match(/\d+/)?.[0]) > 127;
  };
  await expect.poll(hasLightText, QUICKLY).toBe(wanted);
}

/** Opens an address, which may lead on to another. A change of the fragment alone loads nothing. */
export async function visit(page: Page, fragment: string): Promise<void> {
  await page.goto(fragment, { waitUntil: "commit" });
}

/** Opens an address in a page that has shown nothing before. */
export async function visitAfresh(page: Page, fragment: string): Promise<void> {
  await page.goto("about:blank");
  await visit(page, fragment);
}
