// Functions that run inside the page. They are sent as text, so they can use nothing from outside themselves.

export interface Timing {
  /** From the input event to the end of the frame's rendering work. */
  paintedMs: number;
  /** The page's own measure of summing every pixel, if it made one. */
  rmsMs: number;
}

declare global {
  interface Window {
    timing: Promise<Timing>;
    wasmMemory: WebAssembly.Memory;
  }
}

/** Keeps hold of the module's memory, which the page does not expose. Runs before the page starts. */
export function keepWasmMemory(): void {
  const { instantiate } = WebAssembly;
  const keeping = async (module: WebAssembly.Module, imports?: WebAssembly.Imports): Promise<unknown> => {
    const instance = await instantiate(module, imports);
    window.wasmMemory ??= instance.exports.memory as WebAssembly.Memory;
    return instance;
  };
  Object.assign(WebAssembly, { instantiate: keeping });
}

/** Times the next event of a type. With `sums`, the frame that counts is the first with every pixel's rms. */
export function timeNext({ type, sums }: { type: string; sums: boolean }): void {
  window.timing = new Promise((resolve, reject) => {
    const start = ({ timeStamp }: Event): void => {
      const frame = (): void => {
        const rms = performance
          .getEntriesByName("orthoscan:rms")
          .find((entry) => entry.startTime >= timeStamp);
        if (sums && !rms) {
          if (performance.now() - timeStamp < 10_000) requestAnimationFrame(frame);
          else reject(new Error("the page made no measure named orthoscan:rms in 10 s"));
          return;
        }
        // A task posted from an animation frame runs once that frame's style, layout and paint are done.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = (): void =>
          resolve({ paintedMs: performance.now() - timeStamp, rmsMs: rms?.duration ?? 0 });
        port2.postMessage(null);
      };
      requestAnimationFrame(frame);
    };
    addEventListener(type, start, { capture: true, once: true });
  });
}

/** Milliseconds for every pixel's rms by its definition. The time does not depend on the voltages. */
export function plainSum({ rows, columns, slots }: { rows: number; columns: number; slots: number }): number {
  const waveforms = (count: number): Float64Array =>
    Float64Array.from({ length: count * slots }, Math.random);
  const [rowV, columnV, rms] = [waveforms(rows), waveforms(columns), new Float64Array(rows * columns)];
  const sumRow = (row: number): void => {
    for (let column = 0; column < columns; column++) {
      let squares = 0;
      for (let slot = 0; slot < slots; slot++) {
        const volts = rowV[row * slots + slot] - columnV[column * slots + slot];
        squares += volts * volts;
      }
      rms[row * columns + column] = Math.sqrt(squares / slots);
    }
  };
  const pass = (): number => {
    const start = performance.now();
    for (let row = 0; row < rows; row++) sumRow(row);
    return performance.now() - start;
  };
  // The best of three, so that the baseline is not charged for compiling.
  const best = Math.min(pass(), pass(), pass());
  if (!rms.every((volts) => volts > 0)) throw new Error("the plain sum missed a pixel");
  return best;
}
