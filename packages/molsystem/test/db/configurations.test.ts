import fc from "fast-check";
import initSqlJs from "sql.js";
import { describe, expect, test } from "vitest";
import { chooseBinder, PROBE, plainBinder } from "../../src/db/sqlite/binder.js";
import { createStructure, type Structure, type SystemDB } from "../../src/index.js";
import { bare, centrosymmetric, database, edited, hydroxide, molecules, water } from "../samples.js";

const dump = async (db: SystemDB) => (await bare(db.export())).dump();
const moved = water.coordinates.map((value) => value + 1);
const boxed: Structure = { ...water, cell: [4, 8, 16, 90, 90, 90] };

/** Enough atoms for a load that skips the checks of foreign keys. */
const argon = (count: number): Structure =>
  createStructure({
    atomicNumbers: new Uint8Array(count).fill(18),
    coordinates: new Float64Array(3 * count).map((_, k) => Math.sin(k)),
    attributes: { name: Array.from({ length: count }, (_, atom) => `Ar α${atom}`) },
  });

describe("storing many", () => {
  test("addAll writes the rows that add does", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(molecules, { maxLength: 4 }), async (structures) => {
        const [together, singly] = [await database(), await database()];
        expect(together.addAll(structures).map(({ structure }) => structure)).toEqual(structures);
        for (const structure of structures) singly.add(structure);
        expect(together.diff(singly)).toEqual([]);
      }),
      { numRuns: 10 },
    );
  });

  test("an ensemble becomes one system that shares its atoms", async () => {
    const db = await database();
    const numbers = [1, 2, 1, undefined, undefined, 1];
    db.addAll(numbers.map((configurationNumber) => ({ ...water, systemName: "a", configurationNumber })));
    expect(db.systems.map((system) => system.configurationCount)).toEqual([2, 1, 1, 1, 1]);
    expect((await dump(db)).atom).toHaveLength(15);
  });

  test("a big load keeps the foreign keys, and one that fails changes nothing", async () => {
    const db = await database();
    const big = argon(20_001);
    const stored = db.add(big);
    const before = await database(db.export());
    expect(() => db.addAll([big, { ...hydroxide, charge: 0.5 }])).toThrow("Structure 2 of 2: charge");
    expect(db.diff(before)).toEqual([]);
    expect(stored.structure).toEqual(big);
    const { rows } = await bare(db.export());
    expect([rows("PRAGMA foreign_key_check"), rows("PRAGMA integrity_check")]).toEqual([[], [["ok"]]]);
    db.deleteSystem(stored.system);
    expect(Object.keys(await dump(db))).toEqual(["metadata", "element"]);
  });

  test("the direct binder suits this sql.js, and stores what the plain one does", async () => {
    const { sql, rows } = await bare();
    const direct = chooseBinder(await initSqlJs(), sql.prepare(PROBE));
    expect(direct).not.toBe(plainBinder);
    const values = [1, -(2 ** 31), 2 ** 40, 0.1, "", "a\0β", null, Uint8Array.of(0, 255)];
    sql.run("CREATE TABLE t (value)");
    const insert = sql.prepare(`INSERT INTO t VALUES ${values.map(() => "(?)")}`);
    for (const binder of [direct, plainBinder])
      binder(insert, [(row) => values[row] ?? null], 0, values.length);
    expect(rows("SELECT value FROM t").flat()).toEqual([...values, ...values]);
  });
});

describe("fields", () => {
  test("they are saved, and bad values are refused", async () => {
    const db = await database();
    const fields = {
      charge: 1,
      multiplicity: 4,
      state: "2A'",
      activeSpace: { electrons: 5, orbitals: 6 },
      version: 3,
    };
    const configuration = Object.assign(db.add(water), fields);
    for (const bad of [
      { charge: 0.5 },
      { multiplicity: 0 },
      { version: -1 },
      { activeSpace: { electrons: 5, orbitals: 2 } },
    ]) {
      expect(() => Object.assign(configuration, bad)).toThrow(RangeError);
    }
    expect((await dump(db)).configuration).toEqual([
      [1, "", 1, 3, 0, "Cartesian", 1, null, 1, 1, 1, 4, 5, 6, "2A'"],
    ]);
    expect(configuration).toMatchObject(fields);
  });

  test("a new charge keeps only a multiplicity that suits it", async () => {
    const configuration = (await database()).add({ ...water, multiplicity: 3 });
    expect([2, 1, 0].map((charge) => Object.assign(configuration, { charge }).multiplicity)).toEqual([
      3, 2, 1,
    ]);
  });

  test("a crystal's default multiplicity counts the whole cell", async () => {
    const db = await database();
    // Chlorine has 17 electrons. A general site of P -1 holds two atoms, and the centre of inversion one.
    db.addAll([
      centrosymmetric,
      { ...centrosymmetric, coordinates: new Float64Array(3), bonds: argon(1).bonds },
    ]);
    const { configurations } = await edited(db, "UPDATE configuration SET spin_multiplicity = NULL");
    expect(configurations.map(({ multiplicity }) => multiplicity)).toEqual([1, 2]);
  });

  test("a stated group is stored by name, with only the identity", async () => {
    const db = await database();
    const protein = { ...boxed, statedGroup: "P 21 21 21" };
    expect(db.add(protein).structure).toEqual(protein);
    expect((await dump(db)).symmetry).toEqual([[1, "P 21 21 21", "x,y,z"]]);
  });
});

describe("vectors", () => {
  test("each kind is set and removed alone", async () => {
    const db = await database();
    db.defineAttribute({ name: "q", type: "float", perConfiguration: true });
    const start = { ...boxed, attributes: { q: Float64Array.of(1, 2, 3) }, gradients: moved };
    const configuration = db.add(start);
    configuration.setVectors({ coordinates: moved, velocities: [...water.coordinates] });
    expect(configuration.structure).toEqual({ ...start, coordinates: moved, velocities: water.coordinates });
    configuration.setVectors({ gradients: null });
    expect([configuration.getVectors("coordinates"), configuration.getVectors("gradients")]).toEqual([
      moved,
      undefined,
    ]);
    expect(() => configuration.setVectors({ coordinates: water.coordinates, velocities: [1] })).toThrow(
      "expected 9 numbers",
    );
    expect(() => configuration.setVectors({ gradients: moved.with(4, Number.NaN) })).toThrow(
      "y of atom 1 is NaN",
    );
    expect(configuration.getVectors("coordinates")).toEqual(moved);
  });

  test("a cell that Python stored as Cartesian stays so", async () => {
    const db = await database();
    db.add(boxed);
    const python = await edited(db, "UPDATE configuration SET coordinate_system = 'Cartesian'");
    python.configurations[0]!.setVectors({ coordinates: moved });
    expect((await dump(python)).coordinates?.flatMap((row) => row.slice(2))).toEqual([...moved]);
    expect(python.configurations[0]!.copy().structure.coordinates).toEqual(moved);
  });
});

describe("copies", () => {
  test("a copy shares until it is changed", async () => {
    const db = await database();
    const start = { ...boxed, velocities: moved };
    const original = db.add({ ...start, properties: [{ name: "n", type: "int", value: 1 }] });
    original.state = "2";
    const copy = original.copy({ name: "copy" });
    const elsewhere = original.copy({ system: db.createSystem(), properties: true });
    expect(original.system.configuration).toBe(copy);
    expect(copy).toMatchObject({ name: "copy", state: "2", structure: start });
    expect([copy.properties.list(), elsewhere.properties.get("n")?.value]).toEqual([[], 1]);
    expect(await dump(db)).toMatchObject({ atomset: [[1]], bondset: [[1]], cell: { length: 3 } });
    copy.setStructure({ ...start, bonds: hydroxide.bonds });
    elsewhere.setStructure({ ...start, attributes: { name: ["O", "Ha", "Hb"] } });
    const ids = (query: Parameters<SystemDB["findConfigurations"]>[0]) =>
      db.findConfigurations(query).map(({ id }) => id);
    expect([ids({ sharesAtomsWith: original }), ids({ sharesBondsWith: original })]).toEqual([[1, 2], [1]]);
    expect(original.structure).toEqual(start);
  });

  test("any run of copies, edits and deletions keeps each structure, and leaves no unused row", async () => {
    const db = await database();
    const named = (name: string): Structure => ({ ...water, attributes: { name: [name, null, null] } });
    const structure = fc.constantFrom(water, boxed, named("a"), named("b"), hydroxide, centrosymmetric);
    const step = fc.tuple(fc.constantFrom("copy", "set", "delete"), fc.nat(), structure);
    fc.assert(
      fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
        const system = db.createSystem();
        const expected: Structure[] = [];
        for (const [action, choice, next] of steps) {
          const position = choice % expected.length;
          const chosen = system.configurations[position];
          if (!chosen) system.createConfiguration(next);
          else if (action === "copy") chosen.copy();
          else if (action === "set") chosen.setStructure(next);
          else system.deleteConfiguration(chosen);
          if (!chosen || action === "copy") expected.push(expected[position] ?? next);
          else expected.splice(position, 1, ...(action === "set" ? [next] : []));
        }
        expect(system.configurations.map((each) => each.structure)).toEqual(expected);
        expect(Math.max(...Object.values(db.sweep()))).toBe(0);
        db.deleteSystem(system);
      }),
      { numRuns: 50 },
    );
  });
});

describe("deletion", () => {
  test("the last configuration takes over, and the file keeps no trace", async () => {
    const db = await database();
    const { system } = db.add(water);
    const secret = system.createConfiguration({ ...hydroxide, attributes: { name: ["confidential", null] } });
    expect(() => db.createSystem().deleteConfiguration(secret)).toThrow("not one of system 2");
    system.deleteConfiguration(secret);
    expect(system.configuration?.id).toBe(1);
    expect((await dump(db)).system?.[0]).toEqual([1, "", null]);
    expect(new TextDecoder("latin1").decode(db.export())).not.toContain("confidential");
    expect(() => secret.name).toThrow("was deleted");
  });

  test("sweep removes what Python's deletion leaves", async () => {
    const db = await database();
    db.addAll([boxed, hydroxide]);
    const python = await edited(db, "PRAGMA foreign_keys = ON; DELETE FROM system WHERE id = 1");
    expect(python.sweep()).toEqual({ atom: 3, atomset: 1, bond: 2, bondset: 1, cell: 1, symmetry: 1 });
    db.deleteSystem(db.systems[0]!);
    expect(python.diff(db)).toEqual([]);
  });
});

describe("attributes", () => {
  test("a declared one has its type and default, also after saving", async () => {
    const first = await database();
    first.add(water);
    const definition = { name: "it's", type: "str", default: "o'k" } as const;
    first.defineAttribute(definition);
    first.defineAttribute({ name: "layer", type: "int", perConfiguration: true });
    const db = await database(first.export());
    db.defineAttribute(definition);
    db.add(hydroxide);
    expect(db.attributes[0]).toEqual(definition);
    expect(db.configurations.map(({ structure }) => structure.attributes?.["it's"]?.join())).toEqual([
      "o'k,o'k,o'k",
      "o'k,o'k",
    ]);
    expect(() => db.add({ ...water, attributes: { layer: [1, 2.5, 3] } })).toThrow(
      "cannot hold 2.5 (position 1)",
    );
    expect(() => db.defineAttribute({ ...definition, type: "int", default: 1 })).toThrow(
      "is str with the default",
    );
    expect(() => db.defineAttribute({ name: "n", type: "int", default: "1" })).toThrow(
      "cannot have the default",
    );
    expect(() => db.defineAttribute({ name: "isotope", type: "str" })).toThrow("is int, not str");
  });

  test("configurations that differ in one of their own still share atoms", async () => {
    const db = await database();
    db.defineAttribute({ name: "q", type: "float", perConfiguration: true });
    const frames = [1, 2].map((q) => ({ ...water, attributes: { q: Float64Array.of(q, 0, 0) } }));
    const [first, second] = db.addAll(frames.map((frame, k) => ({ ...frame, configurationNumber: k + 1 })));
    expect([first!.structure, second!.structure]).toEqual(frames);
    expect(db.findConfigurations({ sharesAtomsWith: first })).toHaveLength(2);
    second!.setStructure(water);
    expect([first!.structure, second!.structure]).toEqual([frames[0], water]);
  });

  test("text that a column of numbers would alter is refused", async () => {
    const db = await database();
    db.add({ ...water, attributes: { site: [1, 2, 3] } });
    expect(() => db.add({ ...water, attributes: { site: ["A", "007", null] } })).toThrow('cannot hold "007"');
  });

  test("those of bonds stay with their bonds and their configuration", async () => {
    const original = (await database()).add(water);
    original.setBondAttribute("kind", ["first", "second"]);
    const copy = original.copy();
    copy.setBondAttribute("length", Float64Array.of(0.9, 1.1));
    const bonds = { i: Uint32Array.of(2, 1), j: Uint32Array.of(0, 2), order: Uint8Array.of(2, 1) };
    copy.setStructure({ ...water, bonds, attributes: { name: ["O", null, null] } });
    expect(copy.bondAttributes).toEqual({ kind: ["second", null], length: Float64Array.of(1.1, Number.NaN) });
    expect(original.bondAttributes).toEqual({ kind: ["first", "second"] });
    expect(() => original.setBondAttribute("kind", ["one"])).toThrow("expected 2 values");
    original.setBondAttribute("kind", null);
    expect(original.bondAttributes).toEqual({});
  });
});
