// The energy expression of true MMFF: its tables, then its own rules, and an error for anything else.
import { elementSymbol } from "../../elements.js";
import { bondBetween, bondCounts, type Graph, others } from "../graph.js";
import { Mmff, type MmffVariant, smallRing } from "./mmff.js";
import { bendRule, bondRule, idealAngleRule, type Site, torsionRule } from "./rules.js";
import { typeProperties } from "./tables.js";
import { MDYN, pairRows, type Terms } from "./terms.js";

const MOST_NAMED = 8;

/** Atoms as a message names them, counting from 1: `2 (B), 5 (Fe)`. */
export function nameAtoms(graph: Graph, atoms: readonly number[]): string {
  const names = atoms
    .slice(0, MOST_NAMED)
    .map((atom) => `${atom + 1} (${elementSymbol(graph.atoms[atom]!.z)})`);
  const rest = atoms.length > MOST_NAMED ? ` and ${atoms.length - MOST_NAMED} more` : "";
  return `${atoms.length === 1 ? "atom" : "atoms"} ${names.join(", ")}${rest}`;
}

/** The terms of one or more molecules. `failure` words an error. */
export function strictTerms(graph: Graph, variant: MmffVariant, failure: (reason: string) => Error): Terms {
  const mmff = new Mmff(graph, variant);
  const lacks = (what: string, ...atoms: number[]): never => {
    throw failure(
      `the forcefield has no ${what} ${nameAtoms(graph, atoms)}. Use another method, such as xTB`,
    );
  };
  const untyped = mmff.types.flatMap((type, atom) => (type ? [] : [atom]));
  if (untyped.length > 0) lacks("type for the element, charge and bonds of", ...untyped);
  const sites = graph.atoms.map(({ z }, atom): Site => ({ z, ...typeProperties(mmff.types[atom]!) }));
  const stretch = (a: number, b: number): readonly number[] =>
    mmff.bond(a, b) ?? bondRule(sites[a]!.z, sites[b]!.z) ?? lacks("bond between", a, b);

  const bonds = graph.bonds.flatMap(({ a, b }) => [a, b, (MDYN / 2) * stretch(a, b)[0]!, stretch(a, b)[1]!]);

  const angle = (i: number, j: number, k: number): number[] => {
    const ring = smallRing(graph, i, j, k);
    const lengths = [stretch(i, j)[1]!, stretch(k, j)[1]!] as const;
    const [listed, degrees = idealAngleRule(sites[j]!, ring)] = mmff.angle(i, j, k) ?? [];
    const elements = [i, j, k].map((atom) => sites[atom]!.z);
    const constant = listed || (bendRule(elements, lengths, degrees, ring) ?? lacks("angle for", i, j, k));
    if (sites[j]!.linear) return [i, j, k, MDYN * constant, Math.PI, 0, 0, 0, 0];
    const [first, second] = mmff.stretchBend(i, j, k) ?? lacks("stretch-bend term for", i, j, k);
    return [
      i,
      j,
      k,
      MDYN * constant,
      (degrees / 180) * Math.PI,
      lengths[0],
      MDYN * first!,
      lengths[1],
      MDYN * second!,
    ];
  };
  const angles = graph.neighbours.flatMap((around, j) =>
    around.flatMap((i, place) => around.slice(place + 1).flatMap((k) => angle(i, j, k))),
  );

  const planes = graph.neighbours.flatMap((around, centre) => {
    if (around.length !== 3) return [];
    const constant = (MDYN / 2) * (mmff.outOfPlane(centre) ?? lacks("out-of-plane term for", centre));
    const [i, j, k] = around as [number, number, number];
    return constant ? [centre, i, j, k, constant, centre, j, k, i, constant, centre, k, i, j, constant] : [];
  });

  const torsion = (i: number, j: number, k: number, l: number): number[] => {
    const order = mmff.isAromatic(j, k) ? "aromatic" : bondBetween(graph, j, k)!.order;
    const [v1 = 0, v2 = 0, v3 = 0] =
      mmff.torsion([i, j, k, l]) ??
      torsionRule(sites[j]!, sites[k]!, order) ??
      lacks("torsion for", i, j, k, l);
    return v1 || v2 || v3 ? [i, j, k, l, (v1 + v2 + v3) / 2, v1 / 2, -v2 / 2, v3 / 2, 0] : [];
  };
  const torsions = graph.bonds
    .filter(({ a, b }) => !sites[a]!.linear && !sites[b]!.linear)
    .flatMap(({ a, b }) =>
      others(graph, a, b).flatMap((i) =>
        others(graph, b, a).flatMap((l) => (i === l ? [] : torsion(i, a, b, l))),
      ),
    );

  const charges = mmff.charges();
  const excess = graph.atoms.reduce((sum, { charge }, atom) => sum + charge - charges[atom]!, 0);
  if (Math.abs(excess) > 1e-6) {
    lacks(
      "type that carries the charge of",
      ...graph.atoms.flatMap(({ charge }, atom) => (charge ? [atom] : [])),
    );
  }
  return {
    bonds: Float64Array.from(bonds),
    angles: Float64Array.from(angles),
    planes: Float64Array.from(planes),
    torsions: Float64Array.from(torsions),
    pairs: pairRows(mmff.types, charges, bondCounts(graph)),
  };
}
