import ndarray, { type NdArray } from "ndarray";
import { defaultCharge, defaultMultiplicity } from "./composition.js";
import { atomicNumber, elementSymbol } from "./elements.js";
import type { Bonds, Structure } from "./structure.js";
import { checkBond, validateStructure } from "./validate.js";

type BondList = readonly (readonly [i: number, j: number, order: number])[];

type Atoms =
  | { readonly atomicNumbers: ArrayLike<number>; readonly symbols?: never }
  | { readonly symbols: readonly string[]; readonly atomicNumbers?: never };

/** What `createStructure` takes: a `Structure` in ordinary arrays, with defaults. */
export type StructureInput = Atoms &
  Partial<Omit<Structure, "atomicNumbers" | "coordinates" | "bonds">> & {
    /** Cartesian, in Å: flat, or one `[x, y, z]` for each atom. */
    readonly coordinates: ArrayLike<number> | readonly (readonly number[])[];
    /** Atoms count from 0. */
    readonly bonds?: BondList | Bonds;
  };

function toAtomicNumbers(symbols?: readonly string[], numbers?: ArrayLike<number>): Uint8Array {
  if (symbols && !numbers) return Uint8Array.from(symbols, atomicNumber);
  if (symbols || !numbers) throw new TypeError("Give either atomicNumbers or symbols");
  if (numbers instanceof Uint8Array) return numbers;
  for (let k = 0; k < numbers.length; k++) elementSymbol(numbers[k]!);
  return Uint8Array.from(numbers);
}

function toCoordinates(values: StructureInput["coordinates"]): Float64Array {
  if (values instanceof Float64Array) return values;
  const flat = Array.from<number | readonly number[]>(values).flatMap((row, atom) => {
    if (Array.isArray(row) && row.length !== 3) {
      throw new RangeError(`coordinates: atom ${atom} has ${row.length} numbers; expected x, y and z`);
    }
    return row;
  });
  // Without this, null and "" would become 0.
  return Float64Array.from(flat, (value) => (typeof value === "number" ? value : Number.NaN));
}

function toBonds(bonds: BondList | Bonds, atoms: number): Bonds {
  if ("i" in bonds) return bonds;
  const count = bonds.length;
  const columns = { i: new Uint32Array(count), j: new Uint32Array(count), order: new Uint8Array(count) };
  bonds.forEach(([i, j, order], bond) => {
    checkBond(bond, i, j, order, atoms);
    columns.i[bond] = i;
    columns.j[bond] = j;
    columns.order[bond] = order;
  });
  return columns;
}

/**
 * A checked `Structure`. The charge defaults to the sum of the `formal_charge` attribute, or 0, and the
 * multiplicity to 1 or 2 by the parity of the electrons, both for the whole cell.
 * Typed arrays are used as they are, not copied.
 */
export function createStructure(input: StructureInput): Structure {
  const { symbols, ...fields } = input;
  const atomicNumbers = toAtomicNumbers(symbols, input.atomicNumbers);

  const structure: Structure = {
    ...fields,
    atomicNumbers,
    coordinates: toCoordinates(input.coordinates),
    bonds: toBonds(input.bonds ?? [], atomicNumbers.length),
    charge: input.charge ?? 0,
    multiplicity: input.multiplicity ?? 1,
  };
  validateStructure(structure);
  const charge = input.charge ?? defaultCharge(structure);
  return {
    ...structure,
    charge,
    multiplicity: input.multiplicity ?? defaultMultiplicity({ ...structure, charge }),
  };
}

/** The coordinates as an array of shape [atoms, 3], over the same memory. */
export function coordinatesView(structure: Structure): NdArray<Float64Array> {
  return ndarray(structure.coordinates, [structure.atomicNumbers.length, 3]);
}
