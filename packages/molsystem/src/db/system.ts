import { createStructure } from "../create.js";
import type { Structure } from "../structure.js";
import type { Configuration } from "./configuration.js";
import { Properties } from "./properties.js";
import { lookUp } from "./queries.js";
import { readShareable, rowsFor } from "./rows/write-structure.js";
import type { Connection } from "./sqlite/connection.js";
import type { Store } from "./store.js";

/** A named group of configurations. */
export class System {
  readonly id: number;
  /** The system's own values, without those of its configurations. */
  readonly properties: Properties;
  readonly #store: Store;

  /** @internal */
  constructor(store: Store, id: number) {
    this.#store = store;
    this.id = id;
    this.properties = new Properties(() => this.#sql, id, null);
  }

  get #sql(): Connection {
    return this.#store.systems.connect(this);
  }

  /** May be empty, and need not be unique. */
  get name(): string {
    return this.#sql.value<string | null>("SELECT name FROM system WHERE id = ?", [this.id]) ?? "";
  }

  set name(name: string) {
    const sql = this.#sql;
    sql.change(() => sql.run("UPDATE system SET name = ? WHERE id = ?", [name, this.id]));
  }

  /** In the order of their creation. */
  get configurations(): Configuration[] {
    return this.#sql
      .all<[number]>("SELECT id FROM configuration WHERE system = ? ORDER BY id", [this.id])
      .map(([id]) => this.#store.configurations.get(id));
  }

  get configurationCount(): number {
    return this.#sql.value<number>("SELECT count(*) FROM configuration WHERE system = ?", [this.id])!;
  }

  /** Its configuration with this id or exact name, if there is one. A name that several have is an error. */
  getConfiguration(idOrName: number | string): Configuration | undefined {
    this.#store.systems.connect(this);
    const id = lookUp(this.#store, "configuration", idOrName, ["system = ?", this.id]);
    return id === undefined ? undefined : this.#store.configurations.get(id);
  }

  /** The current configuration, which the file remembers; the last if none was chosen. */
  get configuration(): Configuration | undefined {
    const id = this.#sql.value<number | null>(
      `SELECT coalesce(
         (SELECT id FROM configuration WHERE id = (SELECT default_configuration FROM system WHERE id = ?1) AND system = ?1),
         (SELECT max(id) FROM configuration WHERE system = ?1))`,
      [this.id],
    );
    return id == null ? undefined : this.#store.configurations.get(id);
  }

  set configuration(configuration: Configuration) {
    this.#own(configuration).change(() => this.#store.choose(this, configuration.id));
  }

  /**
   * Adds a configuration, with the structure's properties, and makes it the current one. Without a structure it
   * has no atoms. Atoms and bonds that equal those of the current configuration are stored only once.
   */
  createConfiguration(
    structure: Structure = createStructure({ symbols: [], coordinates: [] }),
    name: string = structure.configurationName ?? "",
  ): Configuration {
    const sql = this.#sql;
    return sql.load(rowsFor([structure]), () => {
      const current = this.configuration;
      const sibling = current && readShareable(sql, current.id);
      return this.#store.createConfiguration(this, name, structure, sibling).configuration;
    });
  }

  /**
   * Deletes a configuration with its properties and subsets, any template that it defines (and so that template's
   * subsets), and the atoms and bonds that only it used. If it was the current one, the last becomes current.
   */
  deleteConfiguration(configuration: Configuration): void {
    this.#own(configuration).change(() => this.#store.deleteConfiguration(configuration));
  }

  #own(configuration: Configuration): Connection {
    const sql = this.#store.configurations.connect(configuration);
    if (configuration.system !== this) {
      throw new Error(`Configuration ${configuration.id} is not one of system ${this.id} ("${this.name}")`);
    }
    return sql;
  }
}
