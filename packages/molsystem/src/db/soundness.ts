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
 * Refuses SQL in the file that our own statements would run: it could change what is stored, or never end, and
 * a statement cannot be interrupted. The user's own views are never read, and may stay.
 */
export function checkStoredSql(sql: Connection, isOurs: (table: string) => boolean): void {
  const objects = sql.all<[string, string]>(
    "SELECT lower(type), name FROM sqlite_schema WHERE lower(type) <> 'index' AND NOT coalesce(rootpage, 0)",
  );
  for (const [type, name] of objects) {
    if (type === "trigger") {
      throw new Error(
        `The database has the trigger "${name}", and triggers are not run. Remove it from a copy with DROP TRIGGER.`,
      );
    }
    if (isOurs(name)) {
      throw new Error(
        `Not a SEAMM structure database: "${name}" is a ${type === "view" ? type : "virtual table"}, not a table.`,
      );
    }
  }
}
