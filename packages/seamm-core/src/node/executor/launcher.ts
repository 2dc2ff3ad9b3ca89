// The small process that starts programs for a job. See launch.ts.
import { type ProcessEnd, type ProcessRequest, runProcess } from "./process.js";

/** Without a request, it asks to stop the program with that id. */
export interface Order {
  readonly id: number;
  readonly request?: ProcessRequest;
}

export type Answer = { readonly id: number } & ({ readonly end: ProcessEnd } | { readonly error: string });

const running = new Map<number, AbortController>();

function stopAll(): void {
  for (const controller of running.values()) controller.abort();
}

process.on("message", async ({ id, request }: Order) => {
  if (!request) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  const answer: Answer = await runProcess(request, controller.signal).then(
    (end) => ({ id, end }),
    (error: Error) => ({ id, error: error.message }),
  );
  running.delete(id);
  // The callback keeps a channel that has just closed from being an error.
  if (process.connected) process.send?.(answer, () => {});
});

// The job has ended or was killed. Once its programs are gone, nothing keeps this process alive.
process.on("disconnect", stopAll);
process.on("SIGTERM", stopAll);
