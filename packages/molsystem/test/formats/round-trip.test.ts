import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  FormatError,
  groupBySystem,
  type Property,
  parseStructures,
  type Structure,
  spaceGroupNumber,
} from "../../src/index.js";
import { water } from "../samples.js";
import {
  acetate,
  cells,
  charged,
  expectClose,
  properties,
  pyrrole,
  roundTrip,
  texts,
  written,
} from "./support.js";

const RUNS = { numRuns: 60 };
const state = ({ atomicNumbers, charge, multiplicity }: Structure) => ({
  atomicNumbers,
  charge,
  multiplicity,
});
const names = ({ systemName, configurationName }: Structure) => ({ systemName, configurationName });
const byName = (list: readonly Property[] = []) => new Map(list.map((property) => [property.name, property]));
const periodic = fc
  .tuple(charged, fc.option(cells))
  .map(([structure, cell]) => (cell ? { ...structure, cell } : structure));

describe("what is written is read back", () => {
  test.each([false, true])("sdf, exactly (V3000: %s)", (v3000) => {
    fc.assert(
      fc.property(periodic, properties, (given, list) => {
        const structure = {
          ...given,
          coordinates: given.coordinates.map((value) => value / 3),
          properties: list,
        };
        const [back] = roundTrip([structure], "sdf", { v3000 });
        expect([state(back!), names(back!)]).toEqual([state(structure), names(structure)]);
        expect([back!.coordinates, back!.bonds, back!.cell]).toEqual([
          structure.coordinates,
          structure.bonds,
          structure.cell,
        ]);
        expect(back!.properties ?? []).toEqual(list);
      }),
      RUNS,
    );
  });

  test.each([false, true])("mol, with the atoms' own marks (V3000: %s)", (v3000) => {
    const marks = fc.array(fc.tuple(fc.integer({ min: -6, max: 6 }), fc.nat(250), fc.nat(2)), {
      minLength: 80,
      maxLength: 80,
    });
    fc.assert(
      fc.property(charged, marks, (structure, rows) => {
        const column = (k: number) =>
          Float64Array.from(structure.atomicNumbers, (_, atom) => (atom === 0 ? 1 : rows[atom]![k]!));
        const attributes = { formal_charge: column(0), isotope: column(1), radical_electrons: column(2) };
        const bonds = { ...structure.bonds, order: structure.bonds.order.map((order) => Math.min(order, 3)) };
        const [back] = roundTrip([{ ...structure, attributes, bonds }], "mol", { v3000 });
        expect([back!.atomicNumbers, back!.bonds, back!.attributes]).toEqual([
          structure.atomicNumbers,
          bonds,
          attributes,
        ]);
        expectClose(back!.coordinates, structure.coordinates, 1e-9);
      }),
      RUNS,
    );
  });

  test.each(["xyz", "extxyz"])("%s", (format) => {
    fc.assert(
      fc.property(fc.array(periodic, { minLength: 1, maxLength: 3 }), (structures) => {
        roundTrip(structures, format).forEach((back, k) => {
          const structure = structures[k]!;
          expect([state(back), names(back)]).toEqual([state(structure), names(structure)]);
          expectClose(back.coordinates, structure.coordinates, 1e-9);
          expectClose(back.cell ?? [], structure.cell ?? [], 1e-11);
        });
      }),
      RUNS,
    );
  });

  test("extxyz, with vectors, attributes and properties", () => {
    fc.assert(
      fc.property(periodic, properties, (given, list) => {
        const { atomicNumbers, coordinates } = given;
        const attributes = {
          name: Array.from(atomicNumbers, (z) => (z % 3 ? `A${z}` : null)).with(0, "7"),
          "charges_oplsaa+": Float64Array.from(atomicNumbers, (z) => (z % 2 ? z / 7 : Number.NaN)),
        };
        const vectors = {
          velocities: coordinates.map((value) => value / 1e5),
          gradients: coordinates.toReversed(),
        };
        const [back] = roundTrip([{ ...given, ...vectors, attributes, properties: list }], "extxyz");
        expectClose(back!.velocities, vectors.velocities, 1e-10);
        expectClose(back!.gradients, vectors.gradients, 1e-8);
        expect([back!.attributes, byName(back!.properties)]).toEqual([attributes, byName(list)]);
      }),
      { numRuns: 200 },
    );
  });

  test.each(["mol2", "qcschema"])("%s", (format) => {
    fc.assert(
      fc.property(fc.array(fc.tuple(charged, texts), { minLength: 1, maxLength: 3 }), (entries) => {
        // mol2 takes an aromatic bond to an oxygen for that of a carboxylate.
        const structures = entries.map(([{ configurationName: _, ...structure }, systemName]) => ({
          ...structure,
          systemName,
          atomicNumbers: structure.atomicNumbers.map((z) => (z === 8 ? 16 : z)),
        }));
        roundTrip(structures, format).forEach((back, k) => {
          const structure = structures[k]!;
          expect([state(back), back.systemName, back.bonds]).toEqual([
            state(structure),
            structure.systemName,
            structure.bonds,
          ]);
          expectClose(back.coordinates, structure.coordinates, 1e-9);
        });
      }),
      RUNS,
    );
  });

  test.each(["sdf", "xyz", "mol2"])(
    "%s keeps a group that is only stated, so that the atoms do not pass for a full cell",
    (format) => {
      const [back] = roundTrip(
        [{ ...water, cell: [40, 40, 80, 90, 90, 90], statedGroup: "P 43 21 2" }],
        format,
      );
      expect([back!.symmetry, spaceGroupNumber(back!)]).toEqual([undefined, 96]);
    },
  );

  test.each(["sdf", "xyz", "extxyz"])(
    "%s keeps systems apart and configurations together, whatever their names",
    (format) => {
      const name = fc.constantFrom("", "a", "b", "step 1", "step 2");
      const systems = fc.array(
        fc.tuple(
          name,
          fc.array(fc.tuple(name, fc.constantFrom(water, acetate)), { minLength: 1, maxLength: 3 }),
        ),
        { minLength: 1, maxLength: 4 },
      );
      fc.assert(
        fc.property(systems, (list) => {
          const structures = list.flatMap(([systemName, configurations]) =>
            configurations.map(([configurationName, structure], k) => ({
              ...structure,
              systemName,
              configurationName,
              configurationNumber: k + 1,
            })),
          );
          const outline = (all: Structure[]) =>
            groupBySystem(all).map((system) =>
              system.map((entry) => `${entry.systemName ?? ""}/${entry.configurationName ?? ""}`),
            );
          expect(outline(roundTrip(structures, format))).toEqual(outline(structures));
        }),
        { numRuns: 200 },
      );
    },
  );
});

describe.each([
  ["sdf", false],
  ["sdf", true],
  ["xyz", false],
  ["extxyz", false],
  ["mol2", false],
  ["qcschema", false],
])("%s (V3000: %s)", (format, v3000) => {
  const crystal: Structure = {
    ...pyrrole,
    cell: [8, 9, 10, 80, 95, 105],
    gradients: pyrrole.coordinates,
    properties: [{ name: "e", type: "float", value: 1.5 }],
  };
  const { text } = written([acetate, crystal, water], format, { v3000 });
  const clean = parseStructures(text);

  test("gives structures or a FormatError wherever it is damaged, also when going on", () => {
    const junk = fc.oneof(
      fc.string({ maxLength: 3 }),
      fc.constantFrom("\n", "$$$$\n", "-1", "99999999999", '"', "@<TRIPOS>MOLECULE\n", "null"),
    );
    fc.assert(
      fc.property(
        fc.nat(text.length),
        fc.oneof(fc.nat(5), fc.nat(text.length)),
        junk,
        fc.boolean(),
        (start, length, inserted, goesOn) => {
          let outcome: unknown;
          try {
            outcome = parseStructures(text.slice(0, start) + inserted + text.slice(start + length), {
              format,
              ...(goesOn && { onError: () => {} }),
            });
          } catch (error) {
            outcome = error;
          }
          if (!Array.isArray(outcome)) expect(outcome).toBeInstanceOf(FormatError);
        },
      ),
      { numRuns: 600 },
    );
  });

  test("never gives a structure with fewer atoms or bonds when it is cut short", () => {
    const counts = (structures: Structure[]) =>
      structures.map(({ atomicNumbers, bonds }) => [atomicNumbers.length, bonds.order.length]);
    for (let end = 0; end < text.length; end += 7) {
      const errors: FormatError[] = [];
      let structures: Structure[] = [];
      try {
        structures = parseStructures(text.slice(0, end), { format, onError: (error) => errors.push(error) });
      } catch (error) {
        expect(error).toBeInstanceOf(FormatError);
      }
      expect(counts(structures)).toEqual(counts(clean).slice(0, structures.length));
    }
  });

  test("reads the same with a byte-order mark, in UTF-16, with CRLF and with stray blank lines", () => {
    for (const variant of [
      Buffer.from(`\uFEFF${text}`),
      Buffer.from(`\uFEFF${text}`, "utf16le"),
      Buffer.from(text.replaceAll("\n", "\r\n"), "latin1"),
      `\n\n${text.replace(/^(.* H .*|H .*)$/gm, "$1\n")}\n \n`,
    ]) {
      expect(parseStructures(variant)).toEqual(clean);
    }
  });
});
