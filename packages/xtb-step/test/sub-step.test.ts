import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { defineStep } from "@seamm-ts/seamm-core";
import { checkStep, runStep } from "@seamm-ts/seamm-core/testing";
import { describe, expect, it } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { prepareXtb, xtb, xtbParameters, xtbSubStep } from "../src/index.js";

const structure = { symbols: ["O", "H", "H"], coordinates: [0, 0, 0, 0.96, 0, 0, -0.24, 0.93, 0] };
const flowchart = (node) => [xtb([node])];
const subStep = (run) =>
  defineStep({ ...xtbSubStep, name: "Mine", description: "", parameters: xtbParameters, run });

function bareEnergy(x: number, options: string): number {
  const cwd = scratch();
  writeFileSync(join(cwd, "a.xyz"), `3\n\nO 0 0 0\nH ${x} 0 0\nH -0.24 0.93 0\n`);
  const output = execFileSync("xtb", ["a.xyz", ...options.split(" ")], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  });
  return Number(/TOTAL ENERGY +(\S+)/.exec(output)[1]);
}

describe.skipIf(lacks("xtb"))("a sub-step from another package", () => {
  it("gets xtb's own energies at other geometries and charges", async () => {
    const step = subStep(async (context, settings) => {
      const neutral = await prepareXtb(context, settings);
      const cation = await prepareXtb(
        context,
        { ...settings, charge: 1, multiplicity: 2 },
        { otherState: true },
      );
      const coordinates = neutral.molecule.coordinates.with(3, 1.1);
      context.variables.set(
        "stretched",
        (await neutral.singlePoint({ coordinates, folder: "a" })).total_energy,
      );
      context.variables.set("cation", (await cation.singlePoint({ folder: "b" })).total_energy);
    });
    const parameters = { method: "GFN1-xTB", solvation: "ALPB" };
    const { variables, warnings, citations } = await runStep(step, { structure, flowchart, parameters });
    expect(variables.stretched).toBeCloseTo(bareEnergy(1.1, "--gfn 1 --alpb water"), 8);
    expect(variables.cation).toBeCloseTo(bareEnergy(0.96, "--gfn 1 --alpb water --chrg 1 --uhf 1"), 8);
    expect(warnings).toEqual([]);
    expect(citations.length).toBeGreaterThan(2);
  });

  it("has the checks and warnings of the built-in ones, and no missing file passes", async () => {
    const step = subStep(async (context, settings) => {
      await (await prepareXtb(context, settings)).singlePoint({ outputs: ["wbo"] });
    });
    const given = (parameters) => ({ structure, flowchart, parameters });
    expect(await checkStep(step, given({ solvation: "ALPB", solvent: "watr" }))).toMatchObject([
      { step: "2.1", parameter: "solvent" },
    ]);
    await expect(runStep(step, given({ charge: 1 }))).rejects.toThrow("are impossible together");
    await expect(runStep(step, given({ method: "GFN-FF" }))).rejects.toThrow("xtb wrote no wbo with GFN-FF");
    expect((await runStep(step, given({ multiplicity: 3 }))).warnings).toEqual([
      expect.stringContaining("the configuration has 0 and 1"),
    ]);
  });
});
