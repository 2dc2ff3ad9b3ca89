// Atom attributes, which are added columns of the tables `atom` and `coordinates`.
import type { Column } from "../structure.js";
import { type Connection, quote, type SqlValue } from "./connection.js";
import { addedColumns } from "./schema.js";

/** Attribute columns by name, holding just what the database holds. */
export type StoredColumns = ReadonlyMap<string, ArrayLike<SqlValue>>;

/** The attributes with a fixed meaning, for which 0 and "" mean the same as none. */
const FIXED: ReadonlyMap<string, string> = new Map([
  ["name", "TEXT"],
  // Python expects a number here for every atom of the file.
  ["formal_charge", "INTEGER DEFAULT 0"],
  ["isotope", "INTEGER"],
  ["radical_electrons", "INTEGER"],
]);

/** The value to store for one atom: null for none. */
function stored(name: string, value: SqlValue | undefined): SqlValue {
  if (FIXED.has(name)) return value || (name === "formal_charge" ? 0 : null);
  return value === undefined || Number.isNaN(value) ? null : value;
}

function isBlank(name: string, column: ArrayLike<SqlValue>): boolean {
  const none = stored(name, null);
  for (let atom = 0; atom < column.length; atom++) if (stored(name, column[atom]) !== none) return false;
  return true;
}

function declaration(name: string, column: Column): string {
  if (column instanceof Float64Array) return FIXED.get(name) ?? "REAL";
  if (column.some((value) => typeof value === "string")) return FIXED.get(name) ?? "TEXT";
  return FIXED.get(name) ?? (column.every((value) => Number.isInteger(value ?? 0)) ? "INTEGER" : "REAL");
}

/**
 * Sorts a structure's attributes by the table that holds them, and leaves out those that no atom has.
 * An attribute that is new to the database becomes a column of `atom`.
 */
export function placeAttributes(
  sql: Connection,
  attributes: Readonly<Record<string, Column>> = {},
): Record<"atom" | "coordinates", StoredColumns> {
  const placed = { atom: new Map<string, Column>(), coordinates: new Map<string, Column>() };
  for (const [name, column] of Object.entries(attributes)) {
    if (isBlank(name, column)) continue;
    const table = addedColumns(sql, "coordinates").includes(name) ? "coordinates" : "atom";
    if (!addedColumns(sql, table).includes(name)) {
      const clash = [...sql.columns("atom"), ...sql.columns("coordinates")].find(
        (existing) => existing.name.toLowerCase() === name.toLowerCase(),
      );
      if (clash)
        throw new Error(`The attribute "${name}" clashes with the column "${clash.name}". Rename it.`);
      sql.script(`ALTER TABLE atom ADD COLUMN ${quote(name)} ${declaration(name, column)}`);
    }
    placed[table].set(name, column);
  }
  return placed;
}

/** Inserts one row for each atom: first the values that `fill` gives for `columns`, then the attributes. */
export function insertWithAttributes(
  sql: Connection,
  table: string,
  columns: readonly string[],
  attributes: StoredColumns,
  count: number,
  fill: (atom: number, values: SqlValue[]) => void,
): void {
  // An explicit NULL keeps a column's default from giving these atoms an attribute that they never had.
  const required = sql.columns(table).flatMap(({ name, notNull }) => (notNull ? [name] : []));
  const names = addedColumns(sql, table).filter((name) => attributes.has(name) || !required.includes(name));
  const sources = names.map((name) => attributes.get(name));
  sql.insertRows(table, [...columns, ...names], count, (atom, values) => {
    fill(atom, values);
    for (let k = 0; k < names.length; k++) values.push(stored(names[k]!, sources[k]?.[atom]));
  });
}

/**
 * Runs `SELECT columns, <the attributes of table> clauses`, passes each row to `visit`, and returns the
 * attributes that some atom has.
 */
export function selectWithAttributes(
  sql: Connection,
  table: string,
  columns: readonly string[],
  clauses: string,
  id: number | null,
  visit: (row: SqlValue[]) => void,
): StoredColumns {
  const names = addedColumns(sql, table);
  const values = names.map((): SqlValue[] => []);
  const selected = [...columns, ...names].map((name) => `${table}.${quote(name)}`);
  sql.run(`SELECT ${selected.join(",")} ${clauses}`, [id], (row) => {
    visit(row);
    for (let k = 0; k < names.length; k++) values[k]!.push(row[columns.length + k]!);
  });
  return new Map(names.map((name, k) => [name, values[k]!] as const).filter((entry) => !isBlank(...entry)));
}

/** Whether storing `first` would give the rows of `second`. */
export function sameAttributes(first: StoredColumns, second: StoredColumns): boolean {
  if (first.size !== second.size) return false;
  for (const [name, column] of first) {
    const other = second.get(name);
    if (!other) return false;
    for (let atom = 0; atom < column.length; atom++) {
      if (stored(name, column[atom]) !== stored(name, other[atom])) return false;
    }
  }
  return true;
}

/** A column of a `Structure`. It goes by the values, since declared types are unreliable in Python's files. */
export function toColumn(name: string, column: ArrayLike<SqlValue>): Column {
  const values = Array.from(column);
  if (name === "name") return values.map((value) => (value === null ? null : String(value)));
  if (values.every((value) => value === null || typeof value === "number")) {
    return Float64Array.from(values, (value) => value ?? (FIXED.has(name) ? 0 : Number.NaN));
  }
  return values.map((value) => (value instanceof Uint8Array ? null : value));
}
