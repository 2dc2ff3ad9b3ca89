// Directions, torsions and rotations, on a flat column of coordinates.

import { cross, dot, norm, scale, subtract, type Triple, type Vector, vectorAt } from "../../vectors.js";
import type { Quad } from "../graph.js";

export const unit = (a: Vector): Triple => scale(a, 1 / norm(a));

/** The unit vector from one atom to another. */
export function direction(x: Float64Array, from: number, to: number): Triple {
  return unit(subtract(vectorAt(x, to), vectorAt(x, from)));
}

/** In radians, 0 when the end atoms eclipse each other. */
export function dihedral(x: Float64Array, [i, j, k, l]: Quad): number {
  const [a, b, c] = [direction(x, i, j), direction(x, j, k), direction(x, k, l)];
  return Math.atan2(dot(a, cross(b, c)), dot(cross(a, b), cross(b, c)));
}

/** Turns `atoms` in place about the unit vector `axis` through `origin`. */
export function rotate(
  x: Float64Array,
  atoms: Iterable<number>,
  origin: Triple,
  axis: Triple,
  angle: number,
): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [u, v, w] = axis;
  for (const atom of atoms) {
    const a = x[3 * atom]! - origin[0];
    const b = x[3 * atom + 1]! - origin[1];
    const c = x[3 * atom + 2]! - origin[2];
    const along = (a * u + b * v + c * w) * (1 - cos);
    x[3 * atom] = origin[0] + a * cos + (v * c - w * b) * sin + u * along;
    x[3 * atom + 1] = origin[1] + b * cos + (w * a - u * c) * sin + v * along;
    x[3 * atom + 2] = origin[2] + c * cos + (u * b - v * a) * sin + w * along;
  }
}

/** Moves the mean position to the origin, in place. */
export function recentre(x: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) {
    let sum = 0;
    for (let k = axis; k < x.length; k += 3) sum += x[k]!;
    for (let k = axis; k < x.length; k += 3) x[k]! -= (3 * sum) / x.length;
  }
}
