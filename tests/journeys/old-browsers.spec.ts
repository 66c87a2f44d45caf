// What a browser that cannot run the site is told. Chromium plays it, with a feature taken away.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "acorn";
import { sample } from "../support/bench";
import { call, element, SITE, test } from "../support/host";
import { expect } from "../support/journey";

const TOO_OLD: string = "this browser is too old. It needs Chrome or Edge";

for (const [lack, script, words] of [
  [
    "popovers or adopted sheets",
    "delete HTMLElement.prototype.showPopover; CSSStyleSheet = undefined",
    TOO_OLD,
  ],
  ["nested CSS", "CSS.supports = (it) => !it.includes('&')", TOO_OLD],
  ["WebAssembly", "delete window.WebAssembly", "WebAssembly, which this browser has turned off"],
  ["SIMD", "WebAssembly.validate = () => false", "SIMD instructions"],
]) {
  test(`without ${lack}, every kind of page says so`, async ({ page, host }) => {
    await page.addInitScript(script);
    for (const address of [`${host.site}#/bench`, pathToFileURL(join(SITE, "orthoscan.html")).href]) {
      await page.goto(address);
      await expect(page.getByRole("alert")).toContainText(words);
      await expect(page.getByText(/is loading|Try again/)).toHaveCount(0);
    }
    await page.goto(host.page(element(sample())));
    await expect(call(page.locator("orthoscan-figure"), "state")).rejects.toThrow(words);
    await expect(page.getByRole("alert")).toContainText(words);
    expect(host.requests.filter((it) => it.includes(".wasm"))).toEqual([]);
  });
}

test("a browser that reads only ES5 is told too, and can read a lesson", async ({ page }) => {
  const isOld = (script: string): boolean => {
    try {
      // Browsers took `const` long before the standard did.
      return Boolean(parse(script.replace("const BUILD", "var BUILD"), { ecmaVersion: 5 }));
    } catch {
      return false;
    }
  };
  await page.addInitScript("delete window.CSS");
  await page.route("**/bindings.js", (route) => route.fulfill({ body: "" }));
  await page.route("**/*.html", async (route) => {
    const html = await (await route.fetch()).text();
    const body = html.replace(/<script>(.*?)<\/script>/gs, (whole, script) => (isOld(script) ? whole : ""));
    await route.fulfill({ body, contentType: "text/html" });
  });
  await page.goto("index.html");
  await expect(page.getByRole("alert")).toContainText(TOO_OLD);
  await page.getByRole("link", { name: "Start lesson 1" }).click();
  await expect(page.getByRole("heading", { level: 1 }).last()).toBeVisible();
  await expect(page.getByRole("alert")).toContainText(TOO_OLD);
  await expect(page.locator("math").first()).toBeVisible();
  await expect(page.locator(".first-frame > svg").first()).toBeVisible();
});
