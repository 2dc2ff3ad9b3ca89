import type { Structure } from "../structure.js";
import type { Connection } from "./connection.js";
import { Properties } from "./properties.js";
import { readStructure } from "./read-structure.js";
import type { Store } from "./store.js";
import type { System } from "./system.js";
import { replaceStructure } from "./write-structure.js";

/** One stored structure of a system, such as a conformer or a frame. */
export class Configuration {
  readonly id: number;
  readonly system: System;
  readonly properties: Properties;
  readonly #store: Store;

  /** @internal */
  constructor(store: Store, id: number, system: System) {
    this.#store = store;
    this.id = id;
    this.system = system;
    this.properties = new Properties(() => this.#sql, system.id, id);
  }

  get #sql(): Connection {
    return this.#store.configurations.connect(this);
  }

  /** May be empty, and need not be unique. */
  get name(): string {
    return this.#sql.value<string | null>("SELECT name FROM configuration WHERE id = ?", [this.id]) ?? "";
  }

  set name(name: string) {
    const sql = this.#sql;
    sql.change(() => sql.run("UPDATE configuration SET name = ? WHERE id = ?", [name, this.id]));
  }

  /** The net charge. */
  get charge(): number {
    return this.#sql.value<number>("SELECT charge FROM configuration WHERE id = ?", [this.id])!;
  }

  /** 2S + 1. */
  get multiplicity(): number {
    const stored = this.#sql.value<number | null>(
      "SELECT spin_multiplicity FROM configuration WHERE id = ?",
      [this.id],
    );
    return stored || this.structure.multiplicity;
  }

  /** A snapshot, without names or properties. Each use reads the database, so keep it in a variable. */
  get structure(): Structure {
    return readStructure(this.#sql, this.id);
  }

  /**
   * Replaces the atoms, bonds, coordinates, velocities, gradients, charge, multiplicity, cell and symmetry.
   * Names and stored properties stay, and so does every other configuration.
   */
  setStructure(structure: Structure): void {
    const sql = this.#sql;
    sql.change(() => replaceStructure(sql, this.id, structure));
  }
}
