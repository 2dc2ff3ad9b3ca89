import { readFileSync, statSync } from "node:fs";
import { ForcefieldError } from "../error.js";
import { Forcefield } from "../forcefield.js";
import { type FrcFile, parseFrc } from "../frc/document.js";
import { type Environment, type FindOptions, findForcefield, findIncluded } from "./find.js";

/** Which file to read, and which of its forcefields. */
export interface LoadOptions extends FindOptions {
  /** A `#define` of the file. The default is its first. */
  readonly name?: string;
  /** Rows of later versions are left out. */
  readonly version?: string;
}

export const MOST_BYTES = 32 * 2 ** 20;
const MOST_REMEMBERED = 16;

interface Included {
  readonly filename: string;
  readonly data: Buffer;
}

interface Parsed {
  readonly data: Buffer;
  readonly includes: readonly { path: string; from: string; found: Included | undefined }[];
  readonly file: FrcFile;
  readonly forcefields: Map<string, Forcefield>;
}

/** By path. An entry serves only while the file and all that it includes have the same bytes. */
const remembered = new Map<string, Parsed>();

function read(path: string): Buffer {
  try {
    if (statSync(path).size > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES / 2 ** 20} MiB`);
    return readFileSync(path);
  } catch (cause) {
    throw new ForcefieldError(`cannot read ${path}: ${(cause as Error).message}`, { cause });
  }
}

function readIncluded(path: string, from: string, environment: Environment): Included | undefined {
  const filename = findIncluded(path, from, environment);
  return filename === undefined ? undefined : { filename, data: read(filename) };
}

function isCurrent({ data, includes }: Parsed, now: Buffer, environment: Environment): boolean {
  return (
    data.equals(now) &&
    includes.every(({ path, from, found }) => {
      const again = readIncluded(path, from, environment);
      return again && found
        ? again.filename === found.filename && again.data.equals(found.data)
        : again === found;
    })
  );
}

function parse(filename: string, environment: Environment): Parsed {
  const data = read(filename);
  const known = remembered.get(filename);
  if (known && isCurrent(known, data, environment)) return known;

  const includes: Parsed["includes"][number][] = [];
  const file = parseFrc(data, {
    filename,
    include(path, from) {
      const found = readIncluded(path, from, environment);
      includes.push({ path, from, found });
      return found;
    },
  });
  const parsed = { data, includes, file, forcefields: new Map() };
  remembered.set(filename, parsed);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
  return parsed;
}

/**
 * Finds a file as `findForcefield` does, and reads it with its includes, each of up to 32 MiB. Files that have not
 * changed are not parsed again, so this is cheap to call in a loop.
 */
export async function loadForcefield(file: string, options: LoadOptions = {}): Promise<Forcefield> {
  const parsed = parse(findForcefield(file, options), options.environment ?? process.env);
  const { name = parsed.file.forcefields[0], version } = options;
  const key = JSON.stringify([name, version]);
  const forcefield = parsed.forcefields.get(key) ?? new Forcefield(parsed.file, { name, version });
  parsed.forcefields.set(key, forcefield);
  return forcefield;
}
