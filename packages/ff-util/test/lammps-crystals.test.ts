import {
  Cell,
  type CellParameters,
  createStructure,
  type Structure,
  supercell,
  withBondOffsets,
} from "@seamm-ts/molsystem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../scripts/testing.js";
import {
  type EnergyExpression,
  energyExpression,
  evaluateEnergy,
  type Forcefield,
  lammpsInput,
} from "../src/index.js";
import { invented, templates } from "./invented.js";
import { runLammps, worstTerm } from "./lammps-run.js";

const EV = 23.060547830619;
const COULOMB = 332.06371;

const salt = (): Forcefield =>
  invented({
    metadata: "ff_form buckingham the family",
    atom_types: "Na+ 22.99 Na 0 sodium\nCl- 35.45 Cl 0 chloride",
    charges: "Na+ 1.0",
    "shell-model": "@units k eV/Å^2\nCl- -1.0 -2.5 30.0",
    buckingham: "@units A eV\nCl- Na+ 2300.0 0.29 0.0\nCl- Cl- 1200.0 0.32 0.0\n* * 0.0 1.0 0.0",
    templates: templates({ "Na+": "[Na:1]", "Cl-": "[Cl:1]" }),
  });

const sulfurNitride = (): Forcefield =>
  invented({
    metadata: "ff_form oplsaa the family",
    atom_types: "s 32.06 S 2 sulfur\nn 14.007 N 2 nitrogen",
    charges: "s 0.2\nn -0.2",
    quadratic_bond: "n s 1.55 250",
    quadratic_angle: "n s n 108 60\ns n s 118 45",
    torsion_opls: "* n s * 1.1 0.6 -0.4 0.1",
    "nonbond(12-6)": "@type sigma-eps\n@combination geometric\ns 3.0 0.25\nn 2.7 0.15",
    templates: templates({ s: "[#16:1]", n: "[#7:1]" }),
  });

/** With every shell moved along x. */
const polarised = (expression: EnergyExpression, shift: number): EnergyExpression => ({
  ...expression,
  coordinates: expression.coordinates.map((x, at) =>
    at >= 3 * expression.atomCount && at % 3 === 0 ? x + shift : x,
  ),
});

describe("the shell model", () => {
  const pair = async (): Promise<EnergyExpression> =>
    polarised(
      await energyExpression(
        salt(),
        createStructure({ symbols: ["Na", "Cl"], coordinates: [0, 0, 0, 2.4, 0, 0] }),
      ),
      -0.1,
    );
  const formula = {
    bond: 30 * EV * 0.1 ** 2,
    vdw: 2300 * EV * Math.exp(-2.3 / 0.29),
    coulomb: COULOMB * (1.5 / 2.4 - 2.5 / 2.3),
  };

  test("an ion pair agrees with the formulas", async () => {
    expect(worstTerm({ ...(await evaluateEnergy(await pair())).energy }, formula)).toBeLessThan(1e-6);
  });

  test.skipIf(lacks("lmp"))("so it does in LAMMPS, and rock salt agrees with lattice sums", async () => {
    const a = 5.64;
    const edge = a / Math.SQRT2;
    const cell: CellParameters = [edge, edge, edge, 60, 60, 60];
    const sites = [0, 1].flatMap((i) => [0, 1].flatMap((j) => [0, 1].map((k) => [i, j, k])));
    const cubic = createStructure({
      symbols: sites.map(([i, j, k]) => ((i! + j! + k!) % 2 ? "Na" : "Cl")),
      coordinates: sites.flat().map((n) => (n * a) / 2),
      cell: [a, a, a, 90, 90, 90],
    });
    const coordinates = new Cell(cell).toCartesian([0, 0, 0, 0.5, 0.5, 0.5]);
    const primitive = createStructure({ symbols: ["Na", "Cl"], coordinates, cell });

    // For one formula unit, with the shells moved by d along a cube edge.
    function latticeSums(d: number): Record<string, number> {
      const range = Array.from({ length: 11 }, (_, n) => n - 5);
      let vdw = 0;
      for (const [i, j, k] of range.flatMap((i) =>
        range.flatMap((j) => range.map((k) => [i, j, k] as const)),
      )) {
        const sodium = (i + j + k) % 2 !== 0;
        const r = Math.hypot((i * a) / 2 - (sodium ? d : 0), (j * a) / 2, (k * a) / 2);
        if (r > 0) vdw += sodium ? 2300 * EV * Math.exp(-r / 0.29) : 600 * EV * Math.exp(-r / 0.32);
      }
      // Dipoles on a cubic lattice feel only the Lorentz field. The next term is of order d⁴.
      const dipoles = (-2 * Math.PI * (2.5 * d) ** 2) / (3 * (a ** 3 / 4));
      return { bond: 30 * EV * d * d, vdw, coulomb: COULOMB * (-1.747564594633 / (a / 2) + dipoles) };
    }

    const crystal = await energyExpression(salt(), cubic);
    const options = { cutoff: 12, accuracy: 1e-10, tail: false };
    const [ions, ...runs] = await runLammps([
      [await pair()],
      [crystal, options],
      [polarised(crystal, 0.03), options],
      [await energyExpression(salt(), primitive), options],
    ]);
    expect(worstTerm(ions!.energy, formula)).toBeLessThan(1e-6);
    for (const [job, units, d] of [
      [0, 4, 0],
      [1, 4, 0.03],
      [2, 1, 0],
    ] as const) {
      const { energy } = runs[job]!;
      const { bond, vdw, coulomb } = latticeSums(d);
      expect(worstTerm(energy, { bond: units * bond!, vdw: units * vdw! })).toBeLessThan(1e-6);
      // LAMMPS's own error, from its polynomial for erfc: it is 6e-5 for whole ions, grows in proportion to d, which
      // no true term does, and changes with the cutoff. The dipoles' energy, which this checks, is 0.087.
      expect(Math.abs(energy.coulomb! / units - coulomb!)).toBeLessThan(5e-4);
    }
    expect(Math.max(...runs[0]!.forces.map(Math.abs))).toBeLessThan(1e-4);
  });
});

const ATOMS = [-0.4, 0.2, -0.3, 0.7, 0.5, 0.8, 0.4, -0.2, 2.2, -0.7, 0.6, 3];
const BONDS = [0, 1, 2].map((atom) => [atom, atom + 1, 1] as const);
const symbols = ["S", "N", "S", "N"];

const molecules = (cell: CellParameters): Structure =>
  createStructure({ symbols, coordinates: ATOMS, bonds: BONDS, cell });

const chain = (): Structure =>
  withBondOffsets(
    createStructure({
      symbols,
      coordinates: ATOMS,
      bonds: [...BONDS, [3, 0, 1]],
      cell: [6, 6.5, 4.6, 90, 90, 110],
    }),
    Int32Array.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1),
  );

describe.skipIf(lacks("lmp"))("in LAMMPS, a supercell has the same energy per atom", () => {
  async function expectSame(cell: Structure, larger: readonly Structure[]): Promise<void> {
    const all = await Promise.all(
      [cell, ...larger].map((structure) => energyExpression(sulfurNitride(), structure)),
    );
    const [first, ...others] = await runLammps(all.map((expression) => [expression, { accuracy: 1e-9 }]));
    expect(Math.min(...["bond", "angle", "torsion"].map((name) => first!.energy[name]!))).toBeGreaterThan(
      0.01,
    );
    others.forEach(({ energy }, job) => {
      const copies = all[job + 1]!.atomCount / all[0]!.atomCount;
      const { coulomb, total, ...exact } = first!.energy;
      for (const [name, value] of Object.entries(exact))
        expect(energy[name]! / copies, name).toBeCloseTo(value, 8);
      expect(energy.coulomb! / copies).toBeCloseTo(coulomb!, 4);
      expect(energy.total / copies).toBeCloseTo(total, 4);
    });
  }

  test("for molecular crystals", () => {
    const angle = fc.integer({ min: 70, max: 110 });
    const count = fc.integer({ min: 1, max: 3 });
    return fc.assert(
      fc.asyncProperty(
        fc.tuple(angle, angle, angle),
        fc.tuple(count, count, count),
        async (angles, counts) => {
          const crystal = molecules([5.5, 9, 12, ...angles]);
          await expectSame(crystal, [supercell(crystal, counts), supercell(crystal, [1, 1, 3])]);
        },
      ),
      {
        numRuns: 3,
        examples: [
          [
            [90, 90, 90],
            [2, 1, 1],
          ],
        ],
      },
    );
  });

  test("for an infinite chain, from the supercell that the refusal names", async () => {
    const refused = lammpsInput(await energyExpression(sulfurNitride(), chain()));
    await expect(refused).rejects.toThrow("Use a 1 x 1 x 2 supercell");
    await expectSame(supercell(chain(), [1, 1, 2]), [
      supercell(chain(), [1, 1, 5]),
      supercell(chain(), [2, 3, 3]),
    ]);
  });
});
