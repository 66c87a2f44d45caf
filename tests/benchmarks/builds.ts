// Serves this build, and the one that ORTHOSCAN_BASELINE names, as a well set-up server would.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { test as base } from "@playwright/test";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};

export interface Build {
  /** The site's folder. */
  address: string;
  /** The gzipped size of each file that was asked for since the last call. */
  takeDownloads(): number[];
  /** The address of a page on the same server, with this body after embed.js. */
  host(body: string): string;
}

async function serve(folder: string): Promise<[Build, () => void]> {
  const sizes: number[] = [];
  const gzipped = new Map<string, Buffer>();
  const server = createServer(({ url = "" }, response): void => {
    const name = url.slice(1) || "index.html";
    const file = join(folder, name);
    if (!gzipped.has(name) && existsSync(file)) gzipped.set(name, gzipSync(readFileSync(file)));
    const body = gzipped.get(name);
    if (body) sizes.push(body.length);
    const headers = { "Content-Type": TYPES[extname(name)] ?? "text/plain", "Content-Encoding": "gzip" };
    response.writeHead(body ? 200 : 404, body ? headers : {}).end(body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const host = (body: string): string => {
    const name = `host-${gzipped.size}.html`;
    const head = '<!doctype html><link rel="icon" href="data:,"><script src="embed.js"></script>';
    gzipped.set(name, gzipSync(head + body));
    return address + name;
  };
  return [{ address, host, takeDownloads: () => sizes.splice(0) }, () => server.close()];
}

/** `builds` is this build, and then the baseline if there is one. */
export const test = base.extend<{ builds: Build[] }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  builds: async ({}, use): Promise<void> => {
    const folders = [process.env.ORTHOSCAN_SITE, process.env.ORTHOSCAN_BASELINE].flatMap((it) => it ?? []);
    const served = await Promise.all(folders.map(serve));
    await use(served.map(([build]) => build));
    for (const [, close] of served) close();
  },
});

/** Measures each build in turn, since they would share the cores. */
export async function inEach<T>(builds: Build[], measure: (build: Build) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (const build of builds) results.push(await measure(build));
  return results;
}
