// Times an input, from its event to its painted frame.
import type { Page } from "@playwright/test";
import { type Timing, timeNext } from "./in-page";

const WARM_UP: number = 5;

export async function timed(
  page: Page,
  event: Parameters<typeof timeNext>[0],
  count: number,
  act: (index: number) => Promise<unknown>,
): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (let index = 0; index < WARM_UP + count; index++) {
    await page.evaluate(timeNext, event);
    await act(index);
    // Asking for the result at once would put the driver's own work into the frame that is timed.
    // The pause varies, so that inputs do not lock to the frame clock.
    await new Promise((resolve) => setTimeout(resolve, 45 + ((7 * index) % 17)));
    timings.push(await page.evaluate(() => window.timing));
  }
  return timings.slice(WARM_UP);
}
