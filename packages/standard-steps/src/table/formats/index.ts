import type { Table } from "@seamm-ts/seamm-core";
import type { Reader } from "./grid.js";

/** One kind of table file. */
export interface Format {
  read(bytes: Uint8Array, reader: Reader): Table;
  write(table: Table): string | Uint8Array;
}

// Every job imports this package, so a format's code and libraries load only when it is used.
const FORMATS: ReadonlyMap<string, () => Promise<Format>> = new Map([
  [".csv", async () => (await import("./delimited.js")).csv],
  [".tsv", async () => (await import("./delimited.js")).tsv],
  [".json", async () => (await import("./json.js")).json],
  [".xlsx", async () => (await import("./xlsx.js")).xlsx],
  [".txt", async () => (await import("./aligned.js")).aligned],
]);

/** The loader of a file's format. Throws if that cannot be told. */
export function formatOf(filename: string, fileType = "from extension"): () => Promise<Format> {
  if (filename.trim() === "") throw new Error("a file name is needed");
  const extension = /\.[^./\\]*$/.exec(filename.trim().toLowerCase())?.[0] ?? "";
  // Python SEAMM's list of types has no ".tsv", so ".csv" stands for both.
  const isByName = fileType === "from extension" || (fileType === ".csv" && extension === ".tsv");
  const load = FORMATS.get(isByName ? extension : fileType);
  if (load) return load;
  const wayOut = /^\.(xls[bm]?|ods|numbers)$/.test(extension) ? "save it as .xlsx" : 'set "file type"';
  throw new Error(
    `"${filename}" does not end in one of ${[...FORMATS.keys()].join(", ")}: rename it, or ${wayOut}`,
  );
}
