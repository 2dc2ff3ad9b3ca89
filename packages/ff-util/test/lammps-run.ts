import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "../../../scripts/testing.js";
import { type EnergyExpression, type LammpsOptions, lammpsEnergyFiles } from "../src/index.js";

export interface Run {
  readonly energy: Readonly<Record<string, number>> & { readonly total: number };
  readonly forces: number[];
}

/** What LAMMPS gives for each expression, from one process. */
export async function runLammps(
  jobs: readonly (readonly [EnergyExpression, LammpsOptions?])[],
): Promise<Run[]> {
  const folder = scratch();
  for (const [job, [expression, options]] of jobs.entries()) {
    mkdirSync(join(folder, `${job}`));
    for (const [name, text] of Object.entries(await lammpsEnergyFiles(expression, options))) {
      writeFileSync(join(folder, `${job}`, name), text);
    }
  }
  const script = jobs.map(
    (_, job) => `shell cd ${job}\ninclude input.dat\nprint "finished"\nclear\nshell cd ..\n`,
  );
  writeFileSync(join(folder, "all.dat"), script.join(""));
  const run = spawnSync("lmp", ["-in", "all.dat", "-log", "none"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  const outputs = run.stdout.split("\nfinished\n").slice(0, -1);
  if (outputs.length !== jobs.length)
    throw new Error(`job ${outputs.length}: ${run.stdout.slice(-400)}${run.stderr}`);
  return outputs.map((output, job) => ({
    energy: Object.fromEntries(
      [...output.matchAll(/^energy (\w+) (\S+)$/gm)].map(([, name, e]) => [name, Number(e)]),
    ),
    forces: readFileSync(join(folder, `${job}`, "forces.dump"), "utf8")
      .trim()
      .split("\n")
      .slice(9)
      .flatMap((line) => line.trim().split(" ").slice(1).map(Number)),
  }));
}

/** The largest difference between two lists. NaN if their lengths differ. */
export function worst(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (actual.length !== expected.length) return Number.NaN;
  return Math.max(...Array.from(actual, (value, place) => Math.abs(value - expected[place]!)));
}

/** The largest difference over the expected terms. */
export function worstTerm(actual: Run["energy"], expected: object): number {
  return worst(
    Object.keys(expected).map((name) => actual[name] ?? Number.NaN),
    Object.values(expected),
  );
}
