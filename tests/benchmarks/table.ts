// The table that each benchmark prints. docs/performance.md keeps the main rows.
import { availableParallelism, cpus, totalmem, type } from "node:os";

export interface Row {
  figure: string;
  measured: string;
  /** Absent for a figure that is only reported. */
  target?: { text: string; isMet: boolean };
  baseline: string;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

export function spread(milliseconds: number[]): string {
  return `${median(milliseconds).toFixed(1)} / ${percentile(milliseconds, 0.95).toFixed(1)} ms`;
}

export function atMost(limit: number, unit: string, value: number): Row["target"] {
  return { text: `${limit}${unit}`, isMet: value <= limit };
}

export function markdown(rows: Row[], browserVersion: string): string {
  const line = ({ figure, measured, target, baseline }: Row): string => {
    const verdict = target ? `${target.text}: ${target.isMet ? "met" : "**missed**"}` : "none";
    return `| ${figure} | ${measured} | ${verdict} | ${baseline} |`;
  };
  const machine = `${availableParallelism()} cores (${cpus()[0].model.trim()})`;
  return [
    "| Figure | Measured | Target | Baseline |",
    "|---|---|---|---|",
    ...rows.map(line),
    "",
    `Headless Chromium ${browserVersion} on ${type()}, ${machine}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB.`,
  ].join("\n");
}
