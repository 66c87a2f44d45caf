// A board on the desk, plugged into a page. Emulated time passes only while it is spoken to or watched.
import { execFileSync } from "node:child_process";
import { expect, type Page } from "@playwright/test";
import { sceneIn } from "../bench";
import { benchLink, type Scene } from "../scenes";
import { Bus, type Outcome, PACKET, type Setup } from "./bus";
import { Chip, type Design } from "./chip";
import { type Change, type Electrodes, electrodesOf } from "./electrodes";
import { type Answer, type Call, type Description, installWebUsb } from "./webusb";

export interface Report {
  rms: number[][];
  cycle_s: number;
  slots: number;
}

/** What becomes of a packet on its way to the board: other bytes, or the end of its transfer. */
export type Mishap = (packet: Buffer) => Buffer | Answer | "hangs";

const COMMAND: string = process.env.ORTHOSCAN_COMMAND ?? "orthoscan";
const GONE: Answer = { error: "NotFoundError" };
const never = (): Promise<Answer> => new Promise(() => {});

export function boardLink(of: Scene): string {
  return benchLink(of).replace("bench", "board");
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
  private electrodes!: Electrodes;
  private isAllowed: boolean = false;
  private pluggings: number = 0;

  constructor(
    readonly page: Page,
    readonly design: Design,
  ) {
    this.plugIn();
  }

  static async beside(page: Page, design: Design): Promise<Desk> {
    const desk = new Desk(page, design);
    await page.exposeFunction("usbCall", desk.answer);
    await page.addInitScript(installWebUsb);
    return desk;
  }

  async connect(of: Scene): Promise<void> {
    await this.page.goto(boardLink(of));
    await this.page.getByRole("button", { name: "Connect" }).click();
    await this.expectPlaying();
  }

  /** Opens another scene without a reload. */
  async open(of: Scene): Promise<void> {
    await this.page.evaluate(async (link) => {
      const opened = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
      location.assign(link);
      await opened;
    }, boardLink(of));
  }

  async expectPlaying(): Promise<void> {
    const { slots } = await this.report();
    await expect(this.page.locator(".board-activity")).toContainText(`The board plays ${slots} slots`);
    await expect(this.page.locator(".board-status .fault")).toHaveCount(0);
    // The player works a slot ahead of the pins, and a slot at rest lasts 1 ms.
    this.chip.run(1100);
  }

  /** The command's figures for the scene in the page's address. */
  async report(): Promise<Report> {
    const input = JSON.stringify(sceneIn(await this.page.evaluate(() => location.href)));
    return JSON.parse(execFileSync(COMMAND, ["report", "-"], { input, encoding: "utf8" }));
  }

  plugIn(): void {
    this.electrodes = electrodesOf(this.design);
    this.restart();
  }

  /** As after a reset: the chip starts afresh, but what is wired to it keeps its state. */
  restart(): void {
    this.chip = new Chip(this.design);
    this.electrodes.attach(this.chip);
    this.bus = new Bus(this.chip);
    this.bus.enumerate();
    this.description = describe(this.bus, ++this.pluggings);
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
    if (name === "list") return { devices: description && this.isAllowed ? [description] : [] };
    if (name === "choose") {
      const matches = (filter: object): boolean =>
        Object.entries(filter).every(([key, value]) => Reflect.get(description ?? {}, key) === value);
      this.isAllowed ||= (args[0] as object[]).some(matches);
      return description && this.isAllowed ? { devices: [description] } : GONE;
    }
    if (description?.plugging !== plugging) return GONE;
    if (!["control", "read", "write"].includes(name)) return {};
    this.onTransfer();
    if (name === "write") return this.write(Number(args[0]), Buffer.from(args[1] as number[]));
    return this.result(
      name === "read" ? this.bus.read(Number(args[0]), Number(args[1])) : this.bus.control(args[0] as Setup),
    );
  };

  private async write(endpoint: number, data: Buffer): Promise<Answer> {
    for (let at = 0; at < data.length; at += PACKET) {
      const sent = data.subarray(at, at + PACKET);
      const packet = this.mishap?.(sent) ?? sent;
      if (!Buffer.isBuffer(packet)) return packet === "hangs" ? never() : packet;
      const outcome = this.bus.packet(endpoint, packet);
      if (typeof outcome === "string") return this.result(outcome);
    }
    return { status: "ok" };
  }

  private async result(outcome: Outcome): Promise<Answer> {
    if (outcome === "hangs") return never();
    return outcome === "stall" ? { status: "stall" } : { status: "ok", data: [...outcome] };
  }
}

/** From the device's own descriptors. */
function describe(bus: Bus, plugging: number): Description {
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
  return { plugging, vendorId: device.readUInt16LE(8), productId: device.readUInt16LE(10), interfaces };
}
