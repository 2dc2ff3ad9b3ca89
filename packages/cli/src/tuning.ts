import { setFlagsFromString } from "node:v8";

/**
 * Makes V8 optimise a WebAssembly function only once it has run about fifty times longer than usual. Otherwise a short job
 * starts the optimiser on SQLite, gains nothing, and waits a third of a second for it at exit. A long job still gets there.
 */
export function deferWasmOptimization(): void {
  setFlagsFromString("--wasm-tiering-budget=100000000");
}
