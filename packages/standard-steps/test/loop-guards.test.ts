import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { defineStep } from "@seamm-ts/seamm-core";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { fromSmiles, loop, quickMin, table, writeStructure } from "../src/index.js";
import { runNodes } from "./support.js";

const energy = () => quickMin({ results: { energy: { table: "table1", column: "E" } } });
const build = () => fromSmiles({ smiles: "$SMILES" });
const each = (values, body) => loop({ type: "each", variable: "SMILES", values }, body);

describe.each([1, 2])("with --jobs %i, no number passes for another's", (jobs) => {
  async function screen(csv, ...nodes) {
    const cwd = scratch();
    writeFileSync(join(cwd, "in.csv"), csv);
    const job = await runNodes([table({ method: "read", filename: "in.csv" }), ...nodes], { cwd, jobs });
    return { job, rows: job.tables.get("table1").rows(), warnings: job.warnings.join("\n") };
  }

  it("in a failed row that had an older result", async () => {
    const { rows, warnings } = await screen(
      "SMILES,E,pKa\nC1CC,1.5,7\nO,2.5,14\n",
      loop({ type: "rows" }, [build(), energy()]),
    );
    expect(rows).toEqual([
      { SMILES: "C1CC", E: null, pKa: 7 },
      { SMILES: "O", E: expect.closeTo(0, 4), pKa: 14 },
    ]);
    expect(warnings).toContain('"E" is emptied in 1 row');
  });

  it("where the method has no result", async () => {
    const none = defineStep({
      name: "None",
      description: "Has no gap.",
      results: { gap: { description: "gap" } },
      run: () => ({ results: {} }),
    });
    const { rows } = await screen(
      "SMILES,gap\nO,1.5\n",
      loop({ type: "rows" }, [none({ results: { gap: { table: "table1" } } })]),
    );
    expect(rows).toEqual([{ SMILES: "O", gap: null }]);
  });

  it("after an inner loop that made no structure", async () => {
    const { rows, job } = await screen(
      "SMILES\nO\nC1CC\nO\n",
      loop({ type: "rows" }, [loop({ end: 2 }, [build()]), energy()]),
    );
    expect(rows.map((row) => row["E (kJ/mol)"])).toEqual([expect.closeTo(0, 4), null, expect.closeTo(0, 4)]);
    expect(job.failures.at(-1).reason).toContain("there is no structure");
  });

  it("when a failure skips the next row", async () => {
    const { warnings } = await screen(
      "SMILES\nO\nC1CC\nC\n",
      each("O C1CC C", [build(), energy(), table({ method: "nextRow" })]),
    );
    expect(warnings).toContain("puts later results in the wrong rows");
  });

  it("when iterations share a cell or a file", async () => {
    const { job } = await screen(
      "SMILES\nO\n",
      each("O C N", [build(), energy(), writeStructure({ file: "/out.extxyz" })]),
    );
    expect(job.warnings.filter((text) => text.includes("replace"))).toEqual([
      expect.stringContaining("in the same row"),
      expect.stringContaining("out.extxyz is replaced by each iteration"),
    ]);
  });

  it("when the atoms have moved since", async () => {
    const minimize = (forcefield) =>
      quickMin({ forcefield, structure: "overwrite", results: { energy: { property: true } } });
    const { warnings } = await screen(
      "SMILES\nO\n",
      fromSmiles({ smiles: "CC(N)=O" }),
      minimize("MMFF94"),
      minimize("MMFF94s"),
    );
    expect(warnings).toMatch(
      /^step 4 .*"total energy#QuickMin#MMFF94" is from before the atoms moved[^\n]*$/,
    );
  });

  it("under a header whose last heading is blank", async () => {
    const { rows } = await screen("SMILES,\nCCO,ethanol\nO,water\n");
    expect(rows).toEqual([
      { SMILES: "CCO", "Unnamed: 1": "ethanol" },
      { SMILES: "O", "Unnamed: 1": "water" },
    ]);
  });
});
