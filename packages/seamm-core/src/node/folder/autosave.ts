import type { SystemDB } from "@seamm-ts/molsystem";

import { messageOf } from "../../errors.js";

const SHORTEST_PAUSE_MS = 2000;
/** Each save rewrites the whole file, so the pause grows with its cost, which keeps saving to a twentieth of the run. */
const PAUSE_PER_SAVE_TIME = 20;

/** Saves a changing database from time to time. The function that it returns stops that, and saves a last time. */
export function autosave(
  database: SystemDB,
  write: () => Promise<void>,
  warn: (message: string) => void,
): () => Promise<void> {
  let savedRevision: number | undefined;
  let saving = Promise.resolve();
  let stopped = false;

  const save = async (): Promise<void> => {
    const { revision } = database;
    if (revision === savedRevision) return;
    await write();
    savedRevision = revision;
  };
  const tick = (): void => {
    const start = performance.now();
    saving = save()
      .catch((error) => warn(`the database could not be saved, and will be tried again: ${messageOf(error)}`))
      .then(() => {
        if (!stopped)
          timer = setTimeout(
            tick,
            Math.max(SHORTEST_PAUSE_MS, PAUSE_PER_SAVE_TIME * (performance.now() - start)),
          );
      });
  };
  let timer = setTimeout(tick, SHORTEST_PAUSE_MS);

  return async () => {
    stopped = true;
    clearTimeout(timer);
    await saving;
    await save();
  };
}
