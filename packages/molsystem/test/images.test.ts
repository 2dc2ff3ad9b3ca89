// The built package starts from images that the build made. Its source has none, and does all the work itself.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { basename } from "node:path";
import * as built from "@seamm-ts/molsystem";
import * as builtChemistry from "@seamm-ts/molsystem/chemistry";
import { afterEach, expect, test, vi } from "vitest";
import * as chemistry from "../src/chemistry/index.js";
import { SystemDB } from "../src/index.js";
import { water } from "./samples.js";

const SMILES = [
  "O",
  "C[C@H](N)C(=O)O",
  "F/C=C/c1ccncc1",
  "[2H]C([13CH3])=O",
  "[Fe+2].[Cl-].[Cl-]",
  "C1CC",
  "CN(C)(C)(C)C",
];

function answers(toolkit: typeof chemistry): Promise<unknown[]> {
  const answer = async (smiles: string): Promise<unknown> => {
    const structure = await toolkit.structureFromSmiles(smiles, { onWarning() {} });
    return [structure, await toolkit.canonicalSmiles(smiles), await toolkit.toInchi(structure)];
  };
  return Promise.all(SMILES.map((smiles) => answer(smiles).catch((error: Error) => error.message)));
}

/** Collects the names of the files that are read from now on. */
function watchFiles(): () => string[] {
  const read = vi.spyOn(fs, "readFileSync");
  return () => read.mock.calls.map(([path]) => basename(`${path}`));
}

afterEach(() => vi.restoreAllMocks());

test("RDKit gives the same answers and errors when it starts from its image", async () => {
  const expected = await answers(chemistry);
  expect(expected.filter((answer) => typeof answer === "string")).toHaveLength(2);
  const files = watchFiles();
  expect(await answers(builtChemistry)).toEqual(expected);
  // RDKit reads its WebAssembly a second time if it has to start by itself.
  expect(files().filter((name) => /\.(wasm|bin)$/.test(name))).toEqual([
    "RDKit_minimal.wasm",
    "rdkit-image.bin",
  ]);
});

test("another release of RDKit starts without the image", () => {
  const script = `
    const zlib = require("node:zlib"), fs = require("node:fs"), { readFileSync } = fs;
    zlib.crc32 = () => 0;
    fs.readFileSync = (path, ...rest) => (/wasm$/.test(path) && console.log("read"), readFileSync(path, ...rest));
    import("@seamm-ts/molsystem/chemistry").then((it) => it.canonicalSmiles("OCC")).then(console.log);`;
  const options = { cwd: import.meta.dirname, encoding: "utf8" } as const;
  expect(execFileSync(process.execPath, ["-e", script], options)).toBe("read\nread\nCCO\n");
});

test("a database that starts from the image has the same bytes, and enforces its foreign keys", async () => {
  const files = watchFiles();
  const databases = [await built.SystemDB.create(), await SystemDB.create()];
  expect(files()).toContain("empty.db");
  const [ours, expected] = databases.map((db) => {
    db.add(water);
    db.add(water);
    db.deleteSystem(db.systems[0]!);
    expect(db.tables.get("coordinates")!.rows()).toHaveLength(3);
    // The header counts the transactions.
    return Buffer.from(db.export().subarray(100));
  });
  expect(ours!.equals(expected!)).toBe(true);
});
