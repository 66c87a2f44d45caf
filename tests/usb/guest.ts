// Debian in QEMU, with no network. The tests reach its USB port, a root shell and Chromium through pipes.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, openSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Duplex } from "node:stream";
import { type BrowserContext, type ConnectOverCDPTransport, chromium } from "@playwright/test";
import { SITE } from "../support/host";
import { bootFiles } from "./ramdisk";
import { Socket } from "./socket";

/** The guest's own server. */
export const ORIGIN: string = "http://127.0.0.1/";
/** `cargo xtask test usb` unpacks the guest's packages beside this launcher. */
const QEMU: string = process.env.ORTHOSCAN_QEMU ?? "";
/** QEMU's file descriptors. */
const [USB, SHELL, DEVTOOLS] = [3, 4, 5];

function machine(scratch: string): string[] {
  const root = join(dirname(QEMU), "root");
  const { kernel, ramdisk } = bootFiles(root, scratch);
  const share = (tag: string, path: string): string[] => [
    "-virtfs",
    `local,mount_tag=${tag},path=${path.replaceAll(",", ",,")},security_model=none,readonly=on,multidevs=remap`,
  ];
  return [
    "-nodefaults -no-reboot -display none -nic none -serial stdio -accel tcg -cpu Nehalem -smp 2 -m 3G",
    ...[USB, SHELL, DEVTOOLS].map((fd) => `-chardev socket,id=fd${fd},fd=${fd}`),
    `-device qemu-xhci -device usb-redir,chardev=fd${USB} -device virtio-serial`,
    `-device virtserialport,nr=1,chardev=fd${SHELL} -device virtserialport,nr=2,chardev=fd${DEVTOOLS}`,
  ]
    .flatMap((words) => words.split(" "))
    .concat(share("packages", root), share("site", SITE))
    .concat("-kernel", kernel, "-initrd", ramdisk, "-append", "console=ttyS0 quiet panic=-1 mitigations=off");
}

/** Both the shell and DevTools end each message with a zero byte. */
function onMessage(pipe: Duplex, listener: (message: string) => void): void {
  let rest = "";
  pipe.setEncoding("utf8").on("data", (text: string) => {
    const messages = (rest + text).split("\0");
    rest = messages.pop() ?? "";
    for (const message of messages) listener(message);
  });
}

export class Guest {
  readonly socket: Socket;
  private readonly qemu: ChildProcess;
  private readonly ended: Promise<unknown>;
  private readonly console: string;
  private readonly commands: ((output: string) => void)[] = [];

  /** Its ramdisk and what it prints go to the folder `scratch`. */
  constructor(scratch: string) {
    mkdirSync(scratch, { recursive: true });
    this.console = join(scratch, "console.txt");
    const log = openSync(this.console, "w");
    this.qemu = spawn(QEMU, machine(scratch), { stdio: ["ignore", log, log, "pipe", "pipe", "pipe"] });
    this.ended = once(this.qemu, "exit");
    // A pipe breaks only when QEMU ends, and `whileUp` reports that.
    for (const fd of [USB, SHELL, DEVTOOLS]) this.pipe(fd).on("error", () => {});
    this.socket = new Socket(this.pipe(USB));
    onMessage(this.pipe(SHELL), (output) => this.commands.shift()?.(output));
  }

  /** Waits for the boot and for Chromium, and gives its one profile. */
  async browser(): Promise<BrowserContext> {
    const pipe = this.pipe(DEVTOOLS);
    const transport: ConnectOverCDPTransport = {
      send: (message) => pipe.write(`${JSON.stringify(message)}\0`),
      close: () => pipe.destroy(),
    };
    onMessage(pipe, (message) => transport.onmessage?.(JSON.parse(message)));
    pipe.on("close", () => transport.onclose?.());
    return (await this.whileUp(chromium.connectOverCDP(transport, { timeout: 0 }))).contexts()[0];
  }

  /** Runs commands that must succeed, as root, and gives what they print. */
  async run(commands: string): Promise<string> {
    const answered = new Promise<string>((resolve) => this.commands.push(resolve));
    this.pipe(SHELL).write(`(set -e; sudo() { "$@"; }\n${commands}\n) </dev/null; printf '%3d\\0' $?\n`);
    const answer = await this.whileUp(answered);
    const [output, status] = [answer.slice(0, -3).trim(), Number(answer.slice(-3))];
    if (status) throw new Error(`\`${commands}\` failed in the guest: ${output}`);
    return output;
  }

  async stop(): Promise<void> {
    this.qemu.kill("SIGKILL");
    await this.ended;
  }

  private pipe(fd: number): Duplex {
    return this.qemu.stdio.at(fd) as Duplex;
  }

  private whileUp<T>(work: Promise<T>): Promise<T> {
    const failure = this.ended.then((): never => {
      throw new Error(`the guest has stopped:\n${readFileSync(this.console, "utf8")}`);
    });
    return Promise.race([work, failure]);
  }
}
