import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";

/** Bundles only OpenChemLib's version and its MMFF94 tables, a tenth of its resources, with its licence. */
export const mmffTables: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "mmff-tables",
  setup(build) {
    build.onLoad({ filter: /openchemlib[\\/](package|dist[\\/]resources)\.json$/ }, ({ path }) => {
      const all = Object.entries(JSON.parse(readFileSync(path, "utf8")));
      const kept = all.filter(([key]) => /^version$|mmff94\/(?!.*Plus)/.test(key));
      if (path.endsWith("resources.json")) {
        kept.push(["licence", readFileSync(join(path, "../../LICENSE"), "utf8")]);
      }
      return { contents: JSON.stringify(Object.fromEntries(kept)), loader: "json" };
    });
  },
};
