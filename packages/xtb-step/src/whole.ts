// Whether xtb's output is all there. On a full disk it can be cut anywhere, and a number that is cut is still a number.
import type { CallResult } from "@seamm-ts/seamm-core";

type Output = Pick<CallResult, "stdout" | "files" | "binaryFiles">;

/** Fortran writes the length of each record before and after it. */
function hasWholeRecords(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  while (at + 4 <= bytes.length) at += Math.abs(view.getInt32(at, true)) + 8;
  return at > 0 && at === bytes.length;
}

/** What is cut short, if anything is. Those who read a file count its entries, and `xtbout.json` can be done without. */
export function cutShort({ stdout, files, binaryFiles }: Output, atoms: number): string | undefined {
  if (!stdout.includes("finished run")) return "output";
  const isCut = ([name, text]: [string, string]): boolean =>
    name !== "xtbout.json" &&
    name !== "fort.6" &&
    (/[^\n]$/.test(text.slice(-1)) || (name === "gfnff_adjacency" && text.split("\n").length < atoms + 2));
  const topology = binaryFiles.gfnff_topo;
  return (
    Object.entries(files).find(isCut)?.[0] ??
    (topology && !hasWholeRecords(topology) ? "gfnff_topo" : undefined)
  );
}

export function hasCutJson({ files }: Output): boolean {
  return files["xtbout.json"]?.trimEnd().endsWith("}") === false;
}
