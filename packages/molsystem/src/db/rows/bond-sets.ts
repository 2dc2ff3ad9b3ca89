// Sets of bonds. A set is never edited while other configurations share it.
import type { Bonds } from "../../structure.js";
import type { Connection, Source } from "../sqlite/connection.js";
import { consecutive, positionOf } from "./atom-sets.js";
import { insertWithAttributes, NO_COLUMNS, type StoredColumns, selectWithAttributes } from "./attributes.js";
import { badValue, missingRow } from "./damage.js";

export interface BondSet {
  /** Null where Python has not made the set yet. */
  readonly id: number | null;
  readonly bondIds: readonly number[];
  readonly bonds: Bonds;
  readonly attributes: StoredColumns;
}

const COLUMNS = ["i", "j", "bondorder", "symop1", "symop2"];
const CODE_COLUMNS = [
  [4, "symop1"],
  [5, "symop2"],
] as const;

/** `COLUMNS` as they are stored, with the earlier atom first, but with positions for ids. */
function storedColumns({ i, j, order, symop1, symop2 }: Bonds): Source[] {
  return [
    (bond) => Math.min(i[bond]!, j[bond]!),
    (bond) => Math.max(i[bond]!, j[bond]!),
    (bond) => order[bond]!,
    (bond) => (i[bond]! <= j[bond]! ? symop1 : symop2)?.[bond] ?? ".",
    (bond) => (i[bond]! <= j[bond]! ? symop2 : symop1)?.[bond] ?? ".",
  ];
}

/** The bonds of a set, or undefined if one of them leads to an atom that is not among `atomIds`. */
export function readBondSet(
  sql: Connection,
  id: number | null,
  atomIds: readonly number[],
): BondSet | undefined {
  const clauses =
    "FROM bondset_bond AS member LEFT JOIN bond ON bond.id = member.bond WHERE member.bondset = ?";
  const count = sql.value<number>(`SELECT count(*) ${clauses}`, [id])!;
  const [i, j, order] = [new Uint32Array(count), new Uint32Array(count), new Uint8Array(count)];
  const codes: { symop1?: string[]; symop2?: string[] } = {};
  const bondIds: number[] = [];
  let whole = true;
  const attributes = selectWithAttributes(
    sql,
    "bond",
    // Nearly every code is ".", and NULL is much cheaper to fetch than text.
    ["id", "i", "j", "bondorder", "nullif(symop1, '.')", "nullif(symop2, '.')"],
    `${clauses} ORDER BY member.bond`,
    [id],
    (row) => {
      if (row[0] === null) throw missingRow("bond", `bond set ${id}`);
      const bond = bondIds.push(row[0] as number) - 1;
      const first = positionOf(atomIds, row[1] as number);
      const second = positionOf(atomIds, row[2] as number);
      whole &&= first >= 0 && second >= 0;
      i[bond] = first;
      j[bond] = second;
      order[bond] = (row[3] as number | null) ?? 1;
      if (order[bond] !== (row[3] ?? 1))
        throw badValue(`the order of bond ${row[0]}`, row[3]!, "a whole number from 1 to 8");
      for (const [column, key] of CODE_COLUMNS) {
        if (!row[column]) continue;
        codes[key] ??= new Array<string>(count).fill(".");
        codes[key][bond] = String(row[column]);
      }
    },
  );
  return whole ? { id, bondIds, bonds: { i, j, order, ...codes }, attributes } : undefined;
}

export function writeBondSet(
  sql: Connection,
  bonds: Bonds,
  atomIds: readonly number[],
  attributes: StoredColumns,
): BondSet {
  const id = sql.insert("INSERT INTO bondset (id) VALUES (NULL)");
  const last = sql.value<number | null>("SELECT max(id) FROM bond") ?? 0;
  const [first, second, ...others] = storedColumns(bonds);
  const idOf =
    (position: Source): Source =>
    (bond) =>
      atomIds[position(bond) as number]!;
  const width = (bonds.symop1 ?? bonds.symop2) ? 5 : 3;
  const sources = [idOf(first!), idOf(second!), ...others].slice(0, width);
  insertWithAttributes(sql, "bond", COLUMNS.slice(0, width), sources, attributes, bonds.i.length);
  sql.run("INSERT INTO bondset_bond (bondset, bond) SELECT ?, id FROM bond WHERE id > ?", [id, last]);
  return { id, bondIds: consecutive(last + 1, bonds.i.length), bonds, attributes };
}

/** Whether both would be stored as the same rows. */
export function sameBonds(first: Bonds, second: Bonds): boolean {
  const others = storedColumns(second);
  return (
    first.i.length === second.i.length &&
    storedColumns(first).every((column, k) => first.i.every((_, bond) => column(bond) === others[k]!(bond)))
  );
}

/** The attributes for `bonds`, each of which takes those of the earlier bond between the same atoms. */
export function carriedAttributes({ attributes, bonds: before }: BondSet, bonds: Bonds): StoredColumns {
  if (attributes.size === 0) return NO_COLUMNS;
  const keys = (of: Bonds): string[] => {
    const ends = storedColumns(of).filter((_, k) => COLUMNS[k] !== "bondorder");
    return Array.from(of.i, (_, bond) => ends.map((column) => column(bond)).join());
  };
  const earlier = new Map(keys(before).map((key, bond) => [key, bond]));
  const sources = keys(bonds).map((key) => earlier.get(key));
  return new Map(
    [...attributes].map(([name, column]) => [
      name,
      sources.map((bond) => (bond === undefined ? null : column[bond]!)),
    ]),
  );
}
