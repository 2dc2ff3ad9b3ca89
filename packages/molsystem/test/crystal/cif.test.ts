import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../../scripts/testing.js";
import {
  bondLengths,
  bondOffsets,
  createStructure,
  density,
  findMolecules,
  findSymmetry,
  formatStructures,
  hillFormula,
  parseStructures,
  type Structure,
  SystemDB,
  spaceGroupNumber,
  wholeCell,
  withBondOffsets,
} from "../../src/index.js";
import {
  anyCell,
  crystal,
  diamond,
  fraction,
  generalCrystal,
  graphene,
  largestDifference,
  rockSalt,
} from "./support.js";

const XYZ = "fract_x fract_y fract_z";
const loop = (prefix: string, tags: string, ...rows: string[]): string =>
  ["loop_", ...tags.split(" ").map((tag) => prefix + tag), ...rows].join("\n");
const sites = (tags: string, ...rows: string[]): string => loop("_atom_site_", tags, ...rows);
const labelled = (...rows: string[]): string => sites(`label ${XYZ}`, ...rows);
const operators = (...rows: string[]): string => loop("_symmetry_equiv_pos_", "as_xyz", ...rows);
const bonds = (...rows: string[]): string =>
  loop("_geom_bond_", "atom_site_label_1 atom_site_label_2 distance site_symmetry_2", ...rows);
const symbol = (name: string): string => `_symmetry_space_group_name_H-M '${name}'`;
const cell = (...values: (number | string)[]): string =>
  ["length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma"]
    .map((tag, k) => `_cell_${tag} ${values[k] ?? (k < 3 ? values[0] : 90)}`)
    .join("\n");

function read(...parts: string[]): { structure: Structure; formula: string; warnings: string } {
  const warnings: string[] = [];
  const text = `data_test\n${parts.join("\n")}\n`;
  const [structure] = parseStructures(text, {
    filename: "test.cif",
    onWarning: (message) => warnings.push(message),
  });
  return { structure: structure!, formula: hillFormula(structure!), warnings: warnings.join("\n") };
}

const write = (...structures: Structure[]): string => formatStructures(structures, { format: "cif" });
const roundTrip = (structure: Structure): Structure =>
  parseStructures(write(structure), { format: "cif" })[0]!;

describe("the symmetry of a CIF", () => {
  const general = labelled("C1 0.1 0.2 0.3");

  it("comes from the operators before the symbols, and from the Hall symbol before the other", () => {
    const listed = read(cell("9.000(2)"), symbol("F m -3 m"), operators("'-x, -y, -z'", "x,y,z"), general);
    expect([listed.formula, listed.structure.symmetry]).toEqual([
      "C2",
      { group: "P -1", operators: ["x,y,z", "-x,-y,-z"] },
    ]);
    expect(listed.warnings).toContain('those of space group 2, not of the stated "F m -3 m"');
    const hall = read(cell(9), symbol("P 21/c"), "_space_group_name_Hall '-P 2yn'", general);
    expect([hall.structure.symmetry?.group, hall.warnings]).toEqual([
      "P 1 2_1/n 1",
      expect.stringContaining("used the Hall symbol"),
    ]);
    expect(read(cell(9), symbol("nonsense"), operators("x,y,z", "-x,-y,-z"), general).formula).toBe("C2");
    expect(read(cell(9), "_space_group_IT_number 19", general)).toMatchObject({
      formula: "C4",
      warnings: "",
    });
  });

  it("is never P1 for an unknown symbol", () => {
    expect(() => read(cell(9), symbol("P 21/q"), general)).toThrow(
      /test.cif, line 8: .*"P 21\/q" is not a known space group/,
    );
    expect(() =>
      read(cell(9), loop("_space_group_symop_magn_operation.", "xyz", "x,y,z,+1"), general),
    ).toThrow("magnetic");
    expect(read(cell(9), general).warnings).toContain("assumed P 1");
  });

  it("completes a list of generators, and refuses a mistyped list", () => {
    expect(read(cell(9), symbol("P 4"), operators("x,y,z", "-y,x,z"), general)).toMatchObject({
      formula: "C4",
      warnings: expect.stringContaining("used all 4"),
    });
    expect(() => read(cell(9), symbol("P 21"), operators("x,y,z", "-x,y+1/3,-z"), general)).toThrow(
      "not a group",
    );
    expect(() => read(cell(9), operators("x,y,z", "-x,y"), general)).toThrow(
      /line 11: .*not a symmetry operator/,
    );
  });

  it.each([
    [[labelled("Si 0.125 0.125 0.125")], "Si8", "origin choice 2"],
    [[labelled("Si 0 0 0")], "Si8", "origin choice 1, which keeps the atoms furthest apart"],
    [
      [sites(`label symmetry_multiplicity ${XYZ}`, "Si 16 0 0 0")],
      "Si16",
      "origin choice 2, which gives the stated multiplicities",
    ],
    [
      ["_chemical_formula_sum Si2 _cell_formula_units_Z 8", labelled("Si .125 .125 .125")],
      "Si16",
      "origin choice 1, which gives the stated formula",
    ],
  ])("states the origin that it assumes (%#)", (parts, formula, warning) => {
    expect(read(cell(5.43), symbol("F d 3 m"), ...parts)).toMatchObject({
      formula,
      warnings: expect.stringContaining(`assumed ${warning}`),
    });
  });

  it("takes the axes from the cell, and says when the two disagree", () => {
    expect(read(cell(9, 9, 9, 52, 52, 52), symbol("R -3"), general)).toMatchObject({
      formula: "C6",
      warnings: "",
    });
    expect(read(cell(9, 9, 19, 90, 90, 120), symbol("R -3 :R"), general)).toMatchObject({
      formula: "C18",
      warnings: expect.stringContaining("used R -3 :H"),
    });
    expect(read(cell(9), symbol("P -3"), general).warnings).toContain("does not have the symmetry of P -3");
  });
});

describe("the sites of a CIF", () => {
  const box = `${cell(20)}\n${symbol("P 1")}`;
  const spread = (...starts: string[]): string[] => starts.map((start, k) => `${start} ${k / 10} 0 0`);

  it("get their elements from type symbols, or else from labels", () => {
    const typed = read(
      box,
      sites(
        `label type_symbol ${XYZ}`,
        ...spread("T1 Fe3+", "CA O2-", "W1 Wat", "H1 D", "X1 CL", "N1 NH4+", "Zn1 ?"),
      ),
    );
    expect([...typed.structure.atomicNumbers]).toEqual([26, 8, 8, 1, 17, 7, 30]);
    expect([...typed.structure.attributes!.isotope!]).toEqual([0, 0, 0, 2, 0, 0, 0]);
    const plain = read(box, labelled(...spread("Wat1", "OW2", "O-H", "Hw1", "C12A", "Ca(1)", "SiT", "Xe")));
    expect([[...plain.structure.atomicNumbers], plain.warnings]).toEqual([[8, 8, 8, 1, 6, 20, 14, 54], ""]);
  });

  it("use the formula to settle a label, and say when they cannot", () => {
    const rows = labelled(...spread("CA", "Ho1"));
    expect(read(box, "_chemical_formula_sum 'C H'", rows)).toMatchObject({ formula: "CH", warnings: "" });
    expect(read(box, rows)).toMatchObject({
      formula: "CaHo",
      warnings: expect.stringContaining("read CA as Ca"),
    });
    expect(() => read(box, labelled("T1 0 0 0"))).toThrow('"T1" names no element');
  });

  it("leave out dummies", () => {
    const found = read(
      box,
      sites(
        `label calc_flag ${XYZ}`,
        "N1 d 0 0 0",
        "H1 dum -1 -1 -1",
        "Cg1 . .2 .2 .2",
        "Q1 . .3 .3 .3",
        "H2 . ? ? ?",
      ),
    );
    expect([found.formula, found.warnings]).toEqual(["N", expect.stringContaining("H1, Cg1, Q1, H2")]);
  });

  it("count once when they are listed twice, and keep their bonds", () => {
    const found = read(
      cell(10),
      symbol("P -1"),
      labelled("N1 0.055 0 0", "N2 -0.055 0 0"),
      bonds("N1 N2 1.1 ."),
    );
    expect([found.formula, found.warnings]).toEqual(["N2", expect.stringContaining("N2 = N1")]);
    expect(largestDifference(bondLengths(wholeCell(found.structure)), [1.1])).toBeLessThan(1e-12);
  });

  it("both count when they are halves of a molecule that is disordered about an inversion centre", () => {
    const halves = (x: number): string =>
      read(cell(10), symbol("P -1"), sites(`label ${XYZ} occupancy`, "C1 .14 0 0 .5", `C4 ${x} 0 0 .5`))
        .formula;
    expect([halves(-0.144), halves(-0.14)]).toEqual(["C2", "C"]);
  });

  it("keep their occupancies and disorder groups", () => {
    const found = read(
      box,
      sites(
        `label ${XYZ} occupancy disorder_group`,
        "Fe1 0 0 0 0.5 .",
        "Fe2 0 0 0 0.25(2) .",
        "Cl1A .2 0 0 .6 1",
        "Cl1B .22 0 0 .4 2",
      ),
    );
    expect([found.formula, found.structure.attributes?.disorder_group]).toEqual([
      "ClFe0.75",
      [null, null, "1", "2"],
    ]);
    expect(found.warnings).toMatch(/^[^\n]*kept every partly occupied site[^\n]*$/);
    expect(roundTrip(found.structure).attributes).toEqual(found.structure.attributes);
  });

  it("are doubted when they overlap, or differ from the stated formula", () => {
    expect(read(box, labelled("Fe 0 0 0", "Ni 0 0 0")).warnings).toContain("add up to more than 1");
    expect(read(box, labelled("C1 0 0 0", "C2 0.03 0 0")).warnings).toContain("only 0.60 Å apart");
    expect(
      read(box, "_chemical_formula_sum 'Ca (O H)2'", labelled(...spread("Ca", "O1", "O2"))).warnings,
    ).toContain("fill the cell with O2 Ca1");
  });

  it("are refused with the line and the cause", () => {
    expect(() => read(box, labelled("C1 0 0 0", "C2 0 ? 0"))).toThrow(
      /line 15: .*C2 has no usable coordinate/,
    );
    expect(() => read(box, sites(`label ${XYZ} occupancy`, "C1 0 0 0 50"))).toThrow("occupancy from 0 to 1");
    expect(() => read(labelled("C1 0 0 0"))).toThrow("need a cell");
    expect(() => read(cell(5, "?"), labelled("C1 0 0 0"))).toThrow("no value for _cell_length_b");
  });
});

describe("the bonds of a CIF", () => {
  const start = [
    cell(10),
    loop("_symmetry_equiv_pos_", "site_id as_xyz", "-1 1-x,-y,-z", "1 x,y,z"),
    labelled("O1 0.44 0 0"),
  ];

  it.each(["-1", "-1_555", "'-1 555'", ".", "-1_455"])(
    "lead to the image at the listed length, given the code %s",
    (code) => {
      const { structure, warnings } = read(...start, bonds(`O1 O1 1.200(3) ${code}`));
      expect(structure.bonds.symop2).toEqual(["2_655"]);
      expect(largestDifference(bondLengths(wholeCell(structure)), [1.2])).toBeLessThan(1e-12);
      expect(warnings.includes("another image")).toBe(code === "." || code === "-1_455");
    },
  );

  it("are left out, with a warning, when they cannot be placed", () => {
    const { structure, warnings } = read(...start, bonds("O1 O9 1.2 .", "O1 O1 1.9 -1", "O1 O1 ? 7"));
    expect([structure.bonds.i.length, warnings]).toEqual([0, expect.stringContaining("O1-O9, O1-O1, O1-O1")]);
  });
});

describe("writing a CIF", () => {
  it("keeps any group with its atoms and bonds", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 230 }), (number) => {
        const start = generalCrystal(number);
        const back = roundTrip(start);
        expect([back.symmetry, back.cell, back.bonds, back.multiplicity]).toEqual([
          start.symmetry,
          start.cell,
          start.bonds,
          start.multiplicity,
        ]);
        expect(largestDifference(back.coordinates, start.coordinates)).toBeLessThan(1e-12);
      }),
      { numRuns: 40 },
    );
  });

  it("keeps the names, charges, isotopes and bonds of any cell or molecule", () => {
    const three = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> =>
      fc.array(item, { minLength: 3, maxLength: 3 });
    const name = fc.oneof(
      fc.constantFrom("C1", "c1", "C1_2", "O5'", "data_x", "?", "a b", "#1"),
      fc.stringMatching(/^[!-~]{1,6}$/),
    );
    const offset = three(fc.integer({ min: -7, max: 7 }));
    fc.assert(
      fc.property(
        anyCell,
        three(fraction(-2, 2)),
        three(name),
        name,
        offset,
        fc.integer({ min: 1, max: 8 }),
        fc.boolean(),
        (box, [x, y, z], names, systemName, cells, order, periodic) => {
          const attributes = {
            name: names,
            formal_charge: Float64Array.of(1, 0, -2),
            isotope: Float64Array.of(13, 2, 0),
          };
          const more = {
            attributes,
            systemName,
            configurationName: "first try",
            charge: 3,
            multiplicity: 4,
            bonds: [[0, 2, order]] as const,
          };
          const plain = crystal(
            box,
            [
              ["C", x!, y!, z!],
              ["H", y!, z!, x!],
              ["O", 0.1, 0.2, 0.3],
            ],
            undefined,
            more,
          );
          const { cell: _, ...molecule } = plain;
          const start: Structure = periodic ? withBondOffsets(plain, cells) : molecule;
          const back = roundTrip(start);
          expect({ ...back, coordinates: [] }).toEqual({ ...start, coordinates: [] });
          expect(largestDifference(back.coordinates, start.coordinates)).toBeLessThan(1e-11);
        },
      ),
    );
  });

  it("gives each structure a block with a name of its own", () => {
    const text = write(
      ...[diamond(), graphene()].map((structure) => ({ ...structure, systemName: "carbon" })),
    );
    expect(text.match(/^data_.*/gm)).toEqual(["data_carbon", "data_carbon_2"]);
    const back = parseStructures(text, { format: "cif" });
    expect(back.map((structure) => [structure.systemName, wholeCell(structure).bonds.i.length])).toEqual([
      ["carbon", 16],
      ["carbon", 3],
    ]);
    expect(bondOffsets(back[1]!)).toEqual(bondOffsets(graphene()));
  });

  it.skipIf(lacks("gemmi"))("is read by gemmi", () => {
    const path = join(scratch(), "out.cif");
    const water = createStructure({
      symbols: ["O", "H"],
      coordinates: [0, 0, 0, 0.123456789012, 0.9, 0],
      attributes: { name: ["O 1'", null] },
    });
    writeFileSync(path, write(rockSalt(), diamond(), water));
    const gemmi = (...words: string[]): string =>
      execFileSync("gemmi", [...words, path], { encoding: "utf8" }).trim();
    expect(gemmi("validate")).toBe("");
    const values = (tag: string): string[] => gemmi("grep", "-b", tag).split("\n");
    expect(values("_symmetry_space_group_name_H-M")).toEqual(["F m -3 m", "F d -3 m :2"]);
    expect(values("_space_group_symop_operation_xyz")).toHaveLength(384);
    expect(values("_atom_site_fract_x")).toEqual(["0", "0.5", "0.125"]);
    expect(values("_atom_site_Cartn_x")).toEqual(["0", "0.123456789012"]);
  });
});

describe.skipIf(!hasReference)("the reference crystals", () => {
  const text = (...path: string[]): string => readFileSync(reference("molsystem", ...path), "utf8");

  it("have the values of gemmi, ASE and spglib, before and after being written", async () => {
    type Entry = { format: string } & Record<string, { value: unknown[] }>;
    const files = Object.entries<Entry>(JSON.parse(text("structures", "expected.json")).files).filter(
      ([, { format }]) => format === "cif",
    );
    expect(files.length).toBeGreaterThan(10);
    for (const [filename, expected] of files) {
      const original = parseStructures(text("structures", filename), { filename });
      for (const structures of [original, parseStructures(write(...original), { filename })]) {
        const found = {
          atoms: structures.map((structure) => wholeCell(structure).atomicNumbers.length),
          asymmetric_atoms: structures.map(({ atomicNumbers }) => atomicNumbers.length),
          listed_bonds: structures.map((structure) => structure.bonds.i.length),
          formula: structures.map(hillFormula),
          cell: structures.map((structure) => structure.cell),
          space_group_number: structures.map(spaceGroupNumber),
          space_group_number_from_atoms: await Promise.all(
            structures.map(async (structure) => (await findSymmetry(structure)).number),
          ),
        };
        for (const [key, value] of Object.entries(found))
          if (expected[key]) expect(value, `${filename} ${key}`).toEqual(expected[key].value);
        const ratios = structures.map(
          (structure, k) => density(structure) / Number(expected.density!.value[k]),
        );
        expect(
          largestDifference(
            ratios,
            ratios.map(() => 1),
          ),
          filename,
        ).toBeLessThan(1e-3);
      }
    }
  });

  it("have the whole-cell values of crystals.db", async () => {
    type Expected = Record<string, number> & { bonds: number[][] };
    const expected: Expected[] = JSON.parse(text("crystals.expected.json")).systems.flatMap(
      (system: { configurations: Expected[] }) => system.configurations,
    );
    const db = await SystemDB.open(readFileSync(reference("molsystem", "crystals.db")));
    const structures = db.systems.flatMap((system) =>
      system.configurations.map((configuration) => configuration.structure),
    );
    expect(structures).toHaveLength(expected.length);
    structures.forEach((structure, k) => {
      const {
        formula,
        n_atoms,
        n_bonds,
        n_molecules,
        space_group_number,
        spin_multiplicity,
        bonds: listed,
      } = expected[k]!;
      const whole = wholeCell(structure);
      expect([
        hillFormula(structure),
        whole.atomicNumbers.length,
        whole.bonds.i.length,
        findMolecules(structure).length,
        spaceGroupNumber(structure),
        structure.multiplicity,
      ]).toEqual([formula, n_atoms, n_bonds, n_molecules, space_group_number, spin_multiplicity]);
      expect(density(structure) / expected[k]!.density!).toBeCloseTo(1, 3);
      expect(
        largestDifference(
          bondLengths(structure),
          listed.map((row) => row[5]!),
        ),
      ).toBeLessThan(1e-4);
    });
    db.close();
  });
});
