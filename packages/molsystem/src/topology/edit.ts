import { bondOffsets, wholeCell, withBondOffsets } from "../crystal/index.js";
import type { Column, Structure } from "../structure.js";
import { checkBond } from "../validate.js";
import {
  checkPosition,
  electrons,
  gatherBonds,
  type SelectOptions,
  selectAtoms,
  withoutEmptyColumns,
} from "./selection.js";

function joined<T extends Float64Array | Int32Array | Uint32Array | Uint8Array>(
  Type: new (length: number) => T,
  parts: readonly ArrayLike<number>[],
): T {
  const all = new Type(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

function joinedColumn(parts: readonly Structure[], name: string): Column {
  const columns = parts.map((part) =>
    name === "formal_charge" ? electrons(part).charges : part.attributes?.[name],
  );
  const absent =
    name === "formal_charge" || name === "radical_electrons" ? 0 : name === "occupancy" ? 1 : null;
  const values = parts.flatMap(({ atomicNumbers }, k) =>
    Array.from(atomicNumbers, (_, atom) => {
      const value = columns[k] ? columns[k][atom]! : absent;
      return Number.isNaN(value) ? null : value;
    }),
  );
  return columns.every((column) => !column || column instanceof Float64Array)
    ? Float64Array.from(values, (value) => Number(value ?? Number.NaN))
    : values;
}

/**
 * The atoms and bonds of all the structures, in order and where they are, under the names of the first. Charges add, and
 * so do unpaired electrons. Those that are periodic must have the same cell. Velocities are kept if all have them, and
 * gradients and properties are dropped.
 */
export function combineStructures(structures: readonly Structure[]): Structure {
  const parts = structures.map((structure) => wholeCell(structure));
  if (parts.length === 0) throw new RangeError("Give at least one structure to combine");
  const { cell, statedGroup } = parts.find((part) => part.cell) ?? {};
  const odd = parts.find((part) => part.cell?.some((value, k) => Math.abs(value - cell![k]!) > 1e-6));
  if (odd)
    throw new RangeError(
      `Cannot combine structures with different cells: [${cell!.join(", ")}] and [${odd.cell!.join(", ")}]`,
    );

  let count = 0;
  const firsts = parts.map(({ atomicNumbers: { length } }) => {
    count += length;
    return count - length;
  });
  const ends = (side: "i" | "j"): Uint32Array =>
    joined(
      Uint32Array,
      parts.map(({ bonds }, k) => bonds[side].map((atom) => atom + firsts[k]!)),
    );
  const names = new Set(parts.flatMap(({ attributes = {} }) => Object.keys(attributes)));
  // Once ions are together, only their atoms can show where the charge is.
  if (parts.some(({ charge }) => charge !== 0)) names.add("formal_charge");
  const { systemName, configurationName } = parts[0]!;
  const combined = withoutEmptyColumns({
    ...(systemName !== undefined && { systemName }),
    ...(configurationName !== undefined && { configurationName }),
    atomicNumbers: joined(
      Uint8Array,
      parts.map((part) => part.atomicNumbers),
    ),
    coordinates: joined(
      Float64Array,
      parts.map((part) => part.coordinates),
    ),
    ...(parts.every((part) => part.velocities) && {
      velocities: joined(
        Float64Array,
        parts.map((part) => part.velocities!),
      ),
    }),
    attributes: Object.fromEntries([...names].map((name) => [name, joinedColumn(parts, name)])),
    bonds: {
      i: ends("i"),
      j: ends("j"),
      order: joined(
        Uint8Array,
        parts.map((part) => part.bonds.order),
      ),
    },
    charge: parts.reduce((sum, part) => sum + part.charge, 0),
    multiplicity: parts.reduce((sum, part) => sum + part.multiplicity - 1, 1),
    ...(cell && { cell }),
    ...(statedGroup && { statedGroup }),
  });
  return cell
    ? withBondOffsets(
        combined,
        joined(
          Int32Array,
          parts.map((part) => bondOffsets(part)),
        ),
      )
    : combined;
}

/** The whole cell without these atoms and their bonds. The charge and spin are as `selectAtoms` gives them. */
export function removeAtoms(
  structure: Structure,
  positions: Iterable<number>,
  options: SelectOptions = {},
): Structure {
  const whole = wholeCell(structure);
  const gone = new Set(positions);
  for (const atom of gone) checkPosition(atom, whole.atomicNumbers.length);
  return selectAtoms(
    whole,
    [...whole.atomicNumbers.keys()].filter((atom) => !gone.has(atom)),
    options,
  );
}

/** Two atoms, an order and, in a cell, the translations of `j`. Without those the bond goes to the nearest image. */
export type NewBond = readonly [
  i: number,
  j: number,
  order: number,
  offset?: readonly [number, number, number],
];

/** The whole cell with these bonds too. A bond that is already there gets the new order. */
export function addBonds(structure: Structure, added: readonly NewBond[]): Structure {
  const whole = wholeCell(structure);
  for (const [k, [i, j, order, offset]] of added.entries()) {
    checkBond(k, i, j, order, whole.atomicNumbers.length);
    if (offset && !(whole.cell && offset.length === 3 && offset.every(Number.isInteger))) {
      throw new RangeError(
        `bonds: bond ${k} has the offset [${offset.join(", ")}]; expected three whole cells of a periodic structure`,
      );
    }
    if (i === j && !offset?.some(Boolean)) throw new RangeError(`bonds: bond ${k} joins atom ${i} to itself`);
  }
  const fresh = {
    i: Uint32Array.from(added, (bond) => bond[0]),
    j: Uint32Array.from(added, (bond) => bond[1]),
    order: Uint8Array.from(added, (bond) => bond[2]),
  };
  const freshOffsets = bondOffsets({ ...whole, bonds: fresh });
  for (const [k, bond] of added.entries()) if (bond[3]) freshOffsets.set(bond[3], 3 * k);

  const i = joined(Uint32Array, [whole.bonds.i, fresh.i]);
  const j = joined(Uint32Array, [whole.bonds.j, fresh.j]);
  const order = joined(Uint8Array, [whole.bonds.order, fresh.order]);
  const offsets = joined(Int32Array, [bondOffsets(whole), freshOffsets]);
  const offsetOf = (bond: number): number[] => [...offsets.subarray(3 * bond, 3 * bond + 3)];
  const first = new Map<string, number>();
  const touched = new Set([...fresh.i, ...fresh.j]);
  const kept = [...i.keys()].filter((bond) => {
    if (!touched.has(i[bond]!)) return true;
    const ahead = offsetOf(bond);
    const [key] = [
      `${i[bond]} ${j[bond]} ${ahead}`,
      `${j[bond]} ${i[bond]} ${ahead.map((cells) => -cells)}`,
    ].sort();
    const earlier = first.get(key!);
    if (earlier === undefined) first.set(key!, bond);
    else order[earlier] = order[bond]!;
    return earlier === undefined;
  });
  const bonded = { ...whole, bonds: gatherBonds({ i, j, order }, kept) };
  return whole.cell ? withBondOffsets(bonded, kept.flatMap(offsetOf)) : bonded;
}

/** The whole cell without the bonds between these pairs of atoms, to whichever image. A pair with none is an error. */
export function removeBonds(structure: Structure, pairs: readonly (readonly [number, number])[]): Structure {
  const whole = wholeCell(structure);
  const { i, j } = whole.bonds;
  const count = whole.atomicNumbers.length;
  const key = (a: number, b: number): number => Math.min(a, b) * count + Math.max(a, b);
  for (const atom of pairs.flat()) checkPosition(atom, count);
  const gone = new Set(pairs.map(([a, b]) => key(a, b)));
  const missing = new Set(gone);
  const kept = [...i.keys()].filter((bond) => {
    missing.delete(key(i[bond]!, j[bond]!));
    return !gone.has(key(i[bond]!, j[bond]!));
  });
  const absent = pairs.find(([a, b]) => missing.has(key(a, b)));
  if (absent) throw new RangeError(`There is no bond between atoms ${absent[0]} and ${absent[1]}`);
  return { ...whole, bonds: gatherBonds(whole.bonds, kept) };
}
