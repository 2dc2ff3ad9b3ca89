import { lewisStructure } from "../chemistry/lewis.js";
import { lowestMultiplicity } from "../composition.js";
import { bondOffsets, wholeCell } from "../crystal/index.js";
import { gatherAtoms } from "../select.js";
import type { Bonds, Column, Structure } from "../structure.js";
import { adjacency } from "./adjacency.js";
import { joiningShifts, shifted } from "./reimage.js";

export interface SelectOptions {
  /** Told when the atoms do not settle the charge or multiplicity of the part. */
  readonly onWarning?: (message: string) => void;
}

/** The sum of a numeric column, over some atoms or all. */
export function total(column: ArrayLike<Column[number]> | undefined, atoms?: readonly number[]): number {
  let sum = 0;
  const count = column ? (atoms ?? column).length : 0;
  for (let k = 0; k < count; k++) sum += Number(column![atoms ? atoms[k]! : k]) || 0;
  return sum;
}

interface Electrons {
  readonly charges: Column | undefined;
  /** Whether the atoms' charges and radicals account for those of the whole. */
  readonly settled: boolean;
}

const electronsOf = new WeakMap<Structure, Electrons>();

/** The formal charges, as stated or else as the bonds and the net charge imply them. */
export function electrons(structure: Structure): Electrons {
  let known = electronsOf.get(structure);
  if (known) return known;
  let charges = structure.attributes?.formal_charge;
  if (!charges) {
    try {
      charges = lewisStructure(structure, (reason) => new Error(reason)).atoms.map(({ charge }) => charge);
    } catch {
      // Without bond orders or hydrogens no atom is known to be charged.
    }
  }
  const radicals = total(structure.attributes?.radical_electrons);
  known = { charges, settled: total(charges) === structure.charge && radicals + 1 >= structure.multiplicity };
  electronsOf.set(structure, known);
  return known;
}

/** The bonds at these positions. */
export function gatherBonds(bonds: Bonds, kept: readonly number[], renumber = (atom: number) => atom): Bonds {
  const { i, j, order, symop1, symop2 } = bonds;
  const [first, second] = [symop1, symop2].map((codes) => codes && kept.map((bond) => codes[bond]!));
  return {
    i: new Uint32Array(kept.map((bond) => renumber(i[bond]!))),
    j: new Uint32Array(kept.map((bond) => renumber(j[bond]!))),
    order: new Uint8Array(kept.map((bond) => order[bond]!)),
    ...(first?.some((code) => code !== ".") && { symop1: first }),
    ...(second?.some((code) => code !== ".") && { symop2: second }),
  };
}

export function checkPosition(position: number, count: number, what = "atom"): void {
  if (!(Number.isInteger(position) && position >= 0 && position < count)) {
    throw new RangeError(
      `There is no ${what} ${position}: the ${count} ${what}s count from 0 to ${count - 1}`,
    );
  }
}

/** Drops the columns with a fixed meaning in which no atom has a value. */
export function withoutEmptyColumns(structure: Structure): Structure {
  const { attributes = {}, ...rest } = structure;
  const fixed = ["name", "formal_charge", "isotope", "radical_electrons"];
  const kept = Object.entries(attributes).filter(
    ([name, values]) => !fixed.includes(name) || values.some(Boolean),
  );
  return kept.length > 0 ? { ...rest, attributes: Object.fromEntries(kept) } : rest;
}

/**
 * The atoms at these positions of the whole cell, in this order, with the bonds among them. A part has the charge and
 * spin of its atoms, and none of the properties. All the atoms, in any order, keep those of the structure.
 */
export function selectAtoms(
  structure: Structure,
  positions: Iterable<number>,
  options: SelectOptions = {},
): Structure {
  const whole = wholeCell(structure);
  const count = whole.atomicNumbers.length;
  const places = new Map<number, number>();
  for (const atom of positions) {
    checkPosition(atom, count);
    if (places.has(atom)) throw new RangeError(`Atom ${atom} is selected twice`);
    places.set(atom, places.size);
  }
  const atoms = [...places.keys()];
  const { start, neighbour, end } = adjacency(whole.bonds, count);
  const kept: number[] = [];
  for (const atom of atoms) {
    for (let entry = start[atom]!; entry < start[atom + 1]!; entry++) {
      if (!(end[entry]! & 1) && places.has(neighbour[entry]!)) kept.push(end[entry]! >>> 1);
    }
  }
  kept.sort((a, b) => a - b);
  const bonds = gatherBonds(whole.bonds, kept, (atom) => places.get(atom)!);
  const selected = { ...whole, ...gatherAtoms(whole, atoms), bonds };
  if (atoms.length === count) return selected;

  const { charges, settled } = electrons(whole);
  const charge = total(charges, atoms);
  const unpaired = total(selected.attributes?.radical_electrons);
  const lowest = lowestMultiplicity(selected.atomicNumbers, charge);
  const multiplicity = 1 + unpaired + ((1 + unpaired + lowest) % 2);
  if (!settled) {
    options.onWarning?.(
      `The atoms' formal_charge and radical_electrons do not account for the structure's charge ${whole.charge} and ` +
        `multiplicity ${whole.multiplicity}. The part is given charge ${charge} and multiplicity ${multiplicity}: check them.`,
    );
  }
  const { properties: _, ...part } = selected;
  return withoutEmptyColumns({ ...part, charge, multiplicity });
}

/**
 * The atoms at these positions as a molecule in one piece, with no cell. The first atom stays where it is.
 * An infinite chain or network is an error.
 */
export function extractMolecule(
  structure: Structure,
  positions: Iterable<number>,
  options: SelectOptions = {},
): Structure {
  const selected = selectAtoms(structure, positions, options);
  if (!selected.cell) return selected;
  const before = bondOffsets(selected);
  const { coordinates, offsets } = shifted(selected, before, joiningShifts(selected, before));
  if (offsets.some(Boolean)) {
    throw new Error("These atoms are bonded into an infinite chain or network, so they make no molecule");
  }
  const { cell: _cell, statedGroup: _group, properties: _properties, bonds, ...molecule } = selected;
  return { ...molecule, coordinates, bonds: { i: bonds.i, j: bonds.j, order: bonds.order } };
}
