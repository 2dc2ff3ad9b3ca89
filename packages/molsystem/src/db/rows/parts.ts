// The rows that a configuration points to, and may share with others: its sets, cell and symmetry.

import { prepareDeletion } from "../schema.js";
import type { Connection } from "../sqlite/connection.js";

/** Ids, each of which Python may have left NULL. */
export interface Parts {
  readonly atomset: number | null;
  readonly bondset: number | null;
  readonly symmetry: number | null;
  readonly cell: number | null;
}

type Id = number | null;

export function readParts(sql: Connection, configuration: number): Parts {
  const [atomset, bondset, symmetry, cell] = sql.all<[Id, Id, Id, Id]>(
    "SELECT atomset, bondset, symmetry, cell FROM configuration WHERE id = ?",
    [configuration],
  )[0]!;
  return { atomset, bondset, symmetry, cell };
}

/** Deletes those parts that no configuration uses, with the atoms and bonds that are in no other set. */
export function releaseParts(sql: Connection, parts: Parts): void {
  for (const [part, member] of [["bondset", "bond"], ["atomset", "atom"], ["symmetry"], ["cell"]] as const) {
    const id = parts[part];
    if (id === null || sql.value(`SELECT 1 FROM configuration WHERE ${part} = ? LIMIT 1`, [id])) continue;
    if (member) {
      prepareDeletion(sql);
      sql.run(
        `DELETE FROM ${member} WHERE id IN (
           SELECT own.${member} FROM ${part}_${member} AS own WHERE own.${part} = ?1 AND NOT EXISTS (
             SELECT 1 FROM ${part}_${member} AS other WHERE other.${member} = own.${member} AND other.${part} <> ?1))`,
        [id],
      );
    }
    sql.run(`DELETE FROM ${part} WHERE id = ?`, [id]);
  }
}

/** Whether another configuration uses this one's set, or another set holds one of its atoms or bonds. */
export function isShared(
  sql: Connection,
  configuration: number,
  member: "atom" | "bond",
  set: number | null,
): boolean {
  const part = `${member}set`;
  if (sql.value(`SELECT 1 FROM configuration WHERE ${part} = ? AND id <> ? LIMIT 1`, [set, configuration]))
    return true;
  prepareDeletion(sql);
  return Boolean(
    sql.value(
      `SELECT 1 FROM ${part}_${member} AS own CROSS JOIN ${part}_${member} AS other ON other.${member} = own.${member}
       WHERE own.${part} = ?1 AND other.${part} <> ?1 LIMIT 1`,
      [set],
    ),
  );
}
