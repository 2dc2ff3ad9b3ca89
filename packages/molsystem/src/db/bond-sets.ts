// Sets of bonds. A set is never edited once written, since other configurations may share it.
import type { Bonds } from "../structure.js";
import { type AtomSet, positionOf } from "./atom-sets.js";
import type { Connection } from "./connection.js";

type Row = [i: number, j: number, order: number, symop1: string, symop2: string];

const CODE_COLUMNS = [
  [3, "symop1"],
  [4, "symop2"],
] as const;

/** A bond as it is stored, with the earlier atom first. */
function storedRow({ i, j, order, symop1, symop2 }: Bonds, bond: number): Row {
  const [first, second] = [symop1?.[bond] ?? ".", symop2?.[bond] ?? "."];
  return i[bond]! <= j[bond]!
    ? [i[bond]!, j[bond]!, order[bond]!, first, second]
    : [j[bond]!, i[bond]!, order[bond]!, second, first];
}

/** The bonds of a set, or undefined if one of them leads to an atom that is not among `atoms`. */
export function readBondSet(sql: Connection, id: number | null, atoms: AtomSet): Bonds | undefined {
  const count = sql.value<number>(
    "SELECT count(*) FROM bondset_bond AS member JOIN bond ON bond.id = member.bond WHERE member.bondset = ?",
    [id],
  )!;
  const [i, j, order] = [new Uint32Array(count), new Uint32Array(count), new Uint8Array(count)];
  const codes: { symop1?: string[]; symop2?: string[] } = {};
  let bond = 0;
  let whole = true;
  // Nearly every code is ".", and NULL is much cheaper to fetch than text.
  sql.run(
    `SELECT i, j, bondorder, nullif(symop1, '.'), nullif(symop2, '.')
     FROM bondset_bond AS member JOIN bond ON bond.id = member.bond WHERE member.bondset = ? ORDER BY member.bond`,
    [id],
    (row) => {
      const first = positionOf(atoms, row[0] as number);
      const second = positionOf(atoms, row[1] as number);
      whole &&= first >= 0 && second >= 0;
      i[bond] = first;
      j[bond] = second;
      order[bond] = (row[2] as number | null) ?? 1;
      for (const [column, key] of CODE_COLUMNS) {
        if (!row[column]) continue;
        codes[key] ??= new Array<string>(count).fill(".");
        codes[key][bond] = String(row[column]);
      }
      bond++;
    },
  );
  return whole ? { i, j, order, ...codes } : undefined;
}

/** Writes a new set and returns its id. */
export function writeBondSet(sql: Connection, bonds: Bonds, { atomIds }: AtomSet): number {
  const id = sql.insert("INSERT INTO bondset (id) VALUES (NULL)");
  const last = sql.value<number | null>("SELECT max(id) FROM bond") ?? 0;
  const coded = Boolean(bonds.symop1 ?? bonds.symop2);
  const columns = ["i", "j", "bondorder", ...(coded ? ["symop1", "symop2"] : [])];
  sql.insertRows("bond", columns, bonds.i.length, (bond, values) => {
    const [i, j, order, symop1, symop2] = storedRow(bonds, bond);
    values.push(atomIds[i]!, atomIds[j]!, order);
    if (coded) values.push(symop1, symop2);
  });
  sql.run("INSERT INTO bondset_bond (bondset, bond) SELECT ?, id FROM bond WHERE id > ?", [id, last]);
  return id;
}

/** Whether both would be stored as the same rows. */
export function sameBonds(first: Bonds, second: Bonds): boolean {
  return (
    first.i.length === second.i.length &&
    first.i.every((_, bond) => {
      const other = storedRow(second, bond);
      return storedRow(first, bond).every((value, k) => value === other[k]);
    })
  );
}
