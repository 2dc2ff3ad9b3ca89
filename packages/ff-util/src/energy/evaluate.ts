import { ForcefieldError } from "../error.js";
import type { EnergyExpression, Terms } from "../expression/types.js";
import { compileAngle } from "../tabulate.js";
import { Geometry } from "./geometry.js";
import { Exclusions, hydrogenBondEnergy, pairEnergies } from "./nonbond.js";
import { perParticle } from "./particles.js";
import {
  type Atoms,
  angleEnergy,
  bondEnergy,
  outOfPlaneEnergy,
  type ReadyAngle,
  torsionEnergy,
} from "./valence.js";

/** The most particles for which every pair is summed. */
export const ALL_PAIRS_LIMIT = 20_000;

/** In kcal/mol. Class 2 cross terms are part of `angle`, `torsion` and `outOfPlane`. */
export interface EnergyTerms {
  /** With the springs of any shells. */
  readonly bond: number;
  readonly angle: number;
  readonly torsion: number;
  readonly outOfPlane: number;
  readonly vdw: number;
  readonly coulomb: number;
  /** Dreiding's hydrogen bonds, which are already part of `vdw`. */
  readonly hbond?: number;
  readonly total: number;
}

/** What `evaluateEnergy` gives. */
export interface EnergyAndForces {
  readonly energy: EnergyTerms;
  /** Minus the gradient, in kcal/mol/Å: x, y and z of each atom, then of each shell. */
  readonly forces: Float64Array;
}

/** The options of `evaluateEnergy`. */
export interface EnergyOptions {
  /** In Å, in place of the expression's: of every particle, or of the atoms alone, with each shell on its core. */
  readonly coordinates?: ArrayLike<number>;
}

/** The energy by term and the analytic forces of a structure with no cell and up to 20,000 particles. No cutoff. */
export async function evaluateEnergy(
  expression: EnergyExpression,
  options: EnergyOptions = {},
): Promise<EnergyAndForces> {
  const { atomCount, shells, charges, hydrogenBonds } = expression;
  if (expression.cell) {
    throw new ForcefieldError(
      "The energy of a periodic structure is not computed in process. Run its LAMMPS input, or remove the cell.",
    );
  }
  if (charges.length > ALL_PAIRS_LIMIT) {
    throw new ForcefieldError(
      `The energy in process sums every pair, so is limited to ${ALL_PAIRS_LIMIT} atoms and shells, ` +
        `and this structure has ${charges.length}. Run its LAMMPS input instead.`,
    );
  }
  const coordinates = perParticle(expression, options.coordinates ?? expression.coordinates, "coordinates");
  const geometry = new Geometry(coordinates, (i) => (i < atomCount ? i : shells[i - atomCount]!));
  const angleTypes: ReadyAngle[] = [];
  for (const type of expression.angles.types) {
    angleTypes.push(
      type.form === "tabulated"
        ? { form: type.form, ...(await compileAngle(type.equation, type.values)) }
        : type,
    );
  }

  function sum<Form>(
    { atoms, type }: Terms<unknown>,
    types: readonly Form[],
    size: number,
    energy: (geometry: Geometry, form: Form, atoms: Atoms) => number,
  ): number {
    return type.reduce((total, place, term) => {
      const [i = 0, j = 0, k = 0, l = 0] = atoms.subarray(size * term, size * (term + 1));
      return total + energy(geometry, types[place] as Form, [i, j, k, l]);
    }, 0);
  }

  const bond = sum(expression.bonds, expression.bonds.types, 2, bondEnergy);
  const angle = sum(expression.angles, angleTypes, 3, angleEnergy);
  const torsion = sum(expression.torsions, expression.torsions.types, 4, torsionEnergy);
  const outOfPlane = sum(expression.outOfPlanes, expression.outOfPlanes.types, 4, outOfPlaneEnergy);
  const exclusions = new Exclusions(expression);
  const pairs = pairEnergies(expression, geometry, exclusions);
  const hbond =
    hydrogenBonds && hydrogenBondEnergy(hydrogenBonds, expression.particleType, geometry, exclusions);
  const terms = { bond, angle, torsion, outOfPlane, vdw: pairs.vdw + (hbond ?? 0), coulomb: pairs.coulomb };
  const total = Object.values(terms).reduce((a, b) => a + b);
  if (!Number.isFinite(total) || !geometry.forces.every(Number.isFinite)) {
    const [what = "force"] = Object.entries(terms).flatMap(([name, e]) =>
      Number.isFinite(e) ? [] : `${name} energy`,
    );
    throw new ForcefieldError(
      `The ${what} is not finite at this geometry. Check the coordinates and the parameters of ${expression.forcefield}.`,
    );
  }
  return { energy: { ...terms, ...(hbond === undefined ? {} : { hbond }), total }, forces: geometry.forces };
}
