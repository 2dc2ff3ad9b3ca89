// The values of attributes, which are added columns of the tables `atom`, `coordinates` and `bond`.
import type { Column } from "../../structure.js";
import { addColumn, type ColumnType, defaultOf, fits, shown, typeOf } from "../columns.js";
import { addedColumns } from "../schema.js";
import { type ColumnInfo, type Connection, quote, type Source, type SqlValue } from "../sqlite/connection.js";
import { ATOM_TABLES, declaredAttributes, FIXED } from "./attribute-definitions.js";

/** Attribute columns by name. */
export type StoredColumns = ReadonlyMap<string, ArrayLike<SqlValue>>;

export const NO_COLUMNS: StoredColumns = new Map();

/** The value to store for each row: null for none. */
export function storedValues(name: string, column: ArrayLike<SqlValue> = []): Source {
  const fixed = FIXED.get(name);
  if (fixed) return (row) => column[row] || (fixed.default ?? null);
  return (row) => {
    const value = column[row];
    return value === undefined || Number.isNaN(value) ? null : value;
  };
}

function isBlank(name: string, column: ArrayLike<SqlValue>): boolean {
  const [value, none] = [storedValues(name, column), storedValues(name)(0)];
  for (let row = 0; row < column.length; row++) if (value(row) !== none) return false;
  return true;
}

function inferType(column: Column): ColumnType {
  if (column instanceof Float64Array) return "float";
  if (column.some((value) => typeof value === "string")) return "str";
  return column.every((value) => Number.isInteger(value ?? 0)) ? "int" : "float";
}

const NUMERAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Refuses a value that is not of the declared type, or text that a column of numbers would alter, such as "007". */
function checkValues(info: ColumnInfo, column: Column, declared: boolean): void {
  const type = typeOf(info);
  if (!type || (!declared && (type === "str" || column instanceof Float64Array))) return;
  const source = storedValues(info.name, column);
  for (let row = 0; row < column.length; row++) {
    const value = source(row);
    const altered = typeof value === "string" && NUMERAL.test(value) && String(Number(value)) !== value;
    if (declared ? fits(type, value) : !altered) continue;
    throw new TypeError(
      `The attribute "${info.name}" is of type ${type} in this database, and cannot hold ${shown(value)} ` +
        `(position ${row}). Convert the value, or use another name.`,
    );
  }
}

/** The table, of those given, that holds an attribute. A new attribute becomes a column of the first. */
export function placeColumn<Table extends string>(
  sql: Connection,
  tables: readonly Table[],
  name: string,
  column: Column,
): Table {
  for (const table of tables) {
    const info = addedColumns(sql, table).find((added) => added.name === name);
    if (!info) continue;
    checkValues(info, column, table !== "bond" && declaredAttributes(sql).has(name));
    return table;
  }
  addColumn(sql, tables[0]!, FIXED.get(name) ?? { name, type: inferType(column) }, tables);
  return tables[0]!;
}

/** Sorts a structure's attributes by the table that holds them, with declared defaults, less those that no atom has. */
export function placeAttributes(
  sql: Connection,
  attributes: Readonly<Record<string, Column>>,
  atoms: number,
): Record<"atom" | "coordinates", StoredColumns> {
  const placed = { atom: new Map<string, Column>(), coordinates: new Map<string, Column>() };
  for (const [name, column] of Object.entries(attributes)) {
    if (!isBlank(name, column)) placed[placeColumn(sql, ATOM_TABLES, name, column)].set(name, column);
  }
  const declared = declaredAttributes(sql);
  for (const table of ATOM_TABLES) {
    for (const info of addedColumns(sql, table)) {
      if (!declared.has(info.name) || Object.hasOwn(attributes, info.name)) continue;
      const column = new Array<string | number | null>(atoms).fill(defaultOf(info) ?? null);
      if (!isBlank(info.name, column)) placed[table].set(info.name, column);
    }
  }
  return placed;
}

/** Inserts rows that hold `sources` in `columns`, and the attributes. */
export function insertWithAttributes(
  sql: Connection,
  table: string,
  columns: readonly string[],
  sources: readonly Source[],
  attributes: StoredColumns,
  count: number,
): void {
  // An explicit NULL keeps a column's default from giving these rows an attribute that they never had.
  const names = addedColumns(sql, table)
    .filter(({ name, notNull, defaultText }) => attributes.has(name) || (defaultText !== null && !notNull))
    .map(({ name }) => name);
  const values = names.map((name) => storedValues(name, attributes.get(name)));
  sql.insertRows(table, [...columns, ...names], [...sources, ...values], count);
}

/** Gives the rows with these ids the values of `column`; none if it is undefined. */
export function updateColumn(
  sql: Connection,
  table: "atom" | "bond",
  ids: readonly number[],
  name: string,
  column: ArrayLike<SqlValue> | undefined,
): void {
  const sources = [storedValues(name, column), (row: number) => ids[row]!];
  sql.repeat(`UPDATE ${table} SET ${quote(name)} = ? WHERE id = ?`, sources, ids.length);
}

/**
 * Runs `SELECT columns, <the attributes of table> clauses`, passes each row to `visit`, and returns the
 * attributes that some row has.
 */
export function selectWithAttributes(
  sql: Connection,
  table: string,
  columns: readonly string[],
  clauses: string,
  parameters: SqlValue[],
  visit: (row: SqlValue[]) => void,
): StoredColumns {
  const names = addedColumns(sql, table).map(({ name }) => name);
  const values = names.map((): SqlValue[] => []);
  const selected = [...columns, ...names.map((name) => `${table}.${quote(name)}`)];
  sql.run(`SELECT ${selected.join(",")} ${clauses}`, parameters, (row) => {
    visit(row);
    for (let k = 0; k < names.length; k++) values[k]!.push(row[columns.length + k]!);
  });
  return new Map(names.map((name, k) => [name, values[k]!] as const).filter((entry) => !isBlank(...entry)));
}

/** The names of the attributes for which storing `first` would not give the rows of `second`. */
export function differingAttributes(first: StoredColumns, second: StoredColumns): string[] {
  return [...new Set([...first.keys(), ...second.keys()])].filter((name) => {
    const [one, other] = [first.get(name), second.get(name)];
    if (!one || !other) return true;
    const [left, right] = [storedValues(name, one), storedValues(name, other)];
    for (let row = 0; row < one.length; row++) if (left(row) !== right(row)) return true;
    return false;
  });
}

/** A column of a `Structure`. It goes by the values, since declared types are unreliable in Python's files. */
function toColumn(name: string, column: ArrayLike<SqlValue>): Column {
  const values = Array.from(column);
  if (name === "name") return values.map((value) => (value === null ? null : String(value)));
  if (values.every((value) => value === null || typeof value === "number")) {
    const none = FIXED.has(name) ? 0 : Number.NaN;
    return new Float64Array(values.map((value) => value ?? none));
  }
  return values.map((value) => (value instanceof Uint8Array ? null : value));
}

/** Stored columns as a `Structure` holds them. */
export function toColumns(...stored: StoredColumns[]): Record<string, Column> {
  return Object.fromEntries(
    stored.flatMap((columns) => [...columns].map(([name, column]) => [name, toColumn(name, column)])),
  );
}
