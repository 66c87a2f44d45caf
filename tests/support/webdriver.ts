// Firefox and WebKit through WebDriver, since Playwright drives only its own builds of them.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { expect } from "@playwright/test";
import { Builder, type WebDriver } from "selenium-webdriver";

export type Engine = "Firefox" | "WebKit";

const { ORTHOSCAN_FIREFOX, ORTHOSCAN_GECKODRIVER, ORTHOSCAN_WEBKIT, ORTHOSCAN_XVFB } = process.env;

export const DRIVERS: Record<Engine, string | undefined> = {
  Firefox: ORTHOSCAN_GECKODRIVER,
  WebKit: ORTHOSCAN_WEBKIT,
};

const CAPABILITIES: Record<Engine, object> = {
  Firefox: {
    browserName: "firefox",
    "moz:firefoxOptions": {
      binary: ORTHOSCAN_FIREFOX,
      args: ["--headless"],
      // It may reach no other host, for its updates or anything else.
      prefs: { "network.dns.disabled": true, "network.proxy.type": 0 },
    },
  },
  WebKit: { browserName: "MiniBrowser" },
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Runs `use` with a new browser, and leaves no process or profile behind. */
export async function withBrowser(engine: Engine, use: (driver: WebDriver) => Promise<void>): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), "orthoscan-"));
  const env: NodeJS.ProcessEnv = { ...process.env, XDG_CACHE_HOME: home, XDG_DATA_HOME: home };
  const started: ChildProcess[] = [];
  try {
    if (engine === "WebKit") {
      const screen = ["-displayfd", "3", "-screen", "0", "1920x1200x24", "-nolisten", "tcp"];
      const display = spawn(ORTHOSCAN_XVFB ?? "Xvfb", screen, {
        stdio: ["ignore", "ignore", "ignore", "pipe"],
      });
      started.push(display);
      const [number] = await once(display.stdio[3] as Readable, "data");
      Object.assign(env, { GDK_BACKEND: "x11", NO_AT_BRIDGE: "1", DISPLAY: `:${Number(String(number))}` });
    }
    const port = await freePort();
    started.push(spawn(DRIVERS[engine] ?? "", [`--port=${port}`], { env, stdio: "ignore" }));
    const server = `http://127.0.0.1:${port}`;
    await expect(() => fetch(`${server}/status`)).toPass({ timeout: 30_000 });
    const driver = await new Builder().usingServer(server).withCapabilities(CAPABILITIES[engine]).build();
    await use(driver).finally(() => driver.quit());
  } finally {
    for (const child of started.reverse()) child.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
