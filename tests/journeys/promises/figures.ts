// The released names of views and controls, each with the parts that it shows.
import { type Part, parts } from "./reader";

export type Names = Record<string, Part[]>;

const regions = (...names: string[]): Part[] => parts("region", ...names);
const buttons = (...names: string[]): Part[] => parts("button", ...names);
const menus = (...names: string[]): Part[] => parts("combobox", ...names);
const boxes = (...names: string[]): Part[] => parts("spinbutton", ...names);
const sliders = (...names: string[]): Part[] => parts("slider", ...names);

export const BENCH_VIEWS: Names = {
  bench: regions("Select matrix", "Column generator", "Glass", "Scope", "Measures", "Spectrum"),
  panel: regions("Glass"),
  matrix: regions("Select matrix"),
  generator: regions("Column generator"),
  scope: regions("Scope"),
  drivers: regions("Drivers"),
  explanation: regions("Measures", "Spectrum"),
  exercise: regions("Column generator", "Exercise"),
};

export const TFT_VIEWS: Names = {
  bench: regions("Drivers", "Pixel circuit", "Glass", "Study", "Readings"),
  panel: regions("Glass"),
  matrix: regions("Drivers"),
  generator: regions("Pixel circuit"),
  scope: regions("Study"),
  drivers: regions("Drivers"),
  explanation: regions("Study", "Readings"),
  exercise: regions("Pixel circuit"),
};

export const PANEL_VIEWS: Names = {
  crystal: regions("Drive", "Glass", "Probe"),
  sweeps: regions("Select more lines", "Lower the select voltage?", "Scan faster?"),
  electrodes: regions("Glass", "Error in rms", "Waveform", "Edges", "Studies"),
  director: regions("Molecules", "Transmission curve", "Tilt and twist", "Light"),
};

export const STUDY_VIEWS: Names = {
  side: regions("Scene 1", "Scene 2"),
  table: regions("Every method"),
  sweep: regions("Chart", "Curves"),
  design: regions("Methods that fit", "Methods that fail"),
};

export function everyPart(...tables: Names[]): Part[] {
  return [...new Set(tables.flatMap((table) => Object.values(table).flat()))];
}

export const CARDS: Part[] = everyPart(BENCH_VIEWS, TFT_VIEWS, PANEL_VIEWS, STUDY_VIEWS);

/** What the site has, and no figure does. */
export const SITE_PARTS: Part[] = [
  "navigation Pages",
  "link Open on the bench",
  ...buttons("Undo", "Redo", "Dark theme", "Present", "Help", "Inside one pixel"),
];

export const PLAYHEAD: Part[] = [...buttons("Play", "Previous slot", "Next slot"), ...sliders("Slot")];

const FILE_MENUS: Names = { files: buttons("File"), share: buttons("Share") };

/** The Drive controls, which `all` leaves under More. */
export const DRIVE_CONTROLS: Names = {
  order: boxes("Matrix order"),
  rotation: boxes("Subgroups per pattern"),
  polarity: [...menus("Reverse polarity"), ...boxes("Lines per reversal")],
  ratio: boxes("Vr/Vc"),
  mixture: boxes("Mixture rows"),
  gain: boxes("Gain"),
  threshold: boxes("Threshold, V"),
  "select-time": boxes("Select time, µs"),
};

/** Controls that belong to the scene, not to a card, so that any view of a passive scene offers them. */
export const SCENE_CONTROLS: Names = {
  method: menus("Method"),
  lines: boxes("Lines"),
  matrix: menus("Matrix"),
  scan: menus("Scan"),
  gray: menus("Gray"),
  rows: boxes("Rows"),
  columns: boxes("Columns"),
  examples: buttons("Examples"),
  break: buttons("Break it"),
  more: buttons("More"),
  json: buttons("JSON"),
  ...FILE_MENUS,
};

const PICTURE: Part[] = ["textbox Text on the panel", ...menus("Pattern"), ...buttons("Draw")];
const ZOOM: Part[] = buttons(
  "Zoom the glass in",
  "Zoom the glass out",
  "Zoom the scope in",
  "Zoom the scope out",
);

/** On a multi-line scene to which every control applies but `bias` and `shades`. */
export const BENCH_CONTROLS: Names = {
  ...SCENE_CONTROLS,
  ...DRIVE_CONTROLS,
  picture: [...PICTURE, ...buttons("RGB")],
  physical: buttons("Ideal", "Physical"),
  playhead: [...PLAYHEAD, ...buttons("Next stage"), ...menus("Speed")],
  zoom: ZOOM,
  tabs: buttons("Scope", "Drivers"),
  knobs: [...sliders("Rows that the drive assumes"), ...buttons("Repair")],
};

/** On a gray IAPT scene, where a multi-line scene's controls do not apply. */
export const IAPT_CONTROLS: Names = {
  bias: boxes("Bias 1/"),
  shades: boxes("Shades"),
  tabs: buttons("Pulse", "Shades", "Measures"),
};

export const TFT_CONTROLS: Names = {
  method: menus("Method"),
  gray: menus("Drivers", "Pixels"),
  shades: menus("Shades"),
  rows: boxes("Rows"),
  columns: boxes("Columns"),
  picture: PICTURE,
  gain: boxes("Gain"),
  threshold: boxes("Threshold, V"),
  playhead: [...PLAYHEAD, ...buttons("Next field")],
  zoom: ZOOM,
  tabs: buttons("Scope", "Bit planes", "Gamma", "Kickback", "Charging", "Flicker"),
  knobs: [...sliders("Decay τ, ms"), ...menus("Invert")],
  examples: buttons("Examples"),
  more: buttons("More"),
  json: buttons("JSON"),
  ...FILE_MENUS,
};

export const COMPARISON_CONTROLS: Names = {
  method: [...buttons("Add a scene", "Remove this scene"), ...menus("Scan"), ...boxes("L")],
  shades: menus("Shades G"),
  rows: boxes("Rows N"),
  columns: boxes("Columns"),
  picture: [...menus("Picture"), "textbox Text on the panels"],
  playhead: PLAYHEAD,
  tabs: buttons("Side by side", "Table", "Sweeps", "Design"),
  knobs: buttons("Zoom the time in", "Zoom the time out"),
  ...FILE_MENUS,
};

/** What each panel view has beside SCENE_CONTROLS and DRIVE_CONTROLS. */
export const PANEL_CONTROLS: Record<string, Names> = {
  crystal: {
    lines: sliders("Rows selected at once"),
    playhead: buttons("Play"),
    knobs: [...sliders("Amplitude"), ...menus("Cell", "Pace"), ...boxes("Steepness"), ...buttons("Blank")],
  },
  sweeps: {
    knobs: [...sliders("Response", "Select time"), ...buttons("50 ms cell", "250 ms cell")],
    gain: boxes("Gain"),
  },
  electrodes: {
    knobs: [...boxes("Driver Ω", "Row Ω", "Column Ω", "Pixel pF"), ...buttons("Show ghosts")],
    tabs: buttons("Test patterns", "Gray shades", "Polarity and scan order"),
  },
  director: {
    playhead: [...buttons("Play"), ...sliders("Time")],
    knobs: [
      ...buttons("Steady voltage", "Switching", "Settled"),
      ...menus("Material"),
      ...sliders("Drive level"),
    ],
  },
};

export function partsOf(table: Names, names: string[]): Part[] {
  return names.flatMap((name) => table[name] ?? []);
}
