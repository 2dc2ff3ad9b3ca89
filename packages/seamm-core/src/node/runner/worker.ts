// A worker thread, which runs the tasks that it is sent, one at a time. See workers.ts.
import { parentPort } from "node:worker_threads";
import type { Task } from "../../steps/context.js";
import { importPlugin } from "../import-plugin.js";

export type Reply = { readonly output: unknown } | { readonly error: unknown };

parentPort?.on(
  "message",
  async ({ module, name, input }: { module: string; name: string; input: unknown }) => {
    try {
      const task = (await importPlugin(module))[name] as Task<unknown, unknown>;
      parentPort?.postMessage({ output: await task.run(input) } satisfies Reply);
    } catch (error) {
      parentPort?.postMessage({ error } satisfies Reply);
    }
  },
);
