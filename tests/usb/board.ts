// An emulated board, with all that its electrodes have done since it got power.
import { Bus } from "../support/board/bus";
import { type Build, Chip, type Design } from "../support/board/chip";
import { type Change, electrodesOf } from "../support/board/electrodes";

/** The firmware's own limit. */
const MOST_DC_V: number = 0.02;

export class Board {
  readonly chip: Chip;
  readonly bus: Bus;
  readonly history: Change[] = [];

  constructor(design: Design, build?: Build) {
    this.chip = new Chip(design, build);
    const electrodes = electrodesOf(design);
    electrodes.attach(this.chip);
    electrodes.watch(this.chip, this.history);
    this.bus = new Bus(this.chip);
  }

  /** Runs it, and gives that part of its history. The first entry is the state at the start. */
  record(us: number): Change[] {
    const start = Math.max(0, this.history.length - 1);
    this.chip.run(us);
    return this.history.slice(start);
  }
}

/**
 * Cuts a history into stretches, each of which ends as soon as no two channels have had dc between them,
 * and gives the longest. Whole balanced cycles give at most one cycle. A cycle that was cut short or a
 * level that was held leaves a charge, which takes many cycles to fall below the limit.
 */
export function longestImbalanceUs(history: Change[], endUs: number): number {
  let [longest, start] = [0, history[0].us];
  const sums = history[0].volts.map(() => 0);
  for (const [index, { us, volts }] of history.entries()) {
    const until = history[index + 1]?.us ?? endUs;
    for (const [channel, level] of volts.entries()) sums[channel] += level * (until - us);
    const isBalanced = Math.max(...sums) - Math.min(...sums) <= MOST_DC_V * (until - start);
    const isRest = us === start && volts.every((level) => level === volts[0]);
    if (!isRest) longest = Math.max(longest, until - start);
    if (!isBalanced) continue;
    sums.fill(0);
    start = until;
  }
  return longest;
}
