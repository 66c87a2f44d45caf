// A program of someone else's, written from the first release's docs/protocol.md and nothing later.
import { gzipSync } from "node:zlib";
import { type Bus, PACKET } from "./bus";
import { IN } from "./controller";

export const KIND = { hello: 1, begin: 2, data: 3, play: 4, stop: 5, status: 6 } as const;
export const [INFO, STATUS]: number[] = [0x81, 0x82];
/** The boards' own endpoints both have this number. */
export const ENDPOINT: number = 1;
export const BOTH_WAYS: number[] = [ENDPOINT, ENDPOINT | IN];

/** From a gzip file's trailer, since `zlib.crc32` needs Node.js 20.15. */
function crc32(bytes: Buffer): number {
  return gzipSync(bytes).subarray(-8).readUInt32LE();
}

function packed(words: number[]): Buffer {
  return Buffer.from(Uint32Array.from(words).buffer);
}

/** COBS, for frames too short to have a run of 254 bytes. */
function stuffed(frame: Buffer): Buffer {
  const runs = frame.toString("latin1").split("\0");
  return Buffer.from(`${runs.map((run) => String.fromCharCode(run.length + 1) + run).join("")}\0`, "latin1");
}

function unstuffed(wire: Buffer): Buffer {
  const runs: string[] = [];
  for (let rest = wire; rest[0]; rest = rest.subarray(rest[0]))
    runs.push(rest.toString("latin1", 1, rest[0]));
  return Buffer.from(runs.join("\0"), "latin1");
}

export class Client {
  private sequence: number = 0;

  constructor(private readonly bus: Bus) {}

  resynchronise(): void {
    this.bus.demand({ type: 0x41, request: 1, value: 0, index: 0, length: 0 });
  }

  send(kind: number, words: number[] = [], codes: number[] = []): void {
    const header = Buffer.of(1, kind, ++this.sequence, this.sequence >> 8);
    const frame = Buffer.concat([header, packed(words), Buffer.from(Uint16Array.from(codes).buffer)]);
    this.bus.write(ENDPOINT, stuffed(Buffer.concat([frame, packed([crc32(frame)])])));
  }

  /** The reply's kind and then its words, or why there is none. */
  ask(kind: number, words: number[] = []): number[] | "stall" | "hangs" {
    this.send(kind, words);
    for (;;) {
      const wire = this.bus.read(ENDPOINT, PACKET);
      if (typeof wire === "string") return wire;
      const frame = unstuffed(wire);
      const end = frame.length - 4;
      if (frame[0] !== 1 || crc32(frame.subarray(0, end)) !== frame.readUInt32LE(end))
        throw new Error(`${wire.toString("hex")} is no frame`);
      const body = Array.from({ length: end / 4 - 1 }, (_, index) => frame.readUInt32LE(4 + 4 * index));
      if (frame.readUInt16LE(2) === this.sequence) return [frame[1], ...body];
    }
  }
}
