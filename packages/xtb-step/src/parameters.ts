import { choice, integer, list, number, optional, text, type Values } from "@seamm-ts/seamm-core";
import { GBSA, GBSA_GFN1, SOLVENTS } from "./solvents.js";

/** What every xTB calculation has. */
export const modelParameters = {
  method: choice(["GFN2-xTB", "GFN1-xTB", "GFN0-xTB", "GFN-FF"], {
    group: "Model",
    help: "The Hamiltonian or force field.",
  }),
  charge: optional(
    integer({ python: false, help: "The net charge. If left out, that of the configuration." }),
  ),
  multiplicity: optional(
    integer({
      min: 1,
      python: false,
      help: "The spin multiplicity, 2S + 1. If left out, that of the configuration.",
    }),
  ),
  accuracy: number({
    default: 1,
    min: 0.0001,
    max: 1000,
    help: "Scales xtb's thresholds. Smaller is tighter.",
  }),
  solvation: choice(["none", "ALPB", "GBSA", "CPCM-X"], {
    key: "solvation model",
    help: "The implicit solvent model.",
  }),
  solvent: text({
    default: "H2O",
    words: SOLVENTS,
    wordsWhen: [
      [{ solvation: ["GBSA"], method: ["GFN1-xTB"] }, GBSA_GFN1],
      [{ solvation: ["GBSA"] }, GBSA],
    ],
    when: { solvation: { not: ["none"] } },
    help: "The solvent.",
  }),
  keywords: list(text(), {
    key: "extra keywords",
    editor: "keywords",
    help: 'More of xtb\'s options, such as "--etemp 1000".',
  }),
};

/** What a calculation that moves the atoms has. */
export const optimizationParameters = {
  level: choice(["crude", "sloppy", "loose", "lax", "normal", "tight", "vtight", "extreme"], {
    key: "optimization level",
    default: "normal",
    group: "Optimization",
    help: "How closely the geometry is converged.",
  }),
  maxIterations: integer({
    key: "max iterations",
    default: "default",
    words: ["default"],
    min: 1,
    label: "Most iterations",
    help: "The most optimisation cycles. By default xtb chooses, from the size of the molecule.",
  }),
  structure: choice(
    {
      overwrite: "Overwrite the current configuration",
      configuration: "Add a new configuration",
      system: "Add a new system",
      discard: "Discard the optimized structure",
    },
    {
      key: "structure handling",
      aliases: {
        "Create a new configuration": "configuration",
        "Create a new system and configuration": "system",
        "Discard the structure": "discard",
      },
      help: "Where the optimised structure goes.",
    },
  ),
};

export type Model = Values<typeof modelParameters>;
export type OptimizationSettings = Values<typeof optimizationParameters>;
