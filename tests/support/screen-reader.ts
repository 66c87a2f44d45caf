// A simulated screen reader, which runs in the page and notes what it would say.
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";

const SOURCE: string = readFileSync(require.resolve("@guidepup/virtual-screen-reader/browser.js"), "utf8");

interface Virtual {
  start(options: { container: Node }): Promise<void>;
  spokenPhraseLog(): Promise<string[]>;
  clearSpokenPhraseLog(): Promise<void>;
}

type Listening = typeof window & { virtual: Virtual };

export class ScreenReader {
  private constructor(private readonly page: Page) {}

  static async on(page: Page): Promise<ScreenReader> {
    await page.evaluate(async (source) => {
      const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
      // Written as `import()`, the test runner would turn it into a `require`.
      const { virtual }: { virtual: Virtual } = await new Function("it", "return import(it)")(address);
      (window as Listening).virtual = virtual;
      await virtual.start({ container: document.body });
    }, SOURCE);
    return new ScreenReader(page);
  }

  /** All that it has said since `hears` last returned, also of what got the focus. */
  phrases(): Promise<string[]> {
    return this.page.evaluate(() => (window as Listening).virtual.spokenPhraseLog());
  }

  /** Those that came from live regions. The simulator also reports a region that is emptied. */
  async announcements(): Promise<string[]> {
    return (await this.phrases()).flatMap(
      (phrase) => phrase.match(/^(?:polite|assertive): (.+)/s)?.[1] ?? [],
    );
  }

  /** Waits for an announcement, and gives all since the last that was waited for. */
  async hears(words: RegExp): Promise<string[]> {
    await expect
      .poll(() => this.announcements(), { intervals: [100] })
      .toContainEqual(expect.stringMatching(words));
    const heard = await this.announcements();
    await this.page.evaluate(() => (window as Listening).virtual.clearSpokenPhraseLog());
    return heard;
  }
}
