// Scenes that fit each design, and the check that its pins play them.
import { expect } from "@playwright/test";
import { type Scene, scene } from "../scenes";
import type { Design } from "./chip";
import type { Desk, Report } from "./desk";
import { across, worstSlotErrorUs } from "./electrodes";

type Probed = Pick<Desk, "record" | "report">;

const DESIGNS: Record<Design, { lines: number; slotUs: number; thresholdV: number }> = {
  breadboard: { lines: 8, slotUs: 200, thresholdV: 1.056 },
  full: { lines: 32, slotUs: 60, thresholdV: 1.2 },
};

export function sized(design: Design, addressing: Scene, gray?: Scene, parts = 1, gain = 1): Scene {
  const { lines, slotUs, thresholdV } = DESIGNS[design];
  const rest = { panel: { threshold_v: thresholdV }, picture: { pattern: "random" }, gray };
  return scene(4, lines, addressing, { ...rest, drive: { select_us: parts * slotUs, gain } });
}

/** The worst of each over all pixels, in two cycles of the pins. Rows are channels 1 to 4. */
export function errors(desk: Probed, { rms, cycle_s, slots }: Report) {
  const cycleUs = Math.round(1e6 * cycle_s);
  const changes = desk.record(2 * cycleUs);
  if (changes.length < 3) return { rms: 1, dcV: 0, slotUs: 0 };
  const pixels = rms.flatMap((line, row) =>
    line.map((volts, column) => ({ volts, ...across(changes, cycleUs, row, 4 + column) })),
  );
  return {
    rms: Math.max(...pixels.map((it) => Math.abs(it.rms / it.volts - 1))),
    dcV: Math.max(...pixels.map((it) => Math.abs(it.dc))),
    slotUs: worstSlotErrorUs(changes, cycleUs / slots),
  };
}

export async function expectOnPins(desk: Probed): Promise<void> {
  const report = await desk.report();
  let found = errors(desk, report);
  const latest = (): number => {
    if (found.rms >= 0.01) found = errors(desk, report);
    return found.rms;
  };
  await expect.poll(latest).toBeLessThan(0.01);
  expect(found.dcV).toBeLessThan(0.02);
  expect(found.slotUs).toBeLessThan(2);
}
