// Typed columns, as user tables and atom attributes declare them.
import { type ColumnInfo, type Connection, quote, type SqlValue } from "./sqlite/connection.js";

export type ColumnType = "int" | "float" | "str" | "bytes";

/** One value of a table. `null` is none. */
export type TableValue = string | number | Uint8Array | null;

/** A column of a table. */
export interface ColumnDefinition {
  readonly name: string;
  readonly type: ColumnType;
  /** The value of rows that are given none. */
  readonly default?: string | number;
  readonly notNull?: boolean;
  readonly primaryKey?: boolean;
}

const SQL_TYPES: Readonly<Record<ColumnType, string>> = {
  int: "INTEGER",
  float: "REAL",
  str: "TEXT",
  bytes: "BLOB",
};

/** The type of a declaration by SQLite's rules of affinity; undefined for none, which takes any value. */
export function typeOf({ declaredType }: ColumnInfo): ColumnType | undefined {
  if (/INT|BOOL/i.test(declaredType)) return "int";
  if (/CHAR|CLOB|TEXT/i.test(declaredType)) return "str";
  if (/BLOB/i.test(declaredType)) return "bytes";
  return declaredType ? "float" : undefined;
}

/** The default of a column, if it is a plain text or number. */
export function defaultOf({ defaultText }: ColumnInfo): string | number | undefined {
  if (!defaultText) return undefined;
  if (/^'.*'$/s.test(defaultText)) return defaultText.slice(1, -1).replaceAll("''", "'");
  const value = Number(defaultText.replace(/^true$/i, "1").replace(/^false$/i, "0"));
  return Number.isNaN(value) ? undefined : value;
}

export function describeColumn(column: ColumnInfo): ColumnDefinition {
  const value = defaultOf(column);
  return {
    name: column.name,
    type: typeOf(column) ?? "bytes",
    ...(value !== undefined && { default: value }),
    ...(column.notNull && { notNull: true }),
    ...(column.primaryKey && { primaryKey: true }),
  };
}

/** Whether a column of this type gives the value back as it is. */
export function fits(type: ColumnType, value: unknown): value is SqlValue {
  if (value === null) return true;
  if (type === "int") return Number.isSafeInteger(value);
  if (type === "float") return typeof value === "number";
  return type === "str" ? typeof value === "string" : value instanceof Uint8Array;
}

/** A value as an error shows it. */
export const shown = (value: unknown): string => (typeof value === "string" ? `"${value}"` : String(value));

export function checkName(kind: string, name: string): void {
  if (typeof name !== "string" || name === "" || name.includes("\0")) {
    throw new TypeError(`${kind} needs a name, which is text without NUL characters`);
  }
}

/** The SQL that declares a column, apart from its place in a primary key. */
export function declareColumn({ name, type, default: value, notNull }: ColumnDefinition): string {
  checkName("A column", name);
  if (!Object.hasOwn(SQL_TYPES, type)) {
    throw new TypeError(`"${name}" has the type "${type}"; expected ${Object.keys(SQL_TYPES).join(", ")}`);
  }
  const declaration = `${quote(name)} ${SQL_TYPES[type]}${notNull ? " NOT NULL" : ""}`;
  if (value === undefined) return declaration;
  if (!fits(type, value) || (typeof value === "string" ? value.includes("\0") : !Number.isFinite(value))) {
    throw new TypeError(`"${name}" is of type ${type}, and cannot have the default ${shown(value)}`);
  }
  // A default cannot be a bound value.
  return `${declaration} DEFAULT ${typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : value}`;
}

/** Adds a column whose name is free in each of `rivals`. SQLite ignores the case of names. */
export function addColumn(
  sql: Connection,
  table: string,
  column: ColumnDefinition,
  rivals: readonly string[] = [table],
): void {
  const declaration = declareColumn(column);
  const clash = rivals
    .flatMap((rival) => sql.columns(rival))
    .find(({ name }) => name.toLowerCase() === column.name.toLowerCase());
  if (clash) throw new Error(`"${column.name}" clashes with the column "${clash.name}". Rename it.`);
  sql.script(`ALTER TABLE ${quote(table)} ADD COLUMN ${declaration}`);
}
