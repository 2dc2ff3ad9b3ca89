import { readFileSync } from "node:fs";
import { parseStructures } from "@seamm-ts/molsystem";
import { describe, expect, test } from "vitest";
import { hasReference, lacks, reference } from "../../../scripts/testing.js";
import { type EnergyExpression, energyExpression, Forcefield, parseFrc } from "../src/index.js";
import { runLammps, worst, worstTerm } from "./lammps-run.js";

interface Result {
  readonly energy: Record<string, number>;
  readonly forces: number[][];
}

type Entry = Result & { readonly corrected?: Result; readonly mustFail?: boolean };

interface Expected {
  readonly file: string;
  readonly forcefield: string;
  readonly cases: Record<string, Entry>;
  readonly failures: Record<string, Entry>;
}

describe.skipIf(!hasReference || lacks("lmp"))("our input gives the reference energies in LAMMPS", () => {
  test.each(["oplsaa", "pcff", "dreiding"])("%s", async (family) => {
    const read = (...path: string[]): string => readFileSync(reference("forcefields", ...path), "utf8");
    const expected: Expected = JSON.parse(read("cases", family, "expected.json"));
    const forcefield = new Forcefield(parseFrc(read(expected.file)), { name: expected.forcefield });
    const entries = Object.entries({ ...expected.cases, ...expected.failures }).filter(
      ([, entry]) => !entry.mustFail,
    );
    const expressions: EnergyExpression[] = [];
    for (const [filename] of entries) {
      const [structure] = await parseStructures(read("cases", family, filename), { filename });
      expressions.push(await energyExpression(forcefield, structure!));
    }
    const runs = await runLammps(expressions.map((expression) => [expression]));
    expect(runs.length).toBeGreaterThan(5);
    entries.forEach(([name, entry], job) => {
      const { energy, forces } = entry.corrected ?? entry;
      const table = expressions[job]!.angles.types.some(({ form }) => form === "tabulated");
      expect.soft(worstTerm(runs[job]!.energy, energy), name).toBeLessThan(table ? 1e-4 : 1e-6);
      expect
        .soft(worst(runs[job]!.forces.slice(0, 9), forces.flat()), name)
        .toBeLessThan(table ? 1e-3 : 1e-5);
    });
  });
});
