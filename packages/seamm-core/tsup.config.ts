import { library } from "../../scripts/tsup.js";

export default library(
  {
    index: "src/index.ts",
    node: "src/node/index.ts",
    placement: "src/placement/index.ts",
    launcher: "src/node/launcher.ts",
    worker: "src/node/worker.ts",
  },
  { noExternal: [/^zod/] },
);
