import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { isSqlite } from "../db/sqlite/file-header.js";
import { SystemDB } from "../db/system-db.js";
import { checkTextSize, MAX_TEXT_BYTES, unzip } from "../formats/compression/index.js";
import { FormatError, type ParseOptions } from "../formats/format.js";
import { parseStructures } from "../formats/parse.js";
import { formatKey, namedFormat } from "../formats/registry.js";
import type { Structure } from "../structure.js";
import { decodeText } from "../text.js";
import { openDatabase } from "./database-file.js";
import { reading, readStart, SMILES_KEYS } from "./files.js";
import type { OpenBabelOptions } from "./obabel.js";

/** How to read a file. */
export type ReadOptions = Omit<ParseOptions, "filename"> & OpenBabelOptions;

function structuresOf(db: SystemDB, { onError }: ReadOptions): Structure[] {
  try {
    let record = 0;
    return db.systems.flatMap((system) => {
      const shared = system.properties.list();
      return system.configurations.map((configuration, k, all) => {
        const byName = new Map(
          [...shared, ...configuration.properties.list()].map((entry) => [entry.name, entry]),
        );
        return {
          systemName: system.name,
          configurationName: configuration.name,
          ...(all.length > 1 && { configurationNumber: k + 1 }),
          ...(onError && { record: ++record }),
          ...configuration.structure,
          ...(byName.size > 0 && { properties: [...byName.values()] }),
        };
      });
    });
  } finally {
    db.close();
  }
}

/** A pipe has no size to check beforehand. */
async function readPipe(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path)) {
    size += (chunk as Buffer).length;
    if (size > MAX_TEXT_BYTES)
      throw new FormatError("the text is past the limit of 256 MiB. Split it.", { file: path });
    chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks);
}

/**
 * Every structure in a file: in a format of `parseStructures`, a SMILES file, a database, or a format of Open Babel.
 * A database (format `db`) gives one for each configuration, system by system, with its names, its properties and
 * those of its system. Throws a `FormatError` for a file that cannot be read.
 */
export function readStructures(path: string, options: ReadOptions = {}): Promise<Structure[]> {
  return reading(path, async () => {
    const named = { ...options, filename: path };
    const key = formatKey(named);
    const mayBeDatabase = options.format === undefined || key === "db";
    const status = await stat(path);
    // Looking at the start of a pipe would use it up.
    if (mayBeDatabase && status.isFile() && (/\.db$/i.test(path) || isSqlite(await readStart(path, 16)))) {
      return structuresOf(await openDatabase(path), options);
    }
    checkTextSize(status.size, path);
    const bytes = unzip(await (status.isFile() ? readFile(path) : readPipe(path)), path);
    if (key === "db" || (mayBeDatabase && isSqlite(bytes)))
      return structuresOf(await SystemDB.open(bytes), options);
    if (namedFormat(named)) return parseStructures(bytes, named);
    if (SMILES_KEYS.includes(key))
      return (await import("./smiles-file.js")).readSmilesFile(decodeText(bytes), named);
    return (await import("./obabel-formats.js")).readOtherFormat(bytes, named);
  });
}
