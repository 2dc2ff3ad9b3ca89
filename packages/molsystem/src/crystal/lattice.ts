// Distances across the boundaries of a cell.
import { Cell } from "../cell.js";
import type { CellParameters } from "../structure.js";
import { add, subtract, type Vector } from "../vectors.js";

/** An image must be nearer by this many Å² to be preferred, so that rounding does not decide a tie. */
const TIE = 1e-4;

/** Measures fractional vectors in a cell. */
export class Lattice {
  readonly cell: Cell;
  /** The distance between opposite faces, for each axis, in Å. */
  readonly widths: Vector;
  readonly #narrowest: number;

  constructor(parameters: CellParameters) {
    this.cell = new Cell(parameters);
    this.widths = this.cell.reciprocalLengths.map((length) => (2 * Math.PI) / length);
    this.#narrowest = Math.min(...this.widths);
  }

  /** In Å. */
  length(v: Vector): number {
    const [a, b, c] = this.cell.vectors;
    const x = v[0]! * a[0] + v[1]! * b[0] + v[2]! * c[0];
    const y = v[1]! * b[1] + v[2]! * c[1];
    const z = v[2]! * c[2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The whole cells to add to a vector to make it shortest, in a cell of any shape. A tie goes to adding none. */
  nearestImage(v: Vector): Vector {
    let best: Vector = [0 - Math.round(v[0]!), 0 - Math.round(v[1]!), 0 - Math.round(v[2]!)];
    const reach = this.length(add(v, best));
    if (reach < 0.49 * this.#narrowest) return best;
    const [[ax], [bx, by], [cx, cy, cz]] = this.cell.vectors;
    const [u, s, t] = v as [number, number, number];
    let least = reach ** 2;
    // The vectors form a triangular matrix: z depends on the third index alone, and y on the last two.
    for (let m = Math.ceil(-t - reach / cz); (t + m) * cz <= reach; m++) {
      const w = t + m;
      const middle = -s - (w * cy) / by;
      const spread = Math.sqrt(Math.max(0, least - (w * cz) ** 2)) / by;
      for (let l = Math.ceil(middle - spread); l <= middle + spread; l++) {
        const x = u * ax + (s + l) * bx + w * cx;
        const k = 0 - Math.round(x / ax);
        const square = (x + k * ax) ** 2 + ((l - middle) * by) ** 2 + (w * cz) ** 2;
        if (square < least) [least, best] = [square, [k, l + 0, m + 0]];
      }
    }
    return this.length(v) ** 2 <= least + TIE ? [0, 0, 0] : best;
  }

  /** The shortest vector from one position to any image of another. */
  separation(from: Vector, to: Vector): Vector {
    const difference = subtract(to, from);
    return add(difference, this.nearestImage(difference));
  }

  /** The same, for positions that matter only if they almost coincide. It is quicker, and may be too long for others. */
  gap(from: Vector, to: Vector): Vector {
    const [x, y, z] = [to[0]! - from[0]!, to[1]! - from[1]!, to[2]! - from[2]!];
    return [x - Math.round(x), y - Math.round(y), z - Math.round(z)];
  }
}
