// Sets of atoms. A set is never edited once written, since other configurations may share it.
import { insertWithAttributes, type StoredColumns, selectWithAttributes } from "./attributes.js";
import type { Connection } from "./connection.js";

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
    ["id", "atno"],
    "FROM atomset_atom AS member JOIN atom ON atom.id = member.atom WHERE member.atomset = ? ORDER BY member.atom",
    id,
    (row) => {
      atomIds.push(row[0] as number);
      atomicNumbers.push(row[1] as number);
    },
  );
  return { id, atomIds, atomicNumbers: Uint8Array.from(atomicNumbers), attributes };
}

export function writeAtomSet(sql: Connection, atomicNumbers: Uint8Array, attributes: StoredColumns): AtomSet {
  const id = sql.insert("INSERT INTO atomset (id) VALUES (NULL)");
  const last = sql.value<number | null>("SELECT max(id) FROM atom") ?? 0;
  const atomIds: number[] = [];
  insertWithAttributes(sql, "atom", ["id", "atno"], attributes, atomicNumbers.length, (atom, values) => {
    atomIds.push(last + atom + 1);
    values.push(last + atom + 1, atomicNumbers[atom]!);
  });
  sql.run("INSERT INTO atomset_atom (atomset, atom) SELECT ?, id FROM atom WHERE id > ?", [id, last]);
  return { id, atomIds, atomicNumbers, attributes };
}

/** The position of an atom in its set, or -1. */
export function positionOf({ atomIds }: AtomSet, id: number): number {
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
