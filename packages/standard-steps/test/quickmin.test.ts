import { rmsd } from "@seamm-ts/molsystem";
import { Flowchart, type Node } from "@seamm-ts/seamm-core";
import { run } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { fromSmiles, quickMin } from "../src/index.js";

/** RDKit's MMFF94 and MMFF94s minimum of benzene, in kJ/mol. */
const BENZENE = 16.227 * 4.184;

async function runOn(smiles: string, ...nodes: Node[]) {
  const warnings: string[] = [];
  const chart = new Flowchart().add(fromSmiles({ smiles }), ...nodes);
  const job = await run(chart, { cwd: scratch(), onWarning: (message) => warnings.push(message) });
  const { name, structure } = job.configuration!;
  return { job, warnings, name, structure, properties: job.configuration!.properties.list() };
}

describe("QuickMin", () => {
  it.each([
    ["best available", "MMFF94s"],
    ["MMFF94", "MMFF94"],
  ] as const)("minimises with %s, and stores the energy", async (forcefield, model) => {
    const { name, properties, warnings } = await runOn(
      "c1ccccc1",
      quickMin({ forcefield, results: { energy: { property: true } } }),
    );
    expect(name).toBe(`optimized with ${model}`);
    expect(properties).toMatchObject([
      { name: `total energy#QuickMin#${model}`, units: "kJ/mol", value: expect.closeTo(BENZENE, 2) },
    ]);
    expect(warnings).toEqual([]);
  });

  it("marks an optimisation that did not converge, until one does", async () => {
    const results = {
      converged: { variable: "done" },
      "n steps": { variable: "n" },
      "RMSD with H": { variable: "rmsd" },
    };
    const short = () => quickMin({ forcefield: "MMFF94", maxSteps: 2, results });
    const { job, name, warnings, structure } = await runOn("CC(N)=O", short());
    expect(name).toBe("optimized with MMFF94 (unconverged)");
    expect(warnings).toEqual([expect.stringContaining("did not converge in 2 steps")]);
    expect([job.variables.done, job.variables.n]).toEqual([false, 2]);
    const start = (await runOn("CC(N)=O")).structure;

    expect(job.variables.rmsd).toBeCloseTo(rmsd(start, structure), 8);
    const finished = await runOn(
      "CC(N)=O",
      short(),
      quickMin({ forcefield: "MMFF94", configurationName: "keep current name" }),
    );
    expect(finished.name).toBe("optimized with MMFF94");
  });

  it.each([
    [{ calculation: "single-point energy" }, 1],
    [{ structure: "discard" }, 0],
  ] as const)("leaves the structure as it is with %o", async (settings, stored) => {
    const before = await runOn("CC(N)=O");
    const after = await runOn("CC(N)=O", quickMin({ ...settings, results: { energy: { property: true } } }));
    expect([after.name, after.structure.coordinates]).toEqual([before.name, before.structure.coordinates]);
    expect(after.properties).toHaveLength(stored);
  });

  it.each(["GAFF", "Ghemical", "UFF"] as const)("refuses %s by name", async (forcefield) => {
    await expect(runOn("C", quickMin({ forcefield }))).rejects.toThrow(
      `does not have the ${forcefield} forcefield. Choose MMFF94s`,
    );
  });
});
