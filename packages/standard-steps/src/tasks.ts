// The heavy work of the steps, which worker threads import by name.
import type { Structure } from "@seamm-ts/molsystem";
import {
  canonicalSmiles,
  type MmffMinimum,
  mmffMinimize,
  structureFromSmiles,
  toolkitVersions,
} from "@seamm-ts/molsystem/chemistry";
import type { Task } from "@seamm-ts/seamm-core";

/** Where a worker thread finds these tasks. The path holds from the source and from the build alike. */
export const TASKS_MODULE: string = new URL("../dist/tasks.js", import.meta.url).href;

export interface Built {
  readonly structure: Structure;
  readonly canonical: string;
  readonly warnings: readonly string[];
  readonly rdkit: string;
}

export const buildFromSmiles: Task<{ smiles: string; seed: number }, Built> = {
  module: TASKS_MODULE,
  name: "buildFromSmiles",
  async run({ smiles, seed }, signal) {
    const warnings: string[] = [];
    const structure = await structureFromSmiles(smiles, {
      seed,
      signal,
      onWarning: (message) => warnings.push(message),
    });
    return {
      structure,
      warnings,
      canonical: await canonicalSmiles(smiles),
      rdkit: (await toolkitVersions()).rdkit,
    };
  },
};

export const minimizeWithMmff: Task<
  { structure: Structure; forcefield: "MMFF94" | "MMFF94s"; maxSteps: number },
  MmffMinimum
> = {
  module: TASKS_MODULE,
  name: "minimizeWithMmff",
  run: ({ structure, ...options }, signal) => mmffMinimize(structure, { ...options, signal }),
};
