// A framed page's manners towards its host.

/** The wheel is the host's until the reader has clicked in, and Escape hands the keys back. */
function yieldInput() {
  addEventListener("wheel", (event) => document.hasFocus() || event.stopPropagation(), {
    capture: true,
    passive: true,
  });
  addEventListener("keydown", (event) => {
    const isIdle = event.target === document.body && !document.querySelector(":popover-open");
    if (event.key === "Escape" && isIdle) parent.focus();
  });
}

/** All that moves asks for frames, so without them a figure that is out of view does no work. */
function restOutOfView() {
  const request = requestAnimationFrame.bind(window);
  /** @type {Map<number, FrameRequestCallback>} */
  const waiting = new Map();
  let isInView = true;
  let isRequested = false;
  let count = 0;
  const run = (/** @type {number} */ time) => {
    isRequested = false;
    for (const [id, callback] of isInView ? [...waiting] : []) if (waiting.delete(id)) callback(time);
  };
  const wake = () => {
    if (isInView && !isRequested && waiting.size) isRequested = Boolean(request(run));
  };
  window.requestAnimationFrame = (callback) => {
    waiting.set(++count, callback);
    wake();
    return count;
  };
  window.cancelAnimationFrame = (id) => void waiting.delete(id);
  new IntersectionObserver((changes) => {
    isInView = changes.at(-1)?.isIntersecting ?? true;
    wake();
  }).observe(document.documentElement);
}

/** Tells the element how tall the figure would like to be. */
function reportHeight() {
  const root = document.documentElement;
  let width = 0;
  let height = 0;
  let isDue = false;
  const measure = () => {
    isDue = false;
    if (!innerWidth || !document.querySelector("main")) return;
    root.toggleAttribute("data-measured", true);
    const wanted = Math.ceil(document.body.getBoundingClientRect().height);
    root.toggleAttribute("data-measured", false);
    // At one width it only grows, so that a shorter sentence does not make the host's text jump.
    if (innerWidth === width && wanted <= height) return;
    width = innerWidth;
    height = wanted;
    parent.postMessage({ orthoscan: 1, height }, "*");
  };
  const soon = () => {
    if (!isDue) isDue = Boolean(setTimeout(measure, height ? 150 : 0));
  };
  root.dataset.element = "";
  new MutationObserver(soon).observe(document.body, { childList: true, subtree: true });
  addEventListener("resize", soon);
  // Another scene may need less room.
  addEventListener("orthoscan:open", () => {
    height = 0;
    soon();
  });
}

if (parent !== window) {
  yieldInput();
  restOutOfView();
}
if (isElement()) reportHeight();
