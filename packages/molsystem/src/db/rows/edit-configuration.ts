// Changes to a part of a configuration. Callers provide the transaction.
import type { Column } from "../../structure.js";
import { type Connection, quote, type SqlValue } from "../sqlite/connection.js";
import { readAtomIds } from "./atom-sets.js";
import { placeColumn, updateColumn } from "./attributes.js";
import { type BondSet, readBondSet, writeBondSet } from "./bond-sets.js";
import { isShared, readParts, releaseParts } from "./parts.js";
import { damaged, readHeader } from "./read-structure.js";
import { rowsOf, updateVectors, VECTOR_TABLES, type VectorTable } from "./vectors.js";

/** Replaces one kind of vector with Cartesian values, or removes it. */
export function writeCartesian(
  sql: Connection,
  id: number,
  table: VectorTable,
  cartesian: ArrayLike<number> | undefined,
): void {
  const { parts, frame } = readHeader(sql, id);
  const atomIds = readAtomIds(sql, parts.atomset);
  if ((cartesian || table === "coordinates") && cartesian?.length !== 3 * atomIds.length) {
    throw new RangeError(
      `${table}: expected ${3 * atomIds.length} numbers for ${atomIds.length} atoms, but got ${cartesian?.length}`,
    );
  }
  for (let k = 0; cartesian && k < cartesian.length; k++) {
    if (!Number.isFinite(cartesian[k])) {
      throw new RangeError(`${table}: ${"xyz"[k % 3]} of atom ${Math.floor(k / 3)} is ${cartesian[k]}`);
    }
  }
  const values = cartesian && new Float64Array(cartesian);
  const rows = { table, configuration: id, atomset: parts.atomset, atomIds };
  updateVectors(sql, rows, values && (frame?.toFractional(values) ?? values));
}

export function readBonds(sql: Connection, id: number): BondSet {
  const { atomset, bondset } = readParts(sql, id);
  const set = readBondSet(sql, bondset, readAtomIds(sql, atomset));
  if (!set) throw damaged(sql, id, "bonds");
  return set;
}

/** Sets or removes an attribute of the bonds, which the configuration first takes for its own. */
export function writeBondAttribute(
  sql: Connection,
  id: number,
  name: string,
  column: Column | undefined,
): void {
  let set = readBonds(sql, id);
  if (column && column.length !== set.bondIds.length) {
    throw new RangeError(
      `bond attribute "${name}": expected ${set.bondIds.length} values, but got ${column.length}`,
    );
  }
  if (column) placeColumn(sql, ["bond"], name, column);
  else if (!set.attributes.has(name)) return;
  const parts = readParts(sql, id);
  if (isShared(sql, id, "bond", set.id)) {
    set = writeBondSet(sql, set.bonds, readAtomIds(sql, parts.atomset), set.attributes);
    sql.run("UPDATE configuration SET bondset = ? WHERE id = ?", [set.id, id]);
    releaseParts(sql, parts);
  }
  updateColumn(sql, "bond", set.bondIds, name, column);
}

/** The SQL that copies rows within their table, unknown columns too, with other expressions for some columns. */
function copying(sql: Connection, table: string, changed: Record<string, string>, clauses: string): string {
  const names = sql.columns(table).map(({ name }) => name);
  const values = names.map((name) =>
    Object.hasOwn(changed, name) ? changed[name] : `${table}.${quote(name)}`,
  );
  return `INSERT INTO ${table} (${names.map(quote)}) SELECT ${values} ${clauses}`;
}

/** Adds a copy that shares the atoms, bonds and symmetry, and returns its id. Properties are not copied. */
export function copyConfiguration(sql: Connection, id: number, system: number, name: string): number {
  const copyRow = (table: string, changed: Record<string, string>, values: SqlValue[]): number =>
    sql.insert(copying(sql, table, { id: "NULL", ...changed }, `FROM ${table} WHERE id = ?1`), values);
  const parts = readParts(sql, id);
  const cell = parts.cell === null ? null : copyRow("cell", {}, [parts.cell]);
  const changed = { system: "?2", name: "?3", cell: "?4", version: "0" };
  const copy = copyRow("configuration", changed, [id, system, name, cell]);
  for (const table of VECTOR_TABLES) {
    const clauses = `${rowsOf(table)} ORDER BY member.atom`;
    sql.run(copying(sql, table, { configuration: "?3" }, clauses), [id, parts.atomset, copy]);
  }
  const copyAtoms = copying(sql, "subset_atom", { subset: "?2" }, "FROM subset_atom WHERE subset = ?1");
  for (const subset of sql.column("SELECT id FROM subset WHERE configuration = ? ORDER BY id", [id])) {
    sql.run(copyAtoms, [subset, copyRow("subset", { configuration: "?2" }, [subset, copy])]);
  }
  return copy;
}
