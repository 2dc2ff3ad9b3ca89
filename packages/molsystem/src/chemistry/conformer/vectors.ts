import type { Quad } from "../graph.js";

export type Vector = readonly [number, number, number];
/** Uniform in [0, 1). */
export type Random = () => number;

/** A counter passed through MurmurHash3's finaliser. Every safe integer is a seed. */
export function seededRandom(seed: number): Random {
  const mix = (value: number): number => {
    const a = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
    return (b ^ (b >>> 16)) >>> 0;
  };
  let state = mix(seed ^ mix(Math.floor(seed / 2 ** 32)));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state) / 2 ** 32;
  };
}

export function randomDirection(random: Random): Vector {
  const [z, longitude] = [2 * random() - 1, 2 * Math.PI * random()];
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos(longitude), radius * Math.sin(longitude), z];
}

export const position = (x: Float64Array, atom: number): Vector => [
  x[3 * atom]!,
  x[3 * atom + 1]!,
  x[3 * atom + 2]!,
];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const unit = (a: Vector): Vector => times(a, 1 / norm(a));
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The unit vector from one atom to another. */
export function direction(x: Float64Array, from: number, to: number): Vector {
  return unit(minus(position(x, to), position(x, from)));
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
  origin: Vector,
  axis: Vector,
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
