import type { CellParameters } from "./structure.js";
import { angleBetween, cross, dot, type Triple } from "./vectors.js";

type Rows = readonly [Triple, Triple, Triple];

// Math.cos(π/2) is 6e-17, which would put noise in every coordinate of an orthorhombic cell.
const EXACT_COSINES: Readonly<Record<number, number>> = { 60: 0.5, 90: 0, 120: -0.5 };
const cos = (degrees: number): number => EXACT_COSINES[degrees] ?? Math.cos((degrees * Math.PI) / 180);

function angle(first: readonly number[], second: readonly number[]): number {
  const degrees = angleBetween(first, second);
  return Math.abs(degrees - Math.round(degrees)) < 1e-12 ? Math.round(degrees) : degrees;
}

/** A periodic cell in the standard orientation: a along x, and b in the xy plane. Immutable. */
export class Cell {
  /** a, b and c in Å, then α, β and γ in degrees. */
  readonly parameters: CellParameters;
  /** The vectors a, b and c, in Å. */
  readonly vectors: Rows;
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

  /**
   * The cell with the lengths and angles of the vectors a, b and c. Their orientation is not kept, so carry atoms
   * over as fractional coordinates. Left-handed vectors are refused, since that would mirror the atoms.
   */
  static fromVectors(vectors: readonly ArrayLike<number>[]): Cell {
    const rows = vectors.map((vector) => Array.from(vector));
    if (rows.length !== 3 || rows.some((row) => row.length !== 3 || !row.every(Number.isFinite))) {
      throw new RangeError("vectors: expected a, b and c, each as three numbers in Å");
    }
    const [a, b, c] = rows as [number[], number[], number[]];
    const [lengthA, lengthB, lengthC] = [Math.hypot(...a), Math.hypot(...b), Math.hypot(...c)];
    const cell = new Cell([lengthA, lengthB, lengthC, angle(b, c), angle(a, c), angle(a, b)]);
    if (dot(cross(a, b), c) < 0) {
      throw new RangeError("vectors: a, b and c are left-handed; reverse all three, or exchange two");
    }
    return cell;
  }

  /** In Å. */
  get a(): number {
    return this.parameters[0];
  }

  /** In Å. */
  get b(): number {
    return this.parameters[1];
  }

  /** In Å. */
  get c(): number {
    return this.parameters[2];
  }

  /** The angle between b and c, in degrees. */
  get alpha(): number {
    return this.parameters[3];
  }

  /** The angle between a and c, in degrees. */
  get beta(): number {
    return this.parameters[4];
  }

  /** The angle between a and b, in degrees. */
  get gamma(): number {
    return this.parameters[5];
  }

  /** The matrix, as rows, that turns a column of fractional coordinates into Cartesian ones. */
  get toCartesianMatrix(): Rows {
    const [[ax], [bx, by], [cx, cy, cz]] = this.vectors;
    return [
      [ax, bx, cx],
      [0, by, cy],
      [0, 0, cz],
    ];
  }

  /** The inverse of `toCartesianMatrix`. */
  get toFractionalMatrix(): Rows {
    const columns = this.toFractional([1, 0, 0, 0, 1, 0, 0, 0, 1]);
    const row = (k: number): Triple => [columns[k]!, columns[k + 3]!, columns[k + 6]!];
    return [row(0), row(1), row(2)];
  }

  /** The reciprocal vectors in 1/Å, as physics defines them: a·a* is 2π. */
  get reciprocalVectors(): Rows {
    const scale = ([x, y, z]: Triple): Triple => [2 * Math.PI * x, 2 * Math.PI * y, 2 * Math.PI * z];
    const [a, b, c] = this.toFractionalMatrix;
    return [scale(a), scale(b), scale(c)];
  }

  /** The lengths of `reciprocalVectors`. */
  get reciprocalLengths(): Triple {
    const [a, b, c] = this.reciprocalVectors;
    return [Math.hypot(...a), Math.hypot(...b), Math.hypot(...c)];
  }

  /** Whether no length (in Å) or angle (in degrees) differs by more than the tolerance. */
  equals(other: Cell | CellParameters, tolerance = 1e-6): boolean {
    const values = "parameters" in other ? other.parameters : other;
    return (
      values.length === 6 && this.parameters.every((value, k) => Math.abs(value - values[k]!) <= tolerance)
    );
  }

  /** The cell under a strain in Voigt's notation: xx, yy, zz, then the engineering shears yz, xz and xy. */
  strain(voigt: readonly number[]): Cell {
    if (voigt.length !== 6 || !voigt.every((value, k) => Number.isFinite(value) && (k > 2 || value > -1))) {
      throw new RangeError("strain: expected six numbers (xx, yy, zz, yz, xz, xy), the first three above -1");
    }
    const [xx, yy, zz, yz, xz, xy] = voigt as CellParameters;
    const deformation = [
      [1 + xx, xy / 2, xz / 2],
      [xy / 2, 1 + yy, yz / 2],
      [xz / 2, yz / 2, 1 + zz],
    ];
    return Cell.fromVectors(this.vectors.map((vector) => deformation.map((row) => dot(row, vector))));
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
