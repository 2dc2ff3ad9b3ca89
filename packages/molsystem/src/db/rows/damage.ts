// Errors for rows that no sound database holds. SQLite lets any column hold any value.
import type { SqlValue } from "../sqlite/connection.js";

/** The error for a value that would otherwise be read as another. */
export function badValue(place: string, value: SqlValue, expected: string): Error {
  const shown =
    value instanceof Uint8Array
      ? "binary data"
      : typeof value === "string"
        ? JSON.stringify(value.slice(0, 60))
        : value;
  return new Error(`The database is damaged: ${place} is ${shown}, not ${expected}.`);
}

/** The error for an id that leads to no row. */
export function missingRow(table: string, owner: string): Error {
  return new Error(`The database is damaged: the table "${table}" lacks a row that ${owner} refers to.`);
}
