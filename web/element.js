// <orthoscan-figure>: the site in a frame of its own, where no style, key or history crosses over.

/**
 * @param {Source} source is shared by all the figures of a page
 * @param {string} site
 */
function defineElement(source, site) {
  const STYLE = `:host{display:block;height:420px}:host([hidden]){display:none}
    iframe{all:initial;display:block;width:100%;height:100%}p{font:14px sans-serif}`;
  /** @type {Map<MessageEventSource | null, Figure>} */
  const figures = new Map();
  const text = cached(async (name) => unpack(await source.packed(name)).text());
  /** Once the module is here, a figure starts too soon to need a still. */
  let hasModule = false;
  const watch = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting } of changes) {
        if (isIntersecting && target instanceof Figure) target.start().catch(() => {});
      }
    },
    { rootMargin: "100px" },
  );

  class Figure extends HTMLElement {
    static observedAttributes = ["view", "scene", "at", "controls", "theme"];
    #root = this.attachShadow({ mode: "open" });
    /** Its own rule, which any height that the host sets overrides. */
    #style = Object.assign(document.createElement("style"), { textContent: STYLE });
    /** @type {HTMLIFrameElement | undefined} */
    #frame;
    /** @type {Promise<unknown> | undefined} */
    #ready;
    /** @type {Map<unknown, [(result: unknown) => void, (error: Error) => void]>} */
    #waiting = new Map();
    #count = 0;

    connectedCallback() {
      this.#root.replaceChildren(this.#style);
      watch.observe(this);
    }

    disconnectedCallback() {
      watch.unobserve(this);
      for (const [sender, figure] of figures) if (figure === this) figures.delete(sender);
      for (const [, reject] of this.#waiting.values()) reject(new Error("the figure was removed or rebuilt"));
      this.#waiting.clear();
      this.#ready = this.#frame = undefined;
    }

    /**
     * @param {string} name
     * @param {string | null} before
     * @param {string | null} value
     */
    attributeChangedCallback(name, before, value) {
      if (!this.#ready) return;
      // Even the same scene is loaded again, since the reader may have changed it.
      if (name === "scene" && value) return void this.load(value).catch((error) => console.warn(error));
      if (value === before) return;
      this.disconnectedCallback();
      this.connectedCallback();
    }

    /** Starts without waiting to come into view. */
    start() {
      if (!this.isConnected) return Promise.reject(new Error("the figure is not in a document"));
      watch.unobserve(this);
      this.#ready ??= new Promise((resolve, reject) => {
        this.#waiting.set("ready", [resolve, reject]);
        this.#build().catch((error) => {
          const textContent = BUILD.words.figureFailed.replace("{reason}", () => error.message);
          const note = Object.assign(document.createElement("p"), { textContent });
          this.#root.replaceChildren(this.#style, note);
          this.#ready = undefined;
          reject(error);
        });
      });
      return this.#ready;
    }

    /** The attributes as a link's fragment. */
    #fragment() {
      const given = ["view", "scene", "controls", "theme"].flatMap((name) => {
        const value = this.getAttribute(name)?.trim();
        if (name === "view") return `figure=${encodeURIComponent(value?.toLowerCase() || "bench")}`;
        const text = name === "scene" ? value || undefined : value?.toLowerCase().replace(/\s+/g, ",");
        return text === undefined ? [] : `${name}=${encodeURIComponent(text)}`;
      });
      return `#/bench?${[...given, this.getAttribute("at") ?? ""].join("&")}`;
    }

    async #build() {
      const view = this.getAttribute("view")?.toLowerCase() || "bench";
      const title = this.title || `Orthoscan: ${view}`;
      const frame = Object.assign(document.createElement("iframe"), { title });
      this.#frame = frame;
      const hasStill = !hasModule && BUILD.stills.includes(view);
      // The small files are asked for first, so that they do not wait behind the module.
      const texts = Promise.all([text("page.html"), hasStill ? text(`${view}.still`).catch(() => "") : ""]);
      const module = source.module("site.wasm");
      const show = texts.then(([page, still]) => {
        if (this.#frame !== frame) return;
        const waiting = page.replace('<template id="still"></template>', () => still);
        frame.srcdoc = fillPage(waiting, { site, fragment: this.#fragment() }, []);
        this.#root.replaceChildren(this.#style, frame);
        figures.set(frame.contentWindow, this);
      });
      // A failure is told once the frame is there, so that the frame cannot replace the message.
      await Promise.allSettled([show, module]);
      await Promise.all([show, module]);
      hasModule = true;
    }

    /** @param {MessageEvent} message */
    receive({ data, ports: [port] }) {
      if (port && BUILD.files.includes(data.packed ?? data.module)) {
        (data.module ? source.module(data.module) : source.packed(data.packed)).then(
          (file) => port.postMessage({ file }),
          (error) => port.postMessage({ error: error.message }),
        );
      }
      if (data.height > 0) this.#style.textContent = `${STYLE}:host{height:${Number(data.height)}px}`;
      if (data.event) this.dispatchEvent(new CustomEvent(data.event, { detail: data.detail, bubbles: true }));
      const id = data.ready ? "ready" : data.id;
      const [resolve, reject] = this.#waiting.get(id) ?? [];
      this.#waiting.delete(id);
      if ("error" in data) reject?.(new Error(data.error));
      else resolve?.(data.result);
    }

    /**
     * @param {string} call
     * @param {unknown[]} args
     * @returns {Promise<unknown>}
     */
    async #ask(call, ...args) {
      await this.start();
      return new Promise((resolve, reject) => {
        this.#waiting.set(++this.#count, [resolve, reject]);
        this.#frame?.contentWindow?.postMessage({ orthoscan: 1, id: this.#count, call, args }, "*");
      });
    }

    /** @param {object | string} scene */
    load(scene) {
      return this.#ask("load", scene);
    }

    /** @param {object | string} scene */
    adjust(scene) {
      return this.#ask("adjust", scene);
    }

    step(count = 1) {
      return this.#ask("step", count);
    }

    stage(count = 1) {
      return this.#ask("stage", count);
    }

    play() {
      return this.#ask("play");
    }

    pause() {
      return this.#ask("pause");
    }

    report() {
      return this.#ask("report");
    }

    state() {
      return this.#ask("state");
    }
  }

  // A page may include the script once for each figure.
  if (customElements.get("orthoscan-figure")) return;
  addEventListener("message", (message) => {
    if (message.data?.orthoscan === 1) figures.get(message.source)?.receive(message);
  });
  customElements.define("orthoscan-figure", Figure);
}
