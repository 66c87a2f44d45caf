// Each electrode's voltage, rebuilt from the emulated pins and SPI words alone.
import { type GPIOPin, GPIOPinState } from "rp2040js";
import type { Chip, Design } from "./chip";

/** Every channel's voltage from this time on. */
export interface Change {
  us: number;
  volts: number[];
}

export interface Electrodes {
  attach(chip: Chip): void;
  /** Runs the chip, and gives what the electrodes did. The first entry is their state at the start. */
  record(chip: Chip, us: number): Change[];
  /** Adds to `changes` whoever runs the chip, until the function that it gives is called. */
  watch(chip: Chip, changes: Change[]): () => void;
}

export function electrodesOf(design: Design): Electrodes {
  return design === "breadboard" ? new Filters() : new Dacs();
}

function note(changes: Change[], us: number, volts: number[]): void {
  if (changes.at(-1)?.volts.join() !== volts.join()) changes.push({ us, volts });
}

/** Design A, with ideal filters: a pin's mean over each period of the PWM. */
class Filters implements Electrodes {
  private static readonly PERIOD_NS: number = 2000;

  attach(): void {}

  record(chip: Chip, us: number): Change[] {
    const changes: Change[] = [];
    const stop = this.watch(chip, changes);
    chip.run(us);
    stop();
    const still = Filters.pins(chip).map((pin) => (pin.value === GPIOPinState.High ? 3.3 : 0));
    return changes.length ? changes : [{ us: chip.nanos / 1000 - us, volts: still }];
  }

  private static pins(chip: Chip): GPIOPin[] {
    return chip.mcu.gpio.slice(0, 12);
  }

  watch(chip: Chip, changes: Change[]): () => void {
    const pins = Filters.pins(chip);
    const [highNs, since] = [pins.map(() => 0), pins.map(() => chip.nanos)];
    const add = (index: number, state: GPIOPinState): void => {
      if (state === GPIOPinState.High) highNs[index] += chip.nanos - since[index];
      since[index] = chip.nanos;
    };
    let isTiming = false;
    const period = chip.mcu.clock.createAlarm(() => {
      for (const [index, pin] of pins.entries()) add(index, pin.value);
      const volts = highNs.map((ns) => (3.3 * 8 * Math.round(ns / 8)) / Filters.PERIOD_NS);
      note(changes, (chip.nanos - Filters.PERIOD_NS) / 1000, volts);
      highNs.fill(0);
      period.schedule(Filters.PERIOD_NS);
    });
    const stops = pins.map((pin, index) =>
      pin.addListener((state, before) => {
        add(index, before);
        // A period begins with its rising edges.
        if (isTiming || state !== GPIOPinState.High) return;
        isTiming = true;
        highNs.fill(0);
        since.fill(chip.nanos);
        period.schedule(Filters.PERIOD_NS);
      }),
    );
    return () => {
      period.cancel();
      for (const stop of stops) stop();
    };
  }
}

/** Design B: five DAC108S085 in a chain, as their data sheet describes them. They outlive a reset. */
class Dacs implements Electrodes {
  private readonly registers: number[] = Array(40).fill(0);
  private readonly outputs: number[] = Array(40).fill(0);
  private readonly writesThrough: boolean[] = Array(5).fill(false);
  private words: number[] = Array(5).fill(0);
  private changes: Change[] | undefined;

  attach(chip: Chip): void {
    const [spi, sync] = [chip.mcu.spi[0], chip.mcu.gpio[17]];
    let [word, isShifting] = [0, false];
    const sent = chip.mcu.clock.createAlarm(() => {
      if (sync.value === GPIOPinState.Low) this.words = [word, ...this.words.slice(0, 4)];
      isShifting = false;
      spi.completeTransmit(0);
    });
    spi.onTransmit = (value) => {
      const isWired = [18, 19].every((pin) => chip.mcu.gpio[pin].functionSelect === 1);
      if (!isWired || spi.dataBits !== 16 || spi.spiMode !== 1 || spi.clockFrequency > 30e6) {
        throw new Error("the DACs take 16 bits on the falling edge, at up to 30 MHz");
      }
      [word, isShifting] = [value, true];
      sent.schedule(16e9 / spi.clockFrequency);
    };
    sync.addListener((state, before) => {
      if (state !== GPIOPinState.High || before !== GPIOPinState.Low) return;
      if (isShifting) throw new Error("SYNC rose in the middle of a word");
      for (const [dac, word] of this.words.entries()) this.obey(dac, word);
      if (this.changes) note(this.changes, chip.nanos / 1000, this.volts());
    });
  }

  private obey(dac: number, word: number): void {
    const [command, first] = [word >> 12, 8 * dac];
    if (command < 8) {
      this.registers[first + command] = (word & 0xfff) >> 2;
      if (this.writesThrough[dac]) this.outputs[first + command] = this.registers[first + command];
    } else if (command < 10) this.writesThrough[dac] = command === 9;
    else if (command === 10) {
      for (let at = 0; at < 8; at++)
        if (word & (1 << at)) this.outputs[first + at] = this.registers[first + at];
    } else if (word !== 0xd000) throw new Error(`the command ${word.toString(16)} is not modelled`);
  }

  private volts(): number[] {
    return this.outputs.map((code) => (5 * code) / 1024);
  }

  record(chip: Chip, us: number): Change[] {
    const changes: Change[] = [];
    const stop = this.watch(chip, changes);
    chip.run(us);
    stop();
    return changes;
  }

  watch(chip: Chip, changes: Change[]): () => void {
    changes.push({ us: chip.nanos / 1000, volts: this.volts() });
    this.changes = changes;
    return () => {
      this.changes = undefined;
    };
  }
}

export function areEqual(changes: Change[]): boolean {
  return changes.every(({ volts }) => volts.every((each) => each === volts[0]));
}

/** The rms and the mean between two channels, over one cycle from the first change. */
export function across(
  changes: Change[],
  cycleUs: number,
  a: number,
  b: number,
): { rms: number; dc: number } {
  const end = changes[1].us + cycleUs;
  let [sum, squares] = [0, 0];
  for (const [index, { us, volts }] of changes.entries()) {
    const length = index ? Math.max(0, Math.min(end, changes[index + 1]?.us ?? end) - us) : 0;
    sum += length * (volts[a] - volts[b]);
    squares += length * (volts[a] - volts[b]) ** 2;
  }
  return { rms: Math.sqrt(squares / cycleUs), dc: sum / cycleUs };
}

/** How far the time between any two changes is from a whole number of slots. */
export function worstSlotErrorUs(changes: Change[], slotUs: number): number {
  const gaps = changes.slice(2).map(({ us }, index) => us - changes[index + 1].us);
  return Math.max(...gaps.map((gap) => Math.abs(gap - slotUs * Math.max(1, Math.round(gap / slotUs)))));
}
