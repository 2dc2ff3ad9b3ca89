import { describe, expect, test } from "vitest";
import { type Structure, SystemDB } from "../../src/index.js";
import { bare, centrosymmetric, database, edited, water } from "../samples.js";

const ENDLESS = "WITH RECURSIVE n(k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM n) SELECT max(k) AS id FROM n";

async function sound(): Promise<SystemDB> {
  const db = await database();
  db.add({
    ...water,
    properties: [
      { name: "a", type: "float", value: 1 },
      { name: "b", type: "json", value: [] },
    ],
  });
  db.add(centrosymmetric);
  return db;
}

async function readAfter(script: string): Promise<Structure[]> {
  const { configurations } = await edited(await sound(), script);
  return configurations.map(({ structure, properties }) => ({ ...structure, properties: properties.list() }));
}

describe("a database that another program changed", () => {
  test.each([
    ["UPDATE atom SET atno = 262", "the element of atom 1 is 262"],
    ["UPDATE atom SET atno = 'C'", 'the element of atom 1 is "C"'],
    ["UPDATE bond SET bondorder = 1.5", "the order of bond 1 is 1.5"],
    ["UPDATE coordinates SET y = ''", 'y of atom 1 in configuration 1 is ""'],
    ["UPDATE coordinates SET z = 1e999", "z of atom 1 in configuration 1 is Infinity"],
    ["UPDATE configuration SET charge = 'one'", 'the charge of configuration 1 is "one"'],
    ["UPDATE configuration SET spin_multiplicity = 1.5", "the multiplicity of configuration 1 is 1.5"],
    ["UPDATE configuration SET coordinate_system = 'polar'", "not Cartesian or fractional"],
    ["UPDATE cell SET b = NULL", "the cell of configuration 2 is null"],
    ["UPDATE float_data SET value = 'n/a'", 'the property "a" is "n/a", not a number'],
    ["UPDATE json_data SET value = '[1,'", 'the property "b" is "[1,", not JSON'],
    ["DELETE FROM atom WHERE id = 3", 'the table "atom" lacks a row'],
    ["DELETE FROM bond WHERE id = 2", 'the table "bond" lacks a row'],
    ["DELETE FROM cell", 'the table "cell" lacks a row'],
    ["DELETE FROM symmetry", 'the table "symmetry" lacks a row'],
    ["UPDATE configuration SET bondset = 99", 'the table "bondset" lacks a row'],
    ["UPDATE configuration SET atomset = 99, bondset = NULL", 'the table "atomset" lacks a row'],
    ["DROP TABLE bondset_bond", 'no table "bondset_bond"'],
    ["DROP TABLE float_data", 'no table "float_data"'],
    [
      `DROP TABLE system; CREATE VIEW system AS SELECT id, '' AS name, 1 AS default_configuration FROM (${ENDLESS})`,
      '"system" is a view',
    ],
    [
      `CREATE TRIGGER spin AFTER INSERT ON system BEGIN SELECT * FROM (${ENDLESS}); END`,
      'the trigger "spin"',
    ],
  ])("is refused after %s", async (script, message) => {
    await expect(readAfter(script)).rejects.toThrow(message);
  });

  test("may have views of its own, and lack the tables that older versions did not have", async () => {
    const script = `CREATE VIEW mine AS ${ENDLESS}; DROP TABLE gradients; DROP TABLE system_collection`;
    expect(await readAfter(script)).toEqual(await readAfter("SELECT 1"));
  });

  test("may have triggers of its own that cannot recurse", async () => {
    const script =
      "CREATE TABLE log (id); CREATE TRIGGER note AFTER INSERT ON system BEGIN INSERT INTO log VALUES (new.id); END";
    expect(await readAfter(script)).toEqual(await readAfter("SELECT 1"));
  });

  test("is refused when it is opened if a page is damaged", async () => {
    const bytes = (await sound()).export();
    const { rows } = await bare(bytes);
    const [page, size] = rows(
      "SELECT rootpage, page_size FROM sqlite_master, pragma_page_size WHERE name = 'bond'",
    )[0] as [number, number];
    // Bytes 3 and 4 of a page count its rows.
    bytes[(page - 1) * size + 4] = 1;
    await expect(SystemDB.open(bytes)).rejects.toThrow(/The database is damaged .*Copy it again/);
  });
});
