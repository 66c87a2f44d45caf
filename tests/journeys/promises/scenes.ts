// The scenes that the promises are checked on, and the two ways to write JSON in a link.
import { deflateRawSync } from "node:zlib";

export type Scene = Record<string, unknown>;

/**
 * A checkerboard on nine rows, three at a time: 3 subgroups × 4 patterns are 12 slots. The selection
 * ratio is √((√9 + 1)/(√9 − 1)) = √2, so an OFF pixel gets 1 V rms and an ON pixel 1.414 V.
 */
export const NINE: Scene = {
  version: 1,
  panel: { rows: 9, columns: 2, threshold_v: 1 },
  addressing: { method: "mla", lines: 3 },
};
/** The same panel, a row at a time: 9 rows × 2 polarities are 18 slots. */
export const ONE_LINE: Scene = { ...NINE, addressing: { method: "apt" } };
export const GRAY: Scene = { ...NINE, picture: { pattern: "ramp" }, gray: { method: "pwm", shades: 4 } };
export const TFT: Scene = { version: 1, panel: { rows: 4, columns: 4 }, addressing: { method: "tft" } };

/** The sentence about a slot of NINE, at its last stage. */
export const SENTENCE: RegExp = /3 selected rows disagrees? with .*, so column \d gets/;
export const TFT_SENTENCE: RegExp = /turns the transistor on|is cut off from it/;

export function encoded(json: object): string {
  return encodeURIComponent(JSON.stringify(json));
}

export function deflated(json: object): string {
  return deflateRawSync(JSON.stringify(json)).toString("base64url");
}
