// A worker thread, which runs the tasks that it is sent, one at a time. See workers.ts.
import { parentPort } from "node:worker_threads";
import type { Task } from "../../steps/context.js";

export type Reply = { readonly output: unknown } | { readonly error: unknown };

parentPort?.on(
  "message",
  async ({ module, name, input }: { module: string; name: string; input: unknown }) => {
    try {
      const task: Task<unknown, unknown> = (await import(module))[name];
      parentPort?.postMessage({ output: await task.run(input) } satisfies Reply);
    } catch (error) {
      parentPort?.postMessage({ error } satisfies Reply);
    }
  },
);
