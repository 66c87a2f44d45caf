// The browser's own picture codecs, for `src/shell/files`.

/** A larger picture is scaled down by the browser first. No panel has half as many pixels a side. */
const LONGEST_SIDE = 2048;
/** Dots for each CSS pixel, which is enough for print. */
const PNG_SCALE = 3;

/**
 * Upright, by its EXIF, and with the file's own values instead of the screen's.
 * @param {Blob} file
 * @returns {Promise<ImageData | undefined>}
 */
async function decodePicture(file) {
  const bitmap = await createImageBitmap(file, { colorSpaceConversion: "none" });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const width = Math.ceil(scale * bitmap.width);
  const height = Math.ceil(scale * bitmap.height);
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  Object.assign(context ?? {}, { imageSmoothingQuality: "high" });
  context?.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  return context?.getImageData(0, 0, width, height);
}

/**
 * @param {string} svg
 * @returns {Promise<ArrayBuffer>}
 */
async function svgAsPng(svg) {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return (await canvas.convertToBlob()).arrayBuffer();
}
