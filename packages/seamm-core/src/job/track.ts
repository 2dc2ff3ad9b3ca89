import type { Current } from "../steps/context.js";
import type { Value } from "../values/value.js";
import { Lane } from "./lane.js";
import { databaseView } from "./structures.js";

/** Variables that know which of them have been set. Setting the value that was there counts, as it would in a serial run. */
class Variables extends Map<string, Value> {
  readonly changed = new Set<string>();

  override set(name: string, value: Value): this {
    this.changed.add(name);
    return super.set(name, value);
  }
}

/** What one line of execution carries from step to step. A fork has its own. */
export class Track {
  readonly variables = new Variables();
  readonly lane: Lane;
  readonly #parent: Track | undefined;
  readonly #firstCurrent: Current | undefined;

  constructor(
    variables: ReadonlyMap<string, Value>,
    public current: Current | undefined,
    parent?: Track,
  ) {
    for (const [name, value] of variables) this.variables.set(name, value);
    this.variables.set(
      "_system_db",
      databaseView(() => this.current),
    );
    this.variables.changed.clear();
    this.lane = new Lane(parent?.lane);
    this.#parent = parent;
    this.#firstCurrent = current;
  }

  fork(): Track {
    return new Track(this.variables, this.current, this);
  }

  /** Gives the parent this fork's changes, after those of the earlier forks. */
  join(): Promise<void> {
    return this.lane.join(() => {
      const parent = this.#parent;
      if (!parent) return;
      for (const name of this.variables.changed) {
        const value = this.variables.get(name);
        if (value !== undefined) parent.variables.set(name, value);
      }
      if (this.current !== this.#firstCurrent) parent.current = this.current;
    });
  }
}
