import { availableParallelism } from "node:os";

/** Shares out the cores among the programs that want to run, first come first served. */
export class CorePool {
  #free: number;
  readonly #queue: { wanted: number; grant(cores: number): void }[] = [];

  constructor(readonly cores: number = availableParallelism()) {
    if (!Number.isInteger(cores) || cores < 1)
      throw new RangeError(`cores must be a whole number from 1, not ${cores}`);
    this.#free = cores;
  }

  /** Runs `work` once a core is free, with as many as it wants of those that no other work is waiting for. */
  async use<T>(wanted: number, work: (cores: number) => Promise<T>): Promise<T> {
    const cores = await new Promise<number>((grant) => {
      this.#queue.push({ wanted, grant });
      this.#serve();
    });
    try {
      return await work(cores);
    } finally {
      this.#free += cores;
      this.#serve();
    }
  }

  #serve(): void {
    while (this.#free > 0 && this.#queue.length > 0) {
      const share = Math.floor(this.#free / this.#queue.length);
      const { wanted, grant } = this.#queue.shift()!;
      const cores = Math.max(1, Math.min(wanted, share));
      this.#free -= cores;
      grant(cores);
    }
  }
}
