import { readFile, stat } from "node:fs/promises";
import { decodeText } from "@seamm-ts/molsystem";
import { InputError, messageOf } from "../errors.js";

const MAX_TEXT_BYTES = 64 * 2 ** 20;

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Reads a flowchart or settings file however it was saved, or gives `undefined` if there is no such file. */
export async function readTextFile(path: string): Promise<string | undefined> {
  try {
    const status = await stat(path);
    if (status.isDirectory()) throw new Error("it is a folder");
    if (status.isCharacterDevice() || status.isBlockDevice()) throw new Error("it is a device");
    if (status.size > MAX_TEXT_BYTES) throw new Error(`it is larger than ${MAX_TEXT_BYTES / 2 ** 20} MB`);
    return decodeText(await readFile(path));
  } catch (cause) {
    if (codeOf(cause) === "ENOENT" || codeOf(cause) === "ENOTDIR") return undefined;
    throw new InputError(`cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}
