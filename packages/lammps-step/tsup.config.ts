import { library } from "../../scripts/tsup.js";

export default library(
  {
    index: "src/index.ts",
    embedded: "src/engine/embedded/main.ts",
    "idle-thread": "src/engine/embedded/idle-thread.ts",
  },
  // lammps.js is under the GPL, and is the user's to install.
  { external: [/^node:/, /^lammps\.js/] },
);
