import { Cell } from "../cell.js";
import { bondOffsets, wholeCell, withBondOffsets } from "../crystal/index.js";
import type { Structure } from "../structure.js";
import { adjacency } from "./adjacency.js";
import { findMolecules } from "./molecules.js";

/** The cell translations of the atoms that bring each beside its neighbours. A molecule's first atom stays. */
export function joiningShifts({ atomicNumbers, bonds }: Structure, offsets: Int32Array): Int32Array {
  const count = atomicNumbers.length;
  const { start, neighbour, end } = adjacency(bonds, count);
  const shifts = new Int32Array(3 * count);
  const seen = new Uint8Array(count);
  // Breadth first, so that a network, whose bonds cannot all be closed, stays compact.
  const queue = new Uint32Array(count);
  for (let first = 0, head = 0, tail = 0; first < count; first++) {
    if (seen[first]) continue;
    seen[first] = 1;
    queue[tail++] = first;
    for (; head < tail; head++) {
      const atom = queue[head]!;
      for (let entry = start[atom]!; entry < start[atom + 1]!; entry++) {
        const other = neighbour[entry]!;
        if (seen[other]) continue;
        seen[other] = 1;
        queue[tail++] = other;
        const [bond, sign] = [end[entry]! >>> 1, end[entry]! & 1 ? -1 : 1];
        for (let axis = 0; axis < 3; axis++) {
          shifts[3 * other + axis] = shifts[3 * atom + axis]! + sign * offsets[3 * bond + axis]!;
        }
      }
    }
  }
  return shifts;
}

/** The coordinates and bond offsets of a P1 cell once its atoms are moved by whole cells. */
export function shifted(
  { bonds, cell, coordinates }: Structure,
  offsets: Int32Array,
  shifts: Int32Array,
): { coordinates: Float64Array; offsets: Int32Array } {
  const moved = new Cell(cell!).toCartesian(shifts);
  for (let k = 0; k < moved.length; k++) moved[k]! += coordinates[k]!;
  const left = offsets.slice();
  for (let bond = 0; bond < bonds.i.length; bond++) {
    for (let axis = 0; axis < 3; axis++) {
      left[3 * bond + axis]! += shifts[3 * bonds.i[bond]! + axis]! - shifts[3 * bonds.j[bond]! + axis]!;
    }
  }
  return { coordinates: moved, offsets: left };
}

function reimage(given: Structure, join: boolean, centre: boolean): Structure {
  if (!given.cell) return given;
  const structure = wholeCell(given);
  const offsets = bondOffsets(structure);
  const joining = joiningShifts(structure, offsets);
  const shifts = join ? joining : new Int32Array(joining.length);
  const fractions = new Cell(given.cell).toFractional(structure.coordinates);
  for (const atoms of centre ? findMolecules(structure) : []) {
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (const atom of atoms) sum += fractions[3 * atom + axis]! + joining[3 * atom + axis]!;
      // A centre on a face must not be sent across the cell by rounding.
      const cells = Math.floor(sum / atoms.length + 1e-10);
      for (const atom of atoms) shifts[3 * atom + axis]! -= cells;
    }
  }
  if (!shifts.some(Boolean)) return structure;
  const moved = shifted(structure, offsets, shifts);
  return withBondOffsets({ ...structure, coordinates: moved.coordinates }, moved.offsets);
}

export interface ReimageOptions {
  /** Whether to move each molecule's centre into the cell as well. True by default. */
  readonly molecules?: boolean;
}

/**
 * Moves atoms by whole cells so that each molecule is in one piece. An infinite chain or network keeps the bonds across
 * the cell that it needs. The result is in P1, and is the same object if that was so and no atom moves.
 */
export function reimageBondedAtoms(structure: Structure, options: ReimageOptions = {}): Structure {
  return reimage(structure, true, options.molecules ?? true);
}

/**
 * Moves each molecule as a whole, so that its geometric centre has fractional coordinates from 0 up to 1. The result
 * is in P1, and is the same object if that was so and no atom moves.
 */
export function reimageMolecules(structure: Structure): Structure {
  return reimage(structure, false, true);
}
