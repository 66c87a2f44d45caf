// The chip's USB controller as the wire sees it: tokens against endpoint buffers (RP2040 data sheet, 4.1.2).
import type { Chip } from "./chip";

const [AVAILABLE, STALL, DATA1, FULL, LENGTH] = [1 << 10, 1 << 11, 1 << 13, 1 << 15, 0x3ff];
const [BUFFER_CONTROL, ENDPOINT_0_BUFFER] = [0x80, 0x100];
const [ADDRESS, SIE_CONTROL, SIE_STATUS, STALL_ARM, MUXING] = [0, 0x4c, 0x50, 0x68, 0x74];
const [PULL_UP, CONNECTED, BUS_RESET, LINE_STATE, J] = [1 << 16, 1 << 16, 1 << 19, 3 << 2, 1 << 2];
const [TO_DIGITAL_PAD, USB_FUNCTION, FORCED_HIGH] = [1 << 2, 8, 3];
/** A real one lasts 10 ms or more, which only costs time here. */
const RESET_US: number = 100;

/** The bit that makes an endpoint's number the address of its IN side. */
export const IN: number = 0x80;

export interface Packet {
  data: Buffer;
  isData1: boolean;
}

export class Controller {
  private line: number = J;
  private isConnected: boolean = false;

  constructor(private readonly chip: Chip) {
    const { usbCtrl, gpio } = chip.mcu;
    // rp2040js would take each buffer at once, whether or not a host had asked for it.
    usbCtrl.DPRAMUpdated = () => {};
    const [read, write] = [usbCtrl.readUint32.bind(usbCtrl), usbCtrl.writeUint32.bind(usbCtrl)];
    usbCtrl.readUint32 = (offset) =>
      offset === SIE_STATUS
        ? (read(offset) & ~(LINE_STATE | CONNECTED)) | this.line | (this.isConnected ? CONNECTED : 0)
        : read(offset);
    usbCtrl.writeUint32 = (offset, value) => {
      // The workaround for erratum RP2040-E5 shows the controller an idle bus, through GPIO15.
      const isIdle = gpio[15].functionSelect === USB_FUNCTION && gpio[15].inputOverride === FORCED_HIGH;
      this.isConnected ||= offset === MUXING && Boolean(value & TO_DIGITAL_PAD) && isIdle;
      write(offset, value);
    };
  }

  get isPulledUp(): boolean {
    return Boolean(this.chip.mcu.usbCtrl.readUint32(SIE_CONTROL) & PULL_UP);
  }

  /** Before revision B2, a chip stays in reset until the bus is idle, which a busy hub never is. */
  reset(isBusIdle: boolean): void {
    const { usbCtrl } = this.chip.mcu;
    [this.line, this.isConnected] = [0, false];
    Reflect.set(usbCtrl, "sieStatus", Reflect.get(usbCtrl, "sieStatus") | BUS_RESET);
    Reflect.get(usbCtrl, "sieStatusUpdated").call(usbCtrl);
    this.chip.run(RESET_US);
    [this.line, this.isConnected] = [J, isBusIdle || this.chip.revision >= 2];
  }

  hears(address: number): boolean {
    return this.isConnected && (this.chip.mcu.usbCtrl.readUint32(ADDRESS) & 0x7f) === address;
  }

  /** It is always taken, and ends a stall of endpoint 0. It withdraws no buffer. */
  setup(bytes: Uint8Array): void {
    this.chip.mcu.usbCtrl.writeUint32(STALL_ARM, 0);
    this.chip.mcu.usbCtrl.sendSetupPacket(bytes);
  }

  /** What a token for this endpoint would meet. */
  state(endpoint: number): "armed" | "nak" | "stall" {
    const [control, at] = [this.control(endpoint), place(endpoint)];
    if (control & STALL && (at > 1 || this.chip.mcu.usbCtrl.readUint32(STALL_ARM) & (1 << at)))
      return "stall";
    return (control & (AVAILABLE | FULL)) === (AVAILABLE | (endpoint & IN ? FULL : 0)) ? "armed" : "nak";
  }

  /** The packet in an IN buffer, or the room and the toggle of an OUT buffer. */
  peek(endpoint: number): Packet {
    const control = this.control(endpoint);
    return { data: this.memory(endpoint).subarray(0, control & LENGTH), isData1: Boolean(control & DATA1) };
  }

  /** Hands the buffer back to the firmware, with `out` in it if it is an OUT buffer. */
  complete(endpoint: number, out?: Buffer): void {
    const { usbCtrl, usbDPRAMView } = this.chip.mcu;
    const kept = this.control(endpoint) & ~(AVAILABLE | FULL | (out ? LENGTH : 0));
    out?.copy(this.memory(endpoint));
    usbDPRAMView.setUint32(BUFFER_CONTROL + 4 * place(endpoint), out ? kept | FULL | out.length : kept, true);
    Reflect.get(usbCtrl, "indicateBufferReady").call(usbCtrl, endpoint & 15, Boolean(out));
  }

  private control(endpoint: number): number {
    return this.chip.mcu.usbDPRAMView.getUint32(BUFFER_CONTROL + 4 * place(endpoint), true);
  }

  private memory(endpoint: number): Buffer {
    const { usbDPRAM, usbDPRAMView } = this.chip.mcu;
    const start =
      endpoint & 15 ? usbDPRAMView.getUint32(4 * place(endpoint), true) & 0xffc0 : ENDPOINT_0_BUFFER;
    return Buffer.from(usbDPRAM.buffer, usbDPRAM.byteOffset + start);
  }
}

/** An endpoint's place among the buffers' registers. */
function place(endpoint: number): number {
  return 2 * (endpoint & 15) + (endpoint & IN ? 0 : 1);
}
