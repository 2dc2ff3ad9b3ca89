// Job folders for the tests of the job view.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createStructure, type Property, type Structure, SystemDB } from "@seamm-ts/molsystem";
import { saveDatabase } from "@seamm-ts/molsystem/node";

export const HOSTILE = '<img src="//example.invalid/x" onerror="alert(1)">';

export function write(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export const record = (facts: object): string => `!MolSSI job_data 1.0\n${JSON.stringify(facts)}\n`;

export const argon = (systemName: string, properties: Property[] = []): Structure => ({
  ...createStructure({ symbols: ["Ar"], coordinates: [0, 0, 0] }),
  systemName,
  properties,
});

export const energy = (value: number): Property => ({
  name: "energy#test",
  type: "float",
  units: "E_h",
  value,
});

/** A chain along a: one bond lies inside the cell, and one goes through a face. */
export const chain = (): Structure => ({
  ...createStructure({
    symbols: ["C", "N"],
    coordinates: [0.5, 2, 2, 1.9, 2, 2],
    cell: [2.8, 4, 4, 90, 90, 90],
  }),
  bonds: {
    i: Uint32Array.of(0, 1),
    j: Uint32Array.of(1, 0),
    order: Uint8Array.of(2, 1),
    symop1: [".", "."],
    symop2: [".", "1_655"],
  },
  systemName: "chain",
});

export async function writeDatabase(
  folder: string,
  structures: Structure[],
  edit?: (db: SystemDB) => void,
): Promise<void> {
  const db = await SystemDB.create();
  db.addAll(structures);
  edit?.(db);
  mkdirSync(folder, { recursive: true });
  await saveDatabase(db, join(folder, "seamm.db"));
  db.close();
}

export const vibspectrum = (rows: string[]): string =>
  `$vibrational spectrum\n# mode symmetry\n${rows.map((row, index) => ` ${index + 1} ${row}\n`).join("")}$end\n`;

export const SADDLE = vibspectrum([
  ...Array(6).fill("-0.00 0.00000 - -"),
  "a -812.50 40.0 YES YES",
  "a 1500.25 10.5 YES YES",
  "a 3400.00 0.0 NO YES",
]);

export const HOSTILE_GRAPH = JSON.stringify({
  data: [
    { x: [1, 2], y: [3, 4], name: '<a href="//example.invalid">link</a>', hovertemplate: HOSTILE },
    { type: "image" },
  ],
  layout: {
    title: HOSTILE,
    showlegend: true,
    xaxis: { title: "r (Å<sup>2</sup>)" },
    annotations: [{ x: 1, y: 3, text: '<a href="//example.invalid">note</a>' }],
    images: [{ source: "//example.invalid/x.png", sizex: 1, sizey: 1 }],
    template: { layout: { images: [{ name: "x", source: "//example.invalid/y.png" }] } },
  },
});
