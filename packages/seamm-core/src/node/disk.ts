// Writing to a disk that may be full or closed to us. The system's error for a failed write names no file.
import {
  appendFileSync,
  closeSync,
  fstatSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  statfsSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "../errors.js";
import { codeOf } from "./files.js";

/** With less than this free, a disk is the likely cause of whatever went wrong. */
const NEARLY_FULL_BYTES = 2 ** 16;

/** Does something that writes a file, and names that file if it fails. */
export function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (cause) {
    const reason = messageOf(cause).replace(/, \w+( '.*)?$/s, "");
    throw Object.assign(new Error(`cannot write ${path}: ${reason}`, { cause }), { code: codeOf(cause) });
  }
}

export function writeTo(path: string, data: string | Uint8Array): void {
  writing(path, () => writeFileSync(path, data));
}

/** Makes a folder and those above it. Node takes a read-only or full disk for a missing parent, so it is asked again. */
export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || dirname(path) === path) throw error;
    makeFolder(dirname(path));
    mkdirSync(path);
  }
}

/** For reports, of which a part is better than nothing. */
export function appendTo(path: string, text: string): void {
  writing(path, () => appendFileSync(path, text));
}

/** Adds all of the data to a file, or none of it. */
export function appendWhole(path: string, data: string | Uint8Array): void {
  writing(path, () => {
    const descriptor = openSync(path, "a");
    const status = fstatSync(descriptor);
    try {
      writeFileSync(descriptor, data);
    } catch (error) {
      if (status.isFile()) ftruncateSync(descriptor, status.size);
      throw error;
    } finally {
      closeSync(descriptor);
    }
  });
}

/** A line that says so if a folder's disk is full. Programs seldom do. */
export function fullDiskNote(folder: string): string[] {
  try {
    const { bavail, blocks, bsize, ffree, files } = statfsSync(folder);
    // Some file systems count nothing, and give zeros.
    const isFull = (blocks > 0 && bavail * bsize < NEARLY_FULL_BYTES) || (files > 0 && ffree === 0);
    return isFull ? [`The disk that holds ${folder} is full.`] : [];
  } catch {
    return [];
  }
}
