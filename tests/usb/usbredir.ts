// The messages of usbredir 0.7, by which QEMU reaches a device outside it (usbredirproto.h).
import type { Duplex } from "node:stream";

export const KIND = {
  hello: 0,
  connect: 1,
  disconnect: 2,
  reset: 3,
  interfaces: 4,
  endpoints: 5,
  setConfiguration: 6,
  configurationStatus: 8,
  setInterface: 9,
  interfaceStatus: 11,
  cancel: 21,
  control: 100,
  bulk: 101,
} as const;

export const STATUS = { success: 0, cancelled: 1, stall: 4, hangs: 5 } as const;

/** The device's version, packet sizes, 64-bit ids and 32-bit lengths. xHCI needs the last three. */
const CAPABILITIES: number = (1 << 1) | (1 << 4) | (1 << 5) | (1 << 6);
const [FULL_SPEED, CONTROL_TYPE, NO_TYPE] = [1, 0, 255];
const [INTERFACE_DESCRIPTOR, ENDPOINT_DESCRIPTOR] = [4, 5];

export interface Message {
  kind: number;
  id: bigint;
  body: Buffer;
}

/** Greets QEMU, and gives the function that sends to it. */
export function converse(pipe: Duplex, receive: (message: Message) => void): (message: Message) => void {
  // Only a greeting has an id of 32 bits.
  const headerLength = (kind: number): number => (kind === KIND.hello ? 12 : 16);
  const send = ({ kind, id, body }: Message): void => {
    const header = Buffer.alloc(16);
    header.writeUInt32LE(kind, 0);
    header.writeUInt32LE(body.length, 4);
    header.writeBigUInt64LE(id, 8);
    pipe.write(Buffer.concat([header.subarray(0, headerLength(kind)), body]));
  };
  let rest = Buffer.alloc(0);
  pipe.on("data", (bytes: Buffer) => {
    for (rest = Buffer.concat([rest, bytes]); rest.length >= 16; ) {
      const kind = rest.readUInt32LE(0);
      const end = headerLength(kind) + rest.readUInt32LE(4);
      if (rest.length < end) return;
      const message = { kind, id: rest.readBigUInt64LE(8), body: rest.subarray(headerLength(kind), end) };
      rest = rest.subarray(end);
      if (kind !== KIND.hello) receive(message);
    }
  });
  const hello = Buffer.alloc(68);
  hello.writeUInt32LE(CAPABILITIES, 64);
  send({ kind: KIND.hello, id: 0n, body: hello });
  return send;
}

/** What announces a device with these descriptors. */
export function arrival(device: Buffer, configuration: Buffer): Message[] {
  // Both hold tables of 32 entries, one for each field.
  const [interfaces, endpoints] = [Buffer.alloc(4 + 4 * 32), Buffer.alloc(5 * 32).fill(NO_TYPE, 0, 32)];
  const addEndpoint = (address: number, type: number, size: number, owner: number): void => {
    const at = ((address & 0x80) >> 3) | (address & 15);
    [endpoints[at], endpoints[64 + at]] = [type, owner];
    endpoints.writeUInt16LE(size, 96 + 2 * at);
  };
  for (const address of [0, 0x80]) addEndpoint(address, CONTROL_TYPE, device[7], 0);
  for (let [rest, owner] = [configuration, 0]; rest.length; rest = rest.subarray(rest[0])) {
    if (rest[1] === ENDPOINT_DESCRIPTOR) addEndpoint(rest[2], rest[3] & 3, rest.readUInt16LE(4), owner);
    if (rest[1] !== INTERFACE_DESCRIPTOR) continue;
    owner = rest[2];
    for (const [table, field] of [2, 5, 6, 7].entries())
      interfaces[4 + 32 * table + interfaces[0]] = rest[field];
    interfaces[0]++;
  }
  const identity = Buffer.of(FULL_SPEED, ...device.subarray(4, 7), ...device.subarray(8, 14));
  return [
    { kind: KIND.interfaces, id: 0n, body: interfaces },
    { kind: KIND.endpoints, id: 0n, body: endpoints },
    { kind: KIND.connect, id: 0n, body: identity },
  ];
}
