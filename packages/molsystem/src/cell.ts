import type { CellParameters } from "./structure.js";

type Vector = readonly [number, number, number];

// Math.cos(π/2) is 6e-17, which would put noise in every coordinate of an orthorhombic cell.
const cos = (degrees: number): number => (degrees === 90 ? 0 : Math.cos((degrees * Math.PI) / 180));

/** A periodic cell in the standard orientation: a along x, and b in the xy plane. Immutable. */
export class Cell {
  /** a, b and c in Å, then α, β and γ in degrees. */
  readonly parameters: CellParameters;
  /** The vectors a, b and c, in Å. */
  readonly vectors: readonly [Vector, Vector, Vector];
  /** In Å^3. */
  readonly volume: number;

  constructor(parameters: CellParameters) {
    const [a, b, c, alpha, beta, gamma] = parameters;
    const sinGamma = Math.sqrt(1 - cos(gamma) ** 2);
    const cx = cos(beta);
    const cy = (cos(alpha) - cos(beta) * cos(gamma)) / sinGamma;
    const cz = Math.sqrt(1 - cx ** 2 - cy ** 2);
    const inRange = (value: number, k: number): boolean =>
      Number.isFinite(value) && value > 0 && (k < 3 || value < 180);
    // Rounding leaves a flat cell, such as one with three angles of 120°, a height of about 1e-8.
    if (parameters.length !== 6 || !parameters.every(inRange) || !(cz > 1e-6)) {
      throw new RangeError(
        `[${parameters.join(", ")}] is not a cell: expected three positive lengths in Å, ` +
          "then three angles in degrees that enclose a volume",
      );
    }
    this.parameters = [a, b, c, alpha, beta, gamma];
    this.vectors = [
      [a, 0, 0],
      [b * cos(gamma), b * sinGamma, 0],
      [c * cx, c * cy, c * cz],
    ];
    this.volume = a * b * sinGamma * c * cz;
  }

  /** Cartesian coordinates from fractional ones. Both hold the three values of each atom in turn. */
  toCartesian(fractional: ArrayLike<number>): Float64Array {
    const [[ax], [bx, by], [cx, cy, cz]] = this.vectors;
    const result = new Float64Array(fractional.length);
    for (let k = 0; k < result.length; k += 3) {
      const v = fractional[k + 1]!;
      const w = fractional[k + 2]!;
      result[k] = fractional[k]! * ax + v * bx + w * cx;
      result[k + 1] = v * by + w * cy;
      result[k + 2] = w * cz;
    }
    return result;
  }

  /** Fractional coordinates from Cartesian ones, not wrapped into the cell. */
  toFractional(cartesian: ArrayLike<number>): Float64Array {
    const [[ax], [bx, by], [cx, cy, cz]] = this.vectors;
    const result = new Float64Array(cartesian.length);
    for (let k = 0; k < result.length; k += 3) {
      const w = cartesian[k + 2]! / cz;
      const v = (cartesian[k + 1]! - w * cy) / by;
      result[k] = (cartesian[k]! - v * bx - w * cx) / ax;
      result[k + 1] = v;
      result[k + 2] = w;
    }
    return result;
  }
}
