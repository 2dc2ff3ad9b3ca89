import { canonicalSmiles } from "@seamm-ts/molsystem/chemistry";
import { defineStep, messageOf } from "@seamm-ts/seamm-core";
import { migrate } from "./migrate.js";
import { isCurrent, isUsed, parameters } from "./parameters.js";
import { problemsOf } from "./problems.js";
import { PACKMOL } from "./program.js";

/**
 * Packs molecules into a periodic cell, a box or a sphere:
 * `packmol({ molecules: [{ definition: "O" }], periodic: true, shape: "cubic", density: "1 g/mL" })`.
 */
export const packmol = defineStep({
  name: "Packmol",
  warnsOfUnused: true,
  group: "Building",
  description: "Packs a fluid, around a solute if there is one, into a periodic cell, a box or a sphere.",
  python: {
    step: "packmol_step.packmol.Packmol",
    parameters: "packmol_step.packmol_parameters.PackmolParameters",
  },
  parameters,
  programs: [PACKMOL],
  migrate,

  async check(checker, settings) {
    const { molecules } = settings;
    const stored = molecules?.filter((row) => isUsed(row) && row.source === "configuration");
    if (stored?.some(isCurrent)) checker.usesStructure();
    if (settings.structure !== "discard") checker.makesStructure();
    const mayHaveCell = stored?.some(({ component }) => component === "solute") ?? true;
    for (const [message, key] of problemsOf(settings, mayHaveCell)) checker.problem(message, key);
    for (const [index, row] of molecules?.entries() ?? []) {
      const smiles = row.source === "SMILES" && isUsed(row) && row.definition.trim();
      if (!smiles) continue;
      await canonicalSmiles(smiles).catch((error: unknown) =>
        checker.problem(`item ${index + 1}: ${messageOf(error)}`, "molecules"),
      );
    }
  },

  async run(context, settings) {
    const { runPackmol } = await import("./run.js");
    await runPackmol(context, settings);
  },
});
