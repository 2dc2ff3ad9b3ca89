import fc from "fast-check";
import { expect, test } from "vitest";
import type { Property, PropertyValue } from "../src/index.js";
import { bare, database, edited, water } from "./samples.js";

const energy: Property = {
  name: "energy#Psi4#HF/6-31G*",
  type: "float",
  units: "E_h",
  description: "Total",
  value: -76,
};

test("values replace earlier ones, and names are exact", async () => {
  const db = await database();
  const { properties } = db.add(water);
  const polarized = { ...energy, name: `${energy.name}*`, value: -76.02 };
  for (const property of [{ ...energy, value: 0 }, polarized, energy]) properties.set(property);
  expect(properties.list()).toEqual([energy, polarized]);
  expect(properties.get(energy.name)).toEqual({ value: -76, units: "E_h" });
  expect(properties.get("energy*")).toBeUndefined();
  expect(
    (await bare(db.export())).rows("SELECT configuration, system, typeof(value) FROM float_data"),
  ).toEqual([
    [1, 1, "real"],
    [1, 1, "real"],
  ]);
  properties.delete(energy.name);
  expect(properties.list()).toEqual([polarized]);
});

test("a system and its configurations each have their own values", async () => {
  const configuration = (await database()).add({ ...water, properties: [energy] });
  const { properties } = configuration.system;
  expect(properties.get(energy.name)).toBeUndefined();
  properties.set({ ...energy, value: 1 });
  expect(properties.list()).toEqual([{ ...energy, value: 1 }]);
  properties.clear();
  expect([properties.list(), configuration.properties.list()]).toEqual([[], [energy]]);
});

test.each<[Partial<Property>, string]>([
  [{ units: "eV" }, "defined as float in E_h, not float in eV"],
  [{ units: undefined }, "not float without units"],
  [{ type: "int" }, "not int in E_h"],
  [{ name: "density", units: "kg/m^3" }, "defined as float in g/mL"],
  [{ value: Number.NaN }, "cannot hold NaN"],
  [{ value: "-76" }, 'cannot hold "-76"'],
  [{ name: "steps", type: "int", value: 1.5 }, "cannot hold 1.5"],
])("refuses %j and changes nothing", async (fields, message) => {
  const { properties } = (await database()).add({ ...water, properties: [energy] });
  expect(() => properties.set({ ...energy, ...fields })).toThrow(message);
  expect(properties.list()).toEqual([energy]);
});

test("standard names are defined before they are used", async () => {
  const db = await database();
  expect(db.propertyDefinition("unit cell volume")).toMatchObject({ type: "float", units: "Å^3" });
  expect(db.propertyDefinition(energy.name)).toBeUndefined();
  db.add({ ...water, properties: [energy] });
  expect({ ...db.propertyDefinition(energy.name), value: -76 }).toEqual(energy);
});

test("values of every type return unchanged", async () => {
  const { properties } = (await database()).add(water);
  const values = fc.oneof(
    fc.tuple(
      fc.constant("float" as const),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
    ),
    fc.tuple(fc.constant("int" as const), fc.maxSafeInteger()),
    fc.tuple(fc.constant("str" as const), fc.string({ unit: "grapheme" })),
    fc.tuple(
      fc.constant("json" as const),
      fc.json().map((text): PropertyValue => JSON.parse(text)),
    ),
  );
  fc.assert(
    fc.property(values, ([type, value]) => {
      properties.set({ name: type, type, value });
      expect(properties.get(type)?.value).toEqual(value);
    }),
  );
});

test("NaN is as Python stores it: a bare word in JSON, and no value as a float", async () => {
  const value = [Number.NaN, Number.NEGATIVE_INFINITY, 'a "NaN"'];
  const db = await database();
  db.add({ ...water, properties: [energy, { name: "list", type: "json", value }] });
  expect((await bare(db.export())).rows("SELECT value FROM json_data")).toEqual([
    ['[NaN,-Infinity,"a \\"NaN\\""]'],
  ]);
  const { properties } = (await edited(db, "UPDATE float_data SET value = NULL")).configurations[0]!;
  expect(properties.list()).toEqual([{ name: "list", type: "json", value }]);
  expect(properties.get(energy.name)).toBeUndefined();
});
