import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Task } from "../../steps/context.js";
import type { CorePool } from "../executor/core-pool.js";
import { builtFile } from "../files.js";
import type { Reply } from "./worker.js";

/** A worker takes about this long to load its libraries, so none is started until tasks have cost as much here. */
const WORTH_A_WORKER_MS = 500;

/** Runs a job's heavy JavaScript on the cores that its programs leave free. */
export class Workers {
  readonly #idle: Worker[] = [];
  #spentHere = 0;

  constructor(private readonly pool: CorePool) {}

  run<In, Out>(task: Task<In, Out>, input: In, signal: AbortSignal, isParallel: boolean): Promise<Out> {
    return this.pool.use(1, async () => {
      signal.throwIfAborted();
      if (isParallel && this.#spentHere > WORTH_A_WORKER_MS) return this.#inWorker(task, input, signal);
      const start = performance.now();
      try {
        return await task.run(input, signal);
      } finally {
        this.#spentHere += performance.now() - start;
      }
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map((worker) => worker.terminate()));
  }

  async #inWorker<In, Out>({ module, name }: Task<In, Out>, input: In, signal: AbortSignal): Promise<Out> {
    const worker = this.#idle.pop() ?? new Worker(builtFile("worker.js"), { execArgv: [] });
    let reply: Reply;
    try {
      worker.postMessage({ module, name, input });
      [reply] = await once(worker, "message", { signal });
    } catch (error) {
      await worker.terminate();
      throw error;
    }
    this.#idle.push(worker);
    if ("error" in reply) throw reply.error;
    return reply.output as Out;
  }
}
