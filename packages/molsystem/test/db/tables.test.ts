import fc from "fast-check";
import { expect, test } from "vitest";
import type { ColumnDefinition } from "../../src/index.js";
import { bare, database, edited, hydroxide, water } from "../samples.js";

const COLUMNS: ColumnDefinition[] = [
  { name: "id", type: "int", primaryKey: true },
  { name: "order", type: "str", default: "it's", notNull: true },
  { name: "T / K", type: "float" },
  { name: "raw", type: "bytes" },
];

test("a user's table is typed, edited and saved", async () => {
  const db = await database();
  const table = db.tables.create('runs "1"', COLUMNS);
  table.append([{ "T / K": 298.15 }, { order: "007", raw: Uint8Array.of(0, 1) }, {}]);
  table.addColumn({ name: "done", type: "int", default: 0 });
  expect([table.update({ raw: null }, { done: 1 }), table.delete({ id: 3 }), table.rowCount]).toEqual([
    2, 1, 2,
  ]);
  expect((await bare(db.export())).rows('SELECT * FROM "runs ""1"""')).toEqual([
    [1, "it's", 298.15, null, 1],
    [2, "007", null, Uint8Array.of(0, 1), 0],
  ]);
  const saved = (await database(db.export())).tables.get('RUNS "1"')!;
  expect(saved.columns.slice(0, 4)).toEqual(COLUMNS);
  expect(saved.rows({ done: 1 })).toEqual([{ id: 1, order: "it's", "T / K": 298.15, raw: null, done: 1 }]);
  expect(db.tables.copy(saved, "again").rows()).toEqual(table.rows());
  table.drop();
  expect(db.tables.names.slice(-2)).toEqual(["json_data", "again"]);
  expect(() => table.rows()).toThrow("was dropped");
});

test("bad input is refused, and changes nothing", async () => {
  const db = await database();
  const table = db.tables.create("runs", COLUMNS);
  expect(() => table.append([{}, { "T / K": "hot" }])).toThrow(
    'Row 2: "T / K" of the table "runs" is of type float',
  );
  expect(() => table.append([{ id: 1 }, { id: 1 }])).toThrow("UNIQUE");
  expect(() => table.append([{ order: null }])).toThrow("NOT NULL");
  expect(() => table.delete({ T: 1 })).toThrow('has no column "T"');
  expect(() => table.addColumn({ name: "ID", type: "int" })).toThrow("clashes");
  expect(() => db.tables.create("Atom", COLUMNS)).toThrow("exists");
  expect(() => db.tables.get("element")!.delete({})).toThrow("one of SEAMM's tables");
  expect([table.rowCount, db.tables.get("element")!.rows({ symbol: "C" })[0]?.atno]).toEqual([0, 6]);
});

test("any text is a name, a default and a value", async () => {
  const db = await database();
  const text = fc.string({ minLength: 1, unit: fc.constantFrom(..."'\"`;-?[]() aé\n") });
  fc.assert(
    fc.property(text, (name) => {
      const table = db.tables.create(name, [{ name, type: "str", default: name }]);
      table.append([{}, { [name]: name }]);
      expect(table.rows({ [name]: name })).toEqual([{ [name]: name }, { [name]: name }]);
      expect(table.columns).toEqual([{ name, type: "str", default: name }]);
      table.drop();
    }),
  );
});

test("diff gives the tables, columns and rows that differ", async () => {
  const db = await database();
  db.add(water);
  const other = await edited(
    db,
    `UPDATE coordinates SET x = 5 WHERE atom = 2; UPDATE system SET name = 'new'; ALTER TABLE atom ADD q;
     DELETE FROM bondset_bond WHERE bond = 1; CREATE TABLE notes (text); INSERT INTO notes VALUES ('a'), ('a')`,
  );
  expect(db.diff(other)).toMatchObject([
    { table: "system", changedRows: [{ before: { name: "" }, after: { name: "new" } }] },
    { table: "atom", addedColumns: ["q"], changedRows: [] },
    { table: "bondset_bond", removedRows: [{ bondset: 1, bond: 1 }], addedRows: [] },
    {
      table: "coordinates",
      status: "changed",
      changedRows: [{ before: { atom: 2, x: 0 }, after: { x: 5 } }],
    },
    { table: "notes", status: "added", addedRows: [{ text: "a" }, { text: "a" }] },
  ]);
  expect(other.diff(db).at(-1)).toMatchObject({ status: "removed", removedColumns: ["text"] });
});

test("diff pairs equal rows that have moved, and is the same inside a transaction", async () => {
  const db = await database();
  db.addAll([water, { ...water, systemName: "1" }]);
  const other = await edited(
    db,
    `UPDATE coordinates SET rowid = rowid + 100 WHERE atom < 3; UPDATE coordinates SET y = NULL WHERE atom = 5;
     INSERT INTO bondset_bond SELECT * FROM bondset_bond WHERE bond = 2; UPDATE system SET name = 'A' WHERE id = 1`,
  );
  const found = db.diff(other);
  expect(found).toMatchObject([
    { table: "system", changedRows: [{ after: { name: "A" } }] },
    { table: "bondset_bond", addedRows: [{ bond: 2 }], removedRows: [] },
    { table: "coordinates", addedRows: [], removedRows: [], changedRows: [{ after: { atom: 5, y: null } }] },
  ]);
  expect(db.transaction(() => db.diff(other))).toEqual(found);
  expect(db.diff(db)).toEqual([]);
});

test("copyFrom brings a system whole, with the templates that it needs", async () => {
  const [source, db] = [await database(), await database()];
  source.defineAttribute({ name: "q", type: "float", perConfiguration: true });
  const charged = { ...water, attributes: { q: Float64Array.of(-0.8, 0.4, 0.4) } };
  const [pattern, , first] = source.addAll([
    { ...water, systemName: "pattern" },
    hydroxide,
    { ...charged, systemName: "box" },
  ]);
  first!.subsets.create(source.templates.create("water", { configuration: pattern }), [0, 2, 1]);
  first!.copy({ name: "second" }).setBondAttribute("kind", ["a", "b"]);
  Object.assign(first!, { state: "3" }).properties.set({ name: "n", type: "int", value: 1 });
  first!.system.properties.set({ name: "n", type: "int", value: 2 });
  first!.system.configuration = first!;
  const own = db.add(hydroxide).system;

  const [copy] = db.copyFrom(source, [first!.system]);
  expect([db.systems.map(({ name }) => name), db.system?.id]).toEqual([["", "box", "pattern"], own.id]);
  expect(copy!.configuration).toMatchObject({ name: "", state: "3", structure: charged });
  expect(copy!.configurations.map((each) => each.bondAttributes)).toEqual([{}, { kind: ["a", "b"] }]);
  expect(copy!.configuration!.subsets.list()).toMatchObject([
    { atoms: [0, 2, 1], template: { name: "water" } },
  ]);
  expect(db.findProperties("n").map(({ value }) => value)).toEqual([2, 1]);
  expect(db.attributes).toContainEqual({ name: "q", type: "float", perConfiguration: true });

  db.templates.delete(db.templates.get("water")!);
  db.templates.create("water", { configuration: own.configuration });
  expect(() => db.copyFrom(source)).toThrow("other atoms or bonds in the two databases");
  expect(db.systemCount).toBe(3);
});
