// The symmetry codes of bonds, such as `.`, `3` and `2_655`.
import type { Bonds, Structure } from "../structure.js";
import { add, subtract, type Vector, vectorAt } from "../vectors.js";
import { operatorsOf } from "./group.js";
import { Lattice } from "./lattice.js";
import { isZero, ZERO } from "./matrix.js";
import { applyOperator } from "./operator.js";
import { latticeOf } from "./orbit.js";

/** An image of an atom: an operator counting from 0, and then whole cells, if the code names any. */
export interface Code {
  readonly operator: number;
  readonly cells?: Vector;
}

const PLAIN: Code = { operator: 0 };

/** Reads `.`, `n` or `n_klm`, and `n_k_l_m` for translations that one digit cannot hold. */
export function parseCode(text: string | undefined, operators: number): Code {
  if (text === undefined || text === "." || text === "" || text === "?") return PLAIN;
  const match =
    /^(\d+)(?:[_ ](\d)(\d)(\d))?$/.exec(text) ?? /^(\d+)_(-?\d{1,9})_(-?\d{1,9})_(-?\d{1,9})$/.exec(text);
  const operator = Number(match?.[1]) - 1;
  if (!match || operator < 0 || operator >= operators) {
    throw new RangeError(
      `bonds: "${text}" is not a symmetry code: expected ".", or an operator from 1 to ${operators} as in "1" or "1_455"`,
    );
  }
  return { operator, cells: match[2] ? match.slice(2).map((digit) => Number(digit) - 5) : undefined };
}

export function formatCode({ operator, cells }: Code): string {
  if (!cells) return operator === 0 ? "." : String(operator + 1);
  const digits = cells.map((value) => value + 5);
  return `${operator + 1}_${digits.join(digits.every((digit) => digit >= 0 && digit <= 9) ? "" : "_")}`;
}

/** The bonds of a periodic structure, with what their codes leave unsaid worked out. */
export class PeriodicBonds {
  readonly lattice: Lattice;
  readonly #bonds: Bonds;
  readonly #operators: ReturnType<typeof operatorsOf>;
  readonly #fractional: Float64Array;
  readonly #codes = new Map<string | undefined, Code>();
  /** The pairs of which some bond names a translation. Their other bonds are meant as written too. */
  readonly #literal = new Set<string>();

  constructor(structure: Structure) {
    this.lattice = latticeOf(structure, "find the periodic bonds of");
    this.#bonds = structure.bonds;
    this.#operators = operatorsOf(structure.symmetry);
    this.#fractional = this.lattice.cell.toFractional(structure.coordinates);
    if (!structure.bonds.symop1 && !structure.bonds.symop2) return;
    for (let bond = 0; bond < structure.bonds.i.length; bond++) {
      if (this.codes(bond).some(({ cells }) => cells)) this.#literal.add(this.#pair(bond));
    }
  }

  codes(bond: number): [Code, Code] {
    return [this.#code(this.#bonds.symop1?.[bond]), this.#code(this.#bonds.symop2?.[bond])];
  }

  /** The whole cells to add to the second end, once each end has had its operator applied. */
  offset(bond: number): Vector {
    const [first, second] = this.codes(bond);
    if (first.cells || second.cells) return subtract(second.cells ?? ZERO, first.cells ?? ZERO);
    const nearest = this.lattice.nearestImage(this.span(bond));
    return isZero(nearest) || (this.#literal.size > 0 && this.#literal.has(this.#pair(bond)))
      ? ZERO
      : nearest;
  }

  /** The fractional vector along a bond, before its offset. */
  span(bond: number): Vector {
    const [first, second] = this.codes(bond);
    return subtract(this.#end(this.#bonds.j[bond]!, second), this.#end(this.#bonds.i[bond]!, first));
  }

  #end(atom: number, { operator }: Code): Vector {
    return applyOperator(this.#operators[operator]!, vectorAt(this.#fractional, atom));
  }

  #code(text: string | undefined): Code {
    let code = this.#codes.get(text);
    if (!code) {
      code = parseCode(text, this.#operators.length);
      this.#codes.set(text, code);
    }
    return code;
  }

  #pair(bond: number): string {
    const [first, second] = this.codes(bond);
    return String(
      [`${this.#bonds.i[bond]}:${first.operator}`, `${this.#bonds.j[bond]}:${second.operator}`].sort(),
    );
  }
}

function requireP1({ symmetry }: Structure): void {
  if (symmetry)
    throw new RangeError("The bonds of an asymmetric unit have no offsets: take wholeCell(structure) first");
}

/**
 * For each bond of a cell in P1, the three whole cell translations to add to atom j. A bond without codes leads to
 * the nearest image, unless another bond between the same atoms names a translation. All are 0 for a molecule.
 */
export function bondOffsets(structure: Structure): Int32Array {
  requireP1(structure);
  const offsets = new Int32Array(3 * structure.bonds.i.length);
  if (!structure.cell) return offsets;
  const bonds = new PeriodicBonds(structure);
  for (let bond = 0; bond < structure.bonds.i.length; bond++) {
    const offset = bonds.offset(bond);
    if (!isZero(offset)) offsets.set(offset, 3 * bond);
  }
  return offsets;
}

/** The structure with codes that give its bonds these offsets, as `bondOffsets` returns them. */
export function withBondOffsets(structure: Structure, offsets: ArrayLike<number>): Structure {
  requireP1(structure);
  const { i, j, order } = structure.bonds;
  if (offsets.length !== 3 * i.length) {
    throw new RangeError(
      `offsets: expected ${3 * i.length} numbers for ${i.length} bonds, but got ${offsets.length}`,
    );
  }
  const lattice = structure.cell && new Lattice(structure.cell);
  const fractional = lattice?.cell.toFractional(structure.coordinates);
  const symop2 = Array.from(i, (atom, bond) => {
    const cells = vectorAt(offsets, bond);
    if (!cells.every(Number.isInteger) || !(lattice || isZero(cells))) {
      throw new RangeError(
        `offsets: bond ${bond} has [${cells.join(", ")}]; expected whole cells of a periodic structure`,
      );
    }
    if (!lattice || !fractional) return ".";
    const plain =
      isZero(cells) &&
      isZero(lattice.nearestImage(subtract(vectorAt(fractional, j[bond]!), vectorAt(fractional, atom))));
    return plain ? "." : formatCode({ operator: 0, cells });
  });
  const coded = symop2.some((code) => code !== ".");
  return { ...structure, bonds: { i, j, order, ...(coded && { symop1: symop2.map(() => "."), symop2 }) } };
}

/** The length in Å of each bond that the structure lists, across cell boundaries and symmetry too. */
export function bondLengths(structure: Structure): Float64Array {
  const { i, j } = structure.bonds;
  if (!structure.cell) {
    const at = (atom: number): Vector => vectorAt(structure.coordinates, atom);
    return Float64Array.from(i, (atom, bond) => Math.hypot(...subtract(at(j[bond]!), at(atom))));
  }
  const bonds = new PeriodicBonds(structure);
  return Float64Array.from(i, (_, bond) => bonds.lattice.length(add(bonds.span(bond), bonds.offset(bond))));
}
