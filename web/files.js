// Downloads this build's files, and puts a page together from them. The page and embed.js share this.

/**
 * What a page is told by whoever made it: where it opens, the site that its element came from, or
 * the way to the site's folder.
 * @typedef {{fragment?: string, site?: string, root?: string}} Settings
 */

/**
 * Gives a file as zlib in Base64, or a module compiled.
 * @typedef {{packed(name: string): Promise<string>, module(name: string): Promise<WebAssembly.Module>}} Source
 */

/**
 * Loads each name once. A failure is forgotten, so that it can be tried again.
 * @template T
 * @param {(name: string) => Promise<T>} load
 * @returns {(name: string) => Promise<T>}
 */
function cached(load) {
  /** @type {Map<string, Promise<T>>} */
  const known = new Map();
  return (name) => {
    const loading = known.get(name) ?? load(name);
    known.set(name, loading);
    loading.catch(() => known.delete(name));
    return loading;
  };
}

/**
 * The files of one build, in the site's folder.
 * @param {string} site
 * @param {string} build
 * @returns {Source}
 */
function serverSource(site, build) {
  const folder = new URL(`${build}/`, site).href;
  const isOwnOrigin = folder.startsWith("http") && folder.startsWith(`${self.origin}/`);
  const successor = cached(async (latest) => serverSource(site, latest));
  /** Set after a failure, which a cache may have kept. */
  let query = "";
  let isForbidden = false;
  addEventListener("securitypolicyviolation", ({ blockedURI, effectiveDirective, disposition }) => {
    const isOurs = blockedURI.startsWith(folder) && effectiveDirective.startsWith("script-src");
    isForbidden ||= isOurs && disposition === "enforce";
  });

  const packed = cached(async (name) => {
    const text = await downloadText(`${folder}${name}.js${query}`);
    if (text) return text;
    query = `?${Date.now()}`;
    const latest = await downloadText(new URL(`latest.js${query}`, site).href);
    if (latest && latest !== build) throw new OutdatedError(await successor(latest));
    if (isForbidden) throw new LastingError(say("forbidden", `script-src ${new URL(".", site)}`));
    throw new Error(say("notDownloaded", name));
  });
  const stream = async (/** @type {string} */ name) => {
    const response = await fetch(folder + name + query);
    const isStreamable = response.ok && response.headers.get("Content-Type") === "application/wasm";
    // A server that does not know the type does not compress it either.
    return isStreamable ? WebAssembly.compileStreaming(response) : response.body?.cancel();
  };
  const module = cached(async (name) => {
    const streamed = isOwnOrigin && (await stream(name).catch(() => undefined));
    return streamed || compilePacked(await packed(name));
  });
  return { packed, module };
}

/**
 * Only a classic script crosses origins without the server's help, and loads from file://.
 * @param {string} address
 * @returns {Promise<string | undefined>} undefined if it has not come
 */
function downloadText(address) {
  return new Promise((resolve) => {
    /** @type {HTMLScriptElement & {packed?: string}} */
    const script = document.createElement("script");
    script.onload = script.onerror = () => {
      script.remove();
      resolve(script.packed);
    };
    script.src = address;
    document.head.append(script);
  });
}

/**
 * @param {string} packed
 * @returns {Response}
 */
function unpack(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate")));
}

/**
 * @param {string} packed
 * @returns {Promise<WebAssembly.Module>}
 */
async function compilePacked(packed) {
  const bytes = await unpack(packed).arrayBuffer();
  return WebAssembly.compile(bytes).catch((error) => {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
    // The checksum has held, so the module is whole. A policy forbids compiling it, but not checking it.
    const isValid = WebAssembly.validate(bytes);
    throw new LastingError(isValid ? say("forbidden", "script-src 'wasm-unsafe-eval'") : say("oldBrowser"));
  });
}

/**
 * Puts settings, and any packed files, inside the text of page.html.
 * @param {string} page
 * @param {Settings} settings
 * @param {[string, string][]} files
 * @returns {string}
 */
function fillPage(page, settings, files) {
  const block = (/** @type {[string, string]} */ [id, text]) =>
    `${Object.assign(document.createElement("script"), { type: "text/plain", id, text }).outerHTML}\n`;
  // Without a "<", no text can end its block.
  const json = JSON.stringify(settings).replaceAll("<", "\\u003c");
  const blocks = block(["orthoscan-settings", json]) + files.map(block).join("");
  return page.replace('<template id="files"></template>', () => blocks);
}
