import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type EnergyExpression, evaluateEnergy } from "../src/index.js";
import {
  ANGLES,
  BONDS,
  bare,
  branched,
  chainWithShells,
  hydrogenBonded,
  MODELS,
  OUT_OF_PLANES,
  TORSIONS,
  terms,
  tuples,
} from "./energy-models.js";
import { worst } from "./lammps-run.js";

const between = (size: number): fc.Arbitrary<number> =>
  fc.integer({ min: -1000, max: 1000 }).map((n) => (n * size) / 1000);

const shaken = ({ coordinates }: EnergyExpression): fc.Arbitrary<Float64Array> =>
  fc
    .array(between(0.1), { minLength: coordinates.length, maxLength: coordinates.length })
    .map((noise) => coordinates.map((x, place) => x + noise[place]!));

async function gradientError(
  expression: EnergyExpression,
  coordinates = expression.coordinates,
  step = 1e-5,
): Promise<number> {
  const moved = async (place: number, by: number): Promise<number> =>
    (await evaluateEnergy(expression, { coordinates: coordinates.with(place, coordinates[place]! + by) }))
      .energy.total;
  const numerical: number[] = [];
  for (const place of coordinates.keys()) {
    numerical.push(((await moved(place, -step)) - (await moved(place, step))) / (2 * step));
  }
  return worst((await evaluateEnergy(expression, { coordinates })).forces, numerical);
}

describe.each([...MODELS, ["switched hydrogen bonds", hydrogenBonded(6.25)] as const])(
  "%s",
  (_, expression) => {
    test("forces are minus the gradient", () =>
      fc.assert(
        fc.asyncProperty(shaken(expression), async (x) => {
          expect(await gradientError(expression, x)).toBeLessThan(1e-5);
        }),
        { numRuns: 4 },
      ));

    test("rotation and translation change no energy", () =>
      fc.assert(
        fc.asyncProperty(
          shaken(expression),
          fc.tuple(between(3), between(3), between(3)),
          async (x, turns) => {
            const moved = x.slice();
            turns.forEach((turn, axis) => {
              for (let at = 0; at < x.length; at += 3) {
                const [i, j] = [at + axis, at + ((axis + 1) % 3)];
                const [u, v] = [moved[i]!, moved[j]!];
                moved[i] = u * Math.cos(turn) - v * Math.sin(turn) + 10 * turn;
                moved[j] = u * Math.sin(turn) + v * Math.cos(turn);
              }
            });
            const before = await evaluateEnergy(expression, { coordinates: x });
            const after = await evaluateEnergy(expression, { coordinates: moved });
            expect(worst(Object.values(after.energy), Object.values(before.energy))).toBeLessThan(1e-9);
          },
        ),
        { numRuns: 10 },
      ));
  },
);

describe("special geometries", () => {
  test.each(ANGLES)("a straight $form angle", async (form) => {
    const line = bare([-0.7, -0.7, -0.7, 0.1, 0.1, 0.1, 1, 1, 1], { angles: terms(tuples("012"), [form]) });
    // At a cusp, the error of a central difference is of first order in the step.
    expect(await gradientError(line, line.coordinates, 1e-7)).toBeLessThan(1e-5);
  });

  test("an angle that is all but straight keeps its small force", async () => {
    const angles = terms(tuples("012"), [{ form: "quadratic", Theta0: 180, K2: 50 } as const]);
    const { forces } = await evaluateEnergy(bare([-1, 0, 0, 0, 0, 0, 1, 1e-7, 0], { angles }));
    expect(forces[7]! / -1e-5).toBeCloseTo(1, 6);
  });

  test.each(OUT_OF_PLANES)("a planar $form centre", async (form) => {
    const outOfPlanes = terms(tuples(form.form === "class2" ? "1023" : "0123"), [form]);
    const flat = bare([0, 0, 0, 1.4, 0, 0, -0.7, 1.2, 0, -0.6, -1.1, 0], { outOfPlanes });
    expect(await gradientError(flat)).toBeLessThan(1e-5);
  });

  test.each(TORSIONS)("a $form torsion that is trans, or about a straight line", async (form) => {
    const torsions = terms(tuples("0123"), [form]);
    expect(await gradientError(bare([-0.5, 1, 0, 0, 0, 0, 1.5, 0, 0, 2, -1, 0], { torsions }))).toBeLessThan(
      1e-5,
    );
    const { forces } = await evaluateEnergy(bare([-1, 0, 0, 0, 0, 0, 1.5, 0, 0, 2, -1, 0], { torsions }));
    expect(Math.max(...forces.map(Math.abs))).toBeLessThan(100);
  });
});

describe("exclusions", () => {
  test.each([
    [5, 0],
    [6, 3 * 0.5 * (1 / 4)],
  ])("go by the shortest path in a ring of %d", async (size, inverseDistances) => {
    const ring = Array.from({ length: size }, (_, atom) => [atom, (atom + 1) % size]);
    const turn = (2 * Math.PI) / size;
    const coordinates = ring.flatMap((_, atom) => [2 * Math.cos(atom * turn), 2 * Math.sin(atom * turn), 0]);
    const expression = bare(coordinates, {
      charges: new Float64Array(size).fill(1),
      bonds: terms(ring, BONDS),
    });
    expect((await evaluateEnergy(expression)).energy.coulomb).toBeCloseTo(332.06371 * inverseDistances, 10);
  });

  test("shells on their cores have the Coulomb energy of whole ions", async () => {
    const split = chainWithShells(0);
    const whole = bare([...split.coordinates.subarray(0, 15)], {
      charges: Float64Array.of(0.3, -0.2, 0.1, -0.4, 0.2),
      bonds: terms(tuples("01 12 23 34"), BONDS),
    });
    const { energy, forces } = await evaluateEnergy(chainWithShells(0.1), { coordinates: whole.coordinates });
    expect(energy.coulomb).toBeCloseTo((await evaluateEnergy(whole)).energy.coulomb, 10);
    expect(forces).toEqual((await evaluateEnergy(split)).forces);
  });
});

describe("evaluateEnergy refuses", () => {
  const molecule = branched({ angles: ANGLES });
  const onTop = (atom: number): Float64Array => molecule.coordinates.slice().copyWithin(3 * atom, 0, 3);
  test.each([
    ["a cell", { ...molecule, cell: [9, 9, 9, 90, 90, 90] as const }, undefined, "periodic structure"],
    ["too many atoms", bare(new Array(60_003).fill(0)), undefined, "limited to 20000 atoms"],
    ["bonded atoms in one place", molecule, onTop(1), "Atoms 1 and 2 are in the same place"],
    ["other atoms in one place", molecule, onTop(6), "Atoms 1 and 7 are in the same place"],
    ["too few coordinates", molecule, [0, 0, 0], "are 21 numbers, but 3 were given"],
    ["NaN", molecule, molecule.coordinates.with(4, Number.NaN), "coordinates of atom 2 are not finite"],
  ])("%s", async (_, expression, coordinates, message) => {
    await expect(evaluateEnergy(expression, { coordinates })).rejects.toThrow(message);
  });
});
