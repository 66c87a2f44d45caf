// The main journeys in Firefox and in WebKit. Their pictures go to target/screenshots/browsers.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { Key } from "selenium-webdriver";
import { MLA, sample, sceneIn } from "../support/bench";
import { LESSONS } from "../support/course";
import { element, SITE } from "../support/host";
import { benchLink, scene } from "../support/scenes";
import { deckLink, TALK } from "../support/slides";
import { type Tab, testIn } from "../support/tab";
import { DRIVERS } from "../support/webdriver";

/** Nine rows have a selection ratio of √2, which is also Von in thresholds. */
const NINE = scene(9, 2, MLA, { panel: { threshold_v: 1 } });
const READING: RegExp = /Pixel \d+, \d+ is ON: 1\.41/;
const PLAYHEAD: string = '[aria-label="Playhead"]';
const SHEET: string = ":popover-open";

/** Runs in the page: all that its canvases show. Empty if they are blank. */
function painted(): string {
  const hasInk = (it: HTMLCanvasElement): boolean =>
    it.width > 0 && Boolean(it.getContext("2d")?.getImageData(0, 0, it.width, it.height).data.some(Boolean));
  const pictures = [...document.querySelectorAll("canvas")].filter(hasInk).map((it) => it.toDataURL());
  return pictures.map((it) => it.length + it.slice(-40)).join();
}

/** Runs in the page: each formula that leaves its column or its middle, and each whose clauses touch. */
function misplacedFormulas(): string[] {
  const box = (it: Element): DOMRect => it.getBoundingClientRect();
  const isOff = (math: Element): boolean => {
    const [room, ink] = [box(math.parentElement ?? math), box(math.children[0].children[0])];
    const end = box(math.children[0].lastElementChild ?? math).right;
    const [left, right] = [ink.left - room.left, room.right - end];
    return ink.width > 0 && (Math.min(left, right) < -1 || Math.abs(left - right) > 40);
  };
  const touches = (clause: Element): boolean => {
    const before = clause.previousElementSibling?.previousElementSibling;
    return box(clause).width > 0 && (!before || box(clause).left - box(before).right < 10);
  };
  return [
    ...[...document.querySelectorAll("math[display]")].filter(isOff),
    ...[...document.querySelectorAll(".clauses > mrow:not(:first-child)")].filter(touches),
  ].map((it) => it.textContent);
}

function hasMathsFont(): boolean {
  return [...document.fonts].some((it) => it.family.includes("Orthoscan Math") && it.status === "loaded");
}

/** It is painted and no wider than the window. Takes its picture in both themes. */
async function expectShown(tab: Tab, name: string): Promise<void> {
  await expect.poll(() => tab.run(painted)).not.toBe("");
  expect(await tab.run("return document.documentElement.scrollWidth - innerWidth"), name).toBeLessThan(1);
  for (const theme of ["light", "dark"]) {
    await tab.picture(`${name}-${theme}`);
    // A press would scroll up to the masthead.
    await tab.run("arguments[0].click()", await tab.find("button", "Dark theme"));
  }
}

async function expectSlot(tab: Tab, slot: number): Promise<void> {
  await tab.expectText(PLAYHEAD, `slot ${slot} of`);
}

test.describe.configure({ mode: "parallel" });

for (const engine of ["Firefox", "WebKit"] as const) {
  const test = testIn(engine);

  test.describe(engine, () => {
    // Each browser takes its journeys in turn, beside the other.
    test.describe.configure({ mode: "default" });
    test.skip(engine === "WebKit" && !DRIVERS.WebKit, "its WebDriver needs Linux");

    test("the front door plays, and spells a typed word", async ({ tab }) => {
      await tab.open("");
      const first = await tab.run(painted);
      await expect.poll(() => tab.run(painted)).not.toBe(first);
      await (await tab.find(".typing input")).sendKeys(Key.END, ...Array(12).fill(Key.BACK_SPACE), "HELLO");
      // Five letters and their gaps are 31 columns, of 7 rows.
      await tab.expectText("h2", "217 pixels with 38 wires");
      await tab.press("Pause");
      await expectShown(tab, "door");
    });

    test("the bench steps, plays and changes, and outlasts a link, a reload and Back", async ({ tab }) => {
      const address = async () => sceneIn(await tab.driver.getCurrentUrl());
      await tab.open("#/bench");
      await expectShown(tab, "bench");
      await tab.open(benchLink(NINE));
      await tab.expectText("main", READING);
      await tab.press("Next slot");
      await expectSlot(tab, 2);
      await tab.keys(Key.ARROW_RIGHT);
      await expectSlot(tab, 3);
      await tab.press("Play");
      await expect.poll(() => tab.text(PLAYHEAD)).not.toContain("slot 3 of");
      await tab.press("Pause");
      await tab.choose("Method", "Alt-Pleshko");
      await (await tab.find("input", "Text on the panel")).sendKeys("I");
      const changed = { addressing: { method: "apt" }, picture: { text: "I" } };
      await expect.poll(address).toMatchObject(changed);

      await tab.press("Share");
      const link = await (await tab.find(`${SHEET} :is(input, textarea)`, "Link")).getProperty("value");
      await tab.open(link);
      await tab.reload();
      await tab.press("Compare");
      await expect.poll(() => tab.driver.getCurrentUrl()).toContain("#/compare");
      await expectShown(tab, "compare");
      const spill = "return arguments[0].scrollHeight - arguments[0].clientHeight";
      expect(await tab.run(spill, await tab.find(".scenes .card"))).toBeLessThan(2);
      await tab.driver.navigate().back();
      await expect.poll(address).toMatchObject(changed);
      expect(await (await tab.find("input", "Text on the panel")).getProperty("value")).toBe("I");
    });

    test("every lesson's formulas have their font, and fit a wide and a narrow column", async ({ tab }) => {
      for (const name of LESSONS) {
        await tab.open(`lessons/${name}.html`);
        if (!(await tab.text("math"))) continue;
        await expect.poll(() => tab.run(hasMathsFont), name).toBe(true);
        expect.soft(await tab.run(misplacedFormulas), name).toEqual([]);
        // Neither browser's window can be as narrow as a phone.
        await tab.run("for (const it of document.querySelectorAll('p')) it.style.maxWidth = '300px'");
        expect.soft(await tab.run(misplacedFormulas), `${name}, narrow`).toEqual([]);
      }
    });

    test("a derivation unfolds, and an exercise is marked and remembered", async ({ tab }) => {
      await tab.open("#/lessons/many-lines?seed=12");
      await expect.poll(() => tab.run(hasMathsFont)).toBe(true);
      const folded = () => tab.run<number>("return document.querySelectorAll('.reasoning[inert]').length");
      await expect.poll(folded).toBeGreaterThan(1);
      const before = await folded();
      await tab.press("Step through");
      await tab.keys(Key.SPACE);
      await expect.poll(folded).toBe(before - 1);
      await tab.press("Show all");
      await tab.scrollTo(".derivation");
      await expectShown(tab, "lesson");

      const question = '[aria-label="Exercise 1"]';
      const prompt = await tab.text(`${question} .prompt`);
      const [select, data] = [...prompt.matchAll(/[01](, [01])+/g)].map(([bits]) => bits.split(", "));
      const mismatches = select.filter((bit, line) => bit !== data[line]).length;
      const box = await tab.scrollTo(`${question} input`);
      await box.sendKeys("99", Key.ENTER);
      await tab.expectText(question, "Not quite");
      await box.clear();
      await box.sendKeys(String(mismatches), Key.ENTER);
      await tab.expectText(question, "Right.");
      await tab.picture("exercise");
      await tab.reload();
      await tab.expectText(question, "✓ solved");
    });

    test("slides follow a clicker, and the worker typesets a lecturer's own", async ({ tab }) => {
      await tab.open("#/lessons/many-lines?slide=1");
      await tab.expectText('nav[aria-label="Slides"] [role="status"]', /^1 of/);
      await tab.keys(Key.PAGE_DOWN);
      await tab.expectText('nav[aria-label="Slides"] [role="status"]', /^2 of/);
      await tab.picture("slide");
      await tab.keys(Key.ESCAPE);
      await tab.find("a", "All lessons");

      await tab.open(deckLink(TALK, 2));
      await tab.expectText(".stage .slide", "slot 1 of 8");
      await tab.keys(Key.PAGE_DOWN, Key.PAGE_DOWN);
      await tab.expectText(".stage .slide", "slot 4 of 8");
      await tab.find(".stage .slide msup");
      await expect.poll(() => tab.run(hasMathsFont)).toBe(true);
    });

    test("the element and a sandboxed frame answer a host on another origin", async ({ tab, host }) => {
      const figure = "const figure = document.querySelector('orthoscan-figure');";
      await tab.visit(host.page(element(NINE, 'view="electrodes"')));
      expect(await tab.run(`${figure} return figure.step(3)`)).toMatchObject({ slot: 3, scene: NINE });
      const ratio = { selection_ratio: expect.closeTo(Math.SQRT2, 9) };
      expect(await tab.run(`${figure} return figure.report()`)).toMatchObject(ratio);
      const inside = `${figure} return figure.shadowRoot.firstChild.contentDocument.querySelector('main').textContent`;
      await expect.poll(() => tab.run(inside)).toMatch(READING);
      await tab.picture("element");

      const hear = "<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>";
      const source = host.site + benchLink(NINE, "&figure=electrodes");
      await tab.visit(
        host.page(`${hear}<iframe sandbox=allow-scripts width=900 height=600 src="${source}"></iframe>`),
      );
      await expect
        .poll(() => tab.run("return heard"), { timeout: 60_000 })
        .toContainEqual({ orthoscan: 1, ready: true });
      await tab.run("frames[0].postMessage({ orthoscan: 1, id: 7, call: 'step', args: [2] }, '*')");
      await expect.poll(() => tab.run("return heard.find((it) => it.id === 7)?.result.slot")).toBe(2);
      await tab.driver.switchTo().frame(0);
      await tab.expectText("main", READING);
      await tab.driver.switchTo().defaultContent();
    });

    test("the single file saves a page that runs from file://, with its worker", async ({ tab }, info) => {
      const [first, second] = ["orthoscan.html", "saved.html"].map((name) => info.outputPath(name));
      writeFileSync(first, readFileSync(join(SITE, "orthoscan.html")));
      await tab.open(pathToFileURL(first) + benchLink(NINE, "&slot=4"));
      await tab.press("File");
      writeFileSync(second, await tab.saved("Save this page", SHEET));
      await tab.open(pathToFileURL(second).href);
      await expectSlot(tab, 4);
      await tab.press("Physical");
      await tab.expectText('[aria-label="Light"]', /Contrast [\d.]+:1/);
      await tab.press("Lessons");
      await (await tab.scrollTo("main a[href*='lessons/rms']")).click();
      await expect.poll(() => tab.run(hasMathsFont)).toBe(true);
    });

    test("the workers compute the panel and check the papers", async ({ tab }) => {
      await tab.open(benchLink(NINE, "&view=electrodes").replace("bench", "panel"));
      await tab.expectText("main", READING);
      await tab.open("#/panel");
      await tab.expectText("main", /\d:1/, 90_000);
      await expectShown(tab, "panel");
      await tab.open("#/papers");
      await tab.expectText("main", /has checked \d+ values/, 150_000);
      // The hybrid paper's Table 1.
      await tab.expectText("#hybrid-table-1", "5.2495");
      await tab.picture("papers");
    });

    test("a handout is saved as a PNG, and a scene and a picture are opened", async ({ tab }, info) => {
      await tab.open(benchLink(sample()));
      await tab.press("File");
      await tab.choose("Figure", "Scope");
      await tab.press("Handout…");
      const width = await tab.find("input", "Width, mm");
      await width.sendKeys(Key.END, ...Array(3).fill(Key.BACK_SPACE), "127", Key.TAB);
      await tab.expectText('[aria-label="Preview"]', "mean square");
      await tab.picture("handout");
      const png = await tab.saved("Save PNG");
      // Five inches at 400 dots to the inch.
      expect(png.readUInt32BE(16)).toBe(2000);

      await tab.open(benchLink(sample()));
      const open = async (name: string, contents: Buffer | string): Promise<void> => {
        writeFileSync(info.outputPath(name), contents);
        await tab.press("File");
        await tab.pick("Open a file…", info.outputPath(name));
      };
      await open("nine.json", JSON.stringify(NINE));
      await tab.expectText("main", READING);
      await tab.open(benchLink(scene(48, 96, MLA, { picture: { pattern: "blank" } })));
      await open("handout.png", png);
      await tab.expectText('[aria-label="Opened file"]', "handout.png is on the panel");
    });

    test("without WebUSB the board's page says so, and the virtual board plays", async ({ tab }) => {
      await tab.open("#/board");
      await tab.press("Connect");
      await tab.expectText('[aria-label="Board"]', "This browser has no WebUSB");
      await tab.expectText('[aria-label="Board"]', "The virtual board plays");
      await expectShown(tab, "board");
    });
  });
}
