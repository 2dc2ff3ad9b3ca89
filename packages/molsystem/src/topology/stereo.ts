// Stereochemistry for comparing molecules. Each element becomes extra vertices or edges that only a map which keeps
// its hand can preserve. No test for real stereocentres is needed: at a false one, the map swaps the equal branches.

import { unit } from "../chemistry/conformer/geometry.js";
import { isMetal } from "../periodic.js";
import { cross, dot, subtract, type Vector } from "../vectors.js";
import { type Adjacency, degree, entries } from "./adjacency.js";
import type { GraphBuilder } from "./isomorphism.js";

/** One molecule, with its atoms counted from 0. */
export interface LocalGraph extends Adjacency {
  /** The element of each atom. */
  readonly z: readonly number[];
  /** Element and isotope in one number. */
  readonly nuclide: readonly number[];
  /** The bond order of each entry. */
  readonly order: readonly number[];
}

/** Bonds, as entries of the graph's rows, whose directions may tell stereoisomers apart. */
export type StereoElement =
  | { readonly kind: "centre"; readonly arms: readonly number[] }
  | {
      /** An odd run of double bonds is flat, and an even one, as in allene, is twisted. */
      readonly kind: "flat" | "twisted";
      readonly axis: number;
      readonly near: readonly number[];
      readonly far: readonly number[];
    };

/** Three-coordinate atoms that do not invert: P, S, As, Se, Sb and Te. */
const PYRAMIDAL = [15, 16, 33, 34, 51, 52];
/** A double bond in a smaller ring can only be cis. */
const SMALLEST_TRANS_RING = 8;

/** Whether two arms end in the same nuclide, as in CH₂ or in PO₂⁻, whose oxygens differ only on paper. */
function hasTwins(graph: LocalGraph, arms: readonly number[]): boolean {
  const labels = arms.map((arm) => {
    const atom = graph.neighbour[arm]!;
    return degree(graph, atom) === 1 ? -graph.nuclide[atom]! : atom;
  });
  return new Set(labels).size < arms.length;
}

function inSmallRing(graph: LocalGraph, a: number, b: number): boolean {
  const seen = new Set([a]);
  let shell = [a];
  for (let size = 2; size < SMALLEST_TRANS_RING; size++) {
    const next: number[] = [];
    for (const atom of shell) {
      for (const entry of entries(graph, atom)) {
        const other = graph.neighbour[entry]!;
        if (other === b && atom !== a) return true;
        if (other !== b && !seen.has(other)) next.push(other);
        seen.add(other);
      }
    }
    shell = next;
  }
  return false;
}

export function stereoElements(graph: LocalGraph): StereoElement[] {
  const { z, order, neighbour } = graph;
  const isInner = (atom: number): boolean =>
    degree(graph, atom) === 2 && entries(graph, atom).every((entry) => order[entry] === 2);
  const besides = (atom: number, other: number): number[] =>
    entries(graph, atom).filter((entry) => neighbour[entry] !== other);
  const isEnd = (atom: number, arms: number[]): boolean =>
    (z[atom] === 6 || z[atom] === 7) && arms.length > 0 && arms.length < 3 && !hasTwins(graph, arms);

  return z.flatMap((element, atom): StereoElement[] => {
    const arms = entries(graph, atom);
    if (arms.length === 4 ? !isMetal(element) : arms.length === 3 && PYRAMIDAL.includes(element)) {
      return hasTwins(graph, arms) ? [] : [{ kind: "centre", arms }];
    }
    const axis = arms.find((entry) => order[entry] === 2);
    if (axis === undefined || isInner(atom)) return [];
    let [before, last, flat] = [atom, neighbour[axis]!, true];
    while (isInner(last) && besides(last, before).length === 1) {
      [before, last, flat] = [last, neighbour[besides(last, before)[0]!]!, !flat];
    }
    const [near, far] = [besides(atom, neighbour[axis]!), besides(last, before)];
    if (last <= atom || !isEnd(atom, near) || !isEnd(last, far) || inSmallRing(graph, atom, neighbour[axis]!))
      return [];
    return [{ kind: flat ? "flat" : "twisted", axis, near, far }];
  });
}

/** 1 or -1, or 0 where the geometry does not say, as in a drawing. `along` gives the vector of an entry. */
export function hand(element: StereoElement, along: (entry: number) => Vector): number {
  const to = (entry: number | undefined): Vector => unit(along(entry!));
  let measure: number;
  if (element.kind === "centre") {
    const [a, b, c, d] = element.arms;
    const apex: Vector = d === undefined ? [0, 0, 0] : to(d);
    measure = dot(subtract(to(a), apex), cross(subtract(to(b), apex), subtract(to(c), apex)));
  } else {
    const axis = to(element.axis);
    const [near, far] = [cross(axis, to(element.near[0])), cross(axis, to(element.far[0]))];
    measure = element.kind === "flat" ? dot(near, far) : dot(axis, cross(near, far));
  }
  return Math.abs(measure) > 0.2 ? Math.sign(measure) : 0;
}

// Negative colours sort first, so that a search settles the stereochemistry before it tries other symmetries.
const [TURN, PAIR] = [-2, -1];
const [LINK, CIS, FORWARD, BACK] = [1 << 12, 1 << 15, 1 << 18, 1 << 21];

/** Adds an element of the given hand to a graph that has the molecule's atoms as its first vertices. */
export function addStereo(
  builder: GraphBuilder,
  graph: LocalGraph,
  element: StereoElement,
  sign: number,
): void {
  if (sign === 0) return;
  const atom = (entry: number): number => graph.neighbour[entry]!;
  if (element.kind !== "centre") {
    // A quarter turn looks the same from either end, so it needs no direction.
    element.near.forEach((near, first) => {
      const far = element.far[sign > 0 ? first : 1 - first];
      if (far !== undefined) builder.edge(atom(near), atom(far), CIS);
    });
    return;
  }
  // The even permutations of four arms are those that turn the three ways to pair them in a cycle.
  const [a, b, c, d] = element.arms.map(atom) as [number, number, number, number?];
  const cycle = sign > 0 ? [a, b, c] : [b, a, c];
  const turns = cycle.map(() => builder.vertex(TURN));
  turns.forEach((turn, k) => {
    builder.edge(turn, turns[(k + 1) % 3]!, FORWARD, BACK);
    if (d === undefined) builder.edge(turn, cycle[k]!, LINK);
    for (const members of d === undefined ? [] : [[cycle[k]!, d], cycle.filter((_, other) => other !== k)]) {
      const pair = builder.vertex(PAIR);
      for (const member of [turn, ...members]) builder.edge(pair, member, LINK);
    }
  });
}
