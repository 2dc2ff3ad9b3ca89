import type { PropertyDefinition, Structure } from "../structure.js";
import type { Configuration } from "./configuration.js";
import { Connection } from "./connection.js";
import { workingCopy } from "./file-header.js";
import { readParts, releaseParts } from "./parts.js";
import { findDefinition } from "./properties.js";
import { adoptSchema, createSchema } from "./schema.js";
import { Store } from "./store.js";
import type { System } from "./system.js";

/** Systems, their configurations and their properties, held in memory in the form of SEAMM's `seamm.db`. */
export class SystemDB {
  readonly #sql: Connection;
  readonly #store: Store;
  /** Undefined means the last. */
  #current: System | undefined;

  private constructor(sql: Connection, prepare: (sql: Connection) => void) {
    try {
      prepare(sql);
    } catch (error) {
      sql.close();
      throw error;
    }
    this.#sql = sql;
    this.#store = new Store(sql);
  }

  /** An empty database. */
  static async create(): Promise<SystemDB> {
    return new SystemDB(await Connection.open(), createSchema);
  }

  /**
   * The database in the bytes of a `seamm.db` of up to 1 GiB. Rows that are still in a `-wal` file beside it
   * cannot be seen from here; `openDatabase` in the Node entry applies them.
   */
  static async open(bytes: Uint8Array): Promise<SystemDB> {
    return new SystemDB(await Connection.open(workingCopy(bytes)), adoptSchema);
  }

  /** The bytes of the file. The database stays open. */
  export(): Uint8Array {
    return this.#sql.export();
  }

  /** Frees the memory. Nothing is saved. */
  close(): void {
    this.#sql.close();
  }

  /** A counter that rises with every change, and never falls. While it stands still there is nothing to save. */
  get revision(): number {
    return this.#sql.revision;
  }

  /** In the order of their creation. */
  get systems(): System[] {
    return this.#sql
      .all<[number]>("SELECT id FROM system ORDER BY id")
      .map(([id]) => this.#store.systems.get(id));
  }

  /** The configurations of all systems, in the order of their creation. */
  get configurations(): Configuration[] {
    return this.#sql
      .all<[number]>("SELECT id FROM configuration WHERE +system IN (SELECT id FROM system) ORDER BY id")
      .map(([id]) => this.#store.configurations.get(id));
  }

  /** The current system. The file does not remember it, so after opening it is the last. */
  get system(): System | undefined {
    if (this.#current) return this.#current;
    const last = this.#sql.value<number | null>("SELECT max(id) FROM system");
    return last == null ? undefined : this.#store.systems.get(last);
  }

  set system(system: System) {
    this.#store.systems.connect(system);
    this.#choose(system);
  }

  /** Adds a system with no configurations, and makes it the current one. */
  createSystem(name = ""): System {
    return this.#sql.change(() => {
      const system = this.#store.systems.created(
        this.#sql.insert("INSERT INTO system (name) VALUES (?)", [name]),
      );
      this.#choose(system);
      return system;
    });
  }

  /** Adds a structure, with its names and properties, as the one configuration of a new current system. */
  add(structure: Structure): Configuration {
    return this.#sql.transaction(() =>
      this.createSystem(structure.systemName).createConfiguration(structure),
    );
  }

  /** Deletes a system with its configurations and properties, and the atoms and bonds that only it used. */
  deleteSystem(system: System): void {
    const sql = this.#store.systems.connect(system);
    sql.change(() => {
      const ids = system.configurations.map(({ id }) => id);
      const parts = ids.map((id) => readParts(sql, id));
      sql.run("DELETE FROM system WHERE id = ?", [system.id]);
      for (const part of parts) releaseParts(sql, part);
      for (const id of ids) this.#store.configurations.deleted(id);
      this.#store.systems.deleted(system.id);
      if (this.#current === system) this.#choose(undefined);
    });
  }

  /** Runs `action` and returns its result. If it throws, all its changes are undone. It may nest, but not be async. */
  transaction<T>(action: () => T): T {
    // Refused before it starts: all that follows its first await would run outside the transaction.
    const refusal = "A transaction cannot be async. Await what it needs first.";
    if (action.constructor.name === "AsyncFunction") throw new TypeError(refusal);
    return this.#sql.transaction(() => {
      const result = action();
      if (result instanceof Promise) throw new TypeError(refusal);
      return result;
    });
  }

  /** What a property name means: its definition in this database, or else the standard one. */
  propertyDefinition(name: string): PropertyDefinition | undefined {
    return findDefinition(this.#sql, name);
  }

  #choose(system: System | undefined): void {
    const before = this.#current;
    this.#sql.onRollback(() => {
      this.#current = before;
    });
    this.#current = system;
  }
}
