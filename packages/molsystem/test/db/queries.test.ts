import fc from "fast-check";
import { expect, test } from "vitest";
import { type Condition, parsePropertyDefinitions, type SystemDB } from "../../src/index.js";
import { database, edited, water } from "../samples.js";

const ENERGY = "energy#Psi4#HF/6-31G*";
const ids = (found: readonly { id: number }[]): number[] => found.map(({ id }) => id);

async function sample(): Promise<SystemDB> {
  const db = await database();
  db.addAll(
    ["water", "Water", "water*", "ice", "ice"].map((systemName, k) => ({
      ...water,
      systemName,
      configurationName: k < 2 ? `start ${k}` : "",
      properties: [
        { name: ENERGY, type: "float", units: "E_h", value: -k },
        ...(k % 2 ? [{ name: "label", type: "str", value: `odd ${k}` } as const] : []),
      ],
    })),
  );
  db.systems[4]!.properties.set({ name: "label", type: "str", value: "odd system" });
  return db;
}

test("look-up by id and exact name", async () => {
  const db = await sample();
  expect([db.systemCount, db.configurationCount, db.schemaVersion]).toEqual([5, 5, "1.0"]);
  expect([2, "water*", "wat*", 9, "2"].map((key) => db.getSystem(key)?.id)).toEqual([
    2,
    3,
    undefined,
    undefined,
    undefined,
  ]);
  expect(() => db.getSystem("ice")).toThrow('More than one system is named "ice"');
  expect(db.getConfiguration("start 1")).toBe(db.configurations[1]);
  expect([1, 3, ""].map((key) => db.systems[2]!.getConfiguration(key)?.id)).toEqual([undefined, 3, 3]);
  db.system = db.systems[0]!;
  db.createSystem("aside", { makeCurrent: false });
  expect(db.system?.id).toBe(1);
});

test("look-up by glob", async () => {
  const db = await sample();
  const names = ["water*", "[wW]ater", "water[*]", ["i?e", "W*", "ice"], [], "' OR 1 --"];
  expect(names.map((name) => ids(db.findSystems({ name })))).toEqual([
    [1, 3],
    [1, 2],
    [3],
    [2, 4, 5],
    [],
    [],
  ]);
  expect(ids(db.findConfigurations({ name: "start*", system: db.systems[1] }))).toEqual([2]);
  expect(db.configurations[1]!.properties.list("energy#*").map(({ value }) => value)).toEqual([-1]);
  expect(db.propertyDefinitions("*ab*").map(({ name }) => name)).toEqual(["label"]);
  expect(db.propertyDefinitions("density*").map(({ name }) => name)).toEqual([
    "density",
    "density#experiment",
  ]);
  expect(
    db.findProperties("l*").map(({ system, configuration, value }) => [system.id, configuration?.id, value]),
  ).toEqual([
    [2, 2, "odd 1"],
    [4, 4, "odd 3"],
    [5, undefined, "odd system"],
  ]);
});

test("queries on properties", async () => {
  const db = await sample();
  const find = (...where: Condition[]): number[] => ids(db.findConfigurations({ where }));
  expect(find([ENERGY, "<", -0.5], [ENERGY, ">=", -3])).toEqual([2, 3, 4]);
  expect(find(["label"], [ENERGY, "!=", -1])).toEqual([4]);
  expect(find(["label", "glob", "odd*"])).toEqual([2, 4]);
  expect(find(["density", ">", 0])).toEqual([]);
  expect(ids(db.findSystems({ where: [["label", "glob", "odd*"]] }))).toEqual([5]);
  expect(() => find(["energy"])).toThrow('No property is named "energy"');
  expect(() => find([ENERGY, "<", "0"])).toThrow("cannot compare");
  expect(() => find([ENERGY, "like" as "=", 0])).toThrow("Unknown operator");
});

test("of two rows for one value, the later counts", async () => {
  const db = await edited(
    await sample(),
    "INSERT INTO float_data VALUES (NULL, 2, 2, 1, 7), (NULL, 3, 3, 1, NULL)",
  );
  expect(ids(db.findConfigurations({ where: [[ENERGY, "<", 0]] }))).toEqual([4, 5]);
  expect(db.findProperties("energy*").map(({ value }) => value)).toEqual([0, 7, -3, -4]);
});

test("definitions are added all or none", async () => {
  const db = await database();
  const gap = { name: "gap", type: "float", units: "eV" } as const;
  expect(() => db.defineProperties([gap, { name: "density", type: "int" }])).toThrow(
    "defined as float in g/mL",
  );
  expect(db.propertyDefinition("gap")).toBeUndefined();
  db.defineProperties([gap, gap]);
  expect(db.propertyDefinitions("gap")).toEqual([gap]);
});

test("definitions in CSV, as spreadsheets save it", () => {
  const text =
    '\uFEFFTYPE;Property;units;Description;URL\r\n\r\nFloat;gap;Å;"one; ""two""\r\nthree";x\r\nstr;label\r\n';
  const expected = [
    { name: "gap", type: "float", units: "Å", description: 'one; "two"\nthree' },
    { name: "label", type: "str" },
  ];
  expect(parsePropertyDefinitions(text)).toEqual(expected);
  expect(parsePropertyDefinitions(Buffer.from(text, "utf16le"))).toEqual(expected);
  expect(() => parsePropertyDefinitions(`${text}real;x`)).toThrow(
    'Line 6: The property "x" has the type "real"',
  );
  expect(() => parsePropertyDefinitions('name,type\n"open,int')).toThrow("Line 2: a quoted field");
  expect(() => parsePropertyDefinitions("name,type\na,b,int")).toThrow("Line 2: there are more fields");
  expect(() => parsePropertyDefinitions("")).toThrow("expected the column titles");
});

test("any quoted text returns from CSV", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("a", '"', ",", ";", "\n", " ", "é") }), (inner) => {
      const name = `<${inner}>`;
      expect(parsePropertyDefinitions(`name,type\n"${name.replaceAll('"', '""')}",int`)).toEqual([
        { name, type: "int" },
      ]);
    }),
  );
});
