// The folder that a job shares with its tasks. It is all the state there is, so a driver that dies loses nothing.
//
// A call runs in calls/CALL. Its script is its ticket, which is renamed as the call goes on:
//   queues/QUEUE/ORDER@CALL, then taken/CALL@TASK@POSITION, then ended/CALL@STATUS.
// A task that ends leaves ended/@TASK@STATUS.
import { randomBytes } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { writeTo } from "../disk.js";
import { codeOf, sha256 } from "../files.js";
import { SLURM_FOLDER } from "../folder/job-folder.js";

export interface Taken {
  readonly call: string;
  readonly task: string;
  /** Whether it had the whole of its task's time. */
  readonly isFirst: boolean;
  readonly ticket: string;
}

export interface Ended {
  readonly call: string;
  readonly status: string;
  readonly ticket: string;
}

const token = (): string => randomBytes(4).toString("hex");

export class Spool {
  readonly path: string;
  #order = Date.now() * 1000;

  constructor(job: string) {
    const parent = join(job, SLURM_FOLDER);
    mkdirSync(parent, { recursive: true });
    // Its own folder keeps the tasks of a job that was moved aside from serving the next one here.
    this.path = join(
      realpathSync(parent),
      readdirSync(parent).find((name) => /^[\da-f]{8}$/.test(name)) ?? token(),
    );
    for (const part of ["calls", "queues", "taken", "ended", "logs"])
      mkdirSync(join(this.path, part), { recursive: true });
  }

  /** A name for one attempt at the call with this key. */
  static newCall(key: string): string {
    return `${key}-${token()}`;
  }

  static keyOf(call: string): string {
    return call.split("-")[0]!;
  }

  folderOf(call: string): string {
    return join(this.path, "calls", call);
  }

  logOf(task: string): string {
    return join(this.path, "logs", `${task}.out`);
  }

  /** The end of what a task, or Slurm about it, has printed. */
  lastWords(task: string): string {
    const text = existsSync(this.logOf(task)) ? readFileSync(this.logOf(task), "utf8") : "";
    return text.trim().split("\n").slice(-8).join("\n");
  }

  /** The name of a queue's Slurm jobs. A copy of the job's folder has other names. */
  jobName(queue: string): string {
    return `seamm-${sha256(this.path).slice(0, 10)}-${queue}`;
  }

  scriptOf(queue: string): string {
    return join(this.path, "queues", `${queue}.sh`);
  }

  queues(): string[] {
    return this.#list("queues").filter((name) => !name.includes("."));
  }

  addQueue(queue: string, script: string): void {
    mkdirSync(join(this.path, "queues", queue), { recursive: true });
    this.#write(this.scriptOf(queue), script);
  }

  /** Tells a queue's tasks whether to end as soon as it is empty. */
  release(queue: string, isReleased: boolean): void {
    const mark = join(this.path, "queues", `${queue}.release`);
    if (isReleased) writeFileSync(mark, "");
    else rmSync(mark, { force: true });
  }

  /** Gives the ticket. */
  enqueue(queue: string, call: string, script: string): string {
    const ticket = join(this.path, "queues", queue, `${this.#order++}@${call}`);
    this.#write(ticket, script);
    return ticket;
  }

  queued(queue: string): { call: string; ticket: string }[] {
    return this.#list("queues", queue).map((name) => ({
      call: name.split("@")[1] ?? "",
      ticket: join(this.path, "queues", queue, name),
    }));
  }

  taken(): Taken[] {
    return this.#list("taken").map((name) => {
      const [call = "", task = "", position] = name.split("@");
      return { call, task, isFirst: position === "0", ticket: join(this.path, "taken", name) };
    });
  }

  /** The calls that have ended, and the exit status of each task that has since the last look. */
  ended(): { calls: Ended[]; tasks: Map<string, number> } {
    const [calls, tasks] = [[] as Ended[], new Map<string, number>()];
    for (const name of this.#list("ended")) {
      const [[call = "", second = "", third], ticket] = [name.split("@"), join(this.path, "ended", name)];
      if (call) calls.push({ call, status: second, ticket });
      else if (this.withdraw(ticket)) tasks.set(second, Number(third));
    }
    return { calls, tasks };
  }

  /** Takes a ticket out of play, unless it has moved on. */
  withdraw(ticket: string): boolean {
    const away = join(this.path, `withdrawn-${basename(ticket)}`);
    try {
      renameSync(ticket, away);
    } catch (error) {
      if (codeOf(error) === "ENOENT") return false;
      throw error;
    }
    rmSync(away, { force: true });
    return true;
  }

  discard(call: string): void {
    try {
      rmSync(this.folderOf(call), { recursive: true, force: true });
    } catch {
      // A program that is still ending may be writing there. The folder goes with the spool.
    }
  }

  remove(): void {
    rmSync(join(this.path, ".."), { recursive: true, force: true, maxRetries: 3 });
  }

  #list(...parts: string[]): string[] {
    return readdirSync(join(this.path, ...parts)).filter((name) => !name.startsWith("."));
  }

  #write(path: string, text: string): void {
    const draft = join(this.path, "draft");
    writeTo(draft, text);
    renameSync(draft, path);
  }
}
