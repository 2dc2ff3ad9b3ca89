import { Cell } from "../../cell.js";
import { normalized } from "../../crystal/matrix.js";
import type { CellParameters } from "../../structure.js";
import { angleBetween, cross, dot, type Vector } from "../../vectors.js";

/** The order of the six components of a symmetric tensor: xx, yy, zz, yz, xz, xy. */
const VOIGT = [0, 4, 8, 5, 2, 1];
const FROM_VOIGT = [0, 5, 4, 5, 1, 3, 4, 3, 2];

/**
 * A cell given as the nine components of a, b and c, and the rotation that takes it to the standard orientation.
 * Left-handed vectors are all reversed, which leaves the lattice the same and does not mirror the atoms.
 */
export class Lattice {
  readonly cell: CellParameters;
  /** Undefined when the vectors are in the standard orientation already. */
  readonly #axes: readonly Vector[] | undefined;

  constructor(components: readonly number[]) {
    const [a, b, c] = [components.slice(0, 3), components.slice(3, 6), components.slice(6, 9)];
    const exact = [
      Math.hypot(...a),
      Math.hypot(...b),
      Math.hypot(...c),
      angleBetween(b, c),
      angleBetween(a, c),
      angleBetween(a, b),
    ];
    // The last digits are noise, which would turn 120° into 119.99999999999999°.
    const parameters = exact.map((value) => Number(value.toPrecision(14))) as [...CellParameters];
    this.cell = new Cell(parameters).parameters;
    const z = normalized(cross(a, b));
    const x = normalized(dot(z, c) < 0 ? a.map((component) => -component) : a);
    this.#axes = x[0] === 1 && z[2] === 1 && !(a[1] || a[2] || b[2]) ? undefined : [x, cross(z, x), z];
  }

  get turns(): boolean {
    return this.#axes !== undefined;
  }

  /** Vectors, three components after another, in the standard orientation. */
  turn(vectors: Float64Array): Float64Array {
    const axes = this.#axes;
    if (!axes) return vectors;
    return vectors.map((_, k) => {
      const [axis, start] = [axes[k % 3]!, k - (k % 3)];
      return axis[0]! * vectors[start]! + axis[1]! * vectors[start + 1]! + axis[2]! * vectors[start + 2]!;
    });
  }

  /** A vector, or a tensor of nine components or of Voigt's six, in the standard orientation. */
  turnQuantity(values: readonly number[]): number[] {
    if (values.length === 3) return [...this.turn(Float64Array.from(values))];
    if (values.length === 6) {
      const full = this.turnQuantity(FROM_VOIGT.map((k) => values[k]!));
      return VOIGT.map((k) => full[k]!);
    }
    const transpose = (matrix: Float64Array): Float64Array =>
      matrix.map((_, k) => matrix[3 * (k % 3) + Math.floor(k / 3)]!);
    return [...transpose(this.turn(transpose(this.turn(Float64Array.from(values)))))];
  }
}
