import { readFileSync } from "node:fs";
import { join } from "node:path";
import { elementsAndIsotopes } from "chemical-elements";
import type { Options } from "tsup";

/** Bundles the isotope masses as text that is parsed on use, with their licence. As code they slow every import. */
export const isotopeTable: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "isotope-table",
  setup(build) {
    build.onLoad({ filter: /chemical-elements[\\/].*elementsAndIsotopes\.js$/ }, ({ path }) => {
      const texts = elementsAndIsotopes.map(({ isotopes }) =>
        JSON.stringify(isotopes, ["nominal", "mass", "abundance"]),
      );
      return {
        contents: `/*! chemical-elements\n${readFileSync(join(path, "../../../LICENSE"), "utf8")}*/
          export const elementsAndIsotopes = ${JSON.stringify(texts)}.map((text) => {
            let parsed;
            return { get isotopes() { return (parsed ??= JSON.parse(text)); } };
          });`,
      };
    });
  },
};
