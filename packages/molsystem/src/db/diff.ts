import { VECTOR_TABLES } from "./rows/vectors.js";
import { isSchemaTable } from "./schema.js";
import { type Connection, quote } from "./sqlite/connection.js";
import { withAttached } from "./sqlite/sql-query.js";
import type { Row, Table } from "./table.js";
import { Tables } from "./tables.js";

/** How a table differs between two databases. Rows are compared in the columns that both have. */
export interface TableDifference {
  readonly table: string;
  /** `added` is only in the other database, and `removed` only in this one. */
  readonly status: "added" | "removed" | "changed";
  readonly addedColumns: readonly string[];
  readonly removedColumns: readonly string[];
  readonly addedRows: readonly Row[];
  readonly removedRows: readonly Row[];
  /** Rows with the same primary key, or the same configuration and atom in a table of vectors. */
  readonly changedRows: readonly { readonly before: Row; readonly after: Row }[];
}

/** Text that is equal for rows with equal values in these columns. */
function keyOf(row: Row, columns: readonly string[]): string {
  return columns
    .map((name) => (typeof row[name] === "string" ? JSON.stringify(row[name]) : `<${row[name]}>`))
    .join();
}

/** Pairs rows that agree in these columns, each at most once, and gives the rest of both lists. */
function match(before: readonly Row[], after: readonly Row[], columns: readonly string[]) {
  const waiting = new Map<string, Row[]>();
  for (const row of columns.length > 0 ? before : []) {
    const key = keyOf(row, columns);
    if (!waiting.get(key)?.push(row)) waiting.set(key, [row]);
  }
  const pairs: { before: Row; after: Row }[] = [];
  const added = after.filter((row) => {
    const partner = waiting.get(keyOf(row, columns))?.pop();
    if (partner) pairs.push({ before: partner, after: row });
    return !partner;
  });
  const paired = new Set(pairs.map((pair) => pair.before));
  return { pairs, added, removed: before.filter((row) => !paired.has(row)) };
}

function identifyingColumns(table: Table): string[] {
  if (VECTOR_TABLES.some((name) => name === table.name)) return ["configuration", "atom"];
  return table.columns.flatMap(({ name, primaryKey }) => (primaryKey ? [name] : []));
}

/** One table in one of the two databases. */
interface Side {
  readonly sql: Connection;
  readonly table: Table | undefined;
}

function hasRowIds({ sql, table }: Side): boolean {
  return (
    table !== undefined &&
    isSchemaTable(table.name) &&
    !table.columns.some(({ name }) => name.toLowerCase() === "_rowid_") &&
    sql.value("SELECT wr FROM pragma_table_list(?) WHERE schema = 'main'", [table.name]) === 0
  );
}

/**
 * The rows of one side that may have no equal on the other. Most rows of SEAMM's tables are equal and in the same place,
 * and SQLite leaves those out much faster than they can be read.
 */
function candidates(own: Side, other: Side, columns: readonly string[]): Row[] {
  const { sql, table } = own;
  const canAttach = sql !== other.sql && !sql.inTransaction && !other.sql.inTransaction;
  if (!table || !canAttach || columns.length === 0 || !hasRowIds(own) || !hasRowIds(other))
    return table?.rows() ?? [];
  // The + keeps SQLite from converting between text and numbers.
  const equal = columns
    .map((name) => `+twin.${quote(name)} IS +own.${quote(name)} COLLATE BINARY`)
    .join(" AND ");
  const twin = `SELECT 1 FROM other.${quote(table.name)} AS twin WHERE twin._rowid_ = own._rowid_ AND ${equal}`;
  return withAttached(sql, "other", other.sql, () => table.rowsWhere(`NOT EXISTS (${twin})`));
}

function diffTable(table: string, first: Side, second: Side): TableDifference[] {
  const [before, after] = [first.table, second.table];
  const [old = [], now = []] = [before, after].map((each) => each?.columns.map(({ name }) => name));
  const shared = old.filter((name) => now.includes(name));
  const unequal = match(candidates(first, second, shared), candidates(second, first, shared), shared);
  const key = before ? identifyingColumns(before) : [];
  const rows = match(unequal.removed, unequal.added, key.every((name) => shared.includes(name)) ? key : []);
  const lists = {
    addedColumns: now.filter((name) => !shared.includes(name)),
    removedColumns: old.filter((name) => !shared.includes(name)),
    addedRows: rows.added,
    removedRows: rows.removed,
    changedRows: rows.pairs,
  };
  if (Object.values(lists).every((list) => list.length === 0)) return [];
  return [{ table, status: before && after ? "changed" : before ? "removed" : "added", ...lists }];
}

export function diffDatabases(first: Connection, second: Connection): TableDifference[] {
  const [before, after] = [new Tables(first), new Tables(second)];
  const names = [...before.names, ...after.names.filter((name) => !before.get(name))];
  return names.flatMap((name) =>
    diffTable(name, { sql: first, table: before.get(name) }, { sql: second, table: after.get(name) }),
  );
}
