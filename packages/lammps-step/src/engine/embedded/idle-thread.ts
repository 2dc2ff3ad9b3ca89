// The large build of lammps.js starts eight threads that each load all of it, though a serial run uses none.
// This stands in for them. It relies on Emscripten's internals, which is why the version of lammps.js is pinned.
import { parentPort } from "node:worker_threads";

parentPort?.on("message", ({ cmd }: { cmd?: string }) => {
  if (cmd === "load") parentPort?.postMessage({ cmd: "loaded" });
});
