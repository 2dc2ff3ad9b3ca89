// Checks of a database that another program wrote, before any of its rows is read.
import type { Connection } from "./connection.js";

const damagedFile = (cause: string): Error =>
  new Error(
    `The database is damaged (${cause}). Copy it again, or rescue it with the sqlite3 command ".recover".`,
  );

/** A damaged page can hide rows without any error, so all of them are checked. */
export function checkPages(sql: Connection, settings: string): void {
  let report: string;
  try {
    sql.script(settings);
    report = sql.value<string>("PRAGMA quick_check(1)") ?? "";
  } catch (error) {
    throw damagedFile((error as Error).message);
  }
  // What it says of single values is left to the readers of those values.
  if (report.startsWith("***")) throw damagedFile(report.split("\n").at(-1)!);
}

/**
 * Refuses SQL in the file that our own statements would run and that might never end, since a statement cannot be
 * interrupted. Only WITH can recurse, in a trigger itself or in a view that it reads.
 */
export function checkStoredSql(sql: Connection, isOurs: (table: string) => boolean): void {
  const objects = sql.all<[string, string, string | null]>(
    "SELECT lower(type), name, sql FROM sqlite_schema WHERE lower(type) <> 'index' AND NOT coalesce(rootpage, 0)",
  );
  const mayRecurse = objects.some(([, , text]) => /\bWITH\b/i.test(text ?? ""));
  for (const [type, name] of objects) {
    if (type === "trigger" && mayRecurse) {
      throw new Error(
        `The database has the trigger "${name}", and a WITH clause that could keep it from ever ending. Remove it from a copy with DROP TRIGGER.`,
      );
    }
    if (type !== "trigger" && isOurs(name)) {
      throw new Error(
        `Not a SEAMM structure database: "${name}" is a ${type === "view" ? type : "virtual table"}, not a table.`,
      );
    }
  }
}
