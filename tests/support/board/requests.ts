// Control requests: the standard ones (USB 2.0, 9.4), and those that a board's BOS descriptor names.

export interface Setup {
  type: number;
  request: number;
  value: number;
  index: number;
  length: number;
}

export const DESCRIPTOR = { device: 1, configuration: 2, string: 3, qualifier: 6, bos: 15 } as const;
const ENGLISH: number = 0x409;

const NONE = { value: 0, index: 0, length: 0 };
export const GET_STATUS: Setup = { ...NONE, type: 0x80, request: 0, length: 2 };
export const SET_ADDRESS: Setup = { ...NONE, type: 0, request: 5, value: 7 };
export const SET_CONFIGURATION: Setup = { ...NONE, type: 0, request: 9, value: 1 };
export const SET_INTERFACE: Setup = { ...NONE, type: 1, request: 11 };
/** For these three, `index` is the endpoint's address. */
export const CLEAR_HALT: Setup = { ...NONE, type: 2, request: 1 };
export const SET_HALT: Setup = { ...NONE, type: 2, request: 3 };
export const GET_HALT: Setup = { ...GET_STATUS, type: 0x82 };

export function getDescriptor(type: number, index: number, length: number): Setup {
  return { type: 0x80, request: 6, value: (type << 8) | index, index: index && ENGLISH, length };
}

/** What follows a platform capability's UUID. */
function platform(bos: Buffer, uuid: string): Buffer {
  const at = bos.indexOf(uuid, 0, "hex");
  if (at < 0) throw new Error(`the BOS descriptor lacks ${uuid}`);
  return bos.subarray(at + 16);
}

/** Microsoft OS 2.0 Descriptors Specification, "Retrieving MS OS 2.0 vendor-specific descriptor". */
export function getMicrosoftSet(bos: Buffer): Setup {
  const it = platform(bos, "df60ddd88945c74c9cd2659d9e648a9f");
  return { type: 0xc0, request: it[6], value: 0, index: 7, length: it.readUInt16LE(4) };
}

/** WebUSB's GET_URL. Its `value` is 0 if the device names no page. */
export function getLandingPage(bos: Buffer): Setup {
  const it = platform(bos, "38b60834a909a0478bfda0768815b665");
  return { type: 0xc0, request: it[2], value: it[3], index: 2, length: 255 };
}
