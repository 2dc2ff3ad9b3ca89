// Which bonds and angles SHAKE holds fixed.
import type { EnergyExpression, Terms } from "@seamm-ts/ff-util";
import type { Setup } from "./session.js";

export interface Constraints {
  /** With the constrained terms in types of their own, since LAMMPS chooses them by type. */
  readonly expression: EnergyExpression;
  /** The arguments of `fix shake` or `fix rattle`. Undefined if nothing is constrained. */
  readonly fix?: string;
  readonly count: number;
  /** The constrained types, as LAMMPS numbers them. */
  readonly types?: { readonly bonds: readonly number[]; readonly angles: readonly number[] };
  /** Why SHAKE cannot hold them. */
  readonly obstacle?: string;
}

/** The terms with the chosen ones in types that no other has, and those types as LAMMPS numbers them. */
function setApart<Form>(terms: Terms<Form>, chosen: readonly boolean[]): [Terms<Form>, number[]] {
  const shared = new Set(terms.type.filter((_, term) => !chosen[term]));
  const types = [...terms.types];
  const own = new Map<number, number>();
  const type = terms.type.map((old, term) => {
    if (!chosen[term]) return old;
    if (!own.has(old)) own.set(old, shared.has(old) ? types.push(types[old]!) - 1 : old);
    return own.get(old)!;
  });
  return [{ ...terms, type, types }, [...own.values()].map((place) => place + 1)];
}

export function constrain(expression: EnergyExpression, { rigidWaters, fixedBonds }: Setup): Constraints {
  const { bonds, angles, particleType, particleTypes } = expression;
  const element = (atom: number): number => particleTypes[particleType[atom]!]!.atomicNumber;
  const degree = new Uint8Array(particleType.length);
  for (const atom of bonds.atoms) degree[atom]!++;
  const isEndHydrogen = (atom: number): boolean => element(atom) === 1 && degree[atom] === 1;

  const waters = new Set<number>();
  const rigidAngles = Array.from(angles.type, (_, term) => {
    const [i = 0, j = 0, k = 0] = angles.atoms.subarray(3 * term, 3 * term + 3);
    const rigid = rigidWaters && element(j) === 8 && degree[j] === 2 && isEndHydrogen(i) && isEndHydrogen(k);
    if (rigid) waters.add(j);
    return rigid;
  });
  const held = new Uint8Array(degree.length);
  const fixed = Array.from(bonds.type, (_, term) => {
    const [i, j] = [bonds.atoms[2 * term]!, bonds.atoms[2 * term + 1]!];
    const centre = isEndHydrogen(j) ? i : isEndHydrogen(i) ? j : undefined;
    if (centre === undefined) return false;
    const isFixed =
      waters.has(centre) || fixedBonds === "all" || (fixedBonds === "CH" && element(centre) === 6);
    if (isFixed) held[centre]!++;
    return isFixed;
  });
  const count = held.reduce((sum, it) => sum + it, waters.size);
  if (count === 0) return { expression, count };

  const [ownBonds, bondTypes] = setApart(bonds, fixed);
  const [ownAngles, angleTypes] = setApart(angles, rigidAngles);
  const crowded = held.findIndex((it) => it > 3);
  return {
    expression: { ...expression, bonds: ownBonds, angles: ownAngles },
    fix: ["1e-8 200 0 b", ...bondTypes, ...(angleTypes.length > 0 ? ["a", ...angleTypes] : [])].join(" "),
    count,
    types: { bonds: bondTypes, angles: angleTypes },
    obstacle:
      crowded < 0
        ? undefined
        : `atom ${crowded + 1} has ${held[crowded]} hydrogens, and SHAKE can hold at most 3. Set fix_XH_bond_lengths to "none" in Initialization`,
  };
}

/** In kcal/mol/Å² or kcal/mol/rad²: some ten times the stiffest real term. */
const STIFF = 5000;

/** The expression with stiff springs in place of the terms that dynamics constrains. */
export function stiffened({ expression, types }: Constraints): EnergyExpression {
  const { bonds, angles } = expression;
  const bondTypes = bonds.types.map((type, place) =>
    types?.bonds.includes(place + 1) ? { ...type, form: "quadratic" as const, K2: STIFF } : type,
  );
  const angleTypes = angles.types.map((type, place) =>
    types?.angles.includes(place + 1) &&
    (type.form === "quadratic" || type.form === "quartic" || type.form === "cosine squared")
      ? { ...type, form: "quadratic" as const, K2: STIFF }
      : type,
  );
  return { ...expression, bonds: { ...bonds, types: bondTypes }, angles: { ...angles, types: angleTypes } };
}
