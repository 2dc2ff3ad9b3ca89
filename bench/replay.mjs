// An executor that runs each kind of xtb call once, and then answers at no cost with the files which that run left.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { LocalExecutor } from "@seamm-ts/seamm-core/node";

/** The same arguments and elements, wherever the atoms are. */
const kindOf = ({ args, files }) =>
  `${args} ${Object.values(files)
    .join()
    .match(/^\s*[A-Z][a-z]? /gm)}`;

export class ReplayExecutor {
  /** The most calls that were under way at once. */
  mostAtOnce = 0;
  /** The CPU time spent on writing the files that xtb itself would write. */
  programSeconds = 0;
  #atOnce = 0;
  #real = new LocalExecutor();
  #recordings = new Map();

  /** With `queueMs`, calls wait for the next multiple of it and end together, as those of a job array do. */
  constructor({ queueMs = 0, slots } = {}) {
    this.slots = slots;
    this.queueMs = queueMs;
  }

  find(program) {
    return this.#real.find(program);
  }

  async run(call) {
    const kind = kindOf(call);
    if (!this.#recordings.has(kind)) {
      this.#recordings.set(kind, this.#record(call));
      return (await this.#recordings.get(kind)).result;
    }
    const { result, written } = await this.#recordings.get(kind);
    const path = (name) => join(call.folder, name);
    mkdirSync(call.folder, { recursive: true });
    for (const [name, data] of Object.entries(call.files)) writeFileSync(path(name), data);
    this.mostAtOnce = Math.max(this.mostAtOnce, ++this.#atOnce);
    if (this.queueMs > 0) await sleep(this.queueMs - (Date.now() % this.queueMs));
    this.#atOnce--;
    const start = process.cpuUsage();
    for (const [name, data] of written) writeFileSync(path(name), data);
    const { user, system } = process.cpuUsage(start);
    this.programSeconds += (user + system) / 1e6;
    const read = (name) => readFileSync(path(name), "utf8");
    return {
      ...result,
      log: path("xtb.out"),
      stdout: read("xtb.out"),
      stderr: read("xtb.err"),
      files: Object.fromEntries(Object.keys(result.files).map((name) => [name, read(name)])),
    };
  }

  async #record(call) {
    const before = Object.keys(call.files).concat("step.out");
    const result = await this.#real.run(call);
    const written = readdirSync(call.folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && !before.includes(entry.name))
      .map(({ name }) => [name, readFileSync(join(call.folder, name))]);
    return { result, written };
  }
}
