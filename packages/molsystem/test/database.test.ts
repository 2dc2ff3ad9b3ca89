import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createStructure, type Structure, SystemDB } from "../src/index.js";
import { bare, centrosymmetric, database, edited, hydroxide, molecules, water } from "./samples.js";

const moved: Structure = { ...water, coordinates: water.coordinates.map((value) => value + 1) };
const tablesInUse = async (db: SystemDB): Promise<string[]> => Object.keys((await bare(db.export())).dump());

describe("structures", () => {
  test("every field returns from the file", async () => {
    const full: Structure = {
      ...water,
      charge: 1,
      multiplicity: 4,
      velocities: moved.coordinates,
      gradients: water.coordinates,
      attributes: {
        name: ["O", "1", null],
        isotope: Float64Array.of(0, 2, 0),
        'charges "x"; --': Float64Array.of(0, 0, Number.NaN),
      },
    };
    const structures = [full, hydroxide, water, centrosymmetric];
    const db = await database();
    for (const structure of structures) db.add(structure);
    const copy = await database(db.export());
    expect(copy.configurations.map(({ structure }) => structure)).toEqual(structures);
    expect(copy.configurations[0]).toMatchObject({ charge: 1, multiplicity: 4 });
  });

  test("a crystal is stored as Python stores it, with nothing left for it to fill in", async () => {
    const db = await database();
    const bonds = { i: Uint32Array.of(1), j: Uint32Array.of(0), order: Uint8Array.of(1), symop1: ["1_455"] };
    const coordinates = Float64Array.of(1, 2, 4, 0, 0, 0);
    db.add({ ...hydroxide, coordinates, velocities: coordinates, bonds, cell: [4, 4, 4, 90, 90, 90] });
    expect((await bare(db.export())).dump()).toMatchObject({
      metadata: [["version", "1.0"]],
      system: [[1, "", 1]],
      configuration: [[1, "", 1, 0, 3, "fractional", 1, 1, 1, 1, -1, 1, 0, 0, "1"]],
      symmetry: [[1, "P 1", "x,y,z"]],
      bond: [[1, 1, 2, 1, ".", "1_455"]],
      coordinates: [
        [1, 1, 0.25, 0.5, 1],
        [1, 2, 0, 0, 0],
      ],
      velocities: [
        [1, 1, 0.25, 0.5, 1],
        [1, 2, 0, 0, 0],
      ],
    });
  });

  test("new coordinates keep the atoms and bonds, which a new configuration shares", async () => {
    const db = await database();
    const first = db.add({
      ...water,
      systemName: "water",
      configurationName: "start",
      properties: [{ name: "n", type: "int", value: 1 }],
    });
    const { atom, bond, atomset, bondset } = (await bare(db.export())).dump();
    first.setStructure({ ...moved, systemName: "other", properties: [] });
    const second = first.system.createConfiguration(water, "again");
    expect((await bare(db.export())).dump()).toMatchObject({ atom, bond, atomset, bondset });
    expect([first.system.name, first.name, second.name, first.properties.get("n")?.value]).toEqual([
      "water",
      "start",
      "again",
      1,
    ]);
    expect([first.structure, second.structure]).toEqual([moved, water]);
  });

  test("edits never touch another configuration, and deletion leaves no rows", async () => {
    const db = await database();
    const unbonded = createStructure({ atomicNumbers: water.atomicNumbers, coordinates: water.coordinates });
    const named: Structure = { ...water, attributes: { name: ["O", "Ha", "Hb"] } };
    const structure = fc.oneof(
      fc.constantFrom(water, moved, unbonded, named, hydroxide, centrosymmetric),
      molecules,
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(5), structure), { maxLength: 8 }), (edits) => {
        const system = db.createSystem();
        const expected: Structure[] = [];
        for (const [position, next] of edits) {
          const existing = system.configurations[position];
          if (existing) existing.setStructure(next);
          else system.createConfiguration(next);
          expected[Math.min(position, expected.length)] = next;
        }
        expect(system.configurations.map((configuration) => configuration.structure)).toEqual(expected);
        db.deleteSystem(system);
      }),
    );
    expect(await tablesInUse(db)).toEqual(["metadata", "element"]);
  });

  test("an attribute cannot take the name of a column", async () => {
    const db = await database();
    expect(() => db.add({ ...water, attributes: { X: [1, 2, 3] } })).toThrow(
      '"X" clashes with the column "x"',
    );
    expect(db.systems).toEqual([]);
  });
});

describe("systems", () => {
  test("the current configuration is saved, and the current system is the last", async () => {
    const db = await database();
    expect(db.system).toBeUndefined();
    const first = db.add(water);
    first.system.createConfiguration(moved);
    first.system.configuration = first;
    first.system.name = 'it\'s; "water"';
    first.name = "³Σg⁻";
    const empty = db.createSystem("empty");
    expect(db.system).toBe(empty);
    expect(empty.configuration).toBeUndefined();
    expect(() => {
      empty.configuration = first;
    }).toThrow("not one of system 2");
    db.system = first.system;
    expect(db.system).toBe(first.system);
    const copy = await database(db.export());
    expect(copy.system?.name).toBe("empty");
    expect([copy.systems[0]?.name, copy.systems[0]?.configuration?.name]).toEqual(['it\'s; "water"', "³Σg⁻"]);
    expect(() => copy.deleteSystem(empty)).toThrow("belongs to another database");
  });

  test("deletion still cascades after an export, and the deleted objects do not stand for new rows", async () => {
    const db = await database();
    const old = db.add({ ...water, properties: [{ name: "n", type: "int", value: 1 }] });
    db.export();
    db.deleteSystem(old.system);
    expect(await tablesInUse(db)).toEqual(["metadata", "element", "property"]);
    expect(db.add(hydroxide).id).toBe(old.id);
    expect(() => old.structure).toThrow("Configuration 1 was deleted");
    expect(() => old.system.properties.list()).toThrow("System 1 was deleted");
    db.close();
    expect(() => db.systems).toThrow("The database is closed");
  });

  test("the revision rises with changes and not with reading", async () => {
    const db = await database();
    const configuration = db.add(water);
    const before = db.revision;
    db.transaction(() => [configuration.structure, configuration.properties.list()]);
    db.export();
    expect(db.revision).toBe(before);
    for (const change of [
      () => configuration.setStructure(moved),
      () => configuration.properties.set({ name: "n", type: "int", value: 1 }),
      () => configuration.properties.clear(),
      () => Object.assign(configuration, { name: "renamed" }),
      () => db.deleteSystem(configuration.system),
    ]) {
      const revision = db.revision;
      change();
      expect(db.revision).toBeGreaterThan(revision);
    }
  });
});

describe("transactions", () => {
  const failing = (db: SystemDB, action: () => void): void =>
    expect(() =>
      db.transaction(() => {
        action();
        throw new Error("stop");
      }),
    ).toThrow("stop");

  test("a failure restores rows, columns and objects", async () => {
    const db = await database();
    const kept = db.add(water);
    const before = (await bare(db.export())).dump();
    failing(db, () => {
      kept.setStructure(hydroxide);
      db.deleteSystem(kept.system);
      db.add(moved);
    });
    expect((await bare(db.export())).dump()).toEqual(before);
    expect(db.system?.configuration).toBe(kept);
    expect(db.add(hydroxide).structure).toEqual(hydroxide);
  });

  test("they nest", async () => {
    const db = await database();
    db.transaction(() => {
      db.createSystem("outer");
      failing(db, () => db.createSystem("inner"));
    });
    failing(db, () => db.transaction(() => db.createSystem("committed inside a failure")));
    expect(db.systems.map(({ name }) => name)).toEqual(["outer"]);
  });

  test("they cannot be async, or be exported half done", async () => {
    const db = await database();
    expect(() => db.transaction(async () => db.createSystem())).toThrow("cannot be async");
    expect(() => db.transaction(() => Promise.resolve(db.createSystem()))).toThrow("cannot be async");
    expect(() => db.transaction(() => db.export())).toThrow("inside a transaction");
    expect(db.systems).toEqual([]);
  });
});

describe("files from other programs", () => {
  async function withWater(script: string): Promise<SystemDB> {
    const db = await database();
    db.add(water).system.createConfiguration(moved);
    return edited(db, script);
  }

  test("what Python leaves unset has its default", async () => {
    const db = await withWater(`UPDATE system SET default_configuration = NULL;
      UPDATE configuration SET spin_multiplicity = 0, charge = 1, bondset = NULL, symmetry = NULL, name = NULL`);
    expect(db.system?.configuration).toMatchObject({ id: 2, name: "", multiplicity: 2 });
    db.configurations[1]!.setStructure(water);
    expect(db.configurations.map(({ structure }) => structure.bonds.i.length)).toEqual([0, 2]);
  });

  test("unknown tables and columns stay, and an attribute of the coordinates stays with its configuration", async () => {
    const db = await withWater(`CREATE TABLE notes (text); INSERT INTO notes VALUES ('mine');
      ALTER TABLE coordinates ADD charge REAL; UPDATE coordinates SET charge = atom WHERE configuration = 1;
      ALTER TABLE bond ADD ring TEXT; UPDATE bond SET ring = 'no'`);
    const [first, second] = db.configurations;
    first!.setStructure({ ...first!.structure, coordinates: moved.coordinates });
    expect([first!.structure.attributes, second!.structure.attributes]).toEqual([
      { charge: Float64Array.of(1, 2, 3) },
      undefined,
    ]);
    expect(
      (await bare(db.export())).rows("SELECT ring FROM bond UNION ALL SELECT text FROM notes").flat(),
    ).toEqual(["no", "no", "mine"]);
  });

  test("subsets follow atoms that gain an attribute, and a template keeps its atoms", async () => {
    const db = await withWater(`INSERT INTO template VALUES (1, 'water', 'O', 'molecule', 1);
      INSERT INTO subset VALUES (1, 2, 1); INSERT INTO subset_atom VALUES (2, 1, 2)`);
    const [template, user] = db.configurations;
    user!.setStructure({ ...water, attributes: { name: ["O", "Ha", "Hb"] } });
    expect(
      (await bare(db.export())).rows("SELECT name, templateatom FROM subset_atom JOIN atom ON id = atom"),
    ).toEqual([["Ha", 2]]);
    expect(() => template!.setStructure(hydroxide)).toThrow('defines the template "water"');
    user!.setStructure(hydroxide);
    expect(await tablesInUse(db)).not.toContain("subset");
  });

  test("an atom without coordinates is an error, not an atom at the origin", async () => {
    const db = await withWater("DELETE FROM coordinates WHERE atom = 2 AND configuration = 2");
    expect(() => db.configurations[1]!.structure).toThrow(
      'Configuration 2 ("") has atoms without coordinates',
    );
  });

  test("other files are refused", async () => {
    const bytes = (await database()).export();
    await expect(SystemDB.open(new Uint8Array())).rejects.toThrow("empty");
    await expect(SystemDB.open(bytes.subarray(1))).rejects.toThrow("Not an SQLite database");
    await expect(SystemDB.open(bytes.subarray(0, 8192))).rejects.toThrow("cut short");
    await expect(withWater("DROP TABLE atom")).rejects.toThrow('no table "atom"');
    await expect(withWater("ALTER TABLE bond DROP symop1")).rejects.toThrow('no column "symop1"');
  });
});

test("from the first deletion on, every foreign key leads an index, so that cascades are linear", async () => {
  const db = await database();
  db.deleteSystem(db.add(water).system);
  const { rows } = await bare(db.export());
  expect(
    rows(`SELECT t.name, f."from" FROM sqlite_master t, pragma_foreign_key_list(t.name) f WHERE NOT EXISTS (
      SELECT 1 FROM pragma_index_list(t.name) l, pragma_index_info(l.name) c WHERE c.seqno = 0 AND c.name = f."from")`),
  ).toEqual([["atom", "atno"]]);
});
