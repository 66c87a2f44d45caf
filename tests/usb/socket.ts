// The guest's USB socket. It turns the kernel's transfers into packets on an emulated board's bus, and
// keeps that board's time running.
import type { Duplex } from "node:stream";
import { type Outcome, PACKET } from "../support/board/bus";
import { IN } from "../support/board/controller";
import { DESCRIPTOR, SET_ADDRESS, SET_CONFIGURATION, SET_INTERFACE } from "../support/board/requests";
import type { Board } from "./board";
import { arrival, converse, KIND, type Message, STATUS } from "./usbredir";

/** A board runs for this long at a time. With no transfer to serve, it then leaves the cores to the guest. */
const TURN_US: number = 200;
const IDLE_MS: number = 50;
const [CONTROL_HEADER, BULK_HEADER] = [10, 10];
const EMPTY: Buffer = Buffer.alloc(0);

interface Transfer extends Message {
  /** The bytes that have crossed so far. */
  moved: Buffer;
}

function statusOf(outcome: Outcome): number {
  return typeof outcome === "string" ? STATUS[outcome] : STATUS.success;
}

export class Socket {
  private readonly send: (message: Message) => void;
  private board: Board | undefined;
  private transfers: Transfer[] = [];
  private timer: NodeJS.Timeout | undefined;
  private onCut: (() => void) | undefined;

  constructor(pipe: Duplex) {
    this.send = converse(pipe, (message) => this.board && this.receive(this.board, message));
  }

  plugIn(board: Board): void {
    this.board = board;
    board.bus.patienceUs = TURN_US;
    this.reset(board);
    const [device, configuration] = [DESCRIPTOR.device, DESCRIPTOR.configuration].map((it) =>
      board.bus.descriptor(it),
    );
    for (const message of arrival(device, configuration)) this.send(message);
    this.serve(board);
  }

  unplug(): void {
    if (this.board) this.send({ kind: KIND.disconnect, id: 0n, body: EMPTY });
    clearTimeout(this.timer);
    [this.board, this.transfers, this.onCut] = [undefined, [], undefined];
  }

  /** The next long write gets no further than its first packet. This waits for the kernel to cancel it. */
  cutUpload(): Promise<void> {
    return new Promise((resolve) => {
      this.onCut = resolve;
    });
  }

  /** QEMU keeps SET_ADDRESS to itself. */
  private reset({ bus }: Board): void {
    bus.reset();
    bus.demand(SET_ADDRESS);
  }

  private receive(board: Board, message: Message): void {
    const [{ bus }, { kind, id, body }] = [board, message];
    if (kind === KIND.reset) this.reset(board);
    else if (kind === KIND.setConfiguration) {
      const status = statusOf(bus.control({ ...SET_CONFIGURATION, value: body[0] }));
      this.send({ kind: KIND.configurationStatus, id, body: Buffer.of(status, ...body) });
    } else if (kind === KIND.setInterface) {
      const status = statusOf(bus.control({ ...SET_INTERFACE, index: body[0], value: body[1] }));
      this.send({ kind: KIND.interfaceStatus, id, body: Buffer.of(status, ...body) });
    } else if (kind === KIND.control) this.control(board, message);
    else if (kind === KIND.cancel) this.cancel(id);
    else if (kind === KIND.bulk) {
      this.transfers.push({ ...message, moved: EMPTY });
      this.serve(board);
    } else throw new Error(`usbredir's message ${kind} is not modelled`);
  }

  private control({ bus }: Board, { kind, id, body }: Message): void {
    const header = Buffer.from(body.subarray(0, CONTROL_HEADER));
    const [value, index, length] = [4, 6, 8].map((at) => header.readUInt16LE(at));
    const [, request, type] = header;
    const outcome = bus.control({ type, request, value, index, length }, body.subarray(CONTROL_HEADER));
    const moved = typeof outcome === "string" ? EMPTY : outcome;
    header[3] = statusOf(outcome);
    header.writeUInt16LE(moved.length, 8);
    this.send({ kind, id, body: Buffer.concat([header, type & IN ? moved : EMPTY]) });
  }

  private cancel(id: bigint): void {
    const transfer = this.transfers.find((it) => it.id === id);
    if (!transfer) return;
    if (this.isCut(transfer)) {
      this.onCut?.();
      this.onCut = undefined;
    }
    this.finish(transfer, STATUS.cancelled);
  }

  private isCut({ body, moved }: Transfer): boolean {
    return Boolean(this.onCut) && !(body[0] & IN) && moved.length > 0;
  }

  /** Gives the first transfer of each endpoint a turn. */
  private serve(board: Board): void {
    clearTimeout(this.timer);
    const isFirst = (it: Transfer): boolean =>
      it === this.transfers.find(({ body }) => body[0] === it.body[0]);
    const due = this.transfers.filter((it) => isFirst(it) && !this.isCut(it));
    for (const transfer of due) this.advance(board, transfer);
    if (!due.length) board.chip.run(TURN_US);
    this.timer = setTimeout(() => this.serve(board), due.length ? 0 : IDLE_MS);
  }

  /** Until its end, or a turn of NAKs. */
  private advance({ bus }: Board, transfer: Transfer): void {
    const { body } = transfer;
    const [endpoint, length] = [body[0], body.readUInt16LE(2) + (body.readUInt16LE(8) << 16)];
    while (!this.isCut(transfer)) {
      const at = BULK_HEADER + transfer.moved.length;
      const packet = bus.packet(endpoint & ~IN, endpoint & IN ? undefined : body.subarray(at, at + PACKET));
      if (packet === "hangs") return;
      if (packet !== "stall") transfer.moved = Buffer.concat([transfer.moved, packet]);
      if (packet === "stall" || packet.length < PACKET || transfer.moved.length >= length) {
        this.finish(transfer, statusOf(packet));
        return;
      }
    }
  }

  private finish(transfer: Transfer, status: number): void {
    const { kind, id, body, moved } = transfer;
    const header = Buffer.from(body.subarray(0, BULK_HEADER));
    header[1] = status;
    header.writeUInt16LE(moved.length & 0xffff, 2);
    header.writeUInt16LE(moved.length >> 16, 8);
    this.transfers = this.transfers.filter((it) => it !== transfer);
    this.send({ kind, id, body: Buffer.concat([header, header[0] & IN ? moved : EMPTY]) });
  }
}
