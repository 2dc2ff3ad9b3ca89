// Sets of atoms. A set is never edited while other configurations share it.
import { LAST_ELEMENT } from "../../elements.js";
import type { Connection } from "../sqlite/connection.js";
import { insertWithAttributes, type StoredColumns, selectWithAttributes } from "./attributes.js";
import { badValue, missingRow } from "./damage.js";

export interface AtomSet {
  /** Null where Python has not made the set yet. */
  readonly id: number | null;
  /** Ascending, which is the order of the atoms. */
  readonly atomIds: readonly number[];
  readonly atomicNumbers: Uint8Array;
  readonly attributes: StoredColumns;
}

export function readAtomSet(sql: Connection, id: number | null): AtomSet {
  const atomIds: number[] = [];
  const atomicNumbers: number[] = [];
  const attributes = selectWithAttributes(
    sql,
    "atom",
    ["atom.id", "atom.atno"],
    "FROM atomset_atom AS member LEFT JOIN atom ON atom.id = member.atom WHERE member.atomset = ? ORDER BY member.atom",
    [id],
    (row) => {
      const z = row[1] as number;
      if (row[0] === null) throw missingRow("atom", `atom set ${id}`);
      if (!(Number.isInteger(z) && z >= 1 && z <= LAST_ELEMENT))
        throw badValue(`the element of atom ${row[0]}`, z, "an atomic number");
      atomIds.push(row[0] as number);
      atomicNumbers.push(z);
    },
  );
  return { id, atomIds, atomicNumbers: new Uint8Array(atomicNumbers), attributes };
}

/** The ids of the atoms of a set, in their order. */
export function readAtomIds(sql: Connection, id: number | null): number[] {
  return sql.column("SELECT atom FROM atomset_atom WHERE atomset = ? ORDER BY atom", [id]);
}

/** The ids that SQLite gives to new rows. */
export function consecutive(first: number, count: number): number[] {
  const ids = new Array<number>(count);
  for (let row = 0; row < count; row++) ids[row] = first + row;
  return ids;
}

export function sameElements(first: Uint8Array, second: Uint8Array): boolean {
  return first.length === second.length && first.every((z, atom) => z === second[atom]);
}

export function writeAtomSet(sql: Connection, atomicNumbers: Uint8Array, attributes: StoredColumns): AtomSet {
  const id = sql.insert("INSERT INTO atomset (id) VALUES (NULL)");
  const last = sql.value<number | null>("SELECT max(id) FROM atom") ?? 0;
  const atomIds = consecutive(last + 1, atomicNumbers.length);
  insertWithAttributes(sql, "atom", ["atno"], [(atom) => atomicNumbers[atom]!], attributes, atomIds.length);
  sql.run("INSERT INTO atomset_atom (atomset, atom) SELECT ?, id FROM atom WHERE id > ?", [id, last]);
  return { id, atomIds, atomicNumbers, attributes };
}

/** The position of an atom in its set, or -1. */
export function positionOf(atomIds: readonly number[], id: number): number {
  // Ids mostly run without a gap.
  const guess = id - (atomIds[0] ?? 0);
  if (atomIds[guess] === id) return guess;
  let [low, high] = [0, atomIds.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (atomIds[middle]! < id) low = middle + 1;
    else high = middle;
  }
  return atomIds[low] === id ? low : -1;
}
