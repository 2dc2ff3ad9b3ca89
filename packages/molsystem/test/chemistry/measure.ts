// Geometry for the tests, written apart from the builder's own.
import type { Structure } from "../../src/structure.js";

type Vector = [number, number, number];

function between({ coordinates: x }: Structure, from: number, to: number): Vector {
  return [0, 1, 2].map((axis) => x[3 * to + axis]! - x[3 * from + axis]!) as Vector;
}
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = ([a, b, c]: Vector, [d, e, f]: Vector): Vector => [b * f - c * e, c * d - a * f, a * e - b * d];
const degrees = (a: Vector, b: Vector): number =>
  (Math.atan2(Math.hypot(...cross(a, b)), dot(a, b)) * 180) / Math.PI;

export const distance = (s: Structure, i: number, j: number): number => Math.hypot(...between(s, i, j));

export const angle = (s: Structure, i: number, j: number, k: number): number =>
  degrees(between(s, j, i), between(s, j, k));

/** From 0 to 180, without its sign. */
export const torsion = (s: Structure, i: number, j: number, k: number, l: number): number =>
  degrees(cross(between(s, i, j), between(s, j, k)), cross(between(s, j, k), between(s, k, l)));

/** Positive when j, k and l run clockwise as seen from i. */
export const volume = (s: Structure, i: number, j: number, k: number, l: number): number =>
  dot(between(s, i, j), cross(between(s, i, k), between(s, i, l)));

/** All the angles at an atom, rounded and in rising order. */
export function anglesAt(s: Structure, centre: number): number[] {
  const around = [...s.bonds.i].flatMap((i, k) =>
    i === centre ? [s.bonds.j[k]!] : s.bonds.j[k] === centre ? [i] : [],
  );
  return around
    .flatMap((i, place) => around.slice(place + 1).map((k) => Math.round(angle(s, i, centre, k))))
    .sort((a, b) => a - b);
}
