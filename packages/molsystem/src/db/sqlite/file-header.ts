// The header of an SQLite file: https://www.sqlite.org/fileformat.html
import { MAX_DATABASE_BYTES } from "./limits.js";

const MAGIC = "SQLite format 3\0";
const HEADER_BYTES = 100;

/** Whether bytes begin as an SQLite file does. */
export function isSqlite(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;
}

/** Refuses a database that is past the limit. */
export function checkDatabaseSize(bytes: number): void {
  if (bytes > MAX_DATABASE_BYTES) {
    throw new RangeError(`The database has ${Math.ceil(bytes / 2 ** 20)} MiB, and the limit is 1 GiB`);
  }
}

/** Refuses bytes that are not a whole SQLite file within the limit. */
export function checkDatabaseFile(bytes: Uint8Array): void {
  checkDatabaseSize(bytes.length);
  if (bytes.length < HEADER_BYTES || !isSqlite(bytes)) {
    throw new Error(bytes.length === 0 ? "The database file is empty" : "Not an SQLite database");
  }
  const header = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  const pageSize = header.getUint16(16) === 1 ? 65536 : header.getUint16(16);
  // The page count can be trusted only where the two change counters agree.
  const pages = header.getUint32(24) === header.getUint32(92) ? header.getUint32(28) : 0;
  if (bytes.length < pages * pageSize) {
    throw new Error(
      `The database is cut short: it has ${bytes.length} of ${pages * pageSize} bytes. Copy it again.`,
    );
  }
}

/** Marks a file for a rollback journal: a database in memory can have no write-ahead log. */
export function markRollbackJournal(bytes: Uint8Array): void {
  bytes.fill(1, 18, 20);
}
