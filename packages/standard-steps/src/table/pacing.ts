// A save rewrites the whole file, so one in each iteration would make a loop's cost grow with the square of its length.
// A save that comes soon after a costly one is therefore put off, and the next one to that file takes its place.
import type { JobState } from "@seamm-ts/seamm-core";
import { jobMemory } from "../job-memory.js";

/** Keeps saving to a twentieth of the run. */
const PAUSE_PER_SAVE_TIME = 20;

class PacedFile {
  #notBefore = 0;
  #waiting: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  save(write: () => void): void {
    this.#waiting = write;
    const pause = this.#notBefore - performance.now();
    if (pause <= 0) {
      this.finish();
      return;
    }
    this.#timer ??= setTimeout(() => {
      const waiting = this.#waiting;
      try {
        this.finish();
      } catch {
        // No step is here to fail. The next save, or the end of the loop, tries again and reports it.
        this.#waiting = waiting;
        this.#notBefore = 0;
      }
    }, pause);
  }

  finish(): void {
    const write = this.#waiting;
    clearTimeout(this.#timer);
    this.#waiting = this.#timer = undefined;
    if (!write) return;
    const start = performance.now();
    write();
    const end = performance.now();
    this.#notBefore = end + PAUSE_PER_SAVE_TIME * (end - start);
  }
}

const filesOf = jobMemory<PacedFile>();

/** Calls `write` now or soon, unless a later save to that path comes first. */
export function saveSoon(job: JobState, path: string, write: () => void): void {
  const file = filesOf(job).get(path) ?? new PacedFile();
  filesOf(job).set(path, file);
  file.save(write);
}

/** Makes the save to a path that was put off, if there is one. */
export function finishSave(job: JobState, path: string): void {
  filesOf(job).get(path)?.finish();
}

/** Makes all the saves that were put off, even if one of them fails. */
export function finishSaves(job: JobState): void {
  const errors: unknown[] = [];
  for (const file of filesOf(job).values()) {
    try {
      file.finish();
    } catch (error) {
      errors.push(error);
    }
  }
  filesOf(job).clear();
  if (errors.length > 0) throw errors[0];
}
