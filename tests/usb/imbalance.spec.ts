// The measure of dc must itself see what would harm the glass.
import { expect, test } from "@playwright/test";
import { longestImbalanceUs } from "./board";

/** Each level lasts for 100 µs, against a channel that stays at 2 V. */
function measure(levels: number[]): number {
  const history = levels.map((level, slot) => ({ us: 100 * slot, volts: [2, 2 + level] }));
  return longestImbalanceUs(history, 100 * levels.length);
}

const cycles = (count: number): number[] => Array(count).fill([1, 1, -1, -1]).flat();

test("whole cycles and rest are balanced, and a cut cycle or a small offset is not", () => {
  expect(measure([...Array(10).fill(0), ...cycles(3), 0, ...cycles(3)])).toBe(400);
  // Three slots leave 100 V·µs, which is 20 mV over 5 ms. The next end of a cycle is at 5.1 ms.
  expect(measure([...cycles(1), 1, 1, -1, ...cycles(30)])).toBe(5100);
  expect(measure(cycles(30).map((level) => level + 0.03))).toBe(12_000);
});
