import { FlowchartError } from "@seamm-ts/seamm-core";
import { describe, expect, it } from "vitest";
import { fromSmiles } from "../src/index.js";
import { read, runNodes } from "./support.js";

describe("FromSMILES", () => {
  it.each([
    ["OCC", "CCO", 9, 0, 1],
    ["[NH4+]", "[NH4+]", 5, 1, 1],
    ["C[C]C", "C[C]C", 9, 0, 3],
  ])("builds %s with its charge and spin", async (smiles, name, atoms, charge, multiplicity) => {
    const { configuration } = await runNodes([fromSmiles({ smiles })]);
    expect([configuration.system.name, configuration.name]).toEqual([name, "initial"]);
    expect(configuration.structure).toMatchObject({ atomicNumbers: { length: atoms }, charge, multiplicity });
  });

  it("places and names structures as asked", async () => {
    const job = await runNodes([
      fromSmiles({ smiles: "C" }),
      fromSmiles({ smiles: "OC", systemName: "use SMILES string", configurationName: "use InChIKey" }),
      fromSmiles({
        smiles: "CO",
        structure: "configuration",
        systemName: "keep current name",
        configurationName: "sequential",
      }),
      fromSmiles({
        smiles: "[OH-]",
        structure: "system",
        systemName: "use chemical formula",
        configurationName: "use InChI",
      }),
      fromSmiles({ smiles: "N", structure: "discard" }),
    ]);
    expect(job.database.configurations.map(({ system, name }) => [system.name, name])).toEqual([
      ["OC", "OKKJLVBELUTLKV-UHFFFAOYSA-N"],
      ["OC", "2"],
      ["[H O]-", "InChI=1S/H2O/h1H2/p-1"],
    ]);
  });

  it("follows the job's seed", async () => {
    const coordinates = async (seed) =>
      (await runNodes([fromSmiles({ smiles: "OCCCN" })], { seed })).configuration.structure.coordinates;
    expect(await coordinates(5)).toEqual(await coordinates(5));
    expect(await coordinates(5)).not.toEqual(await coordinates(6));
  });

  it.each([
    ["no", 0],
    ["yes", 1],
  ])("takes the old key minimize = %s, and reports it if it mattered", async (minimize, count) => {
    const node = fromSmiles({ smiles: "O", systemName: "from file" });
    node.parameters.set("minimize", minimize).set("forcefield", "UFF");
    const job = await runNodes([node]);
    expect(
      job.warnings.filter((warning) => warning.includes('"minimize" with UFF is not done')),
    ).toHaveLength(count);
    expect(job.configuration.system.name).toBe("O");
    expect(read(job, "flowchart.flow")).toMatch(/"seamm-ts parameters": \{\s+"minimize"/);
  });

  it("refuses bad SMILES before the first step", async () => {
    const error = await runNodes([fromSmiles({ smiles: "C1CC" })]).catch((caught) => caught);
    expect(error).toBeInstanceOf(FlowchartError);
    expect(error.message).toMatch(/parameter "smiles string": .*C1CC.*unclosed ring/);
  });
});
