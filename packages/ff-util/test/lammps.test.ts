import { Cell, type CellParameters } from "@seamm-ts/molsystem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../scripts/testing.js";
import { type EnergyExpression, evaluateEnergy, type LammpsOptions, lammpsInput } from "../src/index.js";
import {
  ANGLES,
  BONDS,
  bare,
  branched,
  chainWithShells,
  hydrogenBonded,
  MODELS,
  OUT_OF_PLANES,
  PAIRS,
  PF6,
  TORSIONS,
  terms,
  tuples,
} from "./energy-models.js";
import { runLammps, worst, worstTerm } from "./lammps-run.js";

const CUBE: CellParameters = [20, 20, 20, 90, 90, 90];
const TILTED: CellParameters = [20, 21, 22, 80, 95, 105];
const molecule = branched({ pairs: [PAIRS[0]!] });
const periodic = { ...molecule, cell: CUBE };
const tilted = { ...molecule, cell: TILTED };

function section(data: string | undefined, heading: string): number[][] {
  const blocks = data?.trim().split("\n\n") ?? [];
  return blocks[blocks.indexOf(heading) + 1]!.split("\n").map((line) => line.split(" ").map(Number));
}

describe.skipIf(lacks("lmp"))("LAMMPS", () => {
  async function expectAgreement(
    models: readonly (readonly [string, EnergyExpression])[],
    forces = true,
  ): Promise<void> {
    const runs = await runLammps(models.map(([, expression]) => [expression]));
    for (const [job, [name, expression]] of models.entries()) {
      const ours = await evaluateEnergy(expression);
      const table = expression.angles.types.some(({ form }) => form === "tabulated" || form === "fourier");
      expect.soft(worstTerm(runs[job]!.energy, ours.energy), name).toBeLessThan(table ? 1e-5 : 1e-8);
      if (forces) expect.soft(worst(runs[job]!.forces, ours.forces), name).toBeLessThan(table ? 1e-3 : 1e-8);
    }
  }

  test("gives our energies and forces for every form", () =>
    expectAgreement([
      ...MODELS,
      ["shells on their cores", chainWithShells(0)],
      ["one atom", bare([0, 0, 0])],
      [
        "a long, flat row",
        bare(
          Array.from({ length: 90 }, (_, n) => (n % 3 ? 0 : 100 * n)),
          { pairs: [PAIRS[0]!] },
        ),
      ],
      [
        "a folded umbrella",
        bare([0, 0, 0, 1, 1, 0, 1, -1, 0, 0.5, 0, 1], {
          outOfPlanes: terms(tuples("0123"), [OUT_OF_PLANES[2]!]),
        }),
      ],
    ]));

  // There LAMMPS's forces are not the gradient of its energy.
  test("gives our energies where a hydrogen bond is switched off, and about a straight line", () =>
    expectAgreement(
      [
        ["switched", hydrogenBonded(6.25)],
        ["beyond the switch", hydrogenBonded(6.6)],
        ...[TORSIONS[0]!, TORSIONS[4]!].map((form): [string, EnergyExpression] => [
          form.form,
          bare([-1, 0, 0, 0, 0, 0, 1.5, 0, 0, 2, -1, 0], { torsions: terms(tuples("0123"), [form]) }),
        ]),
      ],
      false,
    ));

  test("follows a tabulated angle from its wall to 180°", () =>
    expectAgreement(
      [50.03, 71.234, 90, 133.3331, 179.87, 180].map((degrees) => {
        const theta = (degrees * Math.PI) / 180;
        const angles = terms(tuples("012"), [{ form: "tabulated", ...PF6 } as const]);
        return [`${degrees}°`, bare([1, 0, 0, 0, 0, 0, Math.cos(theta), Math.sin(theta), 0], { angles })];
      }),
    ));

  test("gives one Coulomb energy with every k-space method", async () => {
    const methods = ["ewald", "pppm", "pppm/cg", "pppm/stagger", "msm", "msm/cg"] as const;
    const groups = [
      methods.map((kspace) => [periodic, { kspace }] as const),
      (["ewald", "pppm", "pppm/cg", "msm"] as const).map((kspace) => [tilted, { kspace }] as const),
      (["none", "msm", "msm/cg"] as const).map((kspace) => [molecule, { kspace, cutoff: 10 }] as const),
    ];
    const runs = await runLammps(groups.flat());
    for (const group of groups) {
      const [first, ...others] = runs.splice(0, group.length);
      for (const { energy, forces } of others) {
        expect(worst([energy.coulomb!, ...forces], [first!.energy.coulomb!, ...first!.forces])).toBeLessThan(
          0.02,
        );
      }
    }
  });

  test("shifts, or adds the tail, by the formulas", async () => {
    const pair = bare([0, 0, 0, 4, 0, 0], { cell: CUBE, pairs: [{ form: "12-6", sigma: 3, eps: 0.2 }] });
    const lj = (r: number): number => 0.8 * ((3 / r) ** 12 - (3 / r) ** 6);
    const tail = ((8 * Math.PI * 4 * 0.2 * 27) / 8000) * ((3 / 8) ** 9 / 9 - (3 / 8) ** 3 / 3);
    const runs = await runLammps(
      [{ tail: false }, { shift: true }, {}].map((more) => [pair, { cutoff: 8, ...more }]),
    );
    expect(
      worst(
        runs.map(({ energy }) => energy.total),
        [lj(4), lj(4) - lj(8), lj(4) + tail],
      ),
    ).toBeLessThan(1e-12);
  });

  test("finds bonded terms across the cell with a short cutoff, and many neighbours with a long one", async () => {
    const uncharged = {
      ...branched({ angles: ANGLES.slice(0, 2), torsions: TORSIONS }),
      charges: new Float64Array(7),
    };
    const { bond, angle, torsion } = (await evaluateEnergy(uncharged)).energy;
    const crystal = bare([0, 0, 0], {
      cell: [2, 2, 2, 90, 90, 90],
      pairs: [{ form: "12-6", sigma: 2, eps: 1 }],
    });
    const [short, long] = await runLammps([
      [{ ...uncharged, cell: TILTED }, { cutoff: 0.1 }],
      [crystal, { cutoff: 30 }],
    ]);
    expect(worstTerm(short!.energy, { bond, angle, torsion })).toBeLessThan(1e-9);
    // The lattice sums of 1/r¹² and 1/r⁶ for the simple cubic lattice.
    expect(long!.energy.total).toBeCloseTo(2 * (6.202149 - 8.401924), 4);
  });

  test("takes odd type names and titles as comments", async () => {
    const name = `c*'=+-/ # $x \${y} """ é\n${"long ".repeat(80)}&`;
    const odd = {
      ...molecule,
      particleTypes: molecule.particleTypes.map((type) => ({ ...type, name })),
      bonds: {
        ...molecule.bonds,
        types: molecule.bonds.types.map((type) => ({ ...type, types: [name, "o'"] })),
      },
    };
    const [usual, named] = await runLammps([
      [molecule],
      [odd, { title: `\n9 atoms\n${name}`, velocities: odd.coordinates }],
    ]);
    expect(named).toEqual(usual);
  });
});

describe("lammpsInput", () => {
  test("lists the styles", async () => {
    const all = branched({ angles: ANGLES, torsions: TORSIONS, outOfPlanes: OUT_OF_PLANES });
    expect((await lammpsInput({ ...all, cell: CUBE })).styles).toEqual({
      atom: ["full"],
      pair: ["hybrid/overlay", "lj/cut/coul/long", "lj/class2/coul/long", "buck/coul/long"],
      bond: ["hybrid", "harmonic", "class2"],
      angle: ["hybrid", "harmonic", "class2", "table", "cosine/squared", "cosine"],
      dihedral: ["hybrid", "opls", "harmonic", "charmm", "class2"],
      improper: ["hybrid", "cvff", "class2", "umbrella"],
      kspace: ["ewald"],
    });
  });

  const few = { ewaldAtomCutoff: 7, msmAtomCutoff: 6, smallq: 0.45, chargedFractionCutoff: 0.2 };
  test.each<[EnergyExpression, LammpsOptions, string, string[]]>([
    [periodic, { smallq: 1, kspace: "pppm" }, "lj/cut", []],
    [periodic, { ewaldAtomCutoff: 8 }, "lj/cut/coul/long", ["ewald"]],
    [periodic, { ewaldAtomCutoff: 7 }, "lj/cut/coul/long", ["pppm"]],
    [periodic, few, "lj/cut/coul/long", ["pppm/cg"]],
    [molecule, { msmAtomCutoff: 7 }, "lj/cut/coul/cut", []],
    [molecule, { msmAtomCutoff: 6 }, "lj/cut/coul/msm", ["msm"]],
    [molecule, few, "lj/cut/coul/msm", ["msm/cg"]],
    [branched({ pairs: [PAIRS[1]!] }), few, "lj/class2/coul/cut", []],
    [{ ...chainWithShells(0), cell: CUBE }, {}, "buck/coul/long/cs", ["ewald"]],
  ])("chooses the Coulomb method %#", async (expression, options, pair, kspace) => {
    expect((await lammpsInput(expression, options)).styles).toMatchObject({ pair: [pair], kspace });
  });

  test.each<[EnergyExpression, LammpsOptions, string]>([
    [molecule, { kspace: "ewald" }, "needs a periodic cell"],
    [branched({}), { kspace: "msm" }, "no pair style for class 2"],
    [chainWithShells(0), { kspace: "msm" }, "no pair style for the shell model"],
    [periodic, { kspace: "pppm/stagger", triclinic: true }, "needs a rectangular box. Choose pppm"],
    [molecule, { kspace: "fast" as "msm" }, 'no k-space method "fast"'],
    [molecule, { cutoff: -1 }, "cutoff must be a number above 0"],
    [molecule, { velocities: [1] }, "velocities of 7 atoms are 21 numbers"],
    [bare([]), {}, "no atoms"],
    [{ ...molecule, cell: [6, 20, 20, 90, 90, 90] }, {}, "Use a 2 x 1 x 1 supercell"],
    [{ ...hydrogenBonded(3), cell: [20, 12, 20, 90, 90, 90] }, {}, "Use a 1 x 2 x 1 supercell"],
    [
      bare([0, 0, 0], {
        cell: [20, 20, 1.5, 90, 90, 90],
        bonds: terms([[0, 0]], BONDS),
        bondOffsets: Int32Array.of(0, 0, 1),
      }),
      {},
      "atom 1 and its own image",
    ],
  ])("refuses what cannot work %#", async (expression, options, message) => {
    await expect(lammpsInput(expression, options)).rejects.toThrow(message);
  });

  test.each<[EnergyExpression, LammpsOptions, string]>([
    [{ ...periodic, charges: periodic.charges.with(0, 1.21) }, {}, "net charge of 1,"],
    [periodic, { kspace: "none" }, "stops at the cutoff"],
    [{ ...molecule, cell: [7.5, 20, 20, 90, 90, 90] }, {}, "nearly half the cell"],
  ])("warns %#", async (expression, options, message) => {
    expect((await lammpsInput(expression, options)).warnings).toEqual([expect.stringContaining(message)]);
  });

  test("writes doubles that read back exactly", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.double({ min: -1e6, max: 1e6, noNaN: true }), { minLength: 4, maxLength: 4 }),
        async (all) => {
          const [q, ...x] = all.map((value) => value + 0);
          const { files } = await lammpsInput(bare(x, { charges: Float64Array.of(q!) }), { velocities: x });
          expect(section(files["structure.dat"], "Atoms # full")).toEqual([[1, 1, 1, q, ...x]]);
          expect(section(files["structure.dat"], "Velocities")).toEqual([[1, ...x]]);
        },
      ),
    ));

  test("reduces tilts, and its image flags and cell lead back", () => {
    const length = fc.integer({ min: 3, max: 40 });
    const angle = fc.integer({ min: 65, max: 115 });
    const place = fc.integer({ min: -99, max: 99 });
    return fc.assert(
      fc.asyncProperty(
        fc.tuple(length, length, length, angle, angle, angle),
        fc.tuple(place, place, place),
        async (cell, at) => {
          const { files, box } = await lammpsInput(bare(at, { cell }));
          const { lx, ly, lz, xy, xz, yz } = box!;
          expect(Math.max(Math.abs(xy / lx), Math.abs(xz / lx), Math.abs(yz / ly))).toBeLessThanOrEqual(0.5);
          const [x = 0, y = 0, z = 0, i = 0, j = 0, k = 0] = section(
            files["structure.dat"],
            "Atoms # full",
          )[0]!.slice(4);
          expect(worst([x + i * lx + j * xy + k * xz, y + j * ly + k * yz, z + k * lz], at)).toBeLessThan(
            1e-10,
          );
          const doubled = box!.cellOf({
            lx: 2 * lx,
            ly: 2 * ly,
            lz: 2 * lz,
            xy: 2 * xy,
            xz: 2 * xz,
            yz: 2 * yz,
          });
          expect(worst(doubled, new Cell(cell).strain([1, 1, 1, 0, 0, 0]).parameters)).toBeLessThan(1e-9);
        },
      ),
    );
  });
});
