import { existsSync, mkdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Call } from "../../steps/executor.js";
import { writeTo } from "../disk.js";
import { logNames } from "./call-files.js";

/** The absolute path of a call's folder. It throws if the call cannot be run as it is. */
export function folderOf(call: Call): string {
  const { program, files = {}, stdin } = call;
  if (call.folder === undefined) throw new TypeError("a call needs a folder to run in");
  const folder = resolve(call.folder);
  if (existsSync(join(folder, logNames(call).stdout))) {
    throw new Error(
      `${program.name} has run in ${folder} already, and could reuse what it left: use a new folder`,
    );
  }
  if (stdin !== undefined && !Object.hasOwn(files, stdin))
    throw new TypeError(`the standard input "${stdin}" must be one of the call's files`);
  const stray = Object.keys(files).find((name) => basename(name) !== name);
  if (stray !== undefined) throw new Error(`the input file "${stray}" must be in the call's own folder`);
  return folder;
}

export function writeInput({ files = {} }: Call, folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, data] of Object.entries(files)) writeTo(join(folder, name), data);
}
