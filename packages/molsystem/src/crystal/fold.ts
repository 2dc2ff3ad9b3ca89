// Folds a supercell back along its axes. moyo needs minutes for the translations of a thousand atoms of rock salt.
import type { CellParameters } from "../structure.js";
import { add, type Vector } from "../vectors.js";
import { Lattice } from "./lattice.js";
import { gcd, ZERO } from "./matrix.js";
import { PointGrid } from "./point-grid.js";

/** Fractional positions in a cell, each with a number for its kind. */
export interface Points {
  readonly lattice: Lattice;
  readonly positions: readonly Vector[];
  readonly numbers: readonly number[];
}

/** No lattice repeats within this many Å. */
const SHORTEST_REPEAT = 1;

/** The points in a cell that is so many times shorter along an axis, if they repeat so. Copies are averaged. */
function foldAxis(points: Points, axis: number, times: number, tolerance: number): Points | undefined {
  const [a, b, c, ...angles] = points.lattice.cell.parameters;
  const shorter = (length: number, k: number): number => (k === axis ? length / times : length);
  const parameters: CellParameters = [shorter(a, 0), shorter(b, 1), shorter(c, 2), ...angles];
  if (parameters[axis]! < SHORTEST_REPEAT) return undefined;
  const lattice = new Lattice(parameters);
  const firsts: { position: Vector; number: number; copies: number; drift: Vector }[] = [];
  const grid = new PointGrid<(typeof firsts)[number]>(lattice, tolerance);
  for (const [k, unfolded] of points.positions.entries()) {
    const position = unfolded.with(axis, unfolded[axis]! * times);
    const first = grid.near(position).find(({ number }) => number === points.numbers[k]);
    if (first) {
      first.copies++;
      first.drift = add(first.drift, lattice.gap(first.position, position));
    } else {
      if (firsts.length * times >= points.positions.length) return undefined;
      firsts.push({ position, number: points.numbers[k]!, copies: 1, drift: ZERO });
      grid.add(position, firsts.at(-1)!);
    }
  }
  if (firsts.some(({ copies }) => copies !== times)) return undefined;
  return {
    lattice,
    positions: firsts.map(({ position, drift }) =>
      add(
        position,
        drift.map((sum) => sum / times),
      ),
    ),
    numbers: firsts.map(({ number }) => number),
  };
}

/** The smallest cell on the same axes, and how many times it repeats along each. */
export function fold(start: Points, tolerance: number): { points: Points; repeats: Vector } {
  const counts = new Map<number, number>();
  for (const number of start.numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  let copies = [...counts.values()].reduce(gcd);
  let points = start;
  const repeats = [0, 1, 2].map((axis) => {
    for (let times = copies; times > 1; times--) {
      const folded = copies % times === 0 && foldAxis(points, axis, times, tolerance);
      if (!folded) continue;
      points = folded;
      copies /= times;
      return times;
    }
    return 1;
  });
  return { points, repeats };
}
