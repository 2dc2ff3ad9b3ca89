import { setFlagsFromString } from "node:v8";

/**
 * Makes V8 optimise a WebAssembly function only once it has run a thousand times longer than usual.
 * Otherwise a short job starts the optimiser on SQLite, gains nothing, and waits for it at exit. A long job still gets there.
 * It also has each function validated only when it is first called, since most of RDKit's never are.
 */
export function deferWasmOptimization(): void {
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  setFlagsFromString("--wasm-lazy-validation");
}

/**
 * Likewise for JavaScript: in a screen, optimising the runner takes more time from the programs than it gives back. Node 22
 * has no such flag, and a cheaper compiler for such code.
 */
export function deferOptimization(): void {
  deferWasmOptimization();
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
}
