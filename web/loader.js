// Starts the site's module, from the server, the page itself or the element that holds it.
// `src/browser/site.rs` calls the functions.

/** @type {Settings} */
const settings = JSON.parse(document.getElementById("orthoscan-settings")?.textContent ?? "{}");
// The router moves the address between the site's folder and lessons/, so these are fixed now.
const siteFolder = settings.root && new URL(settings.root, location.href).href;
const frontPage = settings.site ?? (settings.root === "../" ? `${siteFolder}index.html` : location.href);
const source = chooseSource();

/** @returns {Source} */
function chooseSource() {
  if (siteFolder) return serverSource(siteFolder, BUILD.folder);
  /** @type {Source["packed"]} */
  const packed = async (name) =>
    settings.site ? askElement({ packed: name }) : (document.getElementById(name)?.textContent ?? "");
  // An element's figures share one compiled module. It cannot be sent into a sandbox, or under file://.
  const module = cached(async (name) => {
    /** @type {WebAssembly.Module | undefined} */
    const shared = settings.site && frameElement ? await askElement({ module: name }) : undefined;
    return shared ?? compilePacked(await packed(name));
  });
  return { packed, module };
}

/**
 * @template T
 * @param {{packed: string} | {module: string}} request
 * @returns {Promise<T>} undefined for a module that could not cross
 */
async function askElement(request) {
  const { port1, port2 } = new MessageChannel();
  parent.postMessage({ orthoscan: 1, ...request, fragment: askedFragment() }, "*", [port2]);
  const { data } = await new Promise((onmessage) =>
    Object.assign(port1, { onmessage, onmessageerror: onmessage }),
  );
  port1.close();
  if (data?.error) throw new Error(data.error);
  return data?.file;
}

/** @returns {string | undefined} */
function fragmentGiven() {
  return settings.fragment;
}

/** @returns {boolean} */
function isElement() {
  return Boolean(settings.site);
}

/** @returns {string | undefined} */
function siteRoot() {
  return siteFolder;
}

/** @returns {string} */
function siteAddress() {
  const [own = ""] = frontPage.split("#");
  return own.startsWith("http") ? own : BUILD.publicAddress || own;
}

/**
 * A page that a reader has saved lies anywhere, and the build's own single file in the site's folder.
 * @returns {string | undefined}
 */
function embedScript() {
  const isSaved = !siteFolder && !isElement() && (settings.fragment || !frontPage.startsWith("http"));
  const site = isSaved ? BUILD.publicAddress : siteAddress();
  return site ? new URL("embed.js", site).href : undefined;
}

/**
 * @param {string} name
 * @returns {Promise<Uint8Array>}
 */
async function siteFile(name) {
  if (!BUILD.files.includes(name)) throw new Error(say("noSuchFile", name));
  return new Uint8Array(await unpack(await source.packed(name).catch(whileRunning)).arrayBuffer());
}

/**
 * For a file that a running page has failed to get. Whoever asked for it tells the reader.
 * @param {Error} error
 * @returns {never}
 */
function whileRunning(error) {
  if (error instanceof OutdatedError) offerReload();
  throw error;
}

/**
 * @param {string} fragment
 * @returns {Promise<string>}
 */
async function wholePage(fragment) {
  /** @type {(name: string) => Promise<[string, string]>} */
  const named = async (name) => [name, await source.packed(name)];
  const files = await Promise.all(BUILD.files.map(named)).catch(whileRunning);
  return fillPage(await unpack(await source.packed("page.html")).text(), { fragment }, files);
}

function defineOwnElement() {
  defineElement(source, siteAddress());
}

async function startSite() {
  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  const [module] = await Promise.all([source.module("site.wasm"), parsed]);
  if (!document.styleSheets.length) throw new LastingError(say("forbidden", "style-src 'unsafe-inline'"));
  if (typeof siteBindings === "undefined") throw new Error(say("notDownloaded", "bindings.js"));
  await siteBindings()({ module_or_path: module });
  document.getElementById("loading")?.remove();
}

if (isElement()) parent.postMessage({ orthoscan: 1, hasScripts: true }, "*");
watchModule();
if (refusal) {
  fatalFailure = { message: refusal };
} else {
  startSite().catch((error) => {
    endIfTrap(error);
    if (!fatalFailure) endPage(failureToStart(error, askedFragment()));
  });
}
