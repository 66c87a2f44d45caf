// The flash's serial commands, and stand-ins for the boot ROM's routines that lead to them (RP2040 data
// sheet, 2.8.3.1.3 and 4.10). rp2040js has neither.
import type { RP2040 } from "rp2040js";

const [SSI, IO_QSPI] = [0x1800_0000, 0x4001_8000];
const [ENABLE, STATUS, DATA, SPI_CONTROL, SELECT_CONTROL] = [0x08, 0x28, 0x60, 0xf4, 0x0c];
const [FORCED_LOW, READ_UNIQUE_ID, READ_STATUS_2] = [2, 0x4b, 0x35];
/** By their tags: the table's look-up, connect_internal_flash, flash_exit_xip and flash_flush_cache. */
const ROUTINES: string[] = ["look-up", "IF", "EX", "FC"];
const [LOOK_UP_POINTER, FIRST_ROUTINE] = [0x18, 0x100];
/** More than any image. */
const IMAGE_BYTES: number = 1 << 16;
const UNDEFINED_INSTRUCTION: number = 0xde;

export function attachFlash(mcu: RP2040, id: bigint): void {
  const [ssi, pins] = [mcu.findPeripheral(SSI), mcu.findPeripheral(IO_QSPI)];
  const [read, write] = [ssi.readUint32.bind(ssi), ssi.writeUint32.bind(ssi)];
  const received: number[] = [];
  let [command, select]: [number[], number] = [[], 0];
  /** The flash's contents, while they cannot be read in place. */
  let hidden: Uint8Array | undefined;

  // Each routine is a breakpoint and a return.
  const address = (routine: number): number => FIRST_ROUTINE + 4 * routine + 1;
  for (const routine of ROUTINES.keys()) mcu.bootrom[address(routine) >> 2] = 0x4770_be00 | routine;
  mcu.bootrom[LOOK_UP_POINTER / 4] = address(0);
  mcu.onBreak = (code) => {
    const { registers, PM } = mcu.core;
    if (ROUTINES[code] === "look-up") {
      const tag = String.fromCharCode(registers[1] & 0xff, registers[1] >> 8);
      if (!ROUTINES.includes(tag)) throw new Error(`the boot ROM's routine ${tag} is not modelled`);
      registers[0] = address(ROUTINES.indexOf(tag));
    } else if (ROUTINES[code] === "EX") {
      if (!PM) throw new Error("the flash was taken away with interrupts on");
      hidden = mcu.flash.slice(0, IMAGE_BYTES);
      mcu.flash.fill(UNDEFINED_INSTRUCTION, 0, IMAGE_BYTES);
    } else if (ROUTINES[code] === "FC") select = 0;
    else if (hidden && code === UNDEFINED_INSTRUCTION)
      throw new Error("code ran from the flash with XIP off");
  };

  pins.readUint32 = (offset) => (offset === SELECT_CONTROL ? select << 8 : 0);
  pins.writeUint32 = (offset, value) => {
    if (offset === SELECT_CONTROL) [command, select] = [[], (value >> 8) & 3];
  };

  /** The id comes after four dummy bytes. The second status register says that quad reads are on. */
  const answer = (): number => {
    const place = command.length - 6;
    if (command[0] === READ_STATUS_2) return 2;
    const isId = command[0] === READ_UNIQUE_ID && select === FORCED_LOW && place >= 0 && place < 8;
    return isId ? Number((id >> BigInt(56 - 8 * place)) & 0xffn) : 0xff;
  };
  ssi.readUint32 = (offset) => {
    if (offset === DATA) return received.shift() ?? 0;
    // The transmit queue is always empty.
    return offset === STATUS ? 0b110 | (received.length ? 8 : 0) : read(offset);
  };
  ssi.writeUint32 = (offset, value) => {
    if (offset === DATA) {
      if (!hidden) throw new Error("a command went to the flash with XIP on");
      command.push(value);
      received.push(answer());
    } else write(offset, value);
    if (offset !== ENABLE) return;
    [command, received.length] = [[], 0];
    // The second-stage loader's last step: continuous reads, with the mode bits A0.
    if (hidden && value && !select && read(SPI_CONTROL) >>> 24 === 0xa0) {
      mcu.flash.set(hidden);
      hidden = undefined;
    }
  };
}
