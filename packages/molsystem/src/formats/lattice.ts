import { Cell } from "../cell.js";
import type { CellParameters } from "../structure.js";

type Vector = readonly number[];

const dot = (u: Vector, v: Vector): number => u[0]! * v[0]! + u[1]! * v[1]! + u[2]! * v[2]!;
const cross = (u: Vector, v: Vector): Vector =>
  [0, 1, 2].map((k) => u[(k + 1) % 3]! * v[(k + 2) % 3]! - u[(k + 2) % 3]! * v[(k + 1) % 3]!);
const unit = (u: Vector): Vector => u.map((component) => component / Math.hypot(...u));

function angle(u: Vector, v: Vector): number {
  const degrees = (Math.atan2(Math.hypot(...cross(u, v)), dot(u, v)) * 180) / Math.PI;
  return Math.abs(degrees - 90) < 1e-12 ? 90 : degrees;
}

/**
 * Turns a cell given as the nine components of a, b and c into the standard orientation, and its atoms with it.
 * Left-handed vectors are all reversed, which leaves the lattice the same and does not mirror the atoms.
 */
export function orient(
  lattice: readonly number[],
  coordinates: Float64Array,
): { cell: CellParameters; coordinates: Float64Array } {
  const [a, b, c] = [lattice.slice(0, 3), lattice.slice(3, 6), lattice.slice(6, 9)];
  const { parameters } = new Cell([
    Math.hypot(...a),
    Math.hypot(...b),
    Math.hypot(...c),
    angle(b, c),
    angle(a, c),
    angle(a, b),
  ]);
  const z = unit(cross(a, b));
  const x = unit(dot(z, c) < 0 ? a.map((component) => -component) : a);
  const axes = [x, cross(z, x), z];
  const turned = coordinates.map((_, k) => {
    const atom = k - (k % 3);
    return dot(axes[k % 3]!, [coordinates[atom]!, coordinates[atom + 1]!, coordinates[atom + 2]!]);
  });
  return { cell: parameters, coordinates: turned };
}
