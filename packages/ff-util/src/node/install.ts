import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { copyFile, mkdir, readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { ForcefieldError } from "../error.js";
import { type Environment, userFolder } from "./find.js";
import { MOST_BYTES } from "./load.js";
import { PUBLISHED, PUBLISHED_URL, type PublishedFile } from "./published.js";

/** Where the files come from and go to. */
export interface InstallOptions {
  /** The address of a copy of the repository. The default is `SEAMM_FORCEFIELD_URL`, or else GitHub's. */
  readonly baseUrl?: string;
  /** The default is `~/.seamm.d/data/Forcefields`. */
  readonly folder?: string;
  /** Whether to replace a file that differs from the published one. A copy of it is kept. */
  readonly force?: boolean;
  /** The time that all the downloads may take, in seconds. The default is 120. */
  readonly timeLimit?: number;
  /** The default is this process's. */
  readonly environment?: Environment;
}

/** What became of one file. */
export interface InstalledFile {
  readonly path: string;
  /** `present`: it was there already. `kept`: a different file has its name, and was left alone. */
  readonly status: "installed" | "present" | "kept";
  /** Where the file that it replaced is now. */
  readonly backup?: string;
}

const sha256 = (data: Uint8Array): string => createHash("sha256").update(data).digest("hex");

async function download(url: string, checksum: string, signal: AbortSignal): Promise<Buffer> {
  const response = await fetch(url, { signal });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = response.body.getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES / 2 ** 20} MiB`);
    chunks.push(part.value);
  }
  const data = Buffer.concat(chunks);
  if (sha256(data) !== checksum) throw new Error(`its SHA-256 checksum is ${sha256(data)}, not ${checksum}`);
  return data;
}

async function downloadAll(
  files: readonly PublishedFile[],
  { environment = process.env, baseUrl, timeLimit = 120 }: InstallOptions,
): Promise<Map<PublishedFile, Buffer>> {
  const base = baseUrl ?? (environment.SEAMM_FORCEFIELD_URL?.trim() || PUBLISHED_URL);
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base))
    throw new ForcefieldError(`the address of the forcefields must be an http or https one, not "${base}"`);
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(new Error(`it took more than ${timeLimit} s`)), 1000 * timeLimit);
  const downloads = new Map<PublishedFile, Buffer>();
  try {
    for (const file of files) {
      const url = `${base.replace(/\/+$/, "")}/${file.path}`;
      const data = await download(url, file.sha256, stop.signal).catch((cause: Error) => {
        // fetch itself says only "fetch failed".
        const reason = (cause.cause instanceof Error && cause.cause.message) || cause.message;
        throw new ForcefieldError(
          `cannot download ${url}: ${reason}. Nothing was installed. SEAMM_FORCEFIELD_URL can name a mirror, ` +
            "and SEAMM_FORCEFIELD_PATH a folder that has the files.",
          { cause },
        );
      });
      downloads.set(file, data);
    }
    return downloads;
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

async function backUp(path: string): Promise<string> {
  let number = 1;
  while (existsSync(`${path}.${number}.bak`)) number++;
  await copyFile(path, `${path}.${number}.bak`);
  return `${path}.${number}.bak`;
}

/** Installs these files. Nothing is written until all that are needed have arrived with the right checksums. */
export async function installFiles(
  files: readonly PublishedFile[],
  options: InstallOptions,
): Promise<InstalledFile[]> {
  const folder = resolve(options.folder ?? userFolder(options.environment ?? process.env));
  const checksums = new Map<PublishedFile, string>();
  for (const file of files) {
    const path = join(folder, file.name);
    if (existsSync(path)) checksums.set(file, sha256(await readFile(path)));
  }
  const downloads = await downloadAll(
    files.filter((file) => (options.force ? checksums.get(file) !== file.sha256 : !checksums.has(file))),
    options,
  );

  const { writeFileAtomic } = await import("@seamm-ts/molsystem/node");
  const results: InstalledFile[] = [];
  for (const file of files) {
    const [path, data] = [join(folder, file.name), downloads.get(file)];
    if (!data) {
      results.push({ path, status: checksums.get(file) === file.sha256 ? "present" : "kept" });
      continue;
    }
    await mkdir(dirname(path), { recursive: true });
    const backup = checksums.has(file) && { backup: await backUp(path) };
    await writeFileAtomic(path, data);
    results.push({ path, status: "installed", ...backup });
  }
  return results;
}

/** Downloads Python SEAMM's forcefield files and their licence, from a fixed commit and with their checksums verified. */
export function installForcefields(options: InstallOptions = {}): Promise<InstalledFile[]> {
  return installFiles(PUBLISHED, options);
}
