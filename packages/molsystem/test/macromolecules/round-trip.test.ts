import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../../scripts/testing.js";
import {
  bondOffsets,
  createStructure,
  FormatError,
  hillFormula,
  parseStructures,
  type Structure,
  spaceGroupNumber,
  withBondOffsets,
} from "../../src/index.js";
import { molecules } from "../samples.js";
import { bondsOf, COMPONENT_CIF, ENSEMBLE_CIF, PEPTIDE_PDB, read, TEMPLATES_CIF, write } from "./helpers.js";

const through = (structures: readonly Structure[], format: string): Structure[] =>
  read(write(structures, format).text, format, { alternates: "all" }).structures;

/** Structures that PDB can hold, with names and residues that often repeat. */
const residues: fc.Arbitrary<Structure> = molecules.chain((molecule) => {
  const each = <T>(value: fc.Arbitrary<T>) =>
    fc.array(value, { minLength: molecule.atomicNumbers.length, maxLength: molecule.atomicNumbers.length });
  const numbers = (value: fc.Arbitrary<number>) => each(value).map((values) => Float64Array.from(values));
  return fc
    .record({
      name: each(fc.constantFrom("CA", "O5'", "HG11", "1HB", `H"'`, "?", "_x")),
      "_atom_site.group_PDB": each(fc.constantFrom("ATOM", "HETATM")),
      "_atom_site.label_comp_id": each(fc.constantFrom("ALA", "A", "TIP3")),
      "_atom_site.auth_asym_id": each(fc.constantFrom("A", "a", "1")),
      "_atom_site.auth_seq_id": numbers(fc.constantFrom(-999, 0, 9999, 10_000, 2_436_111)),
      "_atom_site.B_iso_or_equiv": numbers(fc.integer({ min: 1, max: 99_999 }).map((value) => value / 100)),
      formal_charge: numbers(fc.constantFrom(-2, 1, 3)),
    })
    .map((attributes) =>
      createStructure({
        atomicNumbers: molecule.atomicNumbers,
        coordinates: molecule.coordinates.map((value) => Math.trunc(value * 100) / 1000 + 0),
        bonds: { ...molecule.bonds, order: molecule.bonds.order.map((order) => Math.min(order, 3)) },
        attributes: { ...attributes },
        cell: [10.5, 20.25, 30.125, 80, 95.5, 100],
        statedGroup: "P -1",
      }),
    );
});

const pairs = (structure: Structure): string[] => [
  ...new Set(bondsOf(structure).map((bond) => bond.split(":")[0]!)),
];
const hasSimpleBonds = (structure: Structure): boolean =>
  pairs(structure).length === structure.bonds.i.length;

function expectSame(copy: Structure, original: Structure): void {
  const { bonds: _, ...rest } = original;
  expect(copy).toMatchObject(rest);
  expect(bondsOf(copy)).toEqual(bondsOf(original));
}

test.each(["pdb", "mmcif", "pdb mmcif pdb"])("models with residues survive %s", (route) => {
  fc.assert(
    fc.property(fc.array(residues.filter(hasSimpleBonds), { minLength: 1, maxLength: 3 }), (models) => {
      const numbered = models.map((model, k) =>
        models.length > 1 ? { ...model, configurationNumber: k + 1 } : model,
      );
      const copies = route.split(" ").reduce(through, numbered);
      expect(copies).toHaveLength(models.length);
      for (const [k, copy] of copies.entries()) expectSame(copy, numbered[k]!);
    }),
    { numRuns: 30 },
  );
});

test("molecules survive mmCIF with their names and spin", () => {
  fc.assert(
    fc.property(molecules.filter(hasSimpleBonds), (molecule) => {
      const named = {
        ...molecule,
        systemName: "it's a",
        configurationName: "b",
        charge: 2,
        multiplicity: molecule.multiplicity + 2,
      };
      for (const copy of through([named, named], "mmcif")) expectSame(copy, named);
    }),
    { numRuns: 40 },
  );
});

test("bonds across the cell survive mmCIF", () => {
  const chain = createStructure({
    symbols: ["C", "C"],
    coordinates: [0, 0, 0, 1.2, 0, 0],
    cell: [2.6, 9, 9, 90, 90, 90],
    bonds: [
      [0, 1, 3],
      [0, 1, 1],
    ],
  });
  const [copy] = through([withBondOffsets(chain, Int32Array.of(0, 0, 0, -1, 0, 0))], "mmcif");
  expect([[...copy!.bonds.order], [...bondOffsets(copy!)]]).toEqual([
    [3, 1],
    [0, 0, 0, -1, 0, 0],
  ]);
});

test("an entry goes from PDB to mmCIF and back unchanged", () => {
  const { structures } = read(PEPTIDE_PDB, "pdb", { alternates: "all" });
  expect(write(through(structures, "mmcif"), "pdb").text).toBe(write(structures, "pdb").text);
});

describe.each([
  ["pdb", PEPTIDE_PDB],
  ["cif", ENSEMBLE_CIF + TEMPLATES_CIF],
  ["mmcif", COMPONENT_CIF],
])("%s", (format, text) => {
  test("is known by its content, with CRLF and blank lines", () => {
    expect(parseStructures(`\uFEFF\n${text.replaceAll("\n", "\r\n\r\n")}`)).toEqual(
      read(text, format).structures,
    );
  });

  test("when damaged is read, or refused with its file and line", () => {
    const insert = fc.string({ unit: fc.constantFrom(..." \n'\";?.-_#*9eX"), maxLength: 3 });
    fc.assert(
      fc.property(fc.nat(text.length - 2), fc.constantFrom(0, 1, 7, 80, 9999), insert, (at, lost, added) => {
        try {
          expect(
            read(text.slice(0, at + 1) + added + text.slice(at + 1 + lost), format).structures,
          ).not.toEqual([]);
        } catch (error) {
          if (!(error instanceof FormatError)) throw error;
          expect(error.message).toMatch(/^x\.\w+, line \d+: /);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

describe.skipIf(lacks("gemmi"))("gemmi reads what we write", () => {
  test.each([
    ["pdb", "cif"],
    ["mmcif", "pdb"],
  ])("as %s", (format, other) => {
    const { structure } = read(PEPTIDE_PDB, "pdb", { alternates: "all" });
    const [ours, theirs] = [
      join(scratch(), `a.${format === "pdb" ? "pdb" : "cif"}`),
      join(scratch(), `b.${other}`),
    ];
    writeFileSync(ours, write(structure, format).text);
    execFileSync("gemmi", ["convert", ours, theirs]);
    const atoms = ({ atomicNumbers, coordinates, attributes = {} }: Structure): string[] =>
      Array.from(atomicNumbers, (z, k) => {
        const fields = [
          "label_comp_id",
          "auth_asym_id",
          "auth_seq_id",
          "label_alt_id",
          "occupancy",
          "B_iso_or_equiv",
        ];
        return [
          z,
          coordinates[3 * k],
          attributes.formal_charge?.[k],
          ...fields.map((name) => attributes[`_atom_site.${name}`]?.[k]),
        ].join();
      }).sort();
    const copy = read(readFileSync(theirs, "utf8"), other, { alternates: "all" }).structure;
    expect([atoms(copy), copy.cell, copy.statedGroup]).toEqual([
      atoms(structure),
      structure.cell,
      structure.statedGroup,
    ]);
  });
});

describe.skipIf(!hasReference)("the reference files", () => {
  const measures: Record<string, (structure: Structure) => unknown> = {
    name: ({ systemName }) => systemName,
    atoms: ({ atomicNumbers }) => atomicNumbers.length,
    bonds: ({ bonds }) => bonds.i.length,
    formula: hillFormula,
    charge: ({ charge }) => charge,
    cell: ({ cell }) => cell,
    space_group_number: spaceGroupNumber,
  };
  const load = (...parts: string[]): Structure[] =>
    parseStructures(readFileSync(reference(...parts)), { filename: parts.at(-1) });

  test.each(
    "1n9v.cif 1A8O.cif 1LCD.cif.gz acy.mmcif aminoacids.mmcif 1A8O.pdb 1LCD.pdb.gz 3TR_model.pdb".split(" "),
  )("%s", (file) => {
    const expected = JSON.parse(readFileSync(reference("molsystem/structures/expected.json"), "utf8")).files[
      file
    ];
    const structures = load("molsystem/structures", file);
    expect(structures).toHaveLength(expected.structures.value);
    expect("cell" in structures[0]!).toBe("cell" in expected);
    for (const [key, measure] of Object.entries(measures)) {
      if (key in expected) expect(structures.map(measure), key).toEqual(expected[key].value);
    }
  });

  test("Python SEAMM's final_structure.mmcif", () => {
    const [water] = load("flowcharts/written/a-smiles-xtb/job", "final_structure.mmcif");
    expect([hillFormula(water!), bondsOf(water!)]).toEqual(["H2O", ["0-1:1", "0-2:1"]]);
  });
});
