import { Cell } from "./cell.js";
import { parseCode } from "./crystal/bond-codes.js";
import { operatorsOf } from "./crystal/group.js";
import { elementSymbol } from "./elements.js";
import type { Bonds, Structure } from "./structure.js";

const HIGHEST_BOND_ORDER = 8;

function checkVectors(name: string, values: Float64Array | undefined, atoms: number): void {
  if (!values) return;
  if (values.length !== 3 * atoms) {
    throw new RangeError(
      `${name}: expected ${3 * atoms} numbers for ${atoms} atoms, but got ${values.length}`,
    );
  }
  for (let k = 0; k < values.length; k++) {
    if (!Number.isFinite(values[k])) {
      throw new RangeError(`${name}: ${"xyz"[k % 3]} of atom ${Math.floor(k / 3)} is ${values[k]}`);
    }
  }
}

/** Checks one bond. It takes plain numbers, since a typed array would hide a negative or fractional one. */
export function checkBond(bond: number, i: number, j: number, order: number, atoms: number): void {
  if (!(Number.isInteger(i) && Number.isInteger(j) && i >= 0 && j >= 0 && i < atoms && j < atoms)) {
    throw new RangeError(
      `bonds: bond ${bond} joins atoms ${i} and ${j}, but the ${atoms} atoms count from 0 to ${atoms - 1}`,
    );
  }
  if (!(Number.isInteger(order) && order >= 1 && order <= HIGHEST_BOND_ORDER)) {
    throw new RangeError(
      `bonds: bond ${bond} has order ${order}; expected 1 to 4, or 5 for aromatic, up to 8`,
    );
  }
}

function checkBonds({ i, j, order, symop1, symop2 }: Bonds, atoms: number, periodic: boolean): void {
  if ([j, order, symop1 ?? i, symop2 ?? i].some((column) => column.length !== i.length)) {
    throw new RangeError("bonds: the columns differ in length");
  }
  for (let bond = 0; bond < i.length; bond++) {
    checkBond(bond, i[bond]!, j[bond]!, order[bond]!, atoms);
    if (i[bond] === j[bond] && !periodic) {
      throw new RangeError(`bonds: bond ${bond} joins atom ${i[bond]} to itself`);
    }
  }
}

/**
 * Throws unless the columns agree and hold possible values. Whether charge and multiplicity suit each other is
 * left to whatever computes with them: a file may list no hydrogens.
 */
export function validateStructure(structure: Structure): void {
  const { atomicNumbers, charge, multiplicity, cell } = structure;
  const atoms = atomicNumbers.length;
  for (const z of atomicNumbers) elementSymbol(z);
  checkVectors("coordinates", structure.coordinates, atoms);
  checkVectors("velocities", structure.velocities, atoms);
  checkVectors("gradients", structure.gradients, atoms);
  for (const [name, column] of Object.entries(structure.attributes ?? {})) {
    if (column.length !== atoms) {
      throw new RangeError(`attribute "${name}": expected ${atoms} values, but got ${column.length}`);
    }
  }
  checkBonds(structure.bonds, atoms, cell !== undefined);
  if (!Number.isSafeInteger(charge)) throw new RangeError(`charge: ${charge} is not a whole number`);
  if (!Number.isSafeInteger(multiplicity) || multiplicity < 1) {
    throw new RangeError(`multiplicity: ${multiplicity} is not a whole number of 1 or more`);
  }
  if (cell) new Cell(cell);
  else if (structure.symmetry) throw new RangeError("symmetry: a space group needs a cell");
  const operators = operatorsOf(structure.symmetry).length;
  for (const codes of [structure.bonds.symop1, structure.bonds.symop2]) {
    if (cell) for (const code of new Set(codes)) parseCode(code, operators);
  }
}
