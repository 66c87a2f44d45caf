// MDN's compatibility data, held against the oldest browsers of docs/browsers.md.
import bcd, { type CompatStatement, type Identifier } from "@mdn/browser-compat-data";

export const OLDEST = { chrome: "123", edge: "123", firefox: "125", safari: "17.4", safari_ios: "17.4" };

export function entry(path: string): Identifier | undefined {
  const root = bcd as unknown as Identifier;
  return path.split(".").reduce<Identifier | undefined>((within, key) => within?.[key], root);
}

/** The names under a path, such as an interface's members. */
export function names(path: string): string[] {
  return Object.keys(entry(path) ?? {}).filter((key) => key !== "__compat");
}

/** Those of the oldest browsers that lack it. With a flag or under another name is not enough. */
export function lacking(path: string): string[] {
  const compat = entry(path)?.__compat as CompatStatement | undefined;
  const lacks = ([browser, oldest]: [string, string]): boolean => {
    const isReached = (version: unknown): boolean =>
      String(version).replace("≤", "").localeCompare(oldest, "en", { numeric: true }) <= 0;
    return ![compat?.support[browser as keyof typeof OLDEST] ?? []]
      .flat()
      .filter((it) => !it.flags && !it.prefix && !it.alternative_name)
      .some((it) => isReached(it.version_added) && !(it.version_removed && isReached(it.version_removed)));
  };
  return compat
    ? Object.entries(OLDEST)
        .filter(lacks)
        .map(([browser]) => browser)
    : [];
}
