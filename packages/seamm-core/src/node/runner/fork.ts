import { setMaxListeners } from "node:events";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { PlannedStep } from "../../job/plan.js";
import { Track } from "../../job/track.js";
import { appendTo } from "../disk.js";
import type { JobServices, Line } from "./services.js";

type Work = (line: Line, folder: string) => Promise<void>;

/** One item at work, on a line of its own. */
export class Fork {
  readonly track: Track;
  readonly line: Line;
  readonly folder: string;
  readonly ended: Promise<void>;
  readonly idle: Promise<void>;
  failure: { readonly error: unknown } | undefined;
  readonly #controller = new AbortController();
  readonly #turn = deferred();

  constructor(
    { step, job, line: parent }: { step: PlannedStep; job: JobServices; line: Line },
    {
      label,
      identity,
      folder,
      together,
    }: { label: string; identity: string; folder: string; together: number },
    work: Work,
  ) {
    const waiting = deferred();
    const { signal } = this.#controller;
    setMaxListeners(0, signal);
    this.folder = folder;
    this.track = new Track(parent.track);
    const line: Line = {
      track: this.track,
      signal,
      cores: Math.max(1, Math.floor(parent.cores / together)),
      slots: Math.max(1, Math.floor(parent.slots / together)),
      isParallel: parent.isParallel || together > 1,
      seed: `${parent.seed}\n${step.identity}\n${identity}`,
      items: [...parent.items, label],
      offers: parent.offers,
      depth: step.label.split(".").length,
      print: (text) => appendTo(join(folder, "iteration.out"), text),
      turn: async () => {
        waiting.resolve();
        await this.#turn.promise;
        signal.throwIfAborted();
        await parent.turn();
      },
    };
    this.line = line;
    this.ended = (async () => {
      try {
        parent.signal.throwIfAborted();
        mkdirSync(folder, { recursive: true });
        await work(line, folder);
      } catch (error) {
        this.failure ??= { error };
      }
      job.activity(folder, undefined);
    })();
    this.idle = Promise.race([this.ended, waiting.promise]);
  }

  /** Lets its changes through, and resolves when it has ended. */
  takeTurn(): Promise<void> {
    try {
      this.track.takeTurn();
    } catch (error) {
      // A serial run would have failed at this change, so what the item did after it does not count.
      this.failure = { error };
      this.stop(error);
    }
    this.#turn.resolve();
    return this.ended;
  }

  stop(reason: unknown): void {
    this.track.abandon();
    this.#controller.abort(reason);
    this.#turn.resolve();
  }
}

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve = (): void => {};
  const promise = new Promise<void>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
