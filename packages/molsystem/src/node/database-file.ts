import { readFile, realpath, stat } from "node:fs/promises";
import { checkDatabaseSize } from "../db/sqlite/file-header.js";
import { SystemDB } from "../db/system-db.js";
import { ifExists, writeFileAtomic } from "./atomic-write.js";
import { reading, readStart } from "./files.js";
import { applyWal, WAL_HEADER_BYTES } from "./wal.js";

const recoveryAdvice = (path: string): string =>
  `When no job is using it, run: sqlite3 "${path}" "PRAGMA wal_checkpoint(TRUNCATE)"`;

/** Whether a write in rollback mode is under way, or was cut off. A finished journal is empty or zeroed. */
async function hasJournal(path: string): Promise<boolean> {
  return Boolean((await ifExists(readStart(`${path}-journal`, 1)))?.[0]);
}

async function readWithinLimit(path: string): Promise<Uint8Array> {
  checkDatabaseSize((await stat(path)).size);
  return readFile(path);
}

/** Reads a `seamm.db` into memory, with the committed rows of any `-wal` file beside it. No file is changed. */
export function openDatabase(path: string): Promise<SystemDB> {
  return reading(path, async () => {
    const file = await realpath(path);
    if (await hasJournal(file))
      throw new Error(`A write to it is unfinished (-journal). ${recoveryAdvice(path)}`);
    const logHeader = async (): Promise<string> =>
      (await ifExists(readStart(`${file}-wal`, WAL_HEADER_BYTES)))?.join() ?? "";
    const before = await logHeader();
    const database = await readWithinLimit(file);
    const log = await ifExists(readWithinLimit(`${file}-wal`));
    // While the log only grows, it holds every page that a running job can have changed in the main file.
    if ((await logHeader()) !== before) throw new Error("It changed while it was being read. Try again.");
    return SystemDB.open(log?.length ? applyWal(database, log) : database);
  });
}

const lastSave = new WeakMap<SystemDB, Promise<unknown>>();

/**
 * Saves the database as it is at the call, replacing the file atomically. Saves of one database finish in order.
 * It refuses a path with a log beside it: a job may be using that file, and SQLite would apply the log to ours.
 * `beforeWrite` is shown the bytes, which spares a caller that needs them a second copy.
 */
export async function saveDatabase(
  db: SystemDB,
  path: string,
  options: { readonly beforeWrite?: (bytes: Uint8Array) => void } = {},
): Promise<void> {
  const bytes = db.export();
  options.beforeWrite?.(bytes);
  const write = async (): Promise<void> => {
    const file = (await ifExists(realpath(path))) ?? path;
    const log = (await ifExists(stat(`${file}-wal`)))?.size ? "-wal" : (await hasJournal(file)) && "-journal";
    if (log) {
      throw new Error(
        `Cannot write ${path}: ${path}${log} holds changes by a running or killed job. ` +
          `Save under another name. ${recoveryAdvice(path)}`,
      );
    }
    await writeFileAtomic(path, bytes);
  };
  const saved = (lastSave.get(db) ?? Promise.resolve()).then(write, write);
  lastSave.set(db, saved);
  await saved;
}
