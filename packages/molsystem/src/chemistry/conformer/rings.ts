// Ways to push a ring into another conformation.

import { add, cross, dot, vectorAt } from "../../vectors.js";
import { bondBetween, branch, type Graph, isUnsaturated, type Quad } from "../graph.js";
import { dihedral, direction, rotate, unit } from "./geometry.js";
import type { Random } from "./random.js";

type Ring = readonly number[];

/** kcal/mol: enough to cross a ring's barriers, and too little to turn a carbon inside out. */
const PULL = 40;
const CHAIR = (55 * Math.PI) / 180;

function torsionsOf(ring: Ring): Quad[] {
  const at = (k: number): number => ring[k % ring.length]!;
  return ring.map((_, k) => [at(k), at(k + 1), at(k + 2), at(k + 3)]);
}

/** Rows of torsion terms that pull each torsion to its angle. */
function restraints(torsions: readonly Quad[], angles: readonly number[]): Float64Array {
  return Float64Array.from(
    torsions.flatMap((atoms, k) => [
      ...atoms,
      PULL,
      -PULL * Math.cos(angles[k]!),
      0,
      0,
      -PULL * Math.sin(angles[k]!),
    ]),
  );
}

function softTorsions(graph: Graph, ring: Ring): Quad[] {
  return torsionsOf(ring).filter(([, j, k]) => {
    const { order, aromatic } = bondBetween(graph, j, k)!;
    return order === 1 && !aromatic;
  });
}

/** The rings that can pucker in more than one way. A bridged ring of five cannot. */
export function flexibleRings(graph: Graph): Ring[] {
  const bridged = (ring: Ring): boolean =>
    graph.rings.some(
      (other) => other !== ring && other.length < 7 && other.filter((a) => ring.includes(a)).length > 2,
    );
  return graph.rings.filter(
    (ring) =>
      softTorsions(graph, ring).length > 2 &&
      (ring.length > 6 ||
        ((ring.length === 6 || !bridged(ring)) && ring.some((atom) => !isUnsaturated(graph, atom)))),
  );
}

/** Restraints toward each chair that a ring of six is not in, or toward the mirror pucker of another small ring. */
export function puckers(graph: Graph, ring: Ring, x: Float64Array): Float64Array[] {
  const torsions = torsionsOf(ring);
  const now = torsions.map((atoms) => dihedral(x, atoms));
  if (ring.length > 8 || now.every((angle) => Math.abs(angle) < 0.1)) return [];
  const chairs = [1, -1].map((sign) => now.map((_, k) => (k % 2 ? sign : -sign) * CHAIR));
  const goals =
    ring.length === 6 && softTorsions(graph, ring).length === 6 ? chairs : [now.map((angle) => -angle)];
  return goals
    .filter((goal) => goal.some((angle, k) => Math.abs(angle - now[k]!) > 0.5))
    .map((goal) => restraints(torsions, goal));
}

/** A restraint that drives one torsion of the ring, taken at random, to another staggered angle. */
export function randomTwist(graph: Graph, ring: Ring, x: Float64Array, random: Random): Float64Array {
  const torsions = softTorsions(graph, ring);
  const atoms = torsions[Math.floor(random() * torsions.length)]!;
  const now = dihedral(x, atoms);
  const goals = (ring.length > 8 ? [Math.PI, Math.PI, 1.1, -1.1] : [0.9, -0.9]).filter(
    (a) => Math.cos(a - now) < 0.8,
  );
  return restraints([atoms], [goals[Math.floor(random() * goals.length)]!]);
}

/**
 * Moves that exchange axial and equatorial at one ring atom, in place: the inversion of an amine, or the other
 * hand of a carbon whose hand the SMILES leaves open.
 */
export function exchanges(graph: Graph, now: Float64Array): ((x: Float64Array) => void)[] {
  return [...new Set(graph.rings.flat())].flatMap((atom) => {
    if (graph.centres.some((centre) => centre.atom === atom)) return [];
    const around = graph.neighbours[atom]!;
    const branches = around.map((first) => branch(graph, atom, first));
    const inRing = around.filter((_, k) => !branches[k]);
    const moving = branches.flatMap((atoms) => atoms ?? []);
    const alike =
      moving.length === 2 && around.length === 4 && graph.atoms[moving[0]!]!.z === graph.atoms[moving[1]!]!.z;
    const [a, b, c] = around.map((other) => direction(now, atom, other));
    const flat = around.length === 3 && Math.abs(dot(a!, cross(b!, c!))) < 0.3;
    if (inRing.length !== 2 || moving.length === 0 || alike || flat) return [];
    return (x: Float64Array) => {
      const bisector = unit(add(direction(x, atom, inRing[0]!), direction(x, atom, inRing[1]!)));
      rotate(x, moving, vectorAt(x, atom), bisector, Math.PI);
    };
  });
}
