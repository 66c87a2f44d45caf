// Reads the scope as a person would: each trace against the labels on its own axes.
import type { Locator } from "@playwright/test";
import { Drawing, type Label, numbers, scale } from "./canvas";
import { range, SLOT_US, sum } from "./model";

export interface Reading {
  values: number[];
  /** What the width of a line leaves uncertain. */
  tolerance: number;
}

const LANE: RegExp = /^(row|column|pixel) \d/;

function lastNumber(label: Label): number {
  return numbers(label.text).at(-1) ?? Number.NaN;
}

function middle(heights: number[]): number {
  return sum(heights) / heights.length + 0.5;
}

export class Scope {
  private constructor(
    readonly still: Drawing,
    readonly moving: Drawing,
  ) {}

  static async of(card: Locator): Promise<Scope> {
    return new Scope(await Drawing.of(card, "still"), await Drawing.of(card, "moving"));
  }

  /** Where the time axis puts a number of slots. The last label may be nudged to fit, so it is not used. */
  x(slots: number): number {
    const ticks = this.still.canvas.labels.filter((label) => /^[\d.]+ [µm]s$/.test(label.text));
    const point = (tick: Label): [number, number] => [
      (lastNumber(tick) * (tick.text.endsWith("ms") ? 1000 : 1)) / SLOT_US,
      tick.x,
    ];
    return scale(point(ticks[0]), point(ticks[Math.max(1, ticks.length - 2)]))(slots);
  }

  /** Where to point at a slot, counted from 1. */
  place(slot: number): [number, number] {
    return this.still.onPage(this.x(slot - 0.5), this.still.canvas.height / 3);
  }

  get lanes(): string[] {
    return this.still.texts.filter((text) => LANE.test(text));
  }

  /** A lane's level labels, from the top down: those that are nearer to its name than to another's. */
  levels(lane: string): Label[] {
    const { labels } = this.still.canvas;
    const names = labels.filter((label) => LANE.test(label.text));
    const nearest = ({ y, colour }: Label): Label | undefined =>
      names.filter((name) => name.colour === colour).sort((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y))[0];
    const own = labels.filter((label) => label.text.endsWith(" V") && nearest(label)?.text === lane);
    return own.sort((a, b) => a.y - b.y);
  }

  /** The volts in the middle of each of `slots`, counted from 0. */
  trace(lane: string, slots: number[]): Reading {
    const levels = this.levels(lane);
    const [top, bottom] = [levels[0], levels[levels.length - 1]];
    const volts = scale([top.y, lastNumber(top)], [bottom.y, lastNumber(bottom)]);
    const colour = this.still.token(lane.split(" ")[0]);
    const height = (slot: number): number =>
      middle(
        this.still.crossings(this.x(slot + 0.5), colour).filter((y) => y > top.y - 3 && y < bottom.y + 3),
      );
    return { values: slots.map((slot) => volts(height(slot))), tolerance: 1.2 * (volts(0) - volts(1)) };
  }

  /** The slot at whose end the cursor stands, counted from 1. */
  get cursor(): number {
    const x = range(this.moving.canvas.width).find((x) => this.moving.has(x, 1, this.moving.token("ink")));
    return Math.round(scale([this.x(0), 0], [this.x(1), 1])(x ?? Number.NaN));
  }
}
