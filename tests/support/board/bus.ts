// A USB host at full speed, packet by packet, as chapters 5, 8 and 9 of USB 2.0 have it. It goes on after
// a device's mistake as a real host would, and notes the mistake in `faults`.
import type { Chip } from "./chip";
import { Controller, IN } from "./controller";
import {
  CLEAR_HALT,
  getDescriptor,
  SET_ADDRESS,
  SET_CONFIGURATION,
  SET_INTERFACE,
  type Setup,
} from "./requests";
import { enumerate, type System } from "./systems";

export type { Setup };
export const PACKET: number = 64;
const PATIENCE_US: number = 20_000;
const EMPTY: Buffer = Buffer.alloc(0);

/** A transfer that "hangs" has had only NAKs, or no answer at all. */
export type Outcome = Buffer | "stall" | "hangs";

export class Bus {
  readonly faults: string[] = [];
  /** After this long of NAKs, a bulk transfer is left to hang. */
  patienceUs: number = PATIENCE_US;
  /** Whether a control transfer's next stage comes at once, or only when the firmware has done. */
  isHasty: boolean = false;
  isBehindBusyHub: boolean = false;
  /**
   * A device acknowledges an OUT packet with the wrong toggle, and drops it (8.6.4). An RP2040 is reported
   * to leave it unanswered instead (github.com/hathach/tinyusb/issues/2255).
   */
  acknowledgesRepeats: boolean = true;
  private readonly device: Controller;
  private address: number = 0;
  /** The endpoints whose next packet is DATA1. */
  private readonly odd = new Set<number>();

  constructor(private readonly chip: Chip) {
    this.device = new Controller(chip);
  }

  reset(): void {
    if (!this.chip.run(20_000, () => this.device.isPulledUp))
      throw new Error("the device never pulled D+ up");
    this.device.reset(!this.isBehindBusyHub);
    this.address = 0;
    this.odd.clear();
    this.settle();
  }

  /** Resets the bus, gives the device its address, reads its descriptors and configures it. */
  enumerate(system: System = "Linux"): void {
    enumerate(this, system);
  }

  descriptor(type: number, index: number = 0, length: number = 255): Buffer {
    return this.demand(getDescriptor(type, index, length));
  }

  /** A request that must succeed. */
  demand(setup: Setup): Buffer {
    const outcome = this.control(setup);
    if (typeof outcome === "string") throw new Error(`${JSON.stringify(setup)}: ${outcome}`);
    return outcome;
  }

  /** `most` ends a data stage early, as Windows does with its first request. */
  control(setup: Setup, out: Buffer = EMPTY, most: number = setup.length): Outcome {
    const isRead = Boolean(setup.type & IN) && setup.length > 0;
    if (!this.begin(setup)) return "hangs";
    let data: Outcome = EMPTY;
    if (setup.length) data = isRead ? this.read(0, most) : this.write(0, out);
    this.odd.add(0).add(IN);
    const status = typeof data === "string" ? data : this.packet(0, isRead ? EMPTY : undefined);
    this.settle();
    const name = `request ${setup.request} for ${setup.value.toString(16)}, of ${setup.length} bytes,`;
    if (status === "hangs") this.faults.push(`${name} never ended`);
    if (typeof status === "string") return status;
    if (status.length) this.faults.push(`${name} had data in its status stage`);
    if (this.device.state(IN) === "armed") this.faults.push(`${name} left a packet armed on endpoint 0`);
    this.follow(setup);
    return data;
  }

  /** Sends only the setup stage. A transfer is cancelled by taking it no further. */
  begin({ type, request, value, index, length }: Setup): boolean {
    if (!this.device.hears(this.address)) return false;
    this.device.setup(
      Uint8Array.of(type, request, value, value >> 8, index, index >> 8, length, length >> 8),
    );
    this.odd.add(0).add(IN);
    return true;
  }

  /** Until a short packet, or until `length` bytes have come (5.5.3, 5.8.3). */
  read(endpoint: number, length: number): Outcome {
    for (let data = EMPTY; ; ) {
      const packet = this.packet(endpoint);
      if (typeof packet === "string") return packet;
      data = Buffer.concat([data, packet]);
      if (packet.length > PACKET || data.length > length) this.faults.push(`endpoint ${endpoint} babbled`);
      if (packet.length < PACKET || data.length >= length) return data;
    }
  }

  /** No empty packet follows a full last one, as in WebUSB. */
  write(endpoint: number, data: Buffer): Outcome {
    for (let at = 0; at === 0 || at < data.length; at += PACKET) {
      const outcome = this.packet(endpoint, data.subarray(at, at + PACKET));
      if (typeof outcome === "string") return outcome;
    }
    return data;
  }

  /** Sends `out`, or else asks for a packet. */
  packet(number: number, out?: Buffer): Outcome {
    const { chip, device, odd } = this;
    const endpoint = out ? number : number | IN;
    const end = chip.nanos + 1000 * (number ? this.patienceUs : PATIENCE_US);
    const isAnswered = (): boolean => device.state(endpoint) !== "nak";
    if (!device.hears(this.address)) return "hangs";
    while (isAnswered() || chip.run((end - chip.nanos) / 1000, isAnswered)) {
      if (device.state(endpoint) === "stall") return "stall";
      // With its token and handshake, a packet has 13 bytes more.
      chip.run((((out ?? device.peek(endpoint).data).length + 13) * 8) / 12);
      if (device.state(endpoint) !== "armed") continue;
      const buffer = device.peek(endpoint);
      const [data, isInStep] = [out ?? Buffer.from(buffer.data), buffer.isData1 === odd.has(endpoint)];
      if (data.length > buffer.data.length) this.faults.push(`endpoint ${number} has no room for a packet`);
      if (!isInStep) this.faults.push(`endpoint ${number} ${out ? "OUT" : "IN"} has the wrong data toggle`);
      if (out && !isInStep && !this.acknowledgesRepeats) break;
      // The sender goes on to its next toggle, and a receiver that is out of step drops the packet (8.6).
      if (isInStep || !out) device.complete(endpoint, out);
      if (!isInStep && !out) continue;
      if (!odd.delete(endpoint)) odd.add(endpoint);
      if (number || this.isHasty) chip.run(1);
      else this.settle();
      return data;
    }
    return "hangs";
  }

  /** The host's own side of a request that has succeeded (9.1.1.5, 9.4.5, 9.4.6). */
  private follow({ type, request, value, index }: Setup): void {
    const is = (it: Setup): boolean => it.type === type && it.request === request;
    if (is(SET_ADDRESS)) this.address = value;
    else if (is(SET_CONFIGURATION) || is(SET_INTERFACE)) this.odd.clear();
    else if (is(CLEAR_HALT)) this.odd.delete(index);
  }

  /** Lets the firmware finish what it is doing. A host must allow it 2 ms after SET_ADDRESS. */
  private settle(): void {
    this.chip.run(5);
    this.chip.run(2000, () => this.chip.mcu.core.waiting);
  }
}
