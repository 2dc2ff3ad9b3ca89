type Change = () => void;

/** Keeps the changes of work that runs side by side in the order of a serial run. */
export class Lane {
  readonly #parent: Lane | undefined;
  readonly #earlier: Promise<void> | undefined;
  /** Defined until this lane's turn has come. */
  #waiting: Change[] | undefined;
  #lastFork: Promise<void> | undefined;
  #release: (() => void) | undefined;

  constructor(parent?: Lane) {
    if (!parent) return;
    this.#parent = parent;
    this.#waiting = [];
    this.#earlier = parent.#lastFork;
    parent.#lastFork = new Promise((resolve) => {
      this.#release = resolve;
    });
  }

  /** Makes a change now, or as soon as it is this lane's turn. */
  commit(change: Change): void {
    if (this.#waiting) this.#waiting.push(change);
    else if (this.#parent) this.#parent.commit(change);
    else change();
  }

  /** Resolves once every change that comes before this point in a serial run has been made. */
  async caughtUp(): Promise<void> {
    await this.#parent?.caughtUp();
    await this.#earlier;
    this.#flush();
  }

  /** Hands over the changes when the earlier lanes have, calls `merge`, and lets the next lane go. */
  async join(merge: () => void): Promise<void> {
    await this.#earlier;
    try {
      this.#flush();
      merge();
    } finally {
      this.#release?.();
    }
  }

  #flush(): void {
    const changes = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const change of changes) this.commit(change);
  }
}
