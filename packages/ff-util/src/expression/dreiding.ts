// Dreiding builds its terms by rule (Mayo, Olafson and Goddard, J. Phys. Chem. 94, 8897, 1990).
import type { Forcefield } from "../forcefield.js";
import type { Parameter } from "../terms/search.js";
import { sourceOf } from "../terms/sources.js";
import { AROMATIC, type Chemistry } from "../typing/aromaticity.js";
import type { Resolved } from "./collector.js";
import type { Rules } from "./rules.js";
import type { AngleForm, BondForm, HydrogenBonds, Source, TermType, TorsionForm } from "./types.js";

/** A torsion's variant is its bond's order plus this many times the number of torsions about it. */
const ORDERS = 8;
const HYDROGEN = "H__HB";
const ACCEPTORS = ["N_3", "O_3", "F_"];

const isSp3 = (type: string): boolean => type[2] === "3";
const isSp2 = (type: string): boolean => type[2] === "2" || type[2] === "R";
const isGroup16 = (type: string): boolean => /^(O_|S_|Se|Te)/.test(type);

function byRule(kind: string, types: readonly string[], ...used: readonly Parameter[]): TermType {
  const source: Source = { kind, types, route: "rule", wildcard: false };
  return { types, sources: [source, ...used.map(sourceOf)] };
}

function bond(forcefield: Forcefield, types: readonly string[], order: number): Resolved<BondForm> {
  const [first, second] = types.map((type) => forcefield.lookUp("dreiding atom", type));
  if (!first || !second) return "missing";
  const R0 = first.values.Radius! + second.values.Radius! - 0.01;
  return {
    ...byRule("bond", types, first, second),
    form: "quadratic",
    R0,
    K2: 350 * (order >= AROMATIC ? 1.5 : order),
  };
}

function angle(forcefield: Forcefield, types: readonly string[]): Resolved<AngleForm> {
  const apex = forcefield.lookUp("dreiding atom", types[1]!);
  if (!apex) return "missing";
  const Theta0 = apex.values.Theta0!;
  const common = byRule("angle", types, apex);
  if (Math.abs(Theta0 - 180) < 1e-6) return { ...common, form: "cosine", K: 100 };
  return { ...common, form: "cosine squared", K: 50 / Math.sin((Theta0 * Math.PI) / 180) ** 2, Theta0 };
}

/** The barrier, periodicity and angle of the minimum. */
function barrier(
  types: readonly string[],
  order: number,
): readonly [V: number, n: number, phi0: number] | undefined {
  const [end = "", j = "", k = ""] = isSp2(types[1]!) ? types : types.toReversed();
  if (isSp3(j) && isSp3(k)) return isGroup16(j) && isGroup16(k) ? [2, 2, 90] : [2, 3, 180];
  if (!isSp2(j)) return undefined;
  if (isSp3(k) && order === 1) return !isSp2(end) ? [2, 3, 180] : isGroup16(k) ? [2, 2, 180] : [1, 6, 0];
  if (!isSp2(k)) return undefined;
  const single = j[2] === "R" && k[2] === "R" ? 10 : 5;
  return [order === 1 ? single : order >= AROMATIC ? 25 : 45, 2, 180];
}

function torsion(types: readonly string[], variant: number): Resolved<TorsionForm> {
  const found = barrier(types, variant % ORDERS);
  if (!found) return null;
  const [V, n, phi0] = found;
  const K = V / (2 * Math.floor(variant / ORDERS));
  return { ...byRule("torsion", types), form: "periodic", K, n, Phi0: (n * phi0 + 180) % 360 };
}

/** `chemistry` must have perceived all its atoms. */
export function dreidingRules(forcefield: Forcefield, { graph, orders }: Chemistry): Rules {
  const { i, j } = graph.structure.bonds;
  return {
    bondVariant: (it) => orders[it]!,
    torsionVariant: (it) => orders[it]! + ORDERS * (graph.degree(i[it]!) - 1) * (graph.degree(j[it]!) - 1),
    bond: (types, order) => bond(forcefield, types, order),
    angle: (types) => angle(forcefield, types),
    torsion,
  };
}

/** Undefined unless there are both donors and acceptors. */
export function hydrogenBonds(
  { graph }: Chemistry,
  types: readonly string[],
  particleType: Uint32Array,
): HydrogenBonds | undefined {
  const [donors, hydrogens, acceptors] = [new Set<number>(), new Set<number>(), new Set<number>()];
  for (const [atom, type] of types.entries()) {
    if (ACCEPTORS.includes(type)) acceptors.add(particleType[atom]!);
    if (type !== HYDROGEN) continue;
    hydrogens.add(particleType[atom]!);
    for (const donor of graph.neighbours(atom)) donors.add(particleType[donor]!);
  }
  if (donors.size === 0 || acceptors.size === 0) return undefined;
  return {
    donors: [...donors],
    hydrogens: [...hydrogens],
    acceptors: [...acceptors],
    eps: 9,
    r0: 2.75,
    n: 4,
    switching: [6, 6.5],
  };
}
