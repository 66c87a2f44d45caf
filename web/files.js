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
 * The files in the site's folder.
 * @param {string} site
 * @returns {Source}
 */
function serverSource(site) {
  const folder = new URL(`${BUILD.folder}/`, site).href;
  const isOwnOrigin = folder.startsWith("http") && folder.startsWith(`${self.origin}/`);
  const packed = cached((name) => downloadPacked(`${folder}${name}.js`));
  const module = cached(async (name) => {
    const response = isOwnOrigin ? await fetch(folder + name).catch(() => undefined) : undefined;
    const isStreamable = response?.ok && response.headers.get("Content-Type") === "application/wasm";
    if (isStreamable) return WebAssembly.compileStreaming(response);
    // A server that does not know the type does not compress it either.
    response?.body?.cancel();
    return compilePacked(await packed(name));
  });
  return { packed, module };
}

/**
 * Only a classic script crosses origins without the server's help, and loads from file://.
 * @param {string} address
 * @returns {Promise<string>}
 */
function downloadPacked(address) {
  return new Promise((resolve, reject) => {
    /** @type {HTMLScriptElement & {packed?: string}} */
    const script = document.createElement("script");
    script.onload = script.onerror = () => {
      script.remove();
      if (script.packed) resolve(script.packed);
      else reject(new Error(BUILD.words.notDownloaded.replace("{file}", () => address)));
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
  return WebAssembly.compile(await unpack(packed).arrayBuffer());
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
