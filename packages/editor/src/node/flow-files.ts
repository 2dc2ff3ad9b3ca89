// Listing the editor's folder, and reading and writing its flowcharts.
import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { decodeText } from "@seamm-ts/molsystem";
import { writeFileAtomic } from "@seamm-ts/molsystem/node";
import type { Entry, FlowFile, WriteOptions } from "../protocol.js";
import type { Folder } from "./folder.js";
import { Refusal } from "./refusal.js";

/** The most that a flowchart's file may hold. */
const MAX_FLOW_BYTES = 8 * 2 ** 20;

const isFlow = (name: string): boolean => /\.flow$/i.test(name);
const stampOf = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");
const collator = new Intl.Collator("en", { numeric: true });

/** Whether a folder is a job's, by either implementation of SEAMM. */
function isJob(path: string): boolean {
  return ["job_data.json", "job.out"].some((name) => existsSync(join(path, name)));
}

/** Folders come first. Hidden entries, links that lead out, and devices and pipes are left out. */
export async function listFolder(folder: Folder, dir: string): Promise<Entry[]> {
  const path = folder.resolve(dir);
  if (!isFolder(path)) throw new Refusal(404, `there is no folder ${dir}`);
  const entries = (await readdir(path, { withFileTypes: true })).flatMap((entry): Entry[] => {
    const { name } = entry;
    if (name.startsWith(".")) return [];
    try {
      const target = entry.isSymbolicLink() ? statSync(folder.resolve(posix.join(dir, name))) : entry;
      if (target.isDirectory()) return [{ name, kind: isJob(join(path, name)) ? "job" : "folder" }];
      return target.isFile() ? [{ name, kind: isFlow(name) ? "flow" : "file" }] : [];
    } catch {
      return [];
    }
  });
  const rank = ({ kind }: Entry): number => ["folder", "job", "flow", "file"].indexOf(kind);
  return entries.sort((a, b) => rank(a) - rank(b) || collator.compare(a.name, b.name));
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The real path of a flowchart. A link with such a name must not stand for a file of another kind. */
export function flowPath(folder: Folder, name: string): string {
  const path = folder.resolve(name);
  if (!isFlow(name) || !isFlow(path))
    throw new Refusal(403, `${name} is not a flowchart's name: it must end in .flow`);
  return path;
}

async function readBytes(path: string, name: string): Promise<Uint8Array | undefined> {
  if (!existsSync(path)) return undefined;
  const status = await stat(path);
  if (!status.isFile()) throw new Refusal(400, `${name} is not a file`);
  if (status.size > MAX_FLOW_BYTES)
    throw new Refusal(413, `${name} is larger than ${MAX_FLOW_BYTES / 2 ** 20} MiB`);
  return readFile(path);
}

export async function readFlow(folder: Folder, name: string): Promise<FlowFile> {
  const bytes = await readBytes(flowPath(folder, name), name);
  if (!bytes) throw new Refusal(404, `there is no flowchart ${name}`);
  return { text: decodeText(bytes).replace(/\r\n?/g, "\n"), stamp: stampOf(bytes) };
}

/** Replaces a flowchart atomically. Calls must not overlap, or two pages could both find the file unchanged. */
export async function writeFlow(
  folder: Folder,
  name: string,
  text: string,
  { stamp, force }: WriteOptions,
): Promise<{ stamp: string }> {
  const path = flowPath(folder, name);
  if (!isFolder(dirname(path))) throw new Refusal(404, `there is no folder ${posix.dirname(name)}`);
  if (Buffer.byteLength(text) > MAX_FLOW_BYTES)
    throw new Refusal(413, `the flowchart is larger than ${MAX_FLOW_BYTES / 2 ** 20} MiB`);
  const present = await readBytes(path, name);
  if (present && !force && stampOf(present) !== stamp)
    throw new Refusal(409, stamp ? `${name} has changed since it was opened` : `${name} exists already`);
  await writeFileAtomic(path, text, present ? {} : { mode: 0o755 });
  return { stamp: stampOf(text) };
}
