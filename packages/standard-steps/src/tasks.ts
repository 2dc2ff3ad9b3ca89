// The heavy work of the steps, which worker threads import by name.
import type { Structure } from "@seamm-ts/molsystem";
import {
  canonicalSmiles,
  type MmffMinimum,
  mmffMinimize,
  smilesFromInchi,
  structureFromSmiles,
  toolkitVersions,
} from "@seamm-ts/molsystem/chemistry";
import type { Task } from "@seamm-ts/seamm-core";

/** Where a worker thread finds these tasks. The path holds from the source and from the build alike. */
export const TASKS_MODULE: string = new URL("../dist/tasks.js", import.meta.url).href;

export interface Built {
  readonly structure: Structure;
  readonly smiles: { readonly given: string; readonly canonical: string };
  readonly warnings: readonly string[];
  readonly rdkit: string;
}

export const buildMolecule: Task<{ text: string; isInchi: boolean; seed: number }, Built> = {
  module: TASKS_MODULE,
  name: "buildMolecule",
  async run({ text, isInchi, seed }, signal) {
    const warnings: string[] = [];
    const options = { seed, signal, onWarning: (message: string) => warnings.push(message) };
    const given = isInchi ? await smilesFromInchi(text, options) : text;
    const structure = await structureFromSmiles(given, options);
    const smiles = { given, canonical: await canonicalSmiles(given) };
    return { structure, smiles, warnings, rdkit: (await toolkitVersions()).rdkit };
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
