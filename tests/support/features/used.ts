// The web features that the built site uses, by their paths in MDN's data.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tokenizer } from "acorn";
import { SITE } from "../host";
import { entry, names } from "./data";

const ROOT: string = join(__dirname, "../../..");

/** Those whose objects the code gets without naming them. */
const UNNAMED: string = `Window Document Element HTMLElement Node Event EventTarget KeyboardEvent MouseEvent Location
  ShadowRoot HTMLInputElement HTMLIFrameElement HTMLScriptElement HTMLImageElement FontFaceSet MessagePort
  OffscreenCanvasRenderingContext2D ReadableStream Storage DataTransfer ImageBitmap String`;

function all(text: string, pattern: RegExp): string[] {
  return [...new Set([...text.matchAll(pattern)].map((it) => it[1]))];
}

function texts(folder: string, ending: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const isWanted = (file: string): boolean => file.endsWith(ending) && !/(^|[/\\])\./.test(file);
  return files.filter(isWanted).map((file) => readFileSync(join(folder, file), "utf8"));
}

export function built(name: string): Buffer {
  const code = readdirSync(SITE).find((it) => it.startsWith("code-")) ?? "";
  return readFileSync(join(SITE, name.replace("code/", `${code}/`)));
}

/** The front page's own, in their order. */
export function inlineScripts(): string[] {
  return all(String(built("index.html")), /<script>(.*?)<\/script>/gs);
}

/** Scripts have no types, so a word counts for every interface in use that has a member of that name. */
export function inScripts(scripts: string[], moreWords: string[] = []): string[] {
  const words = new Set(moreWords);
  for (const script of scripts) {
    let before = "";
    for (const token of tokenizer(script, { ecmaVersion: "latest" })) {
      const word = String(Reflect.get(token, "value"));
      // A variable of the script's own is no feature, and the browser's have capitals or belong to Window.
      const isGlobal = /^[A-Z]/.test(word) || entry(`api.Window.${word}`) || entry(`api.${word}`);
      if (token.type.label === "string") words.add(`on${word}`);
      else if (before.endsWith(".") || isGlobal) words.add(word);
      before = token.type.label;
    }
  }
  const webSys = /web-sys\].*?\[(.*?)\]/s.exec(readFileSync(join(ROOT, "Cargo.toml"), "utf8"))?.[1];
  const unnamed = `${UNNAMED} ${webSys}`.toLowerCase().split(/\W+/);
  const isNamed = (member: string): boolean =>
    words.has(member.replace(/_(static|event|parameter)$/, "")) ||
    words.has(member.replace(/(.*)_event$/, "on$1"));
  const members = (path: string): string[] =>
    names(path)
      .filter(isNamed)
      .flatMap((it) => [`${path}.${it}`, ...members(`${path}.${it}`)]);
  return ["api", "javascript.builtins", "webassembly.api"].flatMap((group) =>
    names(group)
      .filter((it) => words.has(it) || unnamed.includes(it.toLowerCase()))
      .flatMap((it) => [`${group}.${it}`, ...members(`${group}.${it}`)]),
  );
}

/** The events and properties that Rust names in strings, which the bindings do not show. */
export function namedInRust(): string[] {
  const code = texts(join(ROOT, "src"), ".rs").join();
  return all(code, /(?:\bon:|\bev::|(?:listen\w*|property|Reflect::\w+)\([^"\n]*")(\w+)/g);
}

export function inStyles(): string[] {
  const css = texts(join(ROOT, "style"), ".css")
    .join("")
    .replace(/\/\*.*?\*\//gs, "");
  const declared = all(css, /^ *([a-z][a-z-]*:\s[^;{}]+);/gm).flatMap((declaration) => {
    const [property, ...values] = declaration.replace(/--[\w-]+|"[^"]*"/g, "").split(/[^a-z-]+/);
    const path = `css.properties.${property}`;
    return [path, ...values.map((value) => `${path}.${value}`)];
  });
  const types = (path: string): string[] =>
    names(path).flatMap((it) => [`${path}.${it}`, ...types(`${path}.${it}`)]);
  const functions = all(css, /([a-z-]+)\(/g);
  const atRules = all(css, /@([a-z-]+)/g).map((it) => `css.at-rules.${it}`);
  const queried = all(all(css, /@(?:media|container)([^{]*)/g).join(), /([a-z-]+)/g);
  return [
    ...declared,
    ...atRules,
    ...queried.map((it) => `css.at-rules.media.${it}`),
    ...all(css, /:([a-z-]+)/g).map((it) => `css.selectors.${it}`),
    ...(css.includes("&") ? ["css.selectors.nesting"] : []),
    ...all(css, /\d([a-z]+)\b/g).map((it) => `css.types.length.${it}`),
    ...types("css.types").filter((it) => functions.includes(it.split(".").at(-1) ?? "")),
  ].filter(entry);
}

/** In the lessons' pages, and in Leptos's views. */
export function inMarkup(): string[] {
  const pages = texts(join(SITE, "lessons"), ".html").map((it) =>
    it.replace(/<(script|style).*?<\/\1>/gs, ""),
  );
  const markup = [...pages, ...texts(join(ROOT, "src"), ".rs")].join();
  const tags = all(markup.replace(/="[^"]*"/g, "="), /<([a-z]\w*[^<>]*)/g);
  const paths = tags.flatMap((tag) => {
    const [name] = tag.split(/\W/);
    const attributes = all(tag, /\s([a-zA-Z-]+)/g);
    return ["html", "mathml", "svg"]
      .filter((language) => entry(`${language}.elements.${name}`))
      .slice(0, 1)
      .flatMap((language) => [
        `${language}.elements.${name}`,
        ...attributes.flatMap((it) => [
          `${language}.elements.${name}.${it}`,
          `${language}.global_attributes.${it}`,
        ]),
      ]);
  });
  return [...new Set(paths)].filter(entry);
}
