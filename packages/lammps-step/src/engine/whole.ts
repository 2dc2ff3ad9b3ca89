// LAMMPS does not notice a write that fails, so on a full disk it ends with status 0 and files that are cut anywhere.
import { closeSync, existsSync, openSync, readSync } from "node:fs";

const NEWLINE = 10;

/** Whether a file has at least so many lines, and ends with a whole one. A trajectory may be too large to hold. */
export function hasLines(path: string, least: number): boolean {
  if (!existsSync(path)) return false;
  const [descriptor, buffer] = [openSync(path, "r"), Buffer.allocUnsafe(2 ** 18)];
  let [lines, last] = [0, NEWLINE];
  try {
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      const part = buffer.subarray(0, size);
      for (let at = part.indexOf(NEWLINE); at >= 0; at = part.indexOf(NEWLINE, at + 1)) lines++;
      last = part[size - 1]!;
    }
  } finally {
    closeSync(descriptor);
  }
  return lines >= least && last === NEWLINE;
}
