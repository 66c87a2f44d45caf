// A page in Firefox or WebKit. Its parts are found by their labels, and every step waits.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { By, type WebDriver, type WebElement } from "selenium-webdriver";
import { test as base } from "./host";
import { type Engine, withBrowser } from "./webdriver";

const PICTURES: string = join(__dirname, "../../target/screenshots/browsers");

/** Runs in the page. WebDriver reports no errors and hands over no downloads, so the page keeps both. */
function record(): void {
  if ("problems" in window) return;
  const problems: string[] = [];
  const blobs = new Map<string, Blob>();
  Object.assign(window, { problems });
  addEventListener("error", ({ message }) => problems.push(message));
  addEventListener("unhandledrejection", ({ reason }) => problems.push(String(reason)));
  console.error = (...parts: unknown[]) => problems.push(parts.join(" "));
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob: Blob): string => {
    const address = create(blob);
    blobs.set(address, blob);
    return address;
  };
  HTMLAnchorElement.prototype.click = function (): void {
    const reader = new FileReader();
    reader.onload = () => Object.assign(window, { savedFile: String(reader.result).split("base64,")[1] });
    reader.readAsDataURL(blobs.get(this.href) as Blob);
  };
}

/** Runs in the page: the first that is on show, and has this label or text if one is given. */
function shown(selector: string, name: string | null): Element | undefined {
  const names = (it: Element): (string | null | undefined)[] => [
    it.getAttribute("aria-label"),
    it.textContent,
    it.closest("label")?.querySelector("span")?.textContent,
  ];
  return [...document.querySelectorAll(selector)].find(
    (it) => it.getClientRects().length && (name === null || names(it).some((own) => own?.trim() === name)),
  );
}

export class Tab {
  constructor(
    readonly driver: WebDriver,
    readonly engine: Engine,
    readonly site: string,
  ) {}

  /** Loads it afresh, even if only the fragment differs. */
  async visit(address: string): Promise<void> {
    await this.expectNoProblems();
    await this.driver.get("about:blank");
    await this.driver.get(new URL(address, this.site).href);
    await this.run(record);
  }

  async open(address: string): Promise<void> {
    await this.visit(address);
    await this.started();
  }

  async reload(): Promise<void> {
    await this.expectNoProblems();
    await this.driver.navigate().refresh();
    await this.started();
  }

  async started(): Promise<void> {
    await this.run(record);
    const waiting = () => document.querySelector(".stopped, #loading")?.textContent?.slice(0, 200) ?? null;
    await expect.poll(() => this.run(waiting), { timeout: 60_000 }).toBeNull();
  }

  async expectNoProblems(): Promise<void> {
    expect(await this.run("return window.problems ?? []")).toEqual([]);
  }

  /** The page's own size, without the browser's bars. */
  async resize(width: number, height: number): Promise<void> {
    const frame = this.driver.manage().window();
    const [outer, inner] = [
      await frame.getRect(),
      await this.run<number[]>("return [innerWidth, innerHeight]"),
    ];
    await frame.setRect({ width: width + outer.width - inner[0], height: height + outer.height - inner[1] });
  }

  run<T>(script: string | ((...args: never[]) => T | Promise<T>), ...args: unknown[]): Promise<T> {
    return this.driver.executeScript<T>(script, ...args);
  }

  async find(selector: string, name?: string): Promise<WebElement> {
    const look = () => this.run<WebElement>(`return (${shown})(...arguments)`, selector, name ?? null);
    return this.driver.wait(look, 30_000, `nothing on show is ${selector} ${name ?? ""}`);
  }

  /** Figures start only when they are in view. */
  async scrollTo(selector: string, name?: string): Promise<WebElement> {
    const found = await this.find(selector, name);
    await this.run((it: Element) => it.scrollIntoView({ block: "center", behavior: "instant" }), found);
    return found;
  }

  async press(name: string, within: string = ""): Promise<void> {
    await (await this.scrollTo(`${within} :is(button, a, summary):not(:disabled)`, name)).click();
  }

  async choose(menu: string, option: string): Promise<void> {
    const options = await this.find("select", menu);
    await options.findElement(By.xpath(`.//option[normalize-space() = "${option}"]`)).click();
  }

  async keys(...keys: string[]): Promise<void> {
    await this.driver
      .actions()
      .sendKeys(...keys)
      .perform();
  }

  text(selector: string): Promise<string> {
    const read = (selector: string): string =>
      [...document.querySelectorAll(selector)].map((it) => it.textContent).join("\n");
    return this.run(read, selector);
  }

  async expectText(selector: string, wanted: string | RegExp, timeout: number = 30_000): Promise<void> {
    await expect.poll(() => this.text(selector), { timeout }).toMatch(wanted);
  }

  /** Presses a button, and gives the file that it saves. */
  async saved(button: string, within?: string): Promise<Buffer> {
    await this.run("window.savedFile = null");
    await this.press(button, within);
    const file = await this.driver.wait(() => this.run<string>("return window.savedFile"), 60_000);
    return Buffer.from(file, "base64");
  }

  /** Presses a button that asks for a file. WebDriver gives it to the input, in place of a dialog. */
  async pick(button: string, path: string): Promise<void> {
    await this.run("HTMLInputElement.prototype.click = () => {}");
    await this.press(button);
    await this.driver.findElement(By.id("picker")).sendKeys(path);
  }

  /** For a person to look at. */
  async picture(name: string): Promise<void> {
    mkdirSync(PICTURES, { recursive: true });
    writeFileSync(join(PICTURES, `${name}-${this.engine}.png`), await this.driver.takeScreenshot(), "base64");
  }
}

export function testIn(engine: Engine) {
  return base.extend<{ tab: Tab }, { driver: WebDriver }>({
    // The tab keeps this watch, so that no Chromium starts.
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    problems: ({}, use) => use([]),
    // biome-ignore lint/correctness/noEmptyPattern: as above.
    driver: [({}, use) => withBrowser(engine, use), { scope: "worker", timeout: 120_000 }],
    tab: async ({ driver, baseURL }, use): Promise<void> => {
      const tab = new Tab(driver, engine, baseURL ?? "");
      await driver.get("about:blank");
      await tab.resize(1280, 720);
      await use(tab);
      await tab.expectNoProblems();
      await tab.run("try { localStorage.clear(); sessionStorage.clear() } catch {}");
    },
  });
}
