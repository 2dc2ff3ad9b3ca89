// The best of all the ways to pair the atoms of two molecules. Maps of the skeleton are tried one by one. End groups,
// such as a methyl's hydrogens, would multiply those by 6 each; but at a given rotation each group can choose for
// itself, so for them the rotations are searched instead, by branch and bound. The result is the true minimum.

import { type Matrix, UNIT } from "../crystal/matrix.js";
import type { Adjacency } from "./adjacency.js";
import { type Budget, descend, isomorphisms } from "./isomorphism.js";
import { endGroups, moleculeGraph } from "./molecule-graph.js";
import { Partition } from "./partition.js";
import { addProduct, bestRotation, fromQuaternion, overlap } from "./rotation.js";

/** The atoms that are compared. For a fit, their centre is the origin. */
export interface Shape {
  readonly rows: Adjacency;
  readonly colours: readonly number[];
  readonly x: Float64Array;
}

/** A few seconds of work. */
const WORK = 30_000_000;
const LARGEST_GROUP = 8;
/** So few orders of the end groups are quicker to try than to search for. */
const FEW = 50;

/** One way to pair an end group, with its products about the group's own centre. */
interface Pairing {
  readonly images: readonly number[];
  readonly products: Matrix;
  readonly size: number;
}

const zero = (): number[] => new Array<number>(9).fill(0);

function permutations(items: readonly number[]): number[][] {
  if (items.length <= 1) return [[...items]];
  return items.flatMap((item, k) => permutations(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));
}

/** Splits each position into that of its group's centre and what is left. */
function splitGroups({ rows, colours, x }: Shape): {
  groups: number[][];
  centres: Float64Array;
  arms: Float64Array;
} {
  const groups = colours.flatMap((_, atom) => endGroups(rows, colours, atom));
  const centres = x.slice();
  for (const group of groups) {
    for (let axis = 0; axis < 3; axis++) {
      const mean = group.reduce((sum, atom) => sum + x[3 * atom + axis]!, 0) / group.length;
      for (const atom of group) centres[3 * atom + axis] = mean;
    }
  }
  return { groups, centres, arms: x.map((value, k) => value - centres[k]!) };
}

/** Keeps the pairing with the greatest overlap, which is the one with the least RMSD. */
class Search {
  map: number[] | undefined;
  private best = -Infinity;
  private readonly first;
  private readonly second;
  /** No overlap exceeds this. */
  private readonly ceiling: number;
  private readonly pairings = new Map<string, Pairing[]>();

  constructor(
    first: Shape,
    second: Shape,
    private readonly fit: boolean,
    private readonly budget: Budget,
  ) {
    this.first = splitGroups(first);
    this.second = splitGroups(second);
    const spread = (x: Float64Array): number => x.reduce((sum, value) => sum + value * value, 0);
    this.ceiling = Math.sqrt(spread(first.x) * spread(second.x));
    if (this.first.groups.some(({ length }) => length > LARGEST_GROUP)) budget.left = -1;
  }

  /** Tries a map of the skeleton, with every order of the end groups. */
  consider(map: number[]): void {
    const skeleton = zero();
    for (let atom = 0; atom < map.length; atom++)
      addProduct(skeleton, this.first.centres, atom, this.second.centres, map[atom]!);
    const groups = this.first.groups.map((group) =>
      this.pairingsOf(
        group,
        group.map((atom) => map[atom]!),
      ),
    );
    const start = this.fit ? bestRotation(skeleton) : UNIT;
    this.budget.left -= 100;
    // The overlap of a rotation with a matrix is at most √3 times the matrix's norm.
    const most = groups.reduce(
      (sum, ways) => sum + Math.sqrt(3) * ways.reduce((top, { size }) => Math.max(top, size), 0),
      0,
    );
    if (overlap(start, skeleton) + most <= this.best) return;
    if (groups.reduce((count, ways) => count * ways.length, 1) <= FEW) {
      const choices = groups.reduce<Pairing[][][]>(
        (all, ways) => all.flatMap((rest) => ways.map((way) => [...rest, [way]])),
        [[]],
      );
      for (const choice of choices) this.mayImprove(map, skeleton, choice, start, 0);
      return;
    }
    this.mayImprove(map, skeleton, groups, start, 0);
    if (!this.fit) return;

    // Cubes of rotation vectors. Two rotations differ by no more than their vectors do (Hartley and Kahl, 2009).
    const cubes = [[0, 0, 0, Math.PI]];
    for (let cube = cubes.pop(); cube && this.budget.left >= 0; cube = cubes.pop()) {
      const half = cube[3]! / 2;
      for (let corner = 0; corner < 8; corner++) {
        const [x = 0, y = 0, z = 0] = [0, 1, 2].map(
          (axis) => cube[axis]! + (corner & (1 << axis) ? half : -half),
        );
        const [angle, radius] = [Math.hypot(x, y, z), Math.sqrt(3) * half];
        if (angle - radius > Math.PI) continue;
        const scale = Math.sin(angle / 2) / angle;
        const rotation = fromQuaternion(Math.cos(angle / 2), scale * x, scale * y, scale * z);
        if (this.mayImprove(map, skeleton, groups, rotation, Math.min(radius, Math.PI)))
          cubes.push([x, y, z, half]);
      }
    }
  }

  private pairingsOf(group: readonly number[], images: readonly number[]): Pairing[] {
    const key = `${group[0]} ${images[0]}`;
    const ways =
      this.pairings.get(key) ??
      permutations(images).map((order): Pairing => {
        const products = zero();
        for (const [k, atom] of group.entries())
          addProduct(products, this.first.arms, atom, this.second.arms, order[k]!);
        return { images: order, products, size: Math.hypot(...products) };
      });
    this.pairings.set(key, ways);
    this.budget.left -= ways.length;
    return ways;
  }

  /** Whether a rotation within `radius` of this one could beat the best, once this one's own pairing has been tried. */
  private mayImprove(
    map: readonly number[],
    skeleton: Matrix,
    groups: readonly Pairing[][],
    rotation: Matrix,
    radius: number,
  ): boolean {
    const products = skeleton.slice();
    const change = 2 * Math.SQRT2 * Math.sin(radius / 2);
    let slack = 0;
    const chosen = groups.map((ways) => {
      let [top, value] = [ways[0]!, -Infinity];
      for (const way of ways) {
        const own = overlap(rotation, way.products);
        if (own > value) [top, value] = [way, own];
      }
      let gain = 0;
      for (const way of ways) {
        if (way !== top)
          gain = Math.max(gain, overlap(rotation, way.products) - value + change * (way.size + top.size));
      }
      slack += gain;
      for (let k = 0; k < 9; k++) products[k]! += top.products[k]!;
      this.budget.left -= ways.length;
      return top;
    });
    this.budget.left -= 10;
    const value = overlap(rotation, products);
    const turning = torque(rotation, products) * Math.sin(Math.min(radius, Math.PI / 2));
    const bound = value + turning + (1 - Math.cos(radius)) * (this.ceiling - value) + slack;
    const margin = 1e-12 * this.ceiling;
    if (radius > 0 && Math.min(bound, this.ceiling) <= this.best + margin) return false;

    const fitted = this.fit ? overlap(bestRotation(products), products) : value;
    this.budget.left -= 30;
    if (fitted > this.best) {
      this.best = fitted;
      this.map = map.slice();
      for (const [g, group] of this.first.groups.entries()) {
        for (const [k, atom] of group.entries()) this.map[atom] = chosen[g]!.images[k]!;
      }
    }
    return fitted + slack > this.best + margin;
  }
}

/** How fast the overlap can grow as the rotation turns, per radian. */
function torque(r: Matrix, m: Matrix): number {
  const across = (a: number, b: number): number =>
    r[a]! * m[b]! + r[a + 1]! * m[b + 1]! + r[a + 2]! * m[b + 2]!;
  return Math.hypot(across(3, 6) - across(6, 3), across(6, 0) - across(0, 6), across(0, 3) - across(3, 0));
}

/** The atom of `second` for each atom of `first`, so as to keep the bonds and give the least RMSD. */
export function bestPairing(first: Shape, second: Shape, fit: boolean): number[] {
  const partition = ({ rows, colours }: Shape): Partition =>
    new Partition(moleculeGraph(rows, colours).build());
  const budget = { left: WORK };
  const search = new Search(first, second, fit, budget);
  for (const map of isomorphisms(descend(partition(first)), partition(second), budget)) search.consider(map);
  if (budget.left < 0) {
    throw new Error(
      "The atoms can be paired in too many ways to try them all, as in a protein or a cluster of like molecules. " +
        "Leave out the hydrogens or the symmetry, or select a part",
    );
  }
  if (!search.map)
    throw new Error("Cannot compare the structures: their atoms are not bonded in the same way");
  return search.map;
}
