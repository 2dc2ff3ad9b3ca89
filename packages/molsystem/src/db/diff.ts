import type { Row, Table } from "./table.js";
import type { Tables } from "./tables.js";
import { VECTOR_TABLES } from "./vectors.js";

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

function diffTable(table: string, before: Table | undefined, after: Table | undefined): TableDifference[] {
  const [old = [], now = []] = [before, after].map((each) => each?.columns.map(({ name }) => name));
  const shared = old.filter((name) => now.includes(name));
  const unequal = match(before?.rows() ?? [], after?.rows() ?? [], shared);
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

export function diffDatabases(before: Tables, after: Tables): TableDifference[] {
  const names = [...before.names, ...after.names.filter((name) => !before.get(name))];
  return names.flatMap((name) => diffTable(name, before.get(name), after.get(name)));
}
