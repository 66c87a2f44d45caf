// An RP2040 in rp2040js, running a UF2 file as it is shipped. It starts from the vector table.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ConsoleLogger, LogLevel, type RP2040, Simulator } from "rp2040js";
import { SITE } from "../host";
import { attachFlash } from "./flash";

export type Design = "breadboard" | "full";

export interface Build {
  /** The site's own image, or the one that the first release offered. */
  firmware?: "current" | "first";
  flashId?: bigint;
  /** 1 for the early chips B0 and B1, and 2 for B2. */
  revision?: number;
}

export const FLASH: number = 0x1000_0000;
const FIRST_RELEASE: string = join(__dirname, "../../fixtures/firmware-1");
const SYSINFO: number = 0x4000_0000;
const VECTORS: number = FLASH + 0x100;
const WATCHDOG: number = 0x4005_8000;
/** A word of RAM that the firmware does not use. */
const SCRATCH: number = 0x2004_1000;
const CYCLE_NS: number = 8;

export interface Block {
  /** The header's eight words. */
  words: number[];
  data: Buffer;
  end: number;
}

export function blocks(design: Design, firmware: Build["firmware"] = "current"): Block[] {
  const file = readFileSync(join(firmware === "first" ? FIRST_RELEASE : SITE, `orthoscan-${design}.uf2`));
  return Array.from({ length: file.length / 512 }, (_, index) => {
    const block = file.subarray(512 * index, 512 * (index + 1));
    const words = Array.from({ length: 8 }, (_, word) => block.readUInt32LE(4 * word));
    return { words, data: block.subarray(32, 32 + words[4]), end: block.readUInt32LE(508) };
  });
}

export class Chip {
  private readonly clock = new Simulator().clock;
  readonly mcu: RP2040;
  readonly revision: number;
  /** Once its watchdog has fired, a chip is replaced by a new one. */
  hasReset: boolean = false;

  constructor(design: Design, { firmware, flashId = 0xe660_5838_83a1_2c2fn, revision = 2 }: Build = {}) {
    this.revision = revision;
    this.mcu = new Simulator(this.clock).rp2040;
    const { mcu } = this;
    mcu.logger = new ConsoleLogger(LogLevel.Error, true);
    for (const { words, data } of blocks(design, firmware)) mcu.flash.set(data, words[3] - FLASH);
    attachFlash(mcu, flashId);
    // The firmware reads only CHIP_ID from there.
    mcu.findPeripheral(SYSINFO).readUint32 = () => (revision << 28) | 0x2927;
    Object.assign(mcu.core, { VTOR: VECTORS, SP: mcu.readUint32(VECTORS) });
    mcu.core.PC = mcu.readUint32(VECTORS + 4) & ~1;
    const watchdog = mcu.findPeripheral(WATCHDOG) as unknown as { alarm: object };
    const onWatchdogTrigger = (): void => {
      Object.assign(watchdog.alarm, { enable: false });
      this.hasReset = true;
    };
    Object.assign(watchdog, { onWatchdogTrigger });
  }

  get nanos(): number {
    return this.clock.nanos;
  }

  /** Runs until `isDone`, or for at most this long. */
  run(mostUs: number, isDone: () => boolean = () => false): boolean {
    const [{ core }, { clock }, end] = [this.mcu, this, this.nanos + 1000 * mostUs];
    while (clock.nanos < end && !this.hasReset) {
      if (isDone()) return true;
      if (core.waiting) clock.tick(Math.min(clock.nanosToNextAlarm || 1000, end - clock.nanos) + 1e-3);
      else clock.tick(CYCLE_NS * core.executeInstruction());
    }
    return false;
  }

  /** Sends the main loop into an endless branch, with or without its interrupts. */
  hang(masksInterrupts: boolean): void {
    const { core } = this.mcu;
    this.run(1000, () => core.IPSR === 0);
    this.mcu.writeUint16(SCRATCH, 0xe7fe);
    Object.assign(core, { PC: SCRATCH, PM: masksInterrupts, waiting: false });
  }
}
