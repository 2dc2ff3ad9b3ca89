import type { Dirent } from "node:fs";
import { readdir } from "node:fs/promises";
import { posix } from "node:path";
import { decodeText } from "@seamm-ts/molsystem";
import type { FileKind, Found, Listing, Text } from "../../job-protocol.js";
import { Refusal } from "../refusal.js";
import { type JobFolder, MIB } from "./folder.js";

const LISTED = 500;
const FOLDERS_SEARCHED = 3000;
const TEXT_BYTES = MIB;
/** What programs and steps write for themselves. */
const NEVER_TABLES = new Set(["job_data.json", "call.json", "xtbout.json", "state.json"]);
/** How pandas' orients `records`, `table` and `split` begin. */
const JSON_TABLE = /^\s*(\[\s*\{|\{\s*"(schema|columns)"\s*:)/;

const { compare } = new Intl.Collator("en", { numeric: true });

async function entriesOf(job: JobFolder, folder: string): Promise<Dirent[]> {
  const entries = await readdir(job.path(folder), { withFileTypes: true });
  return entries.filter(({ name }) => !name.startsWith(".")).sort((a, b) => compare(a.name, b.name));
}

/** The start of a file, or nothing: one that cannot be read says why when it is opened. */
const startOf = (job: JobFolder, file: string, length: number): Promise<string> =>
  job.slice(file, 0, length).then(decodeText, () => "");

function kindByName(name: string): FileKind {
  if (name === "vibspectrum") return "spectrum";
  if (name === "Results.json") return "results";
  if (/\.graph$/i.test(name)) return "graph";
  return /\.(csv|tsv|xlsx|json)$/i.test(name) && !NEVER_TABLES.has(name) ? "table" : "file";
}

async function kindOf(job: JobFolder, file: string): Promise<FileKind> {
  const kind = kindByName(posix.basename(file));
  if (kind !== "table" || !/\.json$/i.test(file)) return kind;
  return JSON_TABLE.test(await startOf(job, file, 256)) ? "table" : "file";
}

/** The entries of one folder whose names hold `search`, files first. */
export async function listFolder(job: JobFolder, folder: string, search: string): Promise<Listing> {
  if (!job.stat(folder)?.isDirectory()) throw new Refusal(404, `This job has no folder ${folder}.`);
  const matched = (await entriesOf(job, folder))
    .filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()))
    .sort((a, b) => Number(a.isDirectory()) - Number(b.isDirectory()));
  const entries = matched.slice(0, LISTED).map(async (entry) => ({
    name: entry.name,
    kind: entry.isDirectory() ? "folder" : await kindOf(job, posix.join(folder, entry.name)),
  }));
  return { entries: await Promise.all(entries), total: matched.length };
}

/** The files of one kind, looking in the shallowest folders first. Links to folders are not followed. */
export async function findFiles(job: JobFolder, kind: string): Promise<Found> {
  const folders = [""];
  const files: string[] = [];
  for (const [index, folder] of folders.entries()) {
    if (index === FOLDERS_SEARCHED) break;
    // A running job can remove a folder, and then it has nothing to show.
    const entries = await entriesOf(job, folder).catch(() => []);
    const hasSpectrum = entries.some(({ name }) => name === "vibspectrum");
    for (const entry of entries) {
      const file = posix.join(folder, entry.name);
      if (entry.isDirectory()) {
        // What --force moved aside belongs to another job.
        if (!/^earlier_job_\d+$/.test(file)) folders.push(file);
      } else if (kind === "spectrum" && entry.name === "Results.json") {
        if (!hasSpectrum && (await startOf(job, file, MIB / 4)).includes('"frequencies"')) files.push(file);
      } else if (kindByName(entry.name) === kind && (await kindOf(job, file)) === kind) files.push(file);
    }
  }
  return { files: files.sort(compare), partial: folders.length > FOLDERS_SEARCHED };
}

/** A text file; of a long one, the first and last lines. */
export async function readText(job: JobFolder, file: string): Promise<Text> {
  const size = job.size(file);
  const isLong = size > TEXT_BYTES;
  const start = await job.slice(file, 0, isLong ? TEXT_BYTES / 2 : size);
  // Cutting at line breaks keeps half a number from passing for a whole one.
  const head = isLong ? start.subarray(0, start.lastIndexOf("\n") + 1 || undefined) : start;
  const text = decodeText(head);
  if (text.includes("\0")) throw new Refusal(415, `${file} is not a text file.`);
  if (!isLong) return { text };
  const end = await job.slice(file, size - TEXT_BYTES / 2, TEXT_BYTES / 2);
  const tail = end.subarray(end.subarray(0, -1).indexOf("\n") + 1);
  return { text, rest: { skipped: size - head.length - tail.length, text: decodeText(tail) } };
}
