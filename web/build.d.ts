// This folder's files are classic scripts that share one scope. `crates/pack` adds these names.

declare const BUILD: {
  /** Holds this build's files. */
  folder: string;
  /** Those that a saved page needs. */
  files: string[];
  /** The views that have a picture to show until they are live. */
  stills: string[];
  /** Empty if the build was given none. */
  publicAddress: string;
  /** In the build's language. */
  words: Record<
    | "notStarted"
    | "stopped"
    | "updated"
    | "notDownloaded"
    | "noSuchFile"
    | "outdated"
    | "forbidden"
    | "oldBrowser"
    | "noWebAssembly"
    | "noSimd"
    | "outOfMemory"
    | "fault"
    | "workerTrapped"
    | "tryAgain"
    | "reload"
    | "goBack"
    | "openDefault"
    | "openAlone"
    | "stoppedScene",
    string
  >;
};

/** Starts a module. wasm-bindgen writes it. */
type Bindings = (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>;

/** The exports of `crates/worker/src/main.rs`. */
interface Tasks {
  start(question: Uint8Array): void;
  advance(): number | undefined;
  answer(): Uint8Array;
}

declare function siteBindings(): Bindings;
declare function workerBindings(): Bindings & Tasks;
