import { appendFileSync, existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { arch, availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { writeFileAtomic } from "@seamm-ts/molsystem/node";
import { InputError, messageOf } from "../errors.js";
import { codeOf } from "./files.js";

/** The names that a job writes in its folder, besides tables and the numbered folders of its steps. */
const JOB_ENTRY =
  /^(job\.out|job_data\.json|flowchart\.flow|seamm\.db(-wal|-shm)?|references\.(bib|db)|final_structure\.(mm)?cif)$/;

export interface FolderRequest {
  /** Undefined for a new `Job_000001`, or the next free number, in `parent`. */
  readonly directory: string | undefined;
  readonly parent: string;
  /** Whether an earlier job's files are moved aside. Otherwise they are a reason to refuse. */
  readonly force: boolean;
  /** How many numbered folders it needs, after that of Start. */
  readonly steps: number;
  /** Files that the job reads, which are not an earlier job's even if they have such a name. */
  readonly inputs: readonly string[];
}

/** A job's folder, with its `job.out` and `job_data.json`. */
export class JobFolder {
  readonly #data: Record<string, unknown> = {};
  readonly #started = new Date();
  readonly #cpu = process.cpuUsage();

  private constructor(readonly path: string) {}

  /** Takes a folder for a new job. No file of an earlier job is ever overwritten. */
  static claim(request: FolderRequest): JobFolder {
    const { directory, parent, force } = request;
    const path = directory ?? parent;
    try {
      mkdirSync(path, { recursive: true });
      const folder = new JobFolder(directory ?? createNumbered(parent, "Job_", 6));
      const earlier = earlierEntries(folder.path, request);
      if (earlier.length > 0 && !force) {
        const example = earlier.find((name) => name === "job.out") ?? earlier[0];
        throw new InputError(
          `${folder.path} holds an earlier job ("${example}" is there): choose another folder, or add --force to move that job aside`,
        );
      }
      if (earlier.length > 0) {
        const aside = createNumbered(folder.path, "earlier_job_", 1);
        for (const name of earlier) renameSync(join(folder.path, name), join(aside, name));
      }
      // Of two jobs that get this far at once, only one can create the file.
      writeFileSync(join(folder.path, "job.out"), "", { flag: "wx" });
      return folder;
    } catch (cause) {
      if (cause instanceof InputError) throw cause;
      throw new InputError(`cannot start a job in ${path}: ${messageOf(cause)}`, { cause });
    }
  }

  get startTime(): Date {
    return this.#started;
  }

  print(text: string): void {
    appendFileSync(join(this.path, "job.out"), text);
  }

  write(name: string, data: string): Promise<void> {
    return writeFileAtomic(join(this.path, name), data);
  }

  /** Records that the job has started. */
  start(facts: Readonly<Record<string, unknown>>): Promise<void> {
    const time = this.#started.toISOString();
    return this.#record({
      ...facts,
      data_version: "1.0",
      state: "started",
      "submitted time": time,
      "start time": time,
      "working directory": this.path,
      "~cpuinfo": { arch: arch(), count: availableParallelism() },
    });
  }

  /** Records how the job ended. */
  finish(failure?: { readonly type: string; readonly message: string }): Promise<void> {
    const { user, system } = process.cpuUsage(this.#cpu);
    return this.#record({
      state: failure ? "error" : "finished",
      "end time": new Date().toISOString(),
      "elapsed time": (Date.now() - this.#started.getTime()) / 1000,
      "process time": (user + system) / 1e6,
      ...(failure && { "error type": failure.type, "error message": failure.message }),
    });
  }

  #record(facts: Readonly<Record<string, unknown>>): Promise<void> {
    Object.assign(this.#data, facts);
    return this.write("job_data.json", `!MolSSI job_data 1.0\n${JSON.stringify(this.#data, null, 3)}\n`);
  }
}

/** The entries that an earlier job left. Throws if something of the user's own is in the way. */
function earlierEntries(folder: string, { inputs, steps }: FolderRequest): string[] {
  const names = readdirSync(folder);
  const isStepFolder = (name: string): boolean =>
    name === "0"
      ? names.includes("job.out")
      : /^\d+$/.test(name) && existsSync(join(folder, name, "step.out"));
  const inTheWay = names.find(
    (name) => /^(0|[1-9]\d*)$/.test(name) && Number(name) <= steps && !isStepFolder(name),
  );
  if (inTheWay)
    throw new InputError(
      `${join(folder, inTheWay)} has the name of a step's folder: rename it, or run in another folder`,
    );
  const isInput = (name: string): boolean =>
    inputs.includes(resolve(folder, name).replace(/-(wal|shm)$/, ""));
  return names.filter((name) => isStepFolder(name) || (JOB_ENTRY.test(name) && !isInput(name)));
}

/** Creates the folder whose number is one more than the highest there, safely beside others doing the same. */
function createNumbered(parent: string, prefix: string, digits: number): string {
  const numbers = readdirSync(parent).map(
    (name) => (name.startsWith(prefix) && Number(name.slice(prefix.length))) || 0,
  );
  for (
    let number = numbers.filter(Number.isSafeInteger).reduce((a, b) => Math.max(a, b), 0) + 1;
    ;
    number++
  ) {
    const path = join(parent, prefix + String(number).padStart(digits, "0"));
    try {
      mkdirSync(path);
      return path;
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
    }
  }
}
