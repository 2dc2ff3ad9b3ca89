import { readFileSync } from "node:fs";
import { arch, availableParallelism } from "node:os";
import { join } from "node:path";
import { writeFileAtomic } from "@seamm-ts/molsystem/node";

const FILE = "job_data.json";
const HEADER = "!MolSSI job_data 1.0\n";

type Facts = Readonly<Record<string, unknown>>;

/** The record of the job in a folder, if it has one that can be read. */
export function readJobData(folder: string): Facts | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, FILE), "utf8").replace(/^.*/, ""));
  } catch {
    return undefined;
  }
}

/** A job's `job_data.json`, in Python SEAMM's form. */
export class JobRecord {
  readonly started = new Date();
  readonly #cpu = process.cpuUsage();
  readonly #facts = {};

  constructor(private readonly folder: string) {}

  get seconds(): number {
    return (Date.now() - this.started.getTime()) / 1000;
  }

  start(facts: Facts): Promise<void> {
    const time = this.started.toISOString();
    return this.#add({
      ...facts,
      data_version: "1.0",
      state: "started",
      "submitted time": time,
      "start time": time,
      "working directory": this.folder,
      "~cpuinfo": { arch: arch(), count: availableParallelism() },
    });
  }

  finish(facts: Facts): Promise<void> {
    const { user, system } = process.cpuUsage(this.#cpu);
    return this.#add({
      "end time": new Date().toISOString(),
      "elapsed time": this.seconds,
      "process time": (user + system) / 1e6,
      ...facts,
    });
  }

  #add(facts: Facts): Promise<void> {
    return writeFileAtomic(
      join(this.folder, FILE),
      `${HEADER}${JSON.stringify(Object.assign(this.#facts, facts), null, 3)}\n`,
    );
  }
}
