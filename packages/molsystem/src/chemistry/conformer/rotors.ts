import { vectorAt } from "../../vectors.js";
import { pairEnergy, torsionEnergy } from "../field/energy.js";
import { type Field, WIDTH } from "../field/terms.js";
import { branch, type Graph, others, type Sides } from "../graph.js";
import { direction, rotate } from "./geometry.js";

/** A bond outside rings, with the atoms of its smaller side. */
export interface Rotor {
  readonly from: number;
  readonly to: number;
  readonly moving: readonly number[];
  /** Whether it only turns three like atoms, as in methyl, and so has one conformer. */
  readonly top: boolean;
}

/** A minimum met on turning a rotor rigidly, with its energy above the present angle. */
export interface Rotamer {
  readonly angle: number;
  readonly rise: number;
}

const STEPS = 12;
const NUDGE = (12 * Math.PI) / 180;

/** The bonds that may turn. A double bond is one unless `fixed` gives its sides. */
export function findRotors(graph: Graph, fixed: readonly Sides[]): Rotor[] {
  return graph.bonds.flatMap(({ a, b, order }): Rotor[] => {
    if (order > 2 || [a, b].some((atom) => graph.neighbours[atom]!.length < 2)) return [];
    if (fixed.some(({ atoms }) => [a, b].every((atom) => atom === atoms[1] || atom === atoms[2]))) return [];
    const side = branch(graph, a, b);
    if (!side) return [];
    const [from, to, moving] =
      2 * side.length > graph.atoms.length ? [b, a, branch(graph, b, a)!] : [a, b, side];
    const ends = others(graph, to, from).map((atom) => graph.atoms[atom]!.z);
    return [{ from, to, moving, top: moving.length === 4 && ends.length === 3 && new Set(ends).size === 1 }];
  });
}

export function turn(x: Float64Array, { from, to, moving }: Rotor, angle: number): void {
  rotate(x, moving, vectorAt(x, to), direction(x, from, to), angle);
}

/**
 * Turns a little, in place, the groups whose best angle is a close call: methyl on a flat atom, NH₃⁺, and the
 * NH₂ of ureas. The force field leaves them on a mirror plane, which a quantum method's optimiser cannot leave
 * even when it is a saddle there.
 */
export function breakMirrors(graph: Graph, rotors: readonly Rotor[], x: Float64Array): void {
  const count = (atom: number, z: number): number =>
    graph.neighbours[atom]!.filter((other) => graph.atoms[other]!.z === z).length;
  for (const rotor of rotors) {
    const { from, to, top } = rotor;
    const nitrogen = graph.atoms[to]!.z === 7;
    const onThree = graph.neighbours[from]!.length === 3;
    const urea = nitrogen && onThree && count(to, 1) === 2 && count(from, 7) > 1;
    if (urea || (top && (onThree || nitrogen))) turn(x, rotor, NUDGE);
  }
}

/** Copies into `out` the rows whose first atom and the atom in `column` are on different sides. */
function crossing(
  rows: Float64Array,
  width: number,
  column: number,
  moves: Uint8Array,
  out: Float64Array,
): Float64Array {
  let end = 0;
  for (let t = 0; t < rows.length; t += width) {
    if (moves[rows[t]! | 0] === moves[rows[t + column]! | 0]) continue;
    for (let k = 0; k < width; k++) out[end++] = rows[t + k]!;
  }
  return out.subarray(0, end);
}

/** Returns a function that lists the minima of a rotor, lowest first, from the terms that it changes. */
export function createScanner(field: Field): (x: Float64Array, rotor: Rotor) => Rotamer[] {
  const pairStore = new Float64Array(field.pairs.length);
  const torsionStore = new Float64Array(field.torsions.length);
  return (x, rotor) => {
    const moves = new Uint8Array(x.length / 3);
    for (const atom of rotor.moving) moves[atom] = 1;
    const pairs = crossing(field.pairs, WIDTH.pairs, 1, moves, pairStore);
    const torsions = crossing(field.torsions, WIDTH.torsions, 3, moves, torsionStore);
    const [turned, unused] = [x.slice(), new Float64Array(x.length)];
    const step = (2 * Math.PI) / STEPS;
    const energies = Array.from({ length: rotor.top ? STEPS / 3 : STEPS }, () => {
      const energy = pairEnergy(pairs, turned, unused) + torsionEnergy(torsions, turned, unused);
      turn(turned, rotor, step);
      return energy;
    });
    return energies
      .flatMap((energy, k) =>
        energy <= energies.at(k - 1)! && energy <= energies[(k + 1) % energies.length]!
          ? [{ angle: k * step, rise: energy - energies[0]! }]
          : [],
      )
      .sort((a, b) => a.rise - b.rise);
  };
}
