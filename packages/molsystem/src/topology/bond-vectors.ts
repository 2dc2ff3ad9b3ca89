import { Cell } from "../cell.js";
import { bondOffsets } from "../crystal/index.js";
import type { Structure } from "../structure.js";

/** For each bond of a molecule or P1 cell, the vector in Å from atom `i` to the bonded image of atom `j`. */
export function bondVectors(structure: Structure): Float64Array {
  const { bonds, cell, coordinates: x } = structure;
  const vectors = cell
    ? new Cell(cell).toCartesian(bondOffsets(structure))
    : new Float64Array(3 * bonds.i.length);
  for (let bond = 0; bond < bonds.i.length; bond++) {
    for (let axis = 0; axis < 3; axis++) {
      vectors[3 * bond + axis]! += x[3 * bonds.j[bond]! + axis]! - x[3 * bonds.i[bond]! + axis]!;
    }
  }
  return vectors;
}

/** The vector along a bond from one of its ends, which is numbered as in `Adjacency.end`. */
export function vectorFrom(vectors: ArrayLike<number>, end: number): [number, number, number] {
  const at = 3 * (end >>> 1);
  const sign = end & 1 ? -1 : 1;
  return [sign * vectors[at]!, sign * vectors[at + 1]!, sign * vectors[at + 2]!];
}
