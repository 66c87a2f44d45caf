import { defineConfig } from "@playwright/test";

// `cargo xtask` builds and serves the site, finds a browser, and says where both are.
const { ORTHOSCAN_URL, ORTHOSCAN_CHROMIUM } = process.env;

export const BROWSER: { executablePath?: string; args: string[] } = {
  executablePath: ORTHOSCAN_CHROMIUM,
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"],
};

export default defineConfig({
  outputDir: "../target/playwright",
  // macOS and Emacs leave hidden files whose names end like a test's.
  testIgnore: ["**/._*", "**/.#*"],
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  use: {
    baseURL: ORTHOSCAN_URL,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 15_000,
    launchOptions: BROWSER,
  },
  projects: [
    { name: "journeys", testDir: "journeys", fullyParallel: true },
    { name: "outside", testDir: "outside", timeout: 180_000 },
    {
      name: "usb",
      testDir: "usb",
      // They share one guest, whose emulated processor is slow.
      workers: 1,
      timeout: 1_800_000,
      expect: { timeout: 600_000 },
      use: { actionTimeout: 600_000 },
    },
    { name: "benchmarks", testDir: "benchmarks", workers: 1, timeout: 600_000 },
    { name: "screenshots", testDir: "screenshots" },
  ],
});
