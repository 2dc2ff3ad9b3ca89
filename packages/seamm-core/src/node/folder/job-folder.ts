import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { InputError, messageOf } from "../../errors.js";
import { makeFolder } from "../disk.js";
import { codeOf } from "../files.js";
import { APPEND_JOURNAL } from "./job-files.js";
import { readJobData } from "./job-record.js";
import { lockFolder } from "./lock.js";

/** The step folders of the runs that the job resumes, until it has finished with all their results. */
const EARLIER_RUNS = ".earlier-runs";
/** The database that the job started from, if it saves over that one. */
export const INITIAL_DATABASE = "initial.db";
/** The hashes of the states in which the job has found or left that database. */
export const SAVED_STATES = ".saved-states";

/** The calls that are with Slurm. They stay in place when the job is resumed, since their tasks may still be at work. */
export const SLURM_FOLDER = ".slurm";

/** The names that a job writes in its folder, besides tables and the numbered folders of its steps. */
const JOB_FILES = new Set([
  ...[
    "job.out",
    "job_data.json",
    "flowchart.flow",
    "references.bib",
    "references.db",
    "final_structure.mmcif",
    "final_structure.cif",
  ],
  ...[
    "seamm.db",
    "seamm.db-wal",
    "seamm.db-shm",
    INITIAL_DATABASE,
    SAVED_STATES,
    EARLIER_RUNS,
    SLURM_FOLDER,
    APPEND_JOURNAL,
  ],
]);

/** What a job may leave if it is killed, or its disk fills, before it has written its record. */
const BEFORE_THE_RECORD = ["job.out", "flowchart.flow", INITIAL_DATABASE, SAVED_STATES];

export interface FolderRequest {
  /** Undefined for a new `Job_000001`, or the next free number, in `parent`. */
  readonly directory: string | undefined;
  readonly parent: string;
  /** What to do with an earlier job in the folder. */
  readonly earlier: "refuse" | "move aside" | "resume";
  /** How many numbered folders it needs, after that of Start. */
  readonly steps: number;
  /** Files that the job reads, which are not an earlier job's even if they have such a name. */
  readonly inputs: readonly string[];
}

/** A job's folder, which this run alone may write until it is released. */
export interface JobFolder {
  readonly path: string;
  /** If the run resumes a job, the folder that now holds that job's step folders. */
  readonly earlierRuns: string | undefined;
  release(): void;
}

/** Takes a folder for a run. No result of an earlier job is ever overwritten, unless the run resumes it. */
export function claimFolder(request: FolderRequest): JobFolder {
  const { directory, parent } = request;
  let release: (() => void) | undefined;
  try {
    makeFolder(directory ?? parent);
    const path = directory ?? createNumbered(parent, "Job_", 6);
    release = lockFolder(path);
    const earlierRuns = clear(path, request);
    removeUnfinishedSaves(path);
    writeFileSync(join(path, "job.out"), "");
    return { path, earlierRuns, release };
  } catch (cause) {
    release?.();
    if (cause instanceof InputError) throw cause;
    throw new InputError(`cannot start a job in ${directory ?? parent}: ${messageOf(cause)}`, { cause });
  }
}

/** Gets an earlier job out of the way, as the request asks. */
function clear(folder: string, { earlier, inputs, steps }: FolderRequest): string | undefined {
  const names = readdirSync(folder);
  // A job that is killed can leave a step's folder before anything is in it.
  const isStepFolder = (name: string): boolean =>
    /^(0|[1-9]\d*)$/.test(name) &&
    (existsSync(join(folder, name, "step.out")) ||
      (names.includes("job.out") && Number(name) <= steps && isEmpty(join(folder, name))));
  const inTheWay = names.find(
    (name) => /^(0|[1-9]\d*)$/.test(name) && Number(name) <= steps && !isStepFolder(name),
  );
  if (inTheWay)
    throw new InputError(
      `${join(folder, inTheWay)} has the name of a step's folder: rename it, or run in another folder`,
    );

  const isInput = (name: string): boolean =>
    inputs.includes(resolve(folder, name).replace(/-(wal|shm)$/, ""));
  const entries = names.filter((name) => isStepFolder(name) || (JOB_FILES.has(name) && !isInput(name)));
  if (entries.length === 0) return undefined;
  const move = (these: readonly string[], to: string): void => {
    for (const name of these) renameSync(join(folder, name), join(to, name));
  };

  if (earlier === "move aside") {
    move(entries, createNumbered(folder, "earlier_job_", 1));
    return undefined;
  }
  // Until it has written its record, a job has no results.
  const isOurs =
    readJobData(folder)?.seed !== undefined || entries.every((name) => BEFORE_THE_RECORD.includes(name));
  if (earlier === "refuse" || !isOurs) {
    const advice = `${isOurs ? "add --resume to go on with it, " : ""}choose another folder, or add --force to move that job aside`;
    throw new InputError(
      `${folder} holds an earlier job${isOurs ? "" : " that seamm-ts did not run"} ("${entries.at(-1)}" is there): ${advice}`,
    );
  }
  // A program of the killed run that is still writing goes on in its moved folder, and harms nothing.
  const earlierRuns = join(folder, EARLIER_RUNS);
  mkdirSync(earlierRuns, { recursive: true });
  move(entries.filter(isStepFolder), createNumbered(earlierRuns, "", 1));
  return earlierRuns;
}

/** A run that is killed while it saves leaves a temporary file, which may be as large as the database. */
function removeUnfinishedSaves(folder: string): void {
  for (const name of readdirSync(folder)) {
    const saved = /^\.(.+)\.[a-z\d]+\.tmp$/.exec(name)?.[1] ?? "";
    if (JOB_FILES.has(saved) || /^\.\d+\.tmp$/.test(name)) rmSync(join(folder, name), { force: true });
  }
}

function isEmpty(path: string): boolean {
  try {
    return readdirSync(path).length === 0;
  } catch {
    return false;
  }
}

/** Frees the space of the runs that a job has resumed and finished. What it reused is in its own folders by now. */
export function forgetEarlierRuns({ earlierRuns }: JobFolder): void {
  if (!earlierRuns) return;
  try {
    (lstatSync(earlierRuns).isDirectory() ? removeTree : unlinkSync)(earlierRuns);
  } catch {
    // A program of a killed run may still be writing there.
    rmSync(earlierRuns, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** `rmSync` looks at each file first, and fails once on each folder, which in a large screen doubles its time. */
function removeTree(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    (entry.isDirectory() ? removeTree : unlinkSync)(`${folder}/${entry.name}`);
  rmdirSync(folder);
}

/** The most recent `Job_…` folder in which this flowchart file ran. */
export function latestJob(parent: string, flowchart: string | undefined): string {
  const names = existsSync(parent) ? readdirSync(parent).filter((name) => /^Job_\d+$/.test(name)) : [];
  const folders = names
    .sort((a, b) => Number(b.slice(4)) - Number(a.slice(4)))
    .map((name) => join(parent, name));
  const found = folders.find((folder) => {
    const data = readJobData(folder);
    return data?.seed !== undefined && data["flowchart file"] === flowchart;
  });
  if (!found)
    throw new InputError(
      `there is no job of this flowchart to resume in ${parent}: name its folder with --job-dir`,
    );
  return found;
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
