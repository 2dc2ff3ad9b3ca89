// 3 × 3 matrices, and the whole numbers of lattices.

import { cross, dot, type Vector, vectorAt } from "../vectors.js";

/** Nine numbers, row after row. */
export type Matrix = readonly number[];

export const UNIT: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];
export const ZERO: Vector = [0, 0, 0];

export const normalized = (u: Vector): Vector => u.map((value) => value / Math.hypot(...u));
export const isZero = (u: Vector): boolean => u[0] === 0 && u[1] === 0 && u[2] === 0;

/** The nearest whole numbers, never -0. */
export const rounded = (values: readonly number[]): number[] => values.map((value) => Math.round(value) + 0);

/** The remainder that is never negative. */
export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

export const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

export function transform(m: Matrix, v: Vector): Vector {
  const [x, y, z] = [v[0]!, v[1]!, v[2]!];
  return [
    m[0]! * x + m[1]! * y + m[2]! * z,
    m[3]! * x + m[4]! * y + m[5]! * z,
    m[6]! * x + m[7]! * y + m[8]! * z,
  ];
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  return UNIT.map((_, k) => {
    const column = k % 3;
    const row = k - column;
    return a[row]! * b[column]! + a[row + 1]! * b[column + 3]! + a[row + 2]! * b[column + 6]!;
  });
}

export const transpose = (m: Matrix): Matrix => m.map((_, k) => m[3 * (k % 3) + Math.floor(k / 3)]!);
export const trace = (m: Matrix): number => m[0]! + m[4]! + m[8]!;
export const determinant = (m: Matrix): number => dot(cross(vectorAt(m, 0), vectorAt(m, 1)), vectorAt(m, 2));

export function invert(m: Matrix): Matrix {
  const scale = determinant(m);
  const columns = [0, 1, 2].flatMap((k) => cross(vectorAt(m, (k + 1) % 3), vectorAt(m, (k + 2) % 3)));
  return transpose(columns).map((value) => value / scale);
}
