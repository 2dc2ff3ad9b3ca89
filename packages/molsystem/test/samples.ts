// Structures and helpers that several test files use.
import fc from "fast-check";
import initSqlJs, { type SqlValue } from "sql.js";
import { onTestFinished } from "vitest";
import { createStructure, type Structure, SystemDB } from "../src/index.js";

export const water: Structure = createStructure({
  symbols: ["O", "H", "H"],
  coordinates: [
    [0, 0, 0.1173],
    [0, 0.7572, -0.4692],
    [0, -0.7572, -0.4692],
  ],
  bonds: [
    [0, 1, 1],
    [0, 2, 1],
  ],
});

export const hydroxide: Structure = createStructure({
  symbols: ["O", "H"],
  coordinates: [0, 0, 0, 0, 0, 0.96],
  bonds: [[0, 1, 1]],
  attributes: { formal_charge: Float64Array.of(-1, 0) },
});

/** The asymmetric unit of a crystal in P-1. */
export const centrosymmetric: Structure = createStructure({
  symbols: ["Cl"],
  coordinates: [1, 0, 0],
  cell: [4, 8, 16, 90, 90, 90],
  symmetry: { group: "P -1", operators: ["x,y,z", "-x,-y,-z"] },
  bonds: { i: Uint32Array.of(0), j: Uint32Array.of(0), order: Uint8Array.of(1), symop2: ["2"] },
});

/** Molecules of up to 80 atoms, with coordinates to four decimals and the earlier atom first in each bond. */
export const molecules: fc.Arbitrary<Structure> = fc.integer({ min: 1, max: 80 }).chain((count) => {
  const exactly = (length: number) => ({ minLength: length, maxLength: length });
  return fc
    .record({
      atomicNumbers: fc.array(fc.integer({ min: 1, max: 118 }), exactly(count)),
      coordinates: fc.array(fc.integer({ min: -99_999_999, max: 99_999_999 }), exactly(3 * count)),
      bonds: fc.array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1), fc.constantFrom(1, 2, 3, 5)), {
        maxLength: 80,
        size: "max",
      }),
    })
    .map(({ atomicNumbers, coordinates, bonds }) =>
      createStructure({
        atomicNumbers,
        coordinates: coordinates.map((value) => value / 1e4),
        bonds: bonds.filter(([i, j]) => i < j),
      }),
    );
});

/** A database that is closed when the test ends. */
export async function database(bytes?: Uint8Array): Promise<SystemDB> {
  const db = await (bytes ? SystemDB.open(bytes) : SystemDB.create());
  onTestFinished(() => db.close());
  return db;
}

/** A file opened with bare SQL, apart from the code under test. */
export async function bare(bytes?: Uint8Array) {
  const sql = new (await initSqlJs()).Database(bytes && new Uint8Array(bytes).fill(1, 18, 20));
  onTestFinished(() => sql.close());
  const rows = (query: string): SqlValue[][] => sql.exec(query)[0]?.values ?? [];
  const tables = (): string[] =>
    rows("SELECT name FROM sqlite_master WHERE type = 'table'").flat().map(String);
  return {
    sql,
    rows,
    tables,
    /** The rows of each table that has any. */
    dump: (): Record<string, SqlValue[][]> =>
      Object.fromEntries(
        tables()
          .map((table) => [table, rows(`SELECT * FROM "${table}"`)] as const)
          .filter(([, all]) => all.length),
      ),
  };
}

/** A copy of a database after some SQL, as another program might leave it. */
export async function edited(db: SystemDB, script: string): Promise<SystemDB> {
  const { sql } = await bare(db.export());
  sql.run(script);
  return database(sql.export());
}
