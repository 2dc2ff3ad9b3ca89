import {
  type Adjacency,
  adjacency,
  bondOffsets,
  reimageBondedAtoms,
  type Structure,
  wholeCell,
} from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";

const MOST_NEIGHBOURS = 32;

/**
 * The bonds of a structure, seen from each atom, with the cells that they cross.
 * In an infinite chain or network, an atom that a walk reaches is known by its number and its image, which is the sum
 * of the `shift`s on the way.
 */
export class Graph implements Adjacency {
  /** In P1, with each molecule in one piece. */
  readonly structure: Structure;
  readonly size: number;
  readonly start: Uint32Array;
  readonly neighbour: Uint32Array;

  readonly end: Uint32Array;
  /** The cells that the entry crosses, packed into one number. */
  readonly shift: Int32Array;
  /** Those of each bond, if any crosses the cell. */
  readonly offsets?: Int32Array;

  constructor(given: Structure) {
    this.structure = reimageBondedAtoms(wholeCell(given), { molecules: false });

    const offsets = given.cell && bondOffsets(this.structure);
    this.offsets = offsets?.some(Boolean) ? offsets : undefined;
    this.size = this.structure.atomicNumbers.length;
    ({
      start: this.start,
      neighbour: this.neighbour,
      end: this.end,
    } = adjacency(this.structure.bonds, this.size));
    this.shift = new Int32Array(this.end.length);
    for (let entry = 0; offsets && entry < this.end.length; entry++) {
      const at = 3 * this.bond(entry);
      const shift = offsets[at]! + 1024 * (offsets[at + 1]! + 1024 * offsets[at + 2]!);
      this.shift[entry] = this.end[entry]! & 1 ? -shift : shift;
    }
    for (let atom = 0; atom < this.size; atom++) this.check(atom);
  }

  private check(atom: number): void {
    const { start, neighbour, shift } = this;
    if (this.degree(atom) > MOST_NEIGHBOURS)
      throw new ForcefieldError(
        `Atom ${atom + 1} has more than ${MOST_NEIGHBOURS} bonds, which is the limit.`,
      );
    for (let entry = start[atom]!; entry < start[atom + 1]!; entry++) {
      for (let earlier = start[atom]!; earlier < entry; earlier++) {
        if (neighbour[earlier] !== neighbour[entry] || shift[earlier] !== shift[entry]) continue;
        throw new ForcefieldError(
          `The bond between atoms ${atom + 1} and ${neighbour[entry]! + 1} is listed twice. Remove one.`,
        );
      }
    }
  }

  degree(atom: number): number {
    return this.start[atom + 1]! - this.start[atom]!;
  }

  /** The entries of an atom. */
  entries(atom: number): number[] {
    const row: number[] = [];
    for (let entry = this.start[atom]!; entry < this.start[atom + 1]!; entry++) row.push(entry);
    return row;
  }

  neighbours(atom: number): number[] {
    return this.entries(atom).map((entry) => this.neighbour[entry]!);
  }

  bond(entry: number): number {
    return this.end[entry]! >>> 1;
  }

  /** A number of the atom's attributes, such as its `formal_charge`. It is 0 if it has none. */
  value(name: string, atom: number): number {
    return Number(this.structure.attributes?.[name]?.[atom]) || 0;
  }
}
