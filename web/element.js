// <orthoscan-figure>: the site in a frame of its own, where no style, key or history crosses over.

/**
 * @param {Source} sharedSource serves all the figures of a page, until a newer build replaces it
 * @param {string} site
 */
function defineElement(sharedSource, site) {
  const STYLE = `:host{display:block;height:420px}:host([hidden]){display:none}
    iframe{all:initial;display:block;width:100%;height:100%}
    .stopped{font:14px sans-serif;padding:0 1em 1em;border:1px solid}button{margin-right:1em}`;
  const fault = browserFault();
  /** How long after a frame has loaded its first message may still be on its way. */
  const GRACE_MS = 1500;
  /** @type {Map<MessageEventSource | null, Figure>} */
  const figures = new Map();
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
    /** Its own rule, which any height that the host sets overrides. No policy forbids such a sheet. */
    #style = fault ? undefined : new CSSStyleSheet();
    #source = sharedSource;
    /** @type {HTMLIFrameElement | undefined} */
    #frame;
    /** @type {Promise<unknown> | undefined} */
    #ready;
    /** @type {Map<unknown, [(result: unknown) => void, (error: Error) => void]>} */
    #waiting = new Map();
    #count = 0;
    #hasScripts = false;
    /**
     * Where it starts after a failure, in place of what the attributes say.
     * @type {string | undefined}
     */
    #resumeAt;

    connectedCallback() {
      this.#style?.replaceSync(STYLE);
      if (this.#style) this.#root.adoptedStyleSheets = [this.#style];
      watch.observe(this);
    }

    disconnectedCallback() {
      watch.unobserve(this);
      this.#resumeAt = undefined;
      this.#stop("the figure was removed or rebuilt");
    }

    /** @param {string} reason for the calls that are still waiting */
    #stop(reason) {
      this.#dropFrame();
      for (const [, reject] of this.#waiting.values()) reject(new Error(reason));
      this.#waiting.clear();
      this.#ready = undefined;
    }

    #dropFrame() {
      for (const [sender, figure] of figures) if (figure === this) figures.delete(sender);
      this.#root.replaceChildren();
      this.#frame = undefined;
    }

    /** @param {Failure} failure */
    #fail(failure) {
      const { message } = failure;
      this.#stop(message);
      const restartAt = (/** @type {string} */ fragment) => {
        this.#resumeAt = fragment;
        this.start().catch(() => {});
      };
      const link = failure.link ?? { label: say("openAlone"), href: site + this.#fragment() };
      this.#root.replaceChildren(failureNote({ ...failure, link }, restartAt));
      this.dispatchEvent(new CustomEvent("failure", { detail: { message }, bubbles: true }));
    }

    /**
     * @param {string} name
     * @param {string | null} before
     * @param {string | null} value
     */
    attributeChangedCallback(name, before, value) {
      const isRunning = Boolean(this.#ready);
      // Even the same scene is loaded again, since the reader may have changed it.
      if (isRunning && name === "scene" && value) return void this.load(value).catch(console.warn);
      const hasFailed = !isRunning && this.#root.hasChildNodes();
      if (value === before || !(isRunning || hasFailed)) return;
      this.disconnectedCallback();
      this.connectedCallback();
    }

    /** Starts without waiting to come into view. */
    start() {
      if (!this.isConnected) return Promise.reject(new Error("the figure is not in a document"));
      watch.unobserve(this);
      this.#ready ??= new Promise((resolve, reject) => {
        this.#waiting.set("ready", [resolve, reject]);
        this.#build();
      });
      return this.#ready;
    }

    /** The attributes as a link's fragment. */
    #fragment() {
      if (this.#resumeAt) return this.#resumeAt;
      const given = ["view", "scene", "controls", "theme"].flatMap((name) => {
        const value = this.getAttribute(name)?.trim();
        if (name === "view") return `figure=${encodeURIComponent(value?.toLowerCase() || "bench")}`;
        const text = name === "scene" ? value || undefined : value?.toLowerCase().replace(/\s+/g, ",");
        return text === undefined ? [] : `${name}=${encodeURIComponent(text)}`;
      });
      return `#/bench?${[...given, this.getAttribute("at") ?? ""].join("&")}`;
    }

    async #build() {
      // `start` must have stored its promise before a failure clears it.
      if (fault) return queueMicrotask(() => this.#missed(new LastingError(fault)));
      const view = this.getAttribute("view")?.toLowerCase() || "bench";
      const title = this.title || `Orthoscan: ${view}`;
      const frame = Object.assign(document.createElement("iframe"), { title });
      this.#dropFrame();
      this.#frame = frame;
      this.#source = sharedSource;
      const text = async (/** @type {string} */ name) => unpack(await this.#source.packed(name)).text();
      const hasStill = !hasModule && BUILD.stills.includes(view);
      // The small files are asked for first, so that they do not wait behind the module.
      const texts = Promise.all([text("page.html"), hasStill ? text(`${view}.still`).catch(() => "") : ""]);
      const show = texts.then(([page, still]) => this.#frame === frame && this.#show(frame, page, still));
      try {
        await Promise.all([show, this.#source.module("site.wasm")]);
        hasModule = true;
      } catch (error) {
        if (this.#frame === frame) this.#missed(/** @type {Error} */ (error));
      }
    }

    /**
     * @param {HTMLIFrameElement} frame
     * @param {string} page
     * @param {string} still
     */
    #show(frame, page, still) {
      const waiting = page.replace('<template id="still"></template>', () => still);
      frame.srcdoc = fillPage(waiting, { site, fragment: this.#fragment() }, []);
      // The frame is under the host's policy. If that forbids its scripts, it can only stay silent.
      this.#hasScripts = false;
      const checkScripts = () => {
        if (this.#frame !== frame || this.#hasScripts) return;
        this.#missed(new LastingError(say("forbidden", "script-src 'unsafe-inline'")));
      };
      frame.onload = () => setTimeout(checkScripts, GRACE_MS);
      this.#root.replaceChildren(frame);
      figures.set(frame.contentWindow, this);
    }

    /** @param {Error} error about something that the figure cannot start without */
    #missed(error) {
      if (!(error instanceof OutdatedError)) return this.#fail(failureToStart(error, this.#fragment()));
      // A cache may serve an old embed.js for a long while, so a reload of the host would not help.
      sharedSource = error.successor;
      this.#build();
    }

    /** @param {MessageEvent} message */
    receive({ data, ports: [port] }) {
      if (port) this.#sendFile(data, port);
      this.#hasScripts ||= Boolean(data.hasScripts);
      if (data.failure) this.#fail(data.failure);
      if (data.height > 0) this.#style?.replaceSync(`${STYLE}:host{height:${Number(data.height)}px}`);
      if (data.event) this.dispatchEvent(new CustomEvent(data.event, { detail: data.detail, bubbles: true }));
      const id = data.ready ? "ready" : data.id;
      const [resolve, reject] = this.#waiting.get(id) ?? [];
      this.#waiting.delete(id);
      if ("error" in data) reject?.(new Error(data.error));
      else resolve?.(data.result);
    }

    /**
     * @param {{module?: string, packed?: string, fragment: string}} request
     * @param {MessagePort} port
     */
    async #sendFile({ module, packed, fragment }, port) {
      const frame = this.#frame;
      const name = encodeURIComponent(module ?? packed ?? "");
      try {
        port.postMessage({ file: await (module ? this.#source.module(name) : this.#source.packed(name)) });
      } catch (error) {
        if (!(error instanceof OutdatedError))
          return port.postMessage({ error: /** @type {Error} */ (error).message });
        if (this.#frame !== frame) return;
        this.#resumeAt = fragment;
        sharedSource = error.successor;
        this.#stop(error.message);
        this.start().catch(() => {});
      }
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
