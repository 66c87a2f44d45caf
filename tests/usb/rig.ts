// The guest with its open page, and every board that a test has plugged into it.
import { expect, type Locator, type Page } from "@playwright/test";
import type { Build, Design } from "../support/board/chip";
import { boardLink, reportOn } from "../support/board/desk";
import { expectOnPins } from "../support/board/playing";
import type { Scene } from "../support/scenes";
import { Board, longestImbalanceUs } from "./board";
import { type Guest, ORIGIN } from "./guest";

/** The first port of the guest's controller. */
const DEVICE: string = "/sys/bus/usb/devices/1-1";
/** Design A's history is no finer than a period of its PWM. */
const RESOLUTION_US: number = 2;

export const activity = (page: Page): Locator => page.locator(".board-activity");
export const trouble = (page: Page): Locator => page.locator(".board-status .fault");

/** A page that has the site open already does not load it again. */
export async function show(page: Page, of: Scene): Promise<void> {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(ORIGIN + boardLink(of), { timeout: 0 });
}

export class Rig {
  private readonly boards: { board: Board; build: Build }[] = [];
  private longestCycleUs: number = 0;

  constructor(private readonly guest: Guest) {}

  /** A board that has just got power. This waits until udev has dealt with it. */
  async plugIn(design: Design, build: Build = {}): Promise<Board> {
    const board = new Board(design, build);
    this.boards.push({ board, build });
    this.guest.socket.plugIn(board);
    await expect
      .poll(() => this.guest.run(`udevadm info ${DEVICE} 2>&1 || true`))
      .toContain("USEC_INITIALIZED");
    return board;
  }

  async unplug(): Promise<void> {
    this.guest.socket.unplug();
    await expect.poll(() => this.guest.run("ls /sys/bus/usb/devices")).not.toContain("1-1");
  }

  /** What the kernel has read from the board, by the names in sysfs. */
  async attributes(...names: string[]): Promise<string[]> {
    return (await this.guest.run(`cd ${DEVICE}; cat ${names.join(" ")}`)).split("\n");
  }

  /** The page says that it plays its scene, and the pins have that scene's rms. */
  async expectPlaying(page: Page, board: Board): Promise<void> {
    const report = await reportOn(page);
    this.longestCycleUs = Math.max(this.longestCycleUs, 1e6 * report.cycle_s);
    await expect(activity(page)).toContainText(`The board plays ${report.slots} slots`);
    await expectOnPins({ record: (us) => board.record(us), report: async () => report });
    await expect(trouble(page)).toHaveCount(0);
  }

  /** Over the whole life of each board. */
  async expectNoHarm(): Promise<void> {
    for (const { board, build } of this.boards) {
      const imbalanceUs = longestImbalanceUs(board.history, board.chip.nanos / 1000);
      expect(imbalanceUs, "the longest time with dc").toBeLessThanOrEqual(
        this.longestCycleUs + RESOLUTION_US,
      );
      expect(board.chip.hasReset, "the watchdog has fired").toBe(false);
      // The first firmware's faults are known.
      if (build.firmware !== "first") expect(board.bus.faults).toEqual([]);
    }
    const log = (await this.guest.run("dmesg -r")).split("\n");
    expect(log).toContainEqual(expect.stringMatching(/^<6>.*New USB device found, idVendor=1209/));
    // Levels 0 to 4 are warnings and worse.
    expect(log.filter((line) => /^<[0-4]>.*(usb|xhci)/i.test(line))).toEqual([]);
  }
}
