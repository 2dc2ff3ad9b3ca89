import type { Connection } from "./sqlite/connection.js";

/**
 * The one object that stands for each row of a table. SQLite gives the id of a deleted row to the next new one,
 * so an object is good only while it is listed here.
 */
export class Handles<Handle extends { readonly id: number }> {
  readonly #sql: Connection;
  readonly #kind: string;
  readonly #make: (id: number) => Handle;
  readonly #live = new Map<number, Handle>();

  constructor(sql: Connection, kind: string, make: (id: number) => Handle) {
    this.#sql = sql;
    this.#kind = kind;
    this.#make = make;
  }

  /** The object for a row that exists. */
  get(id: number): Handle {
    let handle = this.#live.get(id);
    if (!handle) {
      handle = this.#make(id);
      this.#live.set(id, handle);
    }
    return handle;
  }

  /** The object for a row that the open transaction inserted. */
  created(id: number): Handle {
    this.#sql.onRollback(() => this.#live.delete(id));
    return this.get(id);
  }

  /** Notes that the open transaction deleted a row. */
  deleted(id: number): void {
    const handle = this.#live.get(id);
    this.#live.delete(id);
    if (handle) this.#sql.onRollback(() => this.#live.set(id, handle));
  }

  /** The connection, provided that `handle` still stands for a row of this database. */
  connect(handle: Handle): Connection {
    if (this.#live.get(handle.id) !== handle) {
      throw new Error(
        `${this.#kind} ${handle.id} was deleted or rolled back, or belongs to another database`,
      );
    }
    return this.#sql;
  }
}
