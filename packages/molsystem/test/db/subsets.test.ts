import { expect, test } from "vitest";
import { createStructure, type Structure } from "../../src/index.js";
import { bare, centrosymmetric, database, hydroxide, water } from "../samples.js";

/** Water as O H H, hydrogen fluoride across the boundary of the cell, and water as H O H. */
const box: Structure = createStructure({
  symbols: ["O", "H", "H", "F", "H", "H", "O", "H"],
  coordinates: [...water.coordinates, 7.5, 4, 4, 0.42, 4, 4, 3, 0.76, 3, 3, 0, 3.6, 3, -0.76, 3],
  bonds: [
    [0, 1, 1],
    [0, 2, 1],
    [3, 4, 1],
    [5, 6, 1],
    [6, 7, 1],
  ],
  cell: [8, 8, 8, 90, 90, 90],
});

test("templates are unique by name and category", async () => {
  const db = await database();
  const { templates } = db;
  const label = templates.create("ala");
  const full = await templates.createFull("ala", db.add(water), "residue");
  expect(full).toMatchObject({ category: "residue", canonicalSmiles: "O", configuration: { id: 1 } });
  expect(() => templates.create("ala")).toThrow('exists in the category "general"');
  expect([templates.count, templates.get("ala"), templates.list({ category: "res*" })]).toEqual([
    2,
    label,
    [full],
  ]);
  templates.delete(full);
  templates.create("other");
  expect(() => templates.delete(full)).toThrow("was deleted");
});

test("a full template orders its subsets' atoms, and checks them", async () => {
  const db = await database();
  const full = db.templates.create("water", { configuration: db.add(water) });
  const label = db.templates.create("chosen");
  const { subsets } = db.add(box);
  const made = [subsets.create(full, [6, 7, 5]), ...subsets.createAll(label, [[4, 0], []])];
  expect(made.map(({ atoms }) => atoms)).toEqual([[6, 7, 5], [0, 4], []]);
  expect([subsets.list(), subsets.list(full)]).toEqual([made, [made[0]]]);
  expect(
    (await bare(db.export())).rows("SELECT * FROM subset_atom WHERE subset = 1 ORDER BY templateatom"),
  ).toEqual([
    [10, 1, 1],
    [11, 1, 2],
    [9, 1, 3],
  ]);
  expect(() => subsets.create(full, [5, 6, 7])).toThrow("needs O in place 0, but atom 5 is H");
  expect(() => subsets.create(full, [0, 1])).toThrow("needs 3 atoms, not 2");
  expect(() => subsets.createAll(label, [[1], [8]])).toThrow("count from 0 to 7");
  expect(() => subsets.create(label, [1, 1])).toThrow("twice");
  subsets.delete(made[1]!);
  expect(() => subsets.delete(made)).toThrow("Subset 2 was deleted");
  expect(subsets.list()).toEqual([made[0], made[2]]);
  subsets.clear();
  expect(subsets.list()).toEqual([]);
});

test("subsets survive copies and new attributes, and go with their template's configuration", async () => {
  const db = await database();
  const pattern = db.add(water);
  const original = db.add(box);
  original.subsets.create(db.templates.create("water", { configuration: pattern }), [6, 7, 5]);
  const copy = original.copy();
  pattern.copy();
  pattern.setStructure({ ...water, attributes: { name: ["O", "Ha", "Hb"] } });
  copy.setStructure({ ...box, attributes: { type: [..."abcdefgh"] } });
  expect([original, copy].map(({ subsets }) => subsets.list().map(({ atoms }) => atoms))).toEqual([
    [[6, 7, 5]],
    [[6, 7, 5]],
  ]);
  expect(
    (await bare(db.export()))
      .rows("SELECT DISTINCT name FROM subset_atom JOIN atom ON id = templateatom ORDER BY 1")
      .flat(),
  ).toEqual(["Ha", "Hb", "O"]);
  pattern.system.deleteConfiguration(pattern);
  expect([db.templates.count, copy.subsets.list()]).toEqual([0, []]);
});

test("a subset for each molecule", async () => {
  const db = await database();
  const { subsets } = db.add(box);
  subsets.createForMolecules();
  subsets.createForMolecules();
  expect(subsets.list().map(({ atoms }) => atoms)).toEqual([
    [0, 1, 2],
    [3, 4],
    [5, 6, 7],
  ]);
  expect(() => db.add(centrosymmetric).subsets.createForMolecules()).toThrow("wholeCell");
});

test("a template for each kind of molecule, which later configurations reuse", async () => {
  const db = await database();
  const configuration = db.add(box);
  const { templates, subsets } = await configuration.subsets.createMoleculeTemplates();
  expect(templates.map(({ name, category, canonicalSmiles }) => [name, category, canonicalSmiles])).toEqual([
    ["O", "molecule", "O"],
    ["F", "molecule", "F"],
  ]);
  expect(subsets.map(({ template, atoms }) => [template.name, atoms[0]])).toEqual([
    ["O", 0],
    ["F", 3],
    ["O", 6],
  ]);
  expect([configuration.subsets.list(), db.system?.id]).toEqual([subsets, configuration.system.id]);
  const fluoride = templates[1]!.configuration!.structure;
  expect([fluoride.cell, fluoride.coordinates[3]! - fluoride.coordinates[0]!]).toEqual([
    undefined,
    expect.closeTo(0.92, 10),
  ]);

  const reordered = createStructure({
    symbols: ["H", "H", "O"],
    coordinates: [0, 0.76, 0, 0, -0.76, 0, 0, 0, 0.6],
    bonds: [
      [0, 2, 1],
      [1, 2, 1],
    ],
  });
  const again = await db.add(reordered).subsets.createMoleculeTemplates();
  expect([again.templates[0]?.id, again.subsets[0]?.atoms[0], db.templates.count]).toEqual([
    templates[0]!.id,
    2,
    2,
  ]);
});

test("molecule templates may be bare labels, and never take over another molecule's name", async () => {
  const db = await database();
  db.templates.create("O", { category: "molecule", configuration: db.add(hydroxide) });
  const made = await db.add(water).subsets.createMoleculeTemplates({ full: false, subsets: false });
  expect(made).toEqual({
    templates: [{ id: 2, name: "O (2)", category: "molecule", canonicalSmiles: "O" }],
    subsets: [],
  });
});
