// The papers' arithmetic, written plainly and apart from the engine, for journeys to compare the page with.

export type Grid = number[][];
export type Scan = "adjacent" | "distributed" | "rotating";
/** Row and column, counted from 1. */
export type Pixel = [number, number];

export const THRESHOLD_V: number = 1.7;
export const SLOT_US: number = 40;

export interface Drive {
  matrix: Grid;
  picture: Grid;
  scan: Scan;
  rowV: number;
  columnV: number;
  /** 2 adds a frame of reversed polarity. */
  frames: 1 | 2;
  /** From this slot on, counted from 0, the columns are worked out from another picture. */
  change?: { slot: number; picture: Grid };
}

export interface Slot {
  subgroup: number;
  pattern: number;
  rows: number[];
  columns: number[];
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** `at` counts from 0. */
export function grid(
  rows: number,
  columns: number,
  at: (row: number, column: number) => number | boolean,
): Grid {
  return range(rows).map((row) => range(columns).map((column) => Number(at(row, column))));
}

/** A picture from lines in which # is ON. */
export function bitmap(...lines: string[]): Grid {
  return lines.map((line) => [...line].map((dot) => Number(dot === "#")));
}

export function sylvester(order: number): Grid {
  if (order === 1) return [[1]];
  const half = sylvester(order / 2);
  return [
    ...half.map((row) => [...row, ...row]),
    ...half.map((row) => [...row, ...row.map((entry) => -entry)]),
  ];
}

/** The Review's matrix B without its constant row. */
export const THREE_LINES: Grid = sylvester(4).slice(1);

/** Each column differs, and the subgroups of three hold all eight data patterns between them. */
export const PICTURE: Grid = bitmap(
  "#..#.#",
  ".#.#.#",
  "..##..",
  "#.#..#",
  "##..#.",
  ".##...",
  ".#.##.",
  "#..#..",
  "#.#.##",
);

/** Alt and Pleshko's limit. */
export function bestSelectionRatio(rows: number): number {
  return Math.sqrt((Math.sqrt(rows) + 1) / (Math.sqrt(rows) - 1));
}

/** The Vr and Vc that put an OFF pixel at the threshold. `rows` includes dummy rows. */
export function amplitudes(
  rows: number,
  lines: number,
  ratio: number = Math.sqrt(rows) / lines,
): { rowV: number; columnV: number } {
  const columnV = THRESHOLD_V / Math.sqrt((lines * ratio ** 2 - 2 * ratio) / rows + 1 / lines);
  return { rowV: ratio * columnV, columnV };
}

/** The best drive of a picture, but for `changes`. */
export function drive(matrix: Grid, picture: Grid, changes: Partial<Drive> = {}): Drive {
  const rows = Math.ceil(picture.length / matrix.length) * matrix.length;
  const frames = matrix.every((row) => sum(row) === 0) ? 1 : 2;
  return { matrix, picture, scan: "rotating", frames, ...amplitudes(rows, matrix.length), ...changes };
}

export function cycle({ matrix, picture, scan, rowV, columnV, frames, change }: Drive): Slot[] {
  const [lines, patterns] = [matrix.length, matrix[0].length];
  const subgroups = Math.ceil(picture.length / lines);
  return range(frames * subgroups * patterns).map((index) => {
    const [t, sign] = [index % (subgroups * patterns), index < subgroups * patterns ? 1 : -1];
    const [subgroup, pattern] = {
      adjacent: [Math.floor(t / patterns), t % patterns],
      distributed: [t % subgroups, Math.floor(t / subgroups)],
      rotating: [t % subgroups, (Math.floor(t / subgroups) + (t % subgroups)) % patterns],
    }[scan];
    const select = matrix.map((row) => sign * row[pattern]);
    const data = change && index >= change.slot ? change.picture : picture;
    const products = (column: number): number[] =>
      select.map((entry, line) => (data[subgroup * lines + line]?.[column] ? -entry : entry));
    return {
      subgroup,
      pattern,
      rows: picture.map((_, row) => rowV * (select[row - subgroup * lines] ?? 0)),
      columns: picture[0].map((_, column) => (columnV * sum(products(column))) / lines),
    };
  });
}

export function waveform(slots: Slot[], [row, column]: Pixel): number[] {
  return slots.map((slot) => slot.rows[row - 1] - slot.columns[column - 1]);
}

function perPixel(of: Drive, measure: (volts: number[]) => number): Grid {
  const slots = cycle(of);
  return of.picture.map((line, row) =>
    line.map((_, column) => measure(waveform(slots, [row + 1, column + 1]))),
  );
}

export function rms(of: Drive): Grid {
  return perPixel(of, (volts) => Math.sqrt(sum(volts.map((value) => value ** 2)) / volts.length));
}

export function dc(of: Drive): Grid {
  return perPixel(of, (volts) => sum(volts) / volts.length);
}

/** The share of light that each pixel passes, by the curve in docs/model.md. */
export function transmissions(of: Drive): Grid {
  const rows = Math.ceil(of.picture.length / of.matrix.length) * of.matrix.length;
  const span = THRESHOLD_V * (bestSelectionRatio(rows) - 1);
  return rms(of).map((line) =>
    line.map((volts) => 1 / (1 + Math.exp(6 * ((volts - THRESHOLD_V) / span - 0.5)))),
  );
}
