import { bondOffsets, reimageBondedAtoms, type Structure, wholeCell } from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";

const MOST_NEIGHBOURS = 32;

/**
 * The bonds of a structure, seen from each atom: those of atom `a` are the entries from `start[a]` up to `start[a + 1]`.
 * In an infinite chain or network, an atom that a walk reaches is known by its number and its image, which is the sum
 * of the `shift`s on the way.
 */
export class Graph {
  /** In P1, with each molecule in one piece. */
  readonly structure: Structure;
  readonly size: number;
  readonly start: Uint32Array;
  readonly neighbour: Uint32Array;
  /** Twice the entry's bond, plus 1 when it is seen from the bond's second atom. */
  readonly end: Uint32Array;
  /** The cells that the entry crosses, packed into one number. */
  readonly shift: Int32Array;
  /** Those of each bond, if any crosses the cell. */
  readonly offsets?: Int32Array;

  constructor(given: Structure) {
    this.structure = reimageBondedAtoms(wholeCell(given), { molecules: false });
    const { i, j } = this.structure.bonds;
    const offsets = given.cell && bondOffsets(this.structure);
    this.offsets = offsets?.some(Boolean) ? offsets : undefined;
    this.size = this.structure.atomicNumbers.length;
    this.start = new Uint32Array(this.size + 1);
    this.neighbour = new Uint32Array(2 * i.length);
    this.end = new Uint32Array(2 * i.length);
    this.shift = new Int32Array(2 * i.length);
    for (let bond = 0; bond < i.length; bond++) {
      this.start[i[bond]! + 1]!++;
      this.start[j[bond]! + 1]!++;
    }
    for (let atom = 0; atom < this.size; atom++) {
      if (this.start[atom + 1]! > MOST_NEIGHBOURS) {
        throw new ForcefieldError(
          `Atom ${atom + 1} has more than ${MOST_NEIGHBOURS} bonds, which is the limit.`,
        );
      }
      this.start[atom + 1]! += this.start[atom]!;
    }
    const next = this.start.slice();
    for (let bond = 0; bond < i.length; bond++) {
      const shift = offsets
        ? offsets[3 * bond]! + 1024 * (offsets[3 * bond + 1]! + 1024 * offsets[3 * bond + 2]!)
        : 0;
      this.enter(i[bond]!, next[i[bond]!]!++, j[bond]!, 2 * bond, shift);
      this.enter(j[bond]!, next[j[bond]!]!++, i[bond]!, 2 * bond + 1, -shift | 0);
    }
  }

  private enter(atom: number, entry: number, other: number, end: number, shift: number): void {
    for (let earlier = this.start[atom]!; earlier < entry; earlier++) {
      if (this.neighbour[earlier] === other && this.shift[earlier] === shift) {
        throw new ForcefieldError(
          `The bond between atoms ${atom + 1} and ${other + 1} is listed twice. Remove one.`,
        );
      }
    }
    this.neighbour[entry] = other;
    this.end[entry] = end;
    this.shift[entry] = shift;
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
