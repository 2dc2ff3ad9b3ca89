import { describe, expect, test } from "vitest";
import { centrosymmetric, water } from "../samples.js";
import { acetate, benzene, expectClose, parsed, written } from "./support.js";

describe("QCSchema", () => {
  const hydride = {
    symbols: ["Li", "H", "He"],
    geometry: [0, 0, 0, 0, 0, 3, 0, 0, 9],
    connectivity: [[0, 1, 1]],
  };
  const read = (document: unknown) => parsed(JSON.stringify(document, null, 1), "qcschema");

  test("is read in bohr, with atoms from 0, also from inside a result", () => {
    const { first } = read({
      schema_name: "qcschema_output",
      molecule: { ...hydride, molecular_charge: 1.0, molecular_multiplicity: 4 },
    });
    expectClose(first.coordinates.slice(3, 6), [0, 0, 1.5875316327], 1e-9);
    expect(first).toMatchObject({
      charge: 1,
      multiplicity: 4,
      bonds: { i: Uint32Array.of(0), j: Uint32Array.of(1) },
    });
  });

  test("marks as isotopes only the masses that are not the commonest, and leaves out ghosts", () => {
    for (const masses of [{ mass_numbers: [7, 2, -1] }, { masses: [7.0160034, 2.0141018, 4.0026] }]) {
      const { first, warnings } = read({ ...hydride, ...masses, real: [true, true, false] });
      expect([first.attributes, warnings]).toEqual([
        { isotope: Float64Array.of(0, 2) },
        ["ghost atoms are left out"],
      ]);
    }
  });

  test.each([
    [{ geometry: [0, 0] }, '"geometry" should be a list of 9 numbers, in bohr'],
    [{ symbols: ["Li", "H", "Qq"] }, '"Qq" in "symbols" is not an element'],
    [{ connectivity: [[1, 3, 1]] }, '"connectivity" should be rows of two atoms, from 0 to 2'],
    [{ molecular_charge: 0.5 }, '"molecular_charge" should be a whole number'],
    [{ symbols: null }, "expected a QCSchema molecule"],
  ])("refuses %j", (change, message) => expect(() => read({ ...hydride, ...change })).toThrow(message));

  test("gives the line of malformed JSON", () => {
    expect(() => parsed('{\n"a": 1,\n"b" 2\n}', "qcschema")).toThrow("line 3: the JSON is malformed");
  });

  test("is written in bohr, with aromatic bonds as 1.5", () => {
    const document = JSON.parse(written(acetate, "qcschema").text);
    expect(document).toMatchObject({
      schema_name: "qcschema_molecule",
      schema_version: 2,
      name: "acetate",
      molecular_charge: -1,
      molecular_multiplicity: 1,
    });
    expect(document.geometry[0]).toBeCloseTo(3.779452249, 8);
    expect(JSON.parse(written(benzene, "qcschema").text).connectivity[0]).toEqual([0, 1, 1.5]);
  });
});

describe("the CMS schema", () => {
  test("has SEAMM's keys in their order, and counts each configuration's atoms from 1", () => {
    const frames = [1, 2].map((configurationNumber) => ({
      ...water,
      systemName: "w",
      configurationName: "c",
      configurationNumber,
    }));
    const configuration = {
      symbols: ["O", "H", "H"],
      periodicity: 0,
      charge: 0,
      multiplicity: 1,
      coordinates: {
        "coordinate system": "Cartesian",
        units: "Å",
        coordinates: [
          [0, 0, 0.1173],
          [0, 0.7572, -0.4692],
          [0, -0.7572, -0.4692],
        ],
      },
      bonds: [
        [1, 2, 1],
        [1, 3, 1],
      ],
      name: "c",
    };
    expect(JSON.stringify(JSON.parse(written(frames, "cms").text))).toBe(
      JSON.stringify({
        "schema name": "cms_schema",
        "schema version": "1.0",
        systems: [{ name: "w", configurations: [configuration, configuration] }],
      }),
    );
  });

  test("has the fractions and labels of the whole cell", () => {
    const [configuration] = JSON.parse(
      written({ ...centrosymmetric, attributes: { name: ["Cl1"] } }, "cms").text,
    ).systems[0].configurations;
    expect(configuration).toMatchObject({
      periodicity: 3,
      cell: [4, 8, 16, 90, 90, 90],
      coordinates: { "coordinate system": "fractional" },
    });
    expect(configuration.coordinates.coordinates.map(([x]: number[]) => (x! + 1) % 1)).toEqual([0.25, 0.75]);
    expect(configuration["atom labels"]).toHaveLength(2);
  });
});
