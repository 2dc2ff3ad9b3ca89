import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, join } from "node:path";
import type { Call, CallResult, Executor } from "../../steps/executor.js";
import { writeTo, writing } from "../disk.js";
import { type CallEnd, logNames, readCall } from "../executor/call-files.js";
import { sha256 } from "../files.js";

const CALL_FILE = "call.json";

/** What a call that has ended leaves in its folder, written last. */
interface CallRecord extends CallEnd {
  /** A hash of all that decides its result. */
  readonly key: string;
  readonly program: string;
  readonly version: string;
  readonly args: readonly string[];
  /** The sizes of the files that its result is read from, which show whether they are still whole. */
  readonly sizes: Readonly<Record<string, number>>;
  /** The call's other files. */
  readonly others: readonly string[];
}

/** Records each program call in its folder, and reuses those of earlier runs that succeeded with the same inputs. */
export class CallRecords {
  readonly counts = { run: 0, reused: 0 };
  /** Folders by key. */
  readonly #earlier = new Map<string, string[]>();

  readonly #asked = new Set<string>();

  /** How many results of earlier runs this one has had no use for. */
  get unused(): number {
    return [...this.#earlier.keys()].filter((key) => !this.#asked.has(key)).length;
  }

  /** Takes note of the calls in and below a folder. */
  addEarlier(folder: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) this.addEarlier(join(folder, entry.name));
      const record = entry.name === CALL_FILE ? readRecord(folder) : undefined;
      if (record?.exitCode !== 0) continue;
      if (!this.#earlier.get(record.key)?.push(folder)) this.#earlier.set(record.key, [folder]);
    }
  }

  async run(
    executor: Executor,
    call: Call & { readonly folder: string },
  ): Promise<{ result: CallResult; isReused: boolean }> {
    const { folder, program, args } = call;
    const { version } = await executor.find(program);
    call.signal?.throwIfAborted();
    const key = callKey(call, version);
    const reused = this.#reuse(key, call);
    // Only now, so that a result that a full disk kept us from taking over is not thrown away with the earlier runs.
    if (this.#earlier.has(key)) this.#asked.add(key);
    if (reused) {
      this.counts.reused++;
      return { result: reused, isReused: true };
    }

    const before = existsSync(folder) ? readdirSync(folder) : [];
    const result = await executor.run(call);
    this.counts.run++;
    const written = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isFile() && !before.includes(entry.name) ? entry.name : [],
    );
    const sizes = Object.fromEntries(
      neededFiles(call)
        .filter((name) => written.includes(name))
        .map((name) => [name, statSync(join(folder, name)).size]),
    );
    const { exitCode, signal, threads, processes } = result;
    const others = written.filter((name) => !Object.hasOwn(sizes, name));
    writeRecord(folder, {
      key,
      program: program.name,
      version,
      args,
      threads,
      processes,
      exitCode,
      signal,
      sizes,
      others,
    });
    return { result: discardable(result, folder), isReused: false };
  }

  #reuse(key: string, call: Call & { readonly folder: string }): CallResult | undefined {
    for (const earlier of this.#earlier.get(key) ?? []) {
      const record = readRecord(earlier);
      const isWhole = ([name, size]: [string, number]): boolean =>
        statSync(join(earlier, name), { throwIfNoEntry: false })?.size === size;
      if (!record || !Object.entries(record.sizes).every(isWhole)) continue;
      mkdirSync(call.folder, { recursive: true });
      for (const name of [...Object.keys(record.sizes), ...record.others]) {
        if (basename(name) === name && existsSync(join(earlier, name)))
          linkOrCopy(join(earlier, name), join(call.folder, name));
      }
      writeRecord(call.folder, record);
      return discardable(readCall(call, call.folder, record), call.folder, earlier);
    }
    return undefined;
  }
}

/** Removing a record needs no space, so it works on a full disk too. */
function discardable(result: CallResult, ...folders: string[]): CallResult {
  const discard = (): void => {
    for (const folder of folders) rmSync(join(folder, CALL_FILE), { force: true });
  };
  return { ...result, discard };
}

function neededFiles(call: Call): string[] {
  return [...Object.values(logNames(call)), ...(call.outputs ?? []), ...(call.binaryOutputs ?? [])];
}

/** A hash of all that decides a call's result. */
export function callKey(
  { program, args, files = {}, stdin, environment = {}, dependsOn = [] }: Call,
  version: string,
): string {
  const hashes = (record: Readonly<Record<string, string | Uint8Array>>): string[][] =>
    Object.keys(record)
      .sort()
      .map((name) => [name, sha256(record[name]!)]);
  const outside = dependsOn.map((path) => sha256(readFileSync(path)));
  const parts = [program.name, version, args, hashes(files), hashes(environment), outside];
  return sha256(JSON.stringify(stdin === undefined ? parts : [...parts, stdin]));
}

function writeRecord(folder: string, record: CallRecord): void {
  writeTo(join(folder, CALL_FILE), `${JSON.stringify(record, null, 2)}\n`);
}

function readRecord(folder: string): CallRecord | undefined {
  try {
    const record = JSON.parse(readFileSync(join(folder, CALL_FILE), "utf8")) as CallRecord;
    return record.sizes && Array.isArray(record.others) ? record : undefined;
  } catch {
    // The run was killed while it wrote the record, so the call counts as unfinished.
    return undefined;
  }
}

/** The earlier files stay where they are, so that a run that is killed now loses nothing. */
export function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    writing(to, () => copyFileSync(from, to));
  }
}
