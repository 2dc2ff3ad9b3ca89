import { readFileSync } from "node:fs";
import { join } from "node:path";
import { library } from "../../scripts/tsup.js";

export default library(
  {
    index: "src/index.ts",
    node: "src/node/index.ts",
    placement: "src/placement/index.ts",
    graphs: "src/graphs/index.ts",
    slurm: "src/node/slurm/index.ts",
    testing: "src/node/testing/index.ts",
    launcher: "src/node/executor/launcher.ts",
    worker: "src/node/runner/worker.ts",
  },
  {
    noExternal: [/^zod/],
    esbuildPlugins: [
      {
        // Imports a dependency's file as text, as Vite does.
        name: "raw",
        setup(build) {
          build.onResolve({ filter: /\?raw$/ }, ({ path }) => ({
            path: join("node_modules", path.replace("?raw", "")),
            namespace: "raw",
          }));
          build.onLoad({ filter: /./, namespace: "raw" }, ({ path }) => ({
            contents: readFileSync(path),
            loader: "text",
          }));
        },
      },
    ],
  },
);
