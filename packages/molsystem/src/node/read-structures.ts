import { readFile, stat } from "node:fs/promises";
import { isSqlite } from "../db/file-header.js";
import { checkTextSize, type ParseOptions, parseStructures } from "../formats/registry.js";
import type { Structure } from "../structure.js";
import { openDatabase } from "./database-file.js";
import { reading, readStart } from "./files.js";

async function readDatabase(path: string): Promise<Structure[]> {
  const db = await openDatabase(path);
  try {
    return db.systems.flatMap((system) => {
      const shared = system.properties.list();
      return system.configurations.map((configuration) => {
        const byName = new Map(
          [...shared, ...configuration.properties.list()].map((entry) => [entry.name, entry]),
        );
        return {
          systemName: system.name,
          configurationName: configuration.name,
          ...configuration.structure,
          ...(byName.size > 0 && { properties: [...byName.values()] }),
        };
      });
    });
  } finally {
    db.close();
  }
}

/**
 * Every structure in a file. A database (format `db`) gives one for each configuration, system by system, with
 * its names, its properties and those of its system. Throws a `FormatError` for a file that cannot be read.
 */
export function readStructures(
  path: string,
  options: Omit<ParseOptions, "filename"> = {},
): Promise<Structure[]> {
  return reading(path, async () => {
    const status = await stat(path);
    // Looking at the start of a pipe would use it up.
    const isDatabase = options.format
      ? /^\.?db$/i.test(options.format)
      : /\.db$/i.test(path) || (status.isFile() && isSqlite(await readStart(path, 16)));
    if (isDatabase) return readDatabase(path);
    checkTextSize(status.size, path);
    return parseStructures(await readFile(path), { ...options, filename: path });
  });
}
