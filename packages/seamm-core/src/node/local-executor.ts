import { createHash } from "node:crypto";
import {
  appendFileSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join, resolve } from "node:path";
import type { Call, CallResult, Executor, Installation, Program } from "../steps/executor.js";
import { CorePool } from "./core-pool.js";
import { runProcess } from "./process.js";
import { findProgram, type Launcher } from "./programs.js";
import { readSite, type Site, type SiteOptions } from "./settings.js";

/** The record of a finished call, in its folder. */
const CALL_FILE = "call.json";

export interface LocalExecutorOptions extends SiteOptions {
  /** How many cores all its programs together may use. The default is all. */
  readonly cores?: number;
}

/** Runs programs on this machine, never on more threads than it has cores. */
export class LocalExecutor implements Executor {
  readonly #options: LocalExecutorOptions;
  readonly #pool: CorePool;
  readonly #launchers = new Map<string, Promise<Launcher>>();
  #site: Promise<Site> | undefined;

  constructor(options: LocalExecutorOptions = {}) {
    const { cores = availableParallelism() } = options;
    if (!Number.isInteger(cores) || cores < 1)
      throw new RangeError(`cores must be a whole number from 1, not ${cores}`);
    this.#options = options;
    this.#pool = new CorePool(cores);
  }

  find(program: Program): Promise<Installation> {
    return this.#launcher(program);
  }

  async run(call: Call): Promise<CallResult> {
    const launcher = await this.#launcher(call.program);
    // A thread count that the user has set is a ceiling.
    const ceiling = Number.parseInt(launcher.environment.OMP_NUM_THREADS ?? "", 10) || Infinity;
    return this.#pool.use(Math.min(call.threads ?? 1, ceiling), (threads) =>
      execute(call, launcher, threads),
    );
  }

  #launcher(program: Program): Promise<Launcher> {
    this.#site ??= readSite(this.#options);
    const launcher =
      this.#launchers.get(program.name) ?? this.#site.then((site) => findProgram(program, site));
    this.#launchers.set(program.name, launcher);
    return launcher;
  }
}

/** Identifies a call by all that decides its result. */
function callKey({ program, args, files = {}, environment = {} }: Call, version: string): string {
  const hash = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("hex");
  const hashes = (record: Readonly<Record<string, string | Uint8Array>>): string[][] =>
    Object.keys(record)
      .sort()
      .map((name) => [name, hash(record[name]!)]);
  return hash(JSON.stringify([program.name, version, args, hashes(files), hashes(environment)]));
}

async function execute(call: Call, launcher: Launcher, threads: number): Promise<CallResult> {
  const { program, files = {}, outputs = [], binaryOutputs = [], signal, onLine } = call;
  signal?.throwIfAborted();
  if (call.folder === undefined) throw new TypeError("a call needs a folder to run in");
  const folder = resolve(call.folder);
  const log = join(folder, `${program.name}.out`);
  if (existsSync(log))
    throw new Error(
      `${program.name} has run in ${folder} already, and could reuse what it left: use a new folder`,
    );
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    if (basename(name) !== name) throw new Error(`the input file "${name}" must be in the call's own folder`);
    writeFileSync(join(folder, name), text);
  }

  const command = [...launcher.command.map((word) => word.replaceAll("{NTASKS}", "1")), ...call.args];
  const counts = { OMP_NUM_THREADS: `${threads}`, MKL_NUM_THREADS: `${threads}`, OPENBLAS_NUM_THREADS: "1" };
  const descriptor = openSync(log, "w");
  let unfinishedLine = "";
  const end = await runProcess(command, {
    cwd: folder,
    environment: { ...launcher.environment, ...counts, ...call.environment },
    signal,
    onStdout(text) {
      appendFileSync(descriptor, text);
      if (!onLine) return;
      const lines = (unfinishedLine + text).split("\n");
      unfinishedLine = lines.pop()!;
      for (const line of lines) onLine(line);
    },
    onStderr: (text) => appendFileSync(join(folder, `${program.name}.err`), text),
  }).finally(() => closeSync(descriptor));

  const { version } = launcher;
  const record = {
    key: callKey(call, version),
    command,
    version,
    threads,
    exitCode: end.exitCode,
    signal: end.signal,
  };
  writeFileSync(join(folder, CALL_FILE), `${JSON.stringify(record, null, 2)}\n`);
  const read = <T>(names: readonly string[], decode: (bytes: Buffer) => T): Record<string, T> => {
    const written = names.filter((name) => existsSync(join(folder, name)));
    return Object.fromEntries(written.map((name) => [name, decode(readFileSync(join(folder, name)))]));
  };
  return {
    ...end,
    threads,
    log,
    files: read(outputs, String),
    binaryFiles: read(binaryOutputs, (bytes) => bytes),
  };
}
