// A board on the desk, plugged into a page. Emulated time passes only while it is spoken to or watched.
import { execFileSync } from "node:child_process";
import { expect, type Page } from "@playwright/test";
import { sceneIn } from "../bench";
import { benchLink, type Scene } from "../scenes";
import { Bus, type Outcome, PACKET, type Setup } from "./bus";
import { type Build, Chip, type Design } from "./chip";
import { IN } from "./controller";
import { type Change, type Electrodes, electrodesOf } from "./electrodes";
import { cancel, type System } from "./systems";
import { type Answer, type Call, type Description, installWebUsb } from "./webusb";

export interface Report {
  rms: number[][];
  cycle_s: number;
  slots: number;
}

/** What becomes of a packet on its way to the board: other bytes, or the end of its transfer. */
export type Mishap = (packet: Buffer) => Buffer | Answer | "hangs";

export interface Setting extends Build {
  system?: System;
}

const COMMAND: string = process.env.ORTHOSCAN_COMMAND ?? "orthoscan";
const GONE: Answer = { error: "NotFoundError" };

export function boardLink(of: Scene): string {
  return benchLink(of).replace("bench", "board");
}

/** Opens another scene without a reload. */
export async function openScene(page: Page, of: Scene): Promise<void> {
  await page.evaluate(async (link) => {
    const opened = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    location.assign(link);
    await opened;
  }, boardLink(of));
}

/** The command's figures for the scene in the page's address. */
export async function reportOn(page: Page): Promise<Report> {
  const input = JSON.stringify(sceneIn(await page.evaluate(() => location.href)));
  return JSON.parse(execFileSync(COMMAND, ["report", "-"], { input, encoding: "utf8" }));
}

export class Desk {
  chip!: Chip;
  bus!: Bus;
  description: Description | undefined;
  mishap: Mishap | undefined;
  /** The names of the errors with which the system refuses these calls. */
  refusals: Record<string, string> = {};
  /** Called before the board gets a transfer. */
  onTransfer: () => void = () => {};
  /** Called when the page gives the device up, as it does after any failure. */
  onClose: () => void = () => {};
  /** While this is set, a read waits as if its reply were late. */
  holdsReplies: boolean = false;
  /** The endpoints on which a transfer is waiting. */
  readonly waiting = new Set<number>();
  private electrodes!: Electrodes;
  /** A browser remembers its permission by the serial number. */
  private allowed: string | undefined;
  private pluggings: number = 0;

  constructor(
    readonly page: Page,
    readonly design: Design,
    readonly setting: Setting = {},
  ) {
    this.plugIn();
  }

  static async beside(page: Page, design: Design, setting?: Setting): Promise<Desk> {
    const desk = new Desk(page, design, setting);
    await page.exposeFunction("usbCall", desk.answer);
    await page.addInitScript(installWebUsb);
    return desk;
  }

  private get system(): System {
    return this.setting.system ?? "Linux";
  }

  async connect(of: Scene): Promise<void> {
    await this.page.goto(boardLink(of));
    await this.page.getByRole("button", { name: "Connect" }).click();
    await this.expectPlaying();
  }

  async open(of: Scene): Promise<void> {
    await openScene(this.page, of);
  }

  async expectPlaying(): Promise<void> {
    const { slots } = await this.report();
    await expect(this.page.locator(".board-activity")).toContainText(`The board plays ${slots} slots`);
    await expect(this.page.locator(".board-status .fault")).toHaveCount(0);
    if (this.setting.firmware !== "first") expect(this.bus.faults).toEqual([]);
    // The player works a slot ahead of the pins, and a slot at rest lasts 1 ms.
    this.chip.run(1100);
  }

  async report(): Promise<Report> {
    return reportOn(this.page);
  }

  plugIn(): void {
    this.electrodes = electrodesOf(this.design);
    this.restart();
  }

  /** As after a reset: the chip starts afresh, but what is wired to it keeps its state. */
  restart(): void {
    this.chip = new Chip(this.design, this.setting);
    this.electrodes.attach(this.chip);
    this.bus = new Bus(this.chip);
    this.waiting.clear();
    this.bus.enumerate(this.system);
    this.description = {
      ...describe(this.bus),
      plugging: ++this.pluggings,
      // A page must be ready to configure the device itself, so one of the systems leaves that to it.
      isConfigured: this.system !== "macOS",
    };
    this.tell("onconnect");
  }

  unplug(): void {
    this.description = undefined;
  }

  tell(handler: "onconnect" | "ondisconnect"): void {
    // A page that is being reloaded misses the event, as it would in a browser.
    this.page.evaluate(`navigator.usb?.${handler}?.(new Event("usb"))`).catch(() => {});
  }

  record(us: number): Change[] {
    return this.electrodes.record(this.chip, us);
  }

  private readonly answer: Call = async (name, plugging, ...args) => {
    const { description } = this;
    if (this.refusals[name]) return { error: this.refusals[name] };
    if (name === "list")
      return { devices: description && description.serialNumber === this.allowed ? [description] : [] };
    if (name === "choose") {
      const matches = (filter: object): boolean =>
        Object.entries(filter).every(([key, value]) => Reflect.get(description ?? {}, key) === value);
      if (!description || !(args[0] as object[]).some(matches)) return GONE;
      this.allowed = description.serialNumber;
      return { devices: [description] };
    }
    if (description?.plugging !== plugging) return GONE;
    // A page that goes away closes nothing, so its transfers are cancelled before the next one opens.
    if (name === "close" || name === "open") {
      for (const endpoint of this.waiting) cancel(this.bus, this.system, endpoint);
      this.waiting.clear();
    }
    if (name === "close") this.onClose();
    if (name === "reset") {
      // Chromium cannot reset a device through WinUSB.
      if (this.system === "Windows") return { error: "NetworkError" };
      this.bus.enumerate(this.system);
    }
    if (!["control", "read", "write"].includes(name)) return {};
    this.onTransfer();
    if (name === "control") return this.result(0, this.bus.control(args[0] as Setup));
    const endpoint = Number(args[0]);
    if (name === "write") return this.write(endpoint, Buffer.from(args[1] as number[]));
    return this.result(endpoint | IN, this.holdsReplies ? "hangs" : this.bus.read(endpoint, Number(args[1])));
  };

  private async write(endpoint: number, data: Buffer): Promise<Answer> {
    for (let at = 0; at < data.length; at += PACKET) {
      const sent = data.subarray(at, at + PACKET);
      const packet = this.mishap?.(sent) ?? sent;
      if (!Buffer.isBuffer(packet)) return packet === "hangs" ? this.result(endpoint, packet) : packet;
      const outcome = this.bus.packet(endpoint, packet);
      if (typeof outcome === "string") return this.result(endpoint, outcome);
    }
    return { status: "ok" };
  }

  private async result(endpoint: number, outcome: Outcome): Promise<Answer> {
    if (outcome === "hangs") {
      if (endpoint) this.waiting.add(endpoint);
      return new Promise(() => {});
    }
    return outcome === "stall" ? { status: "stall" } : { status: "ok", data: [...outcome] };
  }
}

/** From the device's own descriptors. */
function describe(bus: Bus): Omit<Description, "plugging" | "isConfigured"> {
  const [device, configuration] = [bus.descriptor(1), bus.descriptor(2)];
  const interfaces: Description["interfaces"] = [];
  for (let rest = configuration; rest.length; rest = rest.subarray(rest[0])) {
    if (rest[1] === 4) {
      const kind = { interfaceClass: rest[5], interfaceSubclass: rest[6], interfaceProtocol: rest[7] };
      interfaces.push({ interfaceNumber: rest[2], alternates: [{ ...kind, endpoints: [] }] });
    } else if (rest[1] === 5) {
      const [direction, type] = [
        rest[2] & 0x80 ? "in" : "out",
        ["control", "isochronous", "bulk", "interrupt"][rest[3] & 3],
      ] as const;
      interfaces.at(-1)?.alternates[0].endpoints.push({ endpointNumber: rest[2] & 15, direction, type });
    }
  }
  const [vendorId, productId] = [device.readUInt16LE(8), device.readUInt16LE(10)];
  const serialNumber = bus.descriptor(3, device[16]).toString("utf16le", 2);
  return { vendorId, productId, serialNumber, deviceVersionMajor: device[13], interfaces };
}
