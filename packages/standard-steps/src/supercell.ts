import { supercell as replicate } from "@seamm-ts/molsystem";
import { defineStep, integer } from "@seamm-ts/seamm-core";

const copies = (axis: string) =>
  integer({ default: 2, min: 1, label: `Copies along ${axis}`, help: `The number of cells along ${axis}.` });

/** Replaces the current cell with a block of copies of it, in P1: `supercell({ na: 3, nb: 3, nc: 3 })`. */
export const supercell = defineStep({
  name: "Supercell",
  group: "Building",
  description: "Replaces the current cell with a block of copies of it.",
  python: {
    step: "supercell_step.supercell.Supercell",
    parameters: "supercell_step.supercell_parameters.SupercellParameters",
  },
  parameters: { na: copies("a"), nb: copies("b"), nc: copies("c") },
  check(checker) {
    checker.usesStructure();
    checker.makesStructure();
  },
  run(context, { na, nb, nc }) {
    const cell = context.structure();
    if (!cell.cell)
      throw new Error("the current configuration has no cell: a supercell needs a periodic structure");
    const structure = replicate(cell, [na, nb, nc]);
    // The old properties go, since those such as the energy were for the small cell.
    context.place(structure, { handling: "overwrite" });
    const lengths = structure.cell?.slice(0, 3).map((length) => length.toFixed(3));
    context.print(
      `The ${na} × ${nb} × ${nc} supercell has ${structure.atomicNumbers.length} atoms, and edges of ${lengths?.join(", ")} Å.`,
    );
  },
});
