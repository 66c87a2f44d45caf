// The web features that the site uses, against MDN's data for the oldest browsers of docs/browsers.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { parse } from "acorn";
import { entry, lacking, OLDEST } from "../support/features/data";
import { built, inlineScripts, inMarkup, inScripts, inStyles, namedInRust } from "../support/features/used";

/** The site works without these. docs/browsers.md says what a reader then misses. */
const OPTIONAL: string[] = [
  "api.USB",
  "api.Element.wheel_event",
  "css.at-rules.page",
  "css.selectors.-webkit-inner-spin-button",
  ...["break-after.avoid", "content-visibility", "cursor", "justify-content.safe", "position-area"]
    .concat(["position-try-fallbacks", "resize", "scrollbar-width", "size", "text-wrap.balance", "zoom"])
    .map((it) => `css.properties.${it}`),
  // Each of these has a fallback or a prefixed twin beside it.
  ...["font-family.math", "font-family.ui-monospace", "print-color-adjust", "user-select"].map(
    (it) => `css.properties.${it}`,
  ),
  "javascript.builtins.Symbol.dispose",
  "mathml.global_attributes.scriptlevel",
];

/** The code has these words, but for something else: `JSON.parse`, or the canvas's `restore`. */
const NAMESAKES: string[] = [
  "api.HTMLDetailsElement.name",
  "api.HTMLInputElement.capture",
  "api.Performance.memory",
  "api.ReadableStream.from_static",
  "api.ReadableStream.values",
  "api.Request.body",
  "api.URL.parse_static",
  "api.Window.restore",
  "html.global_attributes.is",
];

/** Binaryen's names for what the modules may use, and MDN's. */
const WEBASSEMBLY = {
  BulkMemory: "bulk-memory-operations",
  BulkMemoryOpt: "bulk-memory-operations",
  CallIndirectOverlong: "reference-types",
  Multivalue: "multi-value",
  MutableGlobals: "api.Global",
  NontrappingFPToInt: "non-trapping-float-to-int-conversions",
  ReferenceTypes: "reference-types",
  SignExt: "sign-extension-operations",
  SIMD128: "fixed-width-SIMD",
};

function tooNew(paths: string[]): string[] {
  const isExcused = (path: string): boolean => [...OPTIONAL, ...NAMESAKES].some((it) => path.startsWith(it));
  const needed = [...new Set(paths)].filter((path) => !isExcused(path) && lacking(path).length);
  return needed.map((path) => `${path} is not in ${lacking(path).join(", ")}`);
}

test("the oldest browsers have every feature of the scripts, the styles and the markup", () => {
  const scripts = [...inlineScripts(), ...["code/bindings.js", "embed.js"].map((it) => String(built(it)))];
  const used = [...inScripts(scripts, namedInRust()), ...inStyles(), ...inMarkup()];
  expect(used).toEqual(
    expect.arrayContaining([
      "api.CanvasRenderingContext2D.roundRect",
      "api.HTMLElement.beforetoggle_event",
      "api.OffscreenCanvas.convertToBlob",
      "css.selectors.has",
      "css.types.color.color-mix",
      "html.global_attributes.popover",
      "mathml.elements.mfrac",
    ]),
  );
  expect(tooNew(used)).toEqual([]);
  // They have all of this edition's syntax.
  for (const script of scripts) parse(script, { ecmaVersion: 2022 });
});

test("a feature that is too new is found", () => {
  const script = "context.filter = 'blur(1px)'; Promise.try(() => new ImageDecoder())";
  expect(tooNew(inScripts([script])).map((it) => it.split(" ")[0])).toEqual(
    expect.arrayContaining([
      "api.CanvasRenderingContext2D.filter",
      "api.ImageDecoder",
      "javascript.builtins.Promise.try",
    ]),
  );
});

test("the modules need no more of WebAssembly than the oldest browsers have", async () => {
  const paths = Object.values(WEBASSEMBLY).map((it) => `webassembly.${it}`);
  expect([paths.filter((it) => !entry(it)), tooNew(paths)]).toEqual([[], []]);
  // Only `require` looks where xtask has put the packages, and this one must be imported.
  const { default: binaryen } = await import(pathToFileURL(require.resolve("binaryen")).href);
  const names = Object.keys(WEBASSEMBLY);
  for (const name of ["site", "worker"]) {
    const module = binaryen.readBinary(built(`code/${name}.wasm`));
    module.setFeatures(names.reduce((all, it) => all | binaryen.Features[it], 0));
    expect(module.validate(), name).toBeTruthy();
    module.dispose();
  }
});

test("the docs and the message for older browsers name the same versions", () => {
  const docs = readFileSync(join(__dirname, "../../docs/browsers.md"), "utf8");
  const { chrome, firefox, safari, safari_ios } = OLDEST;
  const versions = `Chrome or Edge ${chrome}, Firefox ${firefox}, Safari ${safari} or iOS ${safari_ios}`;
  for (const text of [docs, String(built("embed.js"))]) expect(text).toContain(versions);
});
