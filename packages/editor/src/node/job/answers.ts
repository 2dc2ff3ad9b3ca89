import type { Found, JobAnswers } from "../../job-protocol.js";
import { citations } from "./citations.js";
import { hasDatabase, withDatabase } from "./database.js";
import { parseFigure } from "./figure.js";
import { findFiles, listFolder, readText } from "./files.js";
import { type JobFolder, MIB } from "./folder.js";
import { readModes, storedModes, storedSpectra } from "./modes.js";
import { readResults } from "./results.js";
import { details, listStructures, model } from "./structures.js";
import { summary } from "./summary.js";
import { readTable } from "./table-files.js";
import { tablePage } from "./table-page.js";

const STORED_SPECTRA = 3000;

const word = (query: URLSearchParams, name: string): string => query.get(name) ?? "";

async function find(job: JobFolder, kind: string): Promise<Found> {
  const found = await findFiles(job, kind);
  if (kind !== "spectrum" || !hasDatabase(job)) return found;
  // The parts that show the database say what is wrong with it, and the files' spectra do not depend on it.
  const stored = await withDatabase(job, (database) => storedSpectra(database, STORED_SPECTRA)).catch(
    () => [],
  );
  return { files: [...found.files, ...stored], partial: found.partial || stored.length >= STORED_SPECTRA };
}

type Answers = {
  readonly [Name in keyof JobAnswers]: (job: JobFolder, query: URLSearchParams) => Promise<JobAnswers[Name]>;
};

export const answers: Answers = {
  summary,
  citations,
  folder: (job, query) => listFolder(job, word(query, "folder"), word(query, "search")),
  find: (job, query) => find(job, word(query, "kind")),
  text: (job, query) => readText(job, word(query, "file")),
  results: (job, query) => readResults(job, word(query, "file")),
  graph: (job, query) => job.parse(word(query, "file"), 64 * MIB, parseFigure),
  structures: (job, query) => withDatabase(job, (database) => listStructures(database, query)),
  model: (job, query) => withDatabase(job, (database) => model(database, word(query, "key"))),
  details: async (job, query) =>
    hasDatabase(job) ? withDatabase(job, (database) => details(database, word(query, "key"))) : null,
  async table(job, query) {
    const file = word(query, "file");
    return tablePage(
      await (file === "seamm.db" ? withDatabase(job, ({ table }) => table) : readTable(job, file)),
      query,
    );
  },
  modes(job, query) {
    const [, key, name] = /^seamm\.db\/([^/]+)\/(.+)$/s.exec(word(query, "file")) ?? [];
    return key && name
      ? withDatabase(job, (database) => storedModes(database, key, name))
      : readModes(job, word(query, "file"));
  },
};
