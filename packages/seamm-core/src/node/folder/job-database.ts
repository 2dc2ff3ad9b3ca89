// Which database a run starts from and saves to. A resumed run starts again from the first state of a database that the
// job saves over, so it must be sure that nobody else has added to that one since.
import { accessSync, constants, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { SystemDB } from "@seamm-ts/molsystem";
import { saveDatabase } from "@seamm-ts/molsystem/node";
import { InputError } from "../../errors.js";
import { appendWhole } from "../disk.js";
import { codeOf, sha256 } from "../files.js";
import { INITIAL_DATABASE, SAVED_STATES } from "./job-folder.js";
import { readJobData } from "./job-record.js";

/** Before the job, and not when its results are to be saved. */
function requireWritable(database: string): void {
  try {
    accessSync(dirname(database), constants.W_OK);
  } catch (cause) {
    // The folder may be the job's, which is made later.
    if (codeOf(cause) === "ENOENT") return;
    throw new InputError(
      `${database} cannot be saved in its folder (${codeOf(cause)}). With --read-only the job starts from it, and saves to its own seamm.db`,
      { cause },
    );
  }
}

export class JobDatabase {
  /** The file to open, if there is one. */
  readonly startFrom: string | undefined;
  /** The given database, if the job saves to it. */
  readonly savedOver: string | undefined;

  /** `resumed` is the folder of the job that the run goes on with. */
  constructor(
    readonly given: string | undefined,
    readOnly: boolean,
    resumed: string | undefined,
  ) {
    const earlier = resumed && readJobData(resumed)?.database;
    if (typeof earlier === "string" && !given) {
      throw new InputError(`the job in ${resumed} started from ${earlier}: give that as --database again`);
    }
    this.savedOver = readOnly ? undefined : given;
    if (this.savedOver) requireWritable(this.savedOver);
    const initial = resumed && given && (!readOnly || given === earlier) && join(resumed, INITIAL_DATABASE);
    this.startFrom =
      initial && existsSync(initial) ? initial : given && (readOnly || existsSync(given)) ? given : undefined;
  }

  /** Throws if resuming would drop what others have added. */
  checkUnchanged(folder: string): void {
    const { savedOver, startFrom } = this;
    if (!savedOver || startFrom === savedOver || !startFrom || !existsSync(savedOver)) return;
    const states = join(folder, SAVED_STATES);
    if (existsSync(states) && readFileSync(states, "utf8").includes(sha256(readFileSync(savedOver)))) return;
    throw new InputError(
      `${savedOver} has changed since the job in ${folder} saved it, and resuming would undo that. ` +
        "Add --read-only to leave it as it is, and save to the job's own seamm.db",
    );
  }

  /** Keeps the first state, and gives the function that saves. */
  async begin(database: SystemDB, folder: string): Promise<() => Promise<void>> {
    const { savedOver, startFrom } = this;
    if (!savedOver) return () => saveDatabase(database, join(folder, "seamm.db"));
    const note = (bytes: Uint8Array): void => appendWhole(join(folder, SAVED_STATES), `${sha256(bytes)}\n`);
    if (startFrom === savedOver) note(readFileSync(savedOver));
    if (startFrom === savedOver || !startFrom) await saveDatabase(database, join(folder, INITIAL_DATABASE));
    // Noted first, so that a job that is killed while it saves knows the file in either state.
    return () => saveDatabase(database, savedOver, { beforeWrite: note });
  }
}
