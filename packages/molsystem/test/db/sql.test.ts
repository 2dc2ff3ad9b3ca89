import { expect, test } from "vitest";
import type { SystemDB } from "../../src/index.js";
import { bare, database, hydroxide, water } from "../samples.js";

async function withEnergies(energies: Record<string, number>): Promise<SystemDB> {
  const db = await database();
  for (const [systemName, value] of Object.entries(energies))
    db.add({ ...water, systemName, properties: [{ name: "E", type: "float", value }] });
  return db;
}

const energies = (schema: string): string =>
  `(SELECT s.name, d.value FROM ${schema}.system s JOIN ${schema}.float_data d ON d.system = s.id)`;

test("a query gives the rows that plain SQLite finds in the file", async () => {
  const db = await database();
  db.addAll([water, hydroxide]);
  const sql = "SELECT atno, count(*) AS n FROM atom GROUP BY atno";
  expect(db.query(`/* Å */ -- elements\n ${sql}; -- done`)).toEqual([
    { atno: 1, n: 3 },
    { atno: 8, n: 2 },
  ]);
  expect(db.query(sql).map(Object.values)).toEqual((await bare(db.export())).rows(sql));
  expect(db.query("SELECT ? AS text, ? AS x", { values: ["'; DROP TABLE atom", 0.5] })).toEqual([
    { text: "'; DROP TABLE atom", x: 0.5 },
  ]);
});

test("attached databases are joined as they stand at each query, and stay usable", async () => {
  const [db, old] = [await withEnergies({ a: -3, b: -5 }), await withEnergies({ b: -1, c: 0 })];
  const reopened = await database((await withEnergies({ a: 10, b: 20 })).export());
  const sql = `SELECT name, n.value - o.value + r.value AS sum FROM ${energies("main")} n
    JOIN ${energies("old")} o USING (name) JOIN ${energies('"a ""b"""')} r USING (name) ORDER BY name`;
  const attach = { old, 'a "b"': reopened };
  expect(db.query(sql, { attach })).toEqual([{ name: "b", sum: 16 }]);
  old.add({ ...water, systemName: "a", properties: [{ name: "E", type: "float", value: 1 }] });
  expect(db.query(sql, { attach }).map(({ sum }) => sum)).toEqual([6, 16]);
  expect(old.query("SELECT count(*) AS n FROM new.system", { attach: { new: db } })).toEqual([{ n: 2 }]);

  expect(() => db.query("SELECT * FROM old.missing", { attach })).toThrow("no such table");
  expect(() => db.query("SELECT * FROM old.system")).toThrow("no such table");
  for (const each of [db, old]) {
    each.deleteSystem(each.getSystem("b")!);
    expect((await database(each.export())).configurationCount).toBe(each === db ? 1 : 2);
  }
});

test("a query changes nothing", async () => {
  const [db, old] = [await withEnergies({ a: 1 }), await withEnergies({ b: 2 })];
  const files = (): string[] => [db, old].map((each) => Buffer.from(each.export()).toString("base64"));
  const before = files();
  for (const sql of [
    "DELETE FROM system",
    "PRAGMA foreign_keys = OFF",
    "SELECT 1; DELETE FROM system",
    "WITH x AS (SELECT 1) DELETE FROM system",
    "WITH x AS (SELECT 1) DELETE FROM old.system",
    "",
  ]) {
    expect(() => db.query(sql, { attach: { old } }), sql).toThrow("only reads");
  }
  expect(files()).toEqual(before);
  expect(db.query("SELECT * FROM pragma_foreign_keys")).toEqual([{ foreign_keys: 1 }]);
  db.transaction(() => {
    db.createSystem("new");
    expect(db.query("SELECT count(*) AS n FROM system")).toEqual([{ n: 2 }]);
    db.createSystem("newer");
  });
  expect(db.systemCount).toBe(3);
});

test("what a query cannot answer is refused", async () => {
  const [db, old] = [await database(), await database()];
  expect(() => db.query("SELECT s.id, c.id FROM system s, configuration c")).toThrow(
    'two columns named "id"',
  );
  expect(() => db.query("SELECT ?", { values: [undefined as never] })).toThrow(Error);
  expect(() => db.query("SELECT 1", { attach: { db } })).toThrow("to itself");
  expect(() => db.query("SELECT 1", { attach: { main: old } })).toThrow("already in use");
  for (const busy of [db, old])
    expect(() => busy.transaction(() => db.query("SELECT 1", { attach: { old } }))).toThrow(
      "in a transaction",
    );
  old.close();
  expect(() => db.query("SELECT 1", { attach: { old } })).toThrow("closed");
});
