import { SystemDB } from "../db/system-db.js";
import { gzip } from "../formats/compression/index.js";
import { FormatError } from "../formats/format.js";
import { formatKey, namedFormat } from "../formats/registry.js";
import { type FormatOptions, formatStructures } from "../formats/serialize.js";
import type { Structure } from "../structure.js";
import { writeFileAtomic } from "./atomic-write.js";
import { saveDatabase } from "./database-file.js";
import { reading, SMILES_KEYS } from "./files.js";
import type { OpenBabelOptions } from "./obabel.js";

/** How to write a file. */
export type WriteOptions = Omit<FormatOptions, "filename"> & OpenBabelOptions;

function fill(db: SystemDB, structures: readonly Structure[], file: string): void {
  try {
    db.addAll(structures);
  } catch (error) {
    throw new FormatError(`cannot be stored: ${(error as Error).message}`, { file });
  }
}

async function writeDatabase(path: string, structures: readonly Structure[]): Promise<void> {
  const db = await SystemDB.create();
  try {
    fill(db, structures, path);
    await saveDatabase(db, path);
  } finally {
    db.close();
  }
}

async function contentOf(
  structures: readonly Structure[],
  options: FormatOptions & OpenBabelOptions,
): Promise<string | Uint8Array> {
  if (namedFormat(options)) return formatStructures(structures, { ...options, gzip: false });
  if (structures.length === 0)
    throw new FormatError("there is no structure to write", { file: options.filename });
  if (SMILES_KEYS.includes(formatKey(options)))
    return (await import("./smiles-file.js")).writeSmilesFile(structures, options);
  return (await import("./obabel-formats.js")).writeOtherFormat(structures, options);
}

/**
 * Writes one structure or several, replacing the file atomically: in a format of `formatStructures`, as SMILES, as a
 * new database (see `groupBySystem`), or in a format of Open Babel. A name that ends in `.gz` is gzipped. Throws a
 * `FormatError` when the format cannot take the structures, and leaves any earlier file as it was.
 */
export async function writeStructures(
  path: string,
  structures: Structure | readonly Structure[],
  options: WriteOptions = {},
): Promise<void> {
  const all = "atomicNumbers" in structures ? [structures] : structures;
  const named = { ...options, filename: path };
  const isZipped = /\.gz$/i.test(path);
  if (/\.(bz2|xz|zst|zip)$/i.test(path))
    throw new FormatError("only gzip is written; end the name in .gz", { file: path });
  if (formatKey(named) === "db") {
    if (isZipped) throw new FormatError("a database is not written gzipped; leave out .gz", { file: path });
    return writeDatabase(path, all);
  }
  const content = await reading(path, () => contentOf(all, named));
  await writeFileAtomic(path, isZipped ? gzip(content) : content);
}
