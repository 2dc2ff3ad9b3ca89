import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Flowchart, FlowchartError } from "@seamm-ts/seamm-core";
import { run } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { fromSmiles, table } from "../src/index.js";

const runNodes = (nodes, options = {}) => run(new Flowchart().add(...nodes), { cwd: scratch(), ...options });
const read = (job, name) => readFileSync(join(job.directory, name), "utf8");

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

  it("refuses bad SMILES before the first step", async () => {
    const error = await runNodes([fromSmiles({ smiles: "C1CC" })]).catch((caught) => caught);
    expect(error).toBeInstanceOf(FlowchartError);
    expect(error.message).toMatch(/parameter "smiles string": .*C1CC.*unclosed ring/);
  });
});

describe("Table", () => {
  const columns = [
    { name: "name" },
    { name: "n", type: "integer" },
    { name: "x", type: "float", default: "0.5" },
    { name: "ok", type: "boolean" },
  ];
  const append = (values) =>
    table({ method: "appendRow", columns: Object.entries(values).map(([name, value]) => ({ name, value })) });
  const saveAs = (filename) => table({ method: "saveAs", filename });

  it("saves typed columns as Python does", async () => {
    const job = await runNodes([
      ...[
        table({ columns }),
        append({ name: 'a, "b"\nc', n: "=7 // 2", x: "=2", ok: "yes" }),
        saveAs("out/t.csv"),
      ],
      ...[table({ method: "addColumns", columns: [{ name: "more", default: "-" }] }), append({ name: "é" })],
      ...[table({ method: "save" }), table({ method: "print" }), saveAs("/top.csv")],
    ]);
    expect(read(job, "out/t.csv")).toBe(`name,n,x,ok,more\n"a, ""b""\nc",3,2.0,True,'-\né,,0.5,,'-\n`);
    expect(read(job, "top.csv")).toBe(read(job, "out/t.csv"));
    expect(read(job, "7/step.out")).toMatch(/name +n +x +ok +more/);
  });

  it("writes no text that a spreadsheet would run", async () => {
    const rows = ["=1+1", "@SUM(A1)", "-5.5", " +cmd"].map((_, index) =>
      append({ name: `=texts[${index}]` }),
    );
    const job = await runNodes([table({ columns: [{ name: "name" }] }), ...rows, saveAs("t.csv")], {
      variables: { texts: ["=1+1", "@SUM(A1)", "-5.5", " +cmd"] },
    });
    expect(read(job, "t.csv")).toBe("name\n'=1+1\n'@SUM(A1)\n-5.5\n' +cmd\n");
  });

  it.each([
    [() => append({ n: "1.5" }), /the integer column "n" cannot hold '1.5'/],
    [() => append({ nane: "x" }), /unknown column "nane"; did you mean "name"\?/],
    [() => table({ method: "print", name: "table2" }), /unknown table "table2"; did you mean "table1"\?/],
    [() => table({ method: "save" }), /has no file yet/],
    [() => saveAs("../t.csv"), /outside the job's folder/],
  ])("says what is wrong (%#)", async (step, message) => {
    await expect(runNodes([table({ columns }), step()])).rejects.toThrow(message);
  });
});
