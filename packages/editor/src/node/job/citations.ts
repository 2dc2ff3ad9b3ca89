import type { Reference } from "../../job-protocol.js";
import { parseBibtex } from "./bibtex.js";
import { type JobFolder, MIB, naming } from "./folder.js";

const LIMIT = 16 * MIB;

/** Python SEAMM keeps each entry's BibTeX in a row, and its importance as a level from 1. */
async function readDatabase(bytes: Uint8Array): Promise<Reference[]> {
  const { Database } = await (await import("sql.js")).default();
  const db = new Database(bytes);
  try {
    const [result] = db.exec(
      "SELECT raw FROM citation ORDER BY (SELECT min(level) FROM context WHERE reference_id = citation.id), id",
    );
    return result?.values.flatMap(([raw]) => parseBibtex(String(raw))) ?? [];
  } finally {
    db.close();
  }
}

/** None for a job that has not written them yet. */
export async function citations(job: JobFolder): Promise<Reference[]> {
  if (job.stat("references.bib")) return job.parse("references.bib", LIMIT, parseBibtex);
  if (!job.stat("references.db")) return [];
  const bytes = await job.bytes("references.db", LIMIT);
  return naming("references.db", () => readDatabase(bytes));
}
