// Whether this browser can run the site. It is ES5, so that the browsers that cannot still read it.

/**
 * docs/browsers.md has the versions. This tries the newest features that the site cannot do without.
 * @returns {string} why not, or nothing
 */
function browserFault() {
  var hasSelectors = Boolean(window.CSS) && CSS.supports("selector(&)") && CSS.supports("selector(:has(a))");
  if (!hasSelectors || !("showPopover" in HTMLElement.prototype) || !window.DecompressionStream) {
    return BUILD.words.oldBrowser;
  }
  if (!window.WebAssembly) return BUILD.words.noWebAssembly;
  // A module with one function, which returns `i8x16.splat` of 0.
  var simd = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
  ];
  return WebAssembly.validate(new Uint8Array(simd)) ? "" : BUILD.words.noSimd;
}
