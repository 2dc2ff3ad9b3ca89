import { readFileSync } from "node:fs";
import { join } from "node:path";
import { combineStructures, createStructure, type Structure, supercell } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { defineStep, Flowchart, type Node } from "@seamm-ts/seamm-core";
import { run } from "@seamm-ts/seamm-core/node";
import { forcefield } from "@seamm-ts/standard-steps/node";
import { scratch } from "../../../scripts/testing.js";
import { lammps } from "../dist/index.js";

const start = (structure: Structure) =>
  defineStep({
    name: "Start",
    description: "",
    run: (context) => context.place(structure, { handling: "system" }),
  })();

export const chartOf = (structure: Structure, steps: Node[], file = "starter.frc") =>
  new Flowchart().add(forcefield({ file }), start(structure), lammps(steps));

/** Runs sub-steps on a structure. The files of the nth are in `3/n/`. */
export async function simulate(
  structure: Structure,
  steps: Node[],
  { file = undefined, engine = "native", ...options } = {},
) {
  const environment = { ...process.env, SEAMM_MD_ENGINE: engine };
  const job = await run(chartOf(structure, steps, file), {
    directory: join(scratch(), "job"),
    cores: 1,
    environment,
    ...options,
  });
  const text = (path: string) => readFileSync(join(job.directory, path), "utf8");
  return {
    job,
    text,
    rows: (path: string) => numbers(text(path)),
    value: (name: string) => job.configuration.properties.list(`${name}#LAMMPS#*`)[0]?.value,
  };
}

export const numbers = (text: string) =>
  text
    .split("\n")
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));

export function argon(n: number, a = 5.719109): Structure {
  const coordinates = [0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1].map((it) => (it * a) / 2);
  return supercell(
    createStructure({ symbols: Array(4).fill("Ar"), coordinates, cell: [a, a, a, 90, 90, 90] }),
    [n, n, n],
  );
}

/** Molecules on a cubic grid, in a cell if its edge is given. */
export async function grid(
  smiles: string[],
  side: number,
  spacing: number,
  edge?: number,
): Promise<Structure> {
  const kinds = await Promise.all(smiles.map((it) => structureFromSmiles(it)));
  const placed = Array.from({ length: side ** 3 }, (_, n) => {
    const corner = [n % side, Math.floor(n / side) % side, Math.floor(n / side ** 2)];
    const molecule = kinds[n % kinds.length];
    return {
      ...molecule,
      coordinates: molecule.coordinates.map((x, k) => x + spacing * (corner[k % 3] + 0.5)),
    };
  });
  return { ...combineStructures(placed), ...(edge && { cell: [edge, edge, edge, 90, 90, 90] }) };
}

export const rms = (values: number[]) =>
  Math.sqrt(values.reduce((sum, it) => sum + it * it, 0) / values.length);
export const spread = (values: number[]) => Math.max(...values) - Math.min(...values);
