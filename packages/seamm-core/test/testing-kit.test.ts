import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { checkStep, loadPlugin, runStep } from "../src/node/testing/index.js";
import { custom, group, hydrogen, spring } from "./steps.js";

const structure = { symbols: ["H", "H"], coordinates: [0, 0, 0, 0, 0, 1] };

describe("runStep", () => {
  it("gives a step's results, and what the job made of them", async () => {
    const run = await runStep(spring, {
      structure,
      variables: { k: 4 },
      parameters: { k: "$k", results: { energy: { variable: "E", units: "eV" } } },
    });
    expect(run.results).toEqual({ energy: 0.5, forces: [2, -2], atoms: 2 });
    expect(run.variables.E).toBeCloseTo(13.605693, 5);
    expect(run.structure.properties).toMatchObject([{ name: "energy#Spring#harmonic", value: 0.5 }]);
    expect(run.citations.map(({ key }) => key)).toContain("Hooke1678");
  });

  it("builds a SMILES, gives the step's own report, and leaves no folder unless asked", async () => {
    let folder: string;
    const step = custom((context) => {
      folder = context.folder;
      context.print(`${context.structure().atomicNumbers}`);
      context.warn("careful");
      context.writeFile("note.txt", "kept");
    });
    const { report, warnings } = await runStep(step, { structure: "O" });
    expect(report).toBe("Step 2: Custom\n  8,1,1\n  Warning: careful\n");
    expect(warnings).toEqual(["step 2 (Custom): careful"]);
    expect(existsSync(folder)).toBe(false);
    const directory = join(scratch(), "job");
    await runStep(step, { structure, directory });
    expect(readFileSync(join(directory, "2/note.txt"), "utf8")).toBe("kept");
  });

  it("runs a step inside others, or with sub-steps", async () => {
    const flowchart = (node) => [hydrogen({ length: 1.5 }), group([node])];
    expect((await runStep(spring, { flowchart })).results.energy).toBe(1);
    expect((await runStep(group, { steps: [hydrogen()] })).structure.coordinates[5]).toBe(0.74);
    await expect(runStep(spring, { flowchart: () => [] })).rejects.toThrow('did not run the step "Spring"');
    await expect(runStep(spring())).rejects.toThrow("give the step itself");
  });

  it.each([
    [{ enrgy: 1 }, 'unknown result "enrgy"; did you mean "energy"?'],
    [{ energy: Number.NaN }, "the result energy should be a finite number, and is NaN"],
    [{ atoms: 1.5 }, "the result atoms should be a whole number, and is 1.5"],
    [{ forces: [1, 2, 3] }, "the result forces should be an array of 2, and is an array of 3"],
    [{ forces: [1, "2"] }, 'the result forces[1] should be a finite number, and is "2"'],
  ])("refuses the results %o", async (results, message) => {
    const step = custom(() => ({ results }), { results: spring.definition.results });
    await expect(runStep(step, { structure })).rejects.toThrow(message);
  });
});

it("checkStep gives the problems, and runs nothing", async () => {
  expect(await checkStep(spring)).toEqual([]);
  expect(await checkStep(hydrogen, { parameters: { length: -1 } })).toMatchObject([
    { parameter: "length", message: "expected a number above 0 Å, not -1" },
  ]);
});

it("loadPlugin describes a package's steps, or says all that is wrong with them", async () => {
  const folder = join(scratch(), "plugin");
  const list = (steps) =>
    writeFileSync(
      join(folder, "package.json"),
      JSON.stringify({ name: "p", seamm: { "org.molssi.seamm": steps } }),
    );
  await expect(loadPlugin(folder)).rejects.toThrow("has no package.json that lists steps");
  mkdirSync(folder);
  writeFileSync(
    join(folder, "a.mjs"),
    'export const a = { definition: { name: "A", description: "One.", run() {} } };',
  );
  list({ A: "./a.mjs#a" });
  expect(await loadPlugin(folder)).toMatchObject([{ name: "A", description: "One." }]);
  list({ A: "./a.mjs#b", C: "./c.mjs" });
  await expect(loadPlugin(folder)).rejects.toThrow(
    /"C" of p .* no file .*\n.*"A" of p .* no export "b". It exports a/,
  );
});
