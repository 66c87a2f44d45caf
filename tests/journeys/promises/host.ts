// Someone else's page, on another origin, that holds an <orthoscan-figure> or a bare frame.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base, expect, type FrameLocator, type Locator, type Page } from "@playwright/test";
import { QUICKLY } from "./reader";
import type { Scene } from "./scenes";

export interface State {
  scene: Scene | null;
  slot: number;
  slots: number;
  playing: boolean;
  rows_v: number[];
  columns_v: number[];
}

export interface Message {
  orthoscan?: number;
  ready?: boolean;
  event?: string;
  detail?: unknown;
  id?: number;
  result?: State;
  error?: string;
}

export interface Attributes {
  scene?: Scene;
  view?: string;
  controls?: string;
  theme?: string;
  at?: string;
  style?: string;
}

/** Keeps the element's events, and a bare frame's messages, for the test to read. */
const LISTENER: string = `
  heard = { change: [], answer: [], clicker: [], message: [] };
  for (const name of ["change", "answer", "clicker"]) addEventListener(name, (it) => heard[name].push(it.detail));
  addEventListener("message", (it) => heard.message.push(it.data));`;

export class Host {
  readonly element: Locator;
  /** The inside of the element, or of the bare frame. */
  readonly figure: FrameLocator;
  #lastId: number = 0;

  constructor(
    private readonly page: Page,
    private readonly site: string,
  ) {
    this.element = page.locator("orthoscan-figure");
    this.figure = page.frameLocator("iframe");
  }

  /** Puts a new element in place of the last one, and waits until it answers. */
  async embed({ scene, ...others }: Attributes): Promise<State> {
    await this.#replace("orthoscan-figure", { ...others, ...(scene && { scene: JSON.stringify(scene) }) });
    return this.call("state");
  }

  /** Calls one of the element's methods. */
  call<Result = State>(method: string, ...args: unknown[]): Promise<Result> {
    return this.element.evaluate(
      (element, { method, args }) => Reflect.get(element, method).apply(element, args),
      {
        method,
        args,
      },
    );
  }

  async setAttribute(name: string, value: string): Promise<void> {
    await this.element.evaluate((element, { name, value }) => element.setAttribute(name, value), {
      name,
      value,
    });
  }

  /** Puts a new bare frame in place of the last one, and waits until it says that it is ready. */
  async frame(fragment: string, attributes: Record<string, string> = {}): Promise<void> {
    await this.#replace("iframe", { src: this.site + fragment, width: "1200", height: "800", ...attributes });
    await expect.poll(() => this.heard("message"), QUICKLY).toContainEqual({ orthoscan: 1, ready: true });
  }

  /** Posts a call to the bare frame, and gives the reply. */
  post(call: string, ...args: unknown[]): Promise<Message> {
    const exchange = (request: Message): Promise<Message> =>
      new Promise((resolve) => {
        addEventListener("message", ({ data }) => data.id === request.id && resolve(data));
        document.querySelector("iframe")?.contentWindow?.postMessage(request, "*");
      });
    this.#lastId += 1;
    return this.page.evaluate(exchange, { orthoscan: 1, id: this.#lastId, call, args });
  }

  /** The details of the present element's events, or the present frame's messages. */
  heard<Detail = Message>(name: "change" | "answer" | "clicker" | "message"): Promise<Detail[]> {
    return this.page.evaluate(`heard.${name}`);
  }

  async #replace(tag: string, attributes: Record<string, string>): Promise<void> {
    await this.page.evaluate(
      ({ tag, attributes }) => {
        const element = document.createElement(tag);
        for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
        document.body.replaceChildren(element);
        Reflect.set(window, "heard", { change: [], answer: [], clicker: [], message: [] });
      },
      { tag, attributes },
    );
  }
}

export const test = base.extend<{ host: Host; uncaught: string[] }>({
  // Tall enough that no figure needs scrolling.
  viewport: { width: 1280, height: 1000 },
  uncaught: [
    async ({ context }, use): Promise<void> => {
      const uncaught: string[] = [];
      context.on("weberror", (thrown) => uncaught.push(String(thrown.error())));
      await use(uncaught);
      expect(uncaught).toEqual([]);
    },
    { auto: true },
  ],
  host: async ({ page, baseURL }, use): Promise<void> => {
    const site = new URL(".", baseURL).href;
    const html = `<!doctype html><script>${LISTENER}</script><script src="${site}embed.js"></script><body>`;
    const server = createServer((_, response) => {
      response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(html);
    });
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await use(new Host(page, site));
    server.close();
  },
});
