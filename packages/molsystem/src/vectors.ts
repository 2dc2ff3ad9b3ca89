// Arithmetic on vectors in three dimensions.

/** Three numbers. */
export type Vector = readonly number[];
/** Three numbers, as these functions give them. */
export type Triple = readonly [number, number, number];

/** a + b */
export const add = (a: Vector, b: Vector): Triple => [a[0]! + b[0]!, a[1]! + b[1]!, a[2]! + b[2]!];

/** a − b */
export const subtract = (a: Vector, b: Vector): Triple => [a[0]! - b[0]!, a[1]! - b[1]!, a[2]! - b[2]!];

/** The vector times a number. */
export const scale = (a: Vector, factor: number): Triple => [a[0]! * factor, a[1]! * factor, a[2]! * factor];

/** a · b */
export const dot = (a: Vector, b: Vector): number => a[0]! * b[0]! + a[1]! * b[1]! + a[2]! * b[2]!;

/** a × b */
export const cross = (a: Vector, b: Vector): Triple => [
  a[1]! * b[2]! - a[2]! * b[1]!,
  a[2]! * b[0]! - a[0]! * b[2]!,
  a[0]! * b[1]! - a[1]! * b[0]!,
];

/** The length of a vector. */
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

/** The angle between two vectors, in degrees. */
export const angleBetween = (a: Vector, b: Vector): number =>
  (Math.atan2(Math.hypot(...cross(a, b)), dot(a, b)) * 180) / Math.PI;

/** The three values of one atom or bond in a flat column, such as a structure's `coordinates`. */
export const vectorAt = (values: ArrayLike<number>, k: number): Triple => [
  values[3 * k]!,
  values[3 * k + 1]!,
  values[3 * k + 2]!,
];

/** The distance between two atoms of a flat column, as they lie: no periodic image is sought. */
export const distance = (x: ArrayLike<number>, i: number, j: number): number =>
  Math.hypot(x[3 * i]! - x[3 * j]!, x[3 * i + 1]! - x[3 * j + 1]!, x[3 * i + 2]! - x[3 * j + 2]!);
