import { type Matrix, normalized, transform } from "../crystal/matrix.js";
import type { Structure } from "../structure.js";
import { cross, dot, type Vector, vectorAt } from "../vectors.js";
import { addProduct, leadingVector, rotated } from "./rotation.js";

/** In Å. An atom nearer to a plane than this does not decide which way the axis points. */
const IN_PLANE = 1e-6;

/** The direction in which the points spread most, among those at right angles to `taken`. */
function widestAxis(spread: Matrix, points: Float64Array, taken?: Vector): Vector {
  const drop = taken ? dot(taken, transform(spread, taken)) + 1 : 0;
  const at = (row: number, column: number): number =>
    spread[3 * row + column]! - (taken ? drop * taken[row]! * taken[column]! : 0);
  // A spread is never negative, so neither the axis that is taken nor the fourth dimension can lead.
  const padded = [0, 1, 2].flatMap((row) => [at(row, 0), at(row, 1), at(row, 2), 0]).concat(0, 0, 0, -1);
  const axis = normalized(leadingVector(padded).slice(0, 3));
  for (let atom = 0; 3 * atom < points.length; atom++) {
    const along = dot(axis, vectorAt(points, atom));
    if (Math.abs(along) > IN_PLANE) return along > 0 ? axis : axis.map((value) => -value);
  }
  return axis;
}

/**
 * A molecule in its standard orientation: its geometric centre at the origin, its widest spread along x and its
 * narrowest along z. Atoms weigh alike, and the first that is off each of the planes x = 0 and y = 0 is on its positive
 * side. Nothing is reflected. Velocities and gradients turn too; properties, such as a dipole, do not.
 */
export function reorient(structure: Structure): Structure {
  const { coordinates, velocities, gradients } = structure;
  if (structure.cell)
    throw new RangeError(
      "Cannot reorient a periodic structure. Take a molecule from it with extractMolecule.",
    );
  const atoms = coordinates.length / 3;
  const centre = [0, 0, 0];
  for (const [k, value] of coordinates.entries()) centre[k % 3]! += value / atoms;
  const points = coordinates.map((value, k) => value - centre[k % 3]!);
  const spread = new Array<number>(9).fill(0);
  for (let atom = 0; atom < atoms; atom++) addProduct(spread, points, atom, points, atom);
  const x = widestAxis(spread, points);
  const y = widestAxis(spread, points, x);
  const rotation = [...x, ...y, ...cross(x, y)];
  return {
    ...structure,
    coordinates: rotated(rotation, points),
    ...(velocities && { velocities: rotated(rotation, velocities) }),
    ...(gradients && { gradients: rotated(rotation, gradients) }),
  };
}
