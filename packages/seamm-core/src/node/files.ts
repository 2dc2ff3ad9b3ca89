import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { decodeText } from "@seamm-ts/molsystem";
import { InputError, messageOf } from "../errors.js";

const MAX_TEXT_BYTES = 64 * 2 ** 20;
const MAX_FILE_BYTES = 256 * 2 ** 20;

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** The path of a script that is built beside this library, to be run by another process or thread. */
export function builtFile(name: string): string {
  return join(createRequire(import.meta.url).resolve("@seamm-ts/seamm-core/package.json"), "../dist", name);
}

export function readBytes(path: string, limit = MAX_FILE_BYTES): Uint8Array {
  try {
    // After a plain stat of a pipe, Node stops following links when it loads a module. One with bigint is kept apart.
    const status = statSync(path, { bigint: true });
    if (status.isDirectory()) throw new Error("it is a folder");
    if (status.isCharacterDevice() || status.isBlockDevice()) throw new Error("it is a device");
    if (status.size > limit) throw new Error(`it is larger than ${limit / 2 ** 20} MiB`);
    return readFileSync(path);
  } catch (cause) {
    throw new InputError(`cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}

/** Reads a flowchart or settings file however it was saved, or gives `undefined` if there is no such file. */
export async function readTextFile(path: string): Promise<string | undefined> {
  try {
    return decodeText(readBytes(path, MAX_TEXT_BYTES));
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(codeOf((error as Error).cause) ?? "")) return undefined;
    throw error;
  }
}
