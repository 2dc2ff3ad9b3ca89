// Databases with damaged bytes, and with sound pages that hold wrong rows.
import assert from "node:assert";
import initSqlJs from "sql.js";
import type { FuzzTarget } from "../../../../scripts/fuzz.js";
import { createStructure, SystemDB } from "../../src/index.js";

const source = await SystemDB.create();
source.add({
  ...createStructure({
    symbols: ["O", "H"],
    coordinates: [0, 0, 0, 0, 0, 1],
    bonds: [[0, 1, 1]],
    cell: [5, 6, 7, 90, 90, 90],
  }),
  properties: [
    { name: "a", type: "float", value: 1.5 },
    { name: "b", type: "json", value: [1] },
  ],
});
const { Database } = await initSqlJs();

function after(script: string): Uint8Array {
  const sql = new Database(source.export());
  try {
    sql.run(script);
    return sql.export();
  } finally {
    sql.close();
  }
}

async function read(bytes: Uint8Array): Promise<void> {
  const db = await SystemDB.open(bytes);
  try {
    for (const { structure, properties } of db.configurations) {
      assert.ok(
        structure.atomicNumbers.every((z) => z >= 1 && z <= 118),
        "an element is unknown",
      );
      assert.ok(
        [...structure.coordinates, ...(structure.cell ?? []), structure.charge].every(Number.isFinite),
      );
      properties.list();
    }
  } finally {
    db.close();
  }
}

const message = /[Dd]atabase|Configuration \d/;

export const targets: Record<string, FuzzTarget> = {
  // Small pages leave few bytes that mean nothing.
  pages: { samples: [after("PRAGMA page_size = 512; VACUUM")], message, read: (_, bytes) => read(bytes) },
  rows: {
    samples: [
      `UPDATE atom SET atno = 8, id = 1 WHERE id = 1;
       UPDATE bond SET i = 1, j = 2, bondorder = 1, symop1 = '.';
       UPDATE coordinates SET x = 0.5, atom = 1 WHERE atom = 1;
       UPDATE cell SET a = 5, alpha = 90;
       UPDATE symmetry SET symops = 'x,y,z';
       UPDATE json_data SET value = '[1]', property = 2;
       UPDATE configuration SET system = 1, cell = 1, atomset = 1, bondset = 1, periodicity = 3, charge = 0, spin_multiplicity = 2;`,
    ],
    message,
    read(script) {
      let bytes: Uint8Array;
      try {
        bytes = after(script);
      } catch {
        return undefined;
      }
      return read(bytes);
    },
  },
};
