// Deletion that leaves no rows behind. Callers provide the transaction.

import { readParts, releaseParts } from "./rows/parts.js";
import { prepareDeletion } from "./schema.js";
import type { Connection } from "./sqlite/connection.js";

/** Deletes a configuration with all that refers to it, and the parts that only it used. */
export function deleteConfigurationRows(sql: Connection, id: number): void {
  prepareDeletion(sql);
  const parts = readParts(sql, id);
  sql.run(
    `UPDATE system SET default_configuration = NULL
     WHERE default_configuration = ?1 AND id = (SELECT system FROM configuration WHERE id = ?1)`,
    [id],
  );
  sql.run("DELETE FROM configuration WHERE id = ?", [id]);
  releaseParts(sql, parts);
}

/** Each table whose rows exist only for the sake of another, in the order in which they fall unused. */
const USERS = [
  ["bondset", "configuration"],
  ["atomset", "configuration"],
  ["symmetry", "configuration"],
  ["cell", "configuration"],
  ["bond", "bondset_bond"],
  ["atom", "atomset_atom"],
] as const;

/** How many unused rows were deleted from each table. */
export type SweptRows = Record<(typeof USERS)[number][0], number>;

/** Deletes the sets, atoms, bonds, cells and symmetries that no configuration uses. */
export function sweepRows(sql: Connection): SweptRows {
  prepareDeletion(sql);
  return Object.fromEntries(
    USERS.map(([table, user]) => [
      table,
      sql.modify(
        `DELETE FROM ${table} WHERE NOT EXISTS (SELECT 1 FROM ${user} AS user WHERE user.${table} = ${table}.id)`,
      ),
    ]),
  ) as SweptRows;
}
