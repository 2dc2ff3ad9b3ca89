// A caller's own SQL, which can read one database or several and can change none.

import type { Row } from "../table.js";
import { type Connection, quote, type SqlValue } from "./connection.js";

const FILLER = String.raw`\s|--[^\n]*(?:\n|$)|/\*(?:[^*]|\*(?!/))*\*/`;
const READING = new RegExp(`^(?:${FILLER})*(?:SELECT|WITH|VALUES)\\b`, "i");
const NOTHING = new RegExp(`^(?:;|${FILLER})*$`);
const ONLY_READS =
  "A query is one SELECT, and only reads. Change data through systems, configurations and tables.";

function select(sql: Connection, text: string, values: readonly SqlValue[]): Row[] {
  // SQLite acts on some pragmas as it compiles them, so nothing else may reach it.
  if (!READING.test(text)) throw new Error(ONLY_READS);
  const statement = sql.prepare(text);
  try {
    if (!NOTHING.test(text.slice(statement.getSQL().length))) throw new Error(ONLY_READS);
    const names = statement.getColumnNames();
    const repeated = names.find((name, k) => names.indexOf(name) !== k);
    if (repeated !== undefined)
      throw new Error(`The query has two columns named "${repeated}". Rename one with AS.`);
    sql.script("PRAGMA query_only = ON");
    statement.bind([...values]);
    const rows: Row[] = [];
    while (statement.step()) rows.push(Object.fromEntries(statement.get().map((it, k) => [names[k], it])));
    return rows;
  } catch (cause) {
    if (cause instanceof Error && !cause.message.includes("readonly database")) throw cause;
    // sql.js throws plain text for a value that it cannot bind.
    throw new Error(cause instanceof Error ? ONLY_READS : String(cause), { cause });
  } finally {
    statement.free();
    sql.script("PRAGMA query_only = OFF");
  }
}

/** Runs `action` while `other` is a schema of `sql`. All the databases of sql.js are files of one file system. */
export function withAttached<T>(sql: Connection, name: string, other: Connection, action: () => T): T {
  if (other === sql)
    throw new Error(`Cannot attach a database to itself as "${name}". Its own name is main.`);
  if (sql.inTransaction || other.inTransaction)
    throw new Error(`Cannot attach "${name}" while either database is in a transaction.`);
  // A connection keeps its lock until it next reads in the normal mode.
  other.script("PRAGMA locking_mode = NORMAL; PRAGMA schema_version");
  try {
    const file = other.value<string>("SELECT file FROM pragma_database_list WHERE name = 'main'")!;
    sql.run("ATTACH ? AS ?", [file, name]);
    try {
      return action();
    } finally {
      sql.script(`DETACH ${quote(name)}`);
    }
  } finally {
    other.script("PRAGMA locking_mode = EXCLUSIVE");
  }
}

/** The rows of one SELECT, with other databases attached under their names while it runs. */
export function runQuery(
  sql: Connection,
  text: string,
  values: readonly SqlValue[],
  [first, ...rest]: readonly (readonly [name: string, other: Connection])[],
): Row[] {
  return first
    ? withAttached(sql, ...first, () => runQuery(sql, text, values, rest))
    : select(sql, text, values);
}
