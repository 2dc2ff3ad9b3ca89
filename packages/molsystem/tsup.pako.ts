import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";

/** Bundles pako with its licence, which its own build leaves out. */
export const pakoLicence: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "pako-licence",
  setup(build) {
    build.onLoad({ filter: /pako\.mjs$/ }, ({ path }) => {
      const licence = readFileSync(join(path, "../../LICENSE"), "utf8");
      return { contents: `/*! pako (MIT AND Zlib)\n${licence}*/\n${readFileSync(path, "utf8")}` };
    });
  },
};
