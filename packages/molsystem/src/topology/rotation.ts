// The rotation that best superposes two sets of points, by Horn's quaternion method (J. Opt. Soc. Am. A 4, 629, 1987).
// A quaternion cannot reflect, so enantiomers stay apart.

import type { Matrix } from "../crystal/matrix.js";

/** Adds the outer product of point `a` of `x` with point `b` of `y`. */
export function addProduct(
  sum: number[],
  x: ArrayLike<number>,
  a: number,
  y: ArrayLike<number>,
  b: number,
): void {
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++) sum[3 * row + column]! += x[3 * a + row]! * y[3 * b + column]!;
  }
}

/** The sum of the products of like elements. For a rotation R and a sum of products x yᵀ, it is the sum of x · R y. */
export function overlap(first: Matrix, second: Matrix): number {
  let sum = 0;
  for (let k = 0; k < 9; k++) sum += first[k]! * second[k]!;
  return sum;
}

export function fromQuaternion(w: number, x: number, y: number, z: number): Matrix {
  // biome-ignore format: a matrix
  return [
    w * w + x * x - y * y - z * z, 2 * (x * y - w * z), 2 * (x * z + w * y),
    2 * (x * y + w * z), w * w - x * x + y * y - z * z, 2 * (y * z - w * x),
    2 * (x * z - w * y), 2 * (y * z + w * x), w * w - x * x - y * y + z * z,
  ];
}

/** The eigenvector of a symmetric 4 × 4 matrix with the largest value. Jacobi's method is safe for linear molecules. */
export function leadingVector(a: number[]): [number, number, number, number] {
  const v = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const turn = (m: number[], p: number, q: number, step: number, cos: number, sin: number): void => {
    for (let k = 0; k < 4 * step; k += step) {
      const first = m[p + k]!;
      m[p + k] = cos * first - sin * m[q + k]!;
      m[q + k] = sin * first + cos * m[q + k]!;
    }
  };
  const negligible = 1e-16 * Math.hypot(...a);
  for (let sweep = 0, turned = true; turned && sweep < 30; sweep++) {
    turned = false;
    for (let p = 0; p < 3; p++) {
      for (let q = p + 1; q < 4; q++) {
        if (Math.abs(a[4 * p + q]!) <= negligible) continue;
        const angle = Math.atan((2 * a[4 * p + q]!) / (a[5 * q]! - a[5 * p]!)) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        turn(a, p, q, 4, cos, sin);
        turn(a, 4 * p, 4 * q, 1, cos, sin);
        turn(v, p, q, 4, cos, sin);
        a[4 * p + q] = a[4 * q + p] = 0;
        turned = true;
      }
    }
  }
  const best = [1, 2, 3].reduce((top, k) => (a[5 * k]! > a[5 * top]! ? k : top), 0);
  return [v[best]!, v[4 + best]!, v[8 + best]!, v[12 + best]!];
}

/** The rotation with the greatest `overlap` with a sum of products. */
export function bestRotation(products: Matrix): Matrix {
  const [xx = 0, xy = 0, xz = 0, yx = 0, yy = 0, yz = 0, zx = 0, zy = 0, zz = 0] = products;
  // biome-ignore format: a matrix
  const form = [
    xx + yy + zz, zy - yz, xz - zx, yx - xy,
    zy - yz, xx - yy - zz, xy + yx, xz + zx,
    xz - zx, xy + yx, yy - xx - zz, yz + zy,
    yx - xy, xz + zx, yz + zy, zz - xx - yy,
  ];
  return fromQuaternion(...leadingVector(form));
}

/** Each point turned. */
export function rotated(rotation: Matrix, points: Float64Array): Float64Array {
  const result = new Float64Array(points.length);
  for (let k = 0; k < points.length; k += 3) {
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++)
        result[k + row]! += rotation[3 * row + column]! * points[k + column]!;
    }
  }
  return result;
}
