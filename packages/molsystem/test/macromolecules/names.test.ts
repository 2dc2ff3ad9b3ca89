import { expect, it } from "vitest";
import { createStructure, formatStructures, parseStructures } from "../../src/index.js";

it("does not give an unnamed PDB model the name of the one before it", () => {
  const atom = createStructure({ symbols: ["Ar"], coordinates: [0, 0, 0] });
  const names = ["argon", undefined, "another"];
  const text = formatStructures(
    names.map((systemName) => ({ ...atom, systemName })),
    { format: "pdb" },
  );
  expect(parseStructures(text, { format: "pdb" }).map(({ systemName }) => systemName)).toEqual(names);
});
