import {
  combineStructures,
  createStructure,
  selectAtoms,
  supercell,
  withBondOffsets,
} from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  assignForcefield,
  assignTypes,
  describeParameters,
  energyExpression,
  evaluateEnergy,
  UntypedAtomsError,
} from "../src/index.js";
import { invented, templates } from "./invented.js";

const SIMPLE = {
  templates: templates({ h: "[H:1]", c: "[C:1]", o: "[O:1]", ho: "O[H:1]", n: "[N:1]" }),
  atom_types: "h 1.008 H 1\nho 1.008 H 1\nc 12.011 C 4\no 15.999 O 2",
  "nonbond(12-6)": "h 2.5 0.03\nho 0 0\nc 3.5 0.066\no 3.1 0.17\nn 3.2 0.17",
  bond_increments: "c h -0.06 0.06\nc c 0 0\nc o 0.2 -0.2\nho o 0.4 -0.4\nc n 0 0\nh n 0 0",
  quadratic_bond: "c h 1.09 340\nc c 1.53 268\nc o 1.41 320\no ho 0.95 553",
  quadratic_angle: "* c * 109.5 40\n* o * 108.5 55",
  torsion_opls: "* c c * 0 0 0.3 0\n* c o * 0 0 0.45 0",
};
const counts = ({ bonds, angles, torsions, outOfPlanes }) =>
  [bonds, angles, torsions, outOfPlanes].map(({ type }) => type.length);
const shuffles = ({ atomicNumbers }) =>
  fc.shuffledSubarray([...atomicNumbers.keys()], { minLength: atomicNumbers.length });
const typed = (values) =>
  JSON.stringify(Object.fromEntries(Object.entries(values).map(([name, it]) => [name, { "1.0": it }])));

describe("typing", () => {
  it("takes the last template that matches, and adds the increments", async () => {
    const { types, charges, warnings } = await assignTypes(invented(SIMPLE), await structureFromSmiles("CO"));
    expect(types).toEqual(["c", "o", "h", "h", "h", "ho"]);
    expect([...charges]).toEqual([0.02, -0.6, 0.06, 0.06, 0.06, 0.4].map((q) => expect.closeTo(q, 12)));
    expect(warnings).toEqual([]);
  });

  it("gives the copies in a mixture their types, however they are numbered", async () => {
    const [methanol, ethanol] = [await structureFromSmiles("CO"), await structureFromSmiles("CCO")];
    const box = combineStructures([methanol, ethanol, methanol, ethanol]);
    const forcefield = invented(SIMPLE);
    const { types } = await assignTypes(forcefield, box);
    await fc.assert(
      fc.asyncProperty(shuffles(box), async (order) => {
        expect((await assignTypes(forcefield, selectAtoms(box, order))).types).toEqual(
          order.map((atom) => types[atom]),
        );
      }),
    );
  });

  it("puts fragments first, takes each match whole, and refuses two that disagree", async () => {
    const water = { SMARTS: "[H]O[H]", "atom types": ["h1", "ow", "h2"], charges: [0.5, -0.8, 0.3] };
    const molecule = await structureFromSmiles("O");
    const { types, charges } = await assignTypes(
      invented({ ...SIMPLE, fragments: typed({ water }) }),
      molecule,
    );
    expect([types, [...charges]]).toEqual([
      ["ow", "h1", "h2"],
      [-0.8, 0.5, 0.3],
    ]);
    const both = invented({
      ...SIMPLE,
      fragments: typed({ water, oxygen: { SMARTS: "O", "atom types": ["o"] } }),
    });
    await expect(assignTypes(both, molecule)).rejects.toThrow(
      /"water".* and "oxygen" give atom 1 two types, ow and o/,
    );
  });

  it("shifts charges that miss the net charge, and names molecules whose errors cancel", async () => {
    const forcefield = invented({
      templates: templates({ h: "[H:1]", o: "[O:1]", n: "[N:1]" }),
      charges: "h 0.4\no -0.5\nn -1.5",
    });
    const alone = await assignTypes(forcefield, await structureFromSmiles("O"));
    expect([...alone.charges]).toEqual([-0.6, 0.3, 0.3].map((q) => expect.closeTo(q, 12)));
    expect(alone.warnings).toEqual([
      expect.stringMatching(/add up to 0.3, but the structure's charge is 0, so -0.100 was added/),
    ]);
    const pair = await assignTypes(forcefield, await structureFromSmiles("O.N"));
    expect(pair.warnings).toEqual([
      expect.stringMatching(/H2O .* 0.3, but its formal charge is 0/),
      expect.stringMatching(/H3N .* -0.3/),
    ]);
  });

  it("lists every untyped atom with its neighbours, and the missing terms of the others", async () => {
    const error = await energyExpression(invented(SIMPLE), await structureFromSmiles("C[Se]CC[Te]CN")).catch(
      (it) => it,
    );
    expect(error).toBeInstanceOf(UntypedAtomsError);
    expect(error.atoms).toEqual([1, 4]);
    expect(error.message).toMatch(
      /atom 2: Se, bonded to C, C\n {2}atom 5: Te, bonded to C, C\nIt also has no parameters/,
    );
    expect(error.message).toContain("bond c n: atoms 6-7");
  });

  it("lists every missing term with its types and atoms", async () => {
    const error = await energyExpression(invented(SIMPLE), await structureFromSmiles("CN")).catch((it) => it);
    expect(error.missing.map(({ term, types, atoms }) => `${term} ${types} ${atoms.length}`).sort()).toEqual([
      "angle c,n,h 2",
      "angle h,n,h 1",
      "bond c,n 1",
      "bond h,n 2",
      "torsion h,c,n,h 6",
    ]);
  });

  it("stops when an amide's C-N bond is taken out of the file", async () => {
    const amide = {
      ...SIMPLE,
      quadratic_bond: `${SIMPLE.quadratic_bond}\nh n 1.01 434\nc n 1.34 490`,
      quadratic_angle: `${SIMPLE.quadratic_angle}\n* n * 120 35`,
      torsion_opls: `${SIMPLE.torsion_opls}\n* c n * 0 4.9 0 0`,
    };
    const acetamide = await structureFromSmiles("CC(=O)N");
    expect(counts(await energyExpression(invented(amide), acetamide))[0]).toBe(8);
    const without = invented({
      ...amide,
      quadratic_bond: amide.quadratic_bond.replace("\nc n 1.34 490", ""),
    });
    await expect(energyExpression(without, acetamide)).rejects.toThrow(
      /for 1 term:\n {2}bond c n: atoms 2-4\n/,
    );
  });

  it("settles ester against ether by the order of the templates, and reports the charge that is left over", async () => {
    const [ether, ester] = [{ ce: "[C:1]O[#6]" }, { cs: "[C:1](=O)O[#6]" }];
    const diester = await structureFromSmiles("CC(=O)OCCOC(=O)C");
    const assign = (patterns) =>
      assignTypes(
        invented({
          templates: templates({ h: "[H:1]", c: "[C:1]", o: "[O:1]", ...patterns }),
          charges: "h 0\nc 0\no -0.4\nce 0.2\ncs 0.6",
        }),
        diester,
      );
    const [right, wrong] = [await assign({ ...ether, ...ester }), await assign({ ...ester, ...ether })];
    expect([right.types[1], right.types[4], right.warnings]).toEqual(["cs", "ce", []]);
    expect([wrong.types[1], wrong.warnings]).toEqual([
      "ce",
      [expect.stringMatching(/add up to -0.8, but the structure's charge is 0, so 0.0400 was added/)],
    ]);
  });

  it("shows which terms got an automatic parameter or a zero cross term", async () => {
    const forcefield = invented({
      templates: templates({ h: "[H:1]", o: "[O:1]" }),
      charges: "h 0.4\no -0.8",
      "nonbond(9-6)": "h 1 0.01\no 3.6 0.27",
      auto_equivalence: "h h h h_ h_ h_ h_ h_ h_ h_\no o o o_ o_ o_ o_ o_ o_ o_",
      quadratic_bond: "h_ o_ 0.96 500",
      quartic_angle: "h o h 104 50 0 0",
      "bond-bond": "x y x 1",
    });
    const report = describeParameters(await energyExpression(forcefield, await structureFromSmiles("O")));
    expect(report).toMatch(/quadratic_bond +automatic +h_ o_ +2 +(h o|o h)/);
    expect(report).toMatch(/bond-bond +zero +none +1 +h o h/);
  });

  it("gives up on nested patterns that could be tried for hours", async () => {
    const nested = `[*:1]${"[$(*~".repeat(19)}[Au]${")]".repeat(19)}`;
    const forcefield = invented({ templates: templates({ any: "[*:1]", x: nested }), charges: "any 0\nx 0" });
    await expect(assignTypes(forcefield, await structureFromSmiles("CC(C)(C)C(C)(C)C"))).rejects.toThrow(
      /invented\.frc, line \d+.*too many ways/,
    );
  });

  it("stores types and charges, and uses them as the user left them", async () => {
    const forcefield = invented(SIMPLE);
    const methanol = await assignForcefield(forcefield, await structureFromSmiles("CO"));
    const edited = {
      ...methanol,
      attributes: { ...methanol.attributes, charges_test: [0.5, -0.5, 0, 0, 0, 0] },
    };
    expect(methanol.attributes.atom_types_test[5]).toBe("ho");
    expect((await energyExpression(forcefield, edited)).charges[0]).toBe(0.5);
    expect((await energyExpression(forcefield, edited, { retype: true })).charges[0]).toBeCloseTo(0.02, 12);
  });

  it("says when stored types or charges are not the forcefield's, and keeps the sources when they are", async () => {
    const forcefield = invented(SIMPLE);
    const plain = await structureFromSmiles("CO");
    const methanol = await assignForcefield(forcefield, plain);
    const edited = (columns) =>
      energyExpression(forcefield, { ...methanol, attributes: { ...methanol.attributes, ...columns } });
    expect(await energyExpression(forcefield, methanol)).toEqual(await energyExpression(forcefield, plain));
    expect((await edited({ charges_test: [0.12, -0.7, null, null, null, null] })).warnings).toEqual([
      expect.stringContaining(
        "charges_test are used, and 2 atoms differ from the forcefield's: atom 1 has 0.1200, not 0.0200",
      ),
    ]);
    await expect(edited({ atom_types_test: [null, "", null, null, null, "h"] })).rejects.toThrow(
      "bond h o: atoms 6-2",
    );
    const unbonded = {
      ...methanol,
      bonds: createStructure({ symbols: ["H"], coordinates: [0, 0, 0] }).bonds,
    };
    await expect(energyExpression(forcefield, unbonded)).rejects.toThrow(
      "Atom 6 has no bonds, but its stored type, ho, needs them",
    );
  });

  it("refuses partly occupied sites, and charges that are not fixed", async () => {
    const methane = await structureFromSmiles("C");
    const half = { ...methane, attributes: { occupancy: [1, 0.5, 1, 1, 1] } };
    await expect(assignTypes(invented(SIMPLE), half)).rejects.toThrow("partly occupied, such as H 2 (0.5)");
    await expect(assignTypes(invented({ ...SIMPLE, metadata: "charges qeq" }), methane)).rejects.toThrow(
      '"charges qeq"',
    );
  });

  it("names the template whose SMARTS is wrong, and the forcefield whose terms are unknown", async () => {
    const methane = await structureFromSmiles("C");
    await expect(assignTypes(invented({ templates: templates({ c: "[C:1" }) }), methane)).rejects.toThrow(
      /invented.frc, line 4: cannot read the SMARTS "\[C:1" of "c"/,
    );
    await expect(energyExpression(invented({ ...SIMPLE, morse_bond: "c h 1 2 3" }), methane)).rejects.toThrow(
      "not supported: morse_bond",
    );
  });
});

describe("an energy expression", () => {
  it("has no torsion that closes a three-membered ring", async () => {
    expect(counts(await energyExpression(invented(SIMPLE), await structureFromSmiles("C1CC1")))).toEqual([
      9, 18, 24, 0,
    ]);
  });

  it("has as many terms for each atom of a chain across the cell, however short the cell", async () => {
    const chain = withBondOffsets(
      createStructure({
        symbols: ["C", "H", "H"],
        coordinates: [0, 0, 0, 0, 1, 0, 0, 0, 1],
        cell: [1.5, 9, 9, 90, 90, 90],
        bonds: [
          [0, 0, 1],
          [0, 1, 1],
          [0, 2, 1],
        ],
      }),
      [1, 0, 0, 0, 0, 0, 0, 0, 0],
    );
    for (const n of [1, 2, 3, 7]) {
      expect(counts(await energyExpression(invented(SIMPLE), supercell(chain, [n, 1, 1])))).toEqual([
        3 * n,
        6 * n,
        9 * n,
        0,
      ]);
    }
  });

  it("warns of an end atom that has the type of a bridging one", async () => {
    const { warnings } = await energyExpression(invented(SIMPLE), await structureFromSmiles("CC=O"));
    expect(warnings).toEqual([
      expect.stringContaining("Atom 3 has one bond, but its type, o, is for an atom with 2"),
    ]);
  });

  it("gives an isotope its own mass, and warns of a type whose mass is not its element's", async () => {
    const { particleTypes, warnings } = await energyExpression(
      invented({ ...SIMPLE, atom_types: "c 15.999 C 4" }),
      await structureFromSmiles("[2H]C"),
    );
    expect(particleTypes.map(({ mass }) => Math.round(mass)).sort((a, b) => a - b)).toEqual([1, 2, 16]);
    expect(warnings).toEqual([expect.stringContaining("The type c has a mass of 15.999")]);
  });

  it("puts the centre of an OPLS improper first or third, and shows where it is zero", async () => {
    const formaldehyde = await structureFromSmiles("C=O");
    const forcefield = invented({ ...SIMPLE, improper_opls: "* * c o 21" });
    expect([...(await energyExpression(forcefield, formaldehyde)).outOfPlanes.atoms]).toEqual([0, 1, 2, 3]);
    expect([
      ...(await energyExpression(forcefield, formaldehyde, { improperOrder: "centre-third" })).outOfPlanes
        .atoms,
    ]).toEqual([1, 2, 0, 3]);
    expect((await energyExpression(invented(SIMPLE), formaldehyde)).outOfPlanes.types).toMatchObject([
      { V2: 0, sources: [{ route: "zero" }] },
    ]);
  });

  it("of class 2 has one energy, however the atoms are numbered", async () => {
    const forcefield = invented({
      templates: SIMPLE.templates,
      bond_increments: SIMPLE.bond_increments,
      "nonbond(9-6)": "h 3 0.02\nho 1.1 0.01\nc 4 0.05\no 3.5 0.24",
      quartic_bond:
        "c h 1.1 345 -691 844\nc c 1.5 300 -500 680\nc o 1.45 400 -835 1313\no ho 0.96 532 -1282 2004",
      quartic_angle: "h c h 107 40 -12 -2\n* c c 111 41 -10 5\nh c o 108 58 -10 -12\nc o ho 105 52 -12 -9",
      torsion_3: "* c c * 0.1 0 0.2 0 -0.3 0\n* c o * -0.6 0 -0.4 0 -0.1 0",
      "bond-bond": "* c * 5",
      "bond-angle": "o c h 23 55\nh c c 11 20",
      "angle-angle": "h c c o 0.2\nh c o c 3.9\nc c h o 2.6",
      "end_bond-torsion_3": "o c c h 0.9 0.8 0.1 0.6 0.2 1.1\nc c o * -0.5 0.9 0.8 0 0.5 0.9",
      "middle_bond-torsion_3": "* c c * -14 -3 -0.3",
      "angle-torsion_3": "ho o c h -3.4 1.6 0.1 0.7 -0.4 -0.6",
      "angle-angle-torsion_1": "* c c * -16",
      "bond-bond_1_3": "o c c * 2",
    });
    const ethanol = await structureFromSmiles("CCO");
    const { energy } = await evaluateEnergy(await energyExpression(forcefield, ethanol));
    await fc.assert(
      fc.asyncProperty(shuffles(ethanol), async (order) => {
        const other = await evaluateEnergy(await energyExpression(forcefield, selectAtoms(ethanol, order)));
        for (const term of Object.keys(energy)) expect(other.energy[term]).toBeCloseTo(energy[term], 9);
      }),
    );
  });

  it.each([
    ["CC", [[2 / 18, 3, 0]]],
    ["OO", [[1, 2, 0]]],
    ["C=C", [[45 / 8, 2, 180]]],
    [
      "CC=C",
      [
        [1 / 12, 6, 180],
        [2 / 12, 3, 0],
        [45 / 8, 2, 180],
      ],
    ],
    [
      "OC=C",
      [
        [2 / 4, 2, 180],
        [2 / 4, 3, 0],
        [45 / 8, 2, 180],
      ],
    ],
    [
      "C=CC=C",
      [
        [5 / 8, 2, 180],
        [45 / 8, 2, 180],
      ],
    ],
    [
      "c1ccccc1-c1ccccc1",
      [
        [10 / 8, 2, 180],
        [25 / 8, 2, 180],
      ],
    ],
    ["CC#C", []],
  ])("of Dreiding has the torsions of its rules in %s", async (smiles, expected) => {
    const forcefield = invented({
      templates: templates({
        H_: "[H:1]",
        C_3: "[CD4:1]",
        C_2: "[CD3:1]",
        C_1: "[CD2:1]",
        C_R: "[c:1]",
        O_3: "[O:1]",
      }),
      dreiding_atomic_parameters:
        "H_ 0.33 180\nC_3 0.77 109.471\nC_2 0.67 120\nC_1 0.602 180\nC_R 0.7 120\nO_3 0.66 104.51",
      "nonbond(12-6)": "* 3 0.1",
    });
    const { torsions } = await energyExpression(forcefield, await structureFromSmiles(smiles));
    expect(new Set(torsions.types.map(({ K, n, Phi0 }) => [K, n, Phi0].join()))).toEqual(
      new Set(expected.map((it) => it.join())),
    );
  });
});
