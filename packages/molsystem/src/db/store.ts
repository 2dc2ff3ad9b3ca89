import { continuesSystem } from "../formats/systems.js";
import type { Structure } from "../structure.js";
import { Configuration } from "./configuration.js";
import { deleteConfigurationRows } from "./deletion.js";
import { Handles } from "./handles.js";
import { insertProperties } from "./properties.js";
import { insertStructure, type Shareable } from "./rows/write-structure.js";
import type { Connection } from "./sqlite/connection.js";
import { System } from "./system.js";

/** What the objects of one database share, and the changes that concern several. Callers provide the transaction. */
export class Store {
  readonly sql: Connection;
  readonly systems: Handles<System>;
  readonly configurations: Handles<Configuration>;
  /** Undefined means the last. */
  #current: System | undefined;

  constructor(sql: Connection) {
    this.sql = sql;
    this.systems = new Handles(sql, "System", (id) => new System(this, id));
    this.configurations = new Handles(sql, "Configuration", (id) => {
      const system = sql.value<number>("SELECT system FROM configuration WHERE id = ?", [id])!;
      return new Configuration(this, id, this.systems.get(system));
    });
  }

  get current(): System | undefined {
    if (this.#current) return this.#current;
    const last = this.sql.value<number | null>("SELECT max(id) FROM system");
    return last == null ? undefined : this.systems.get(last);
  }

  set current(system: System | undefined) {
    const before = this.#current;
    this.sql.onRollback(() => {
      this.#current = before;
    });
    this.#current = system;
  }

  createSystem(name: string, makeCurrent: boolean): System {
    const kept = makeCurrent ? undefined : this.current;
    const system = this.systems.created(this.sql.insert("INSERT INTO system (name) VALUES (?)", [name]));
    this.current = kept ?? system;
    return system;
  }

  /** Stores a structure and its properties as the current configuration of a system. */
  createConfiguration(
    system: System,
    name: string,
    structure: Structure,
    sibling?: Shareable,
  ): { configuration: Configuration; shareable: Shareable } {
    const { id, shareable } = insertStructure(this.sql, system.id, name, structure, sibling);
    if (structure.properties) insertProperties(this.sql, system.id, id, structure.properties);
    this.choose(system, id);
    return { configuration: this.configurations.created(id), shareable };
  }

  /** Stores each structure in a new system, or in that of the one before it if it continues that. */
  addAll(structures: readonly Structure[]): Configuration[] {
    let last: ReturnType<Store["createConfiguration"]> | undefined;
    const configurations = structures.map((structure, index) => {
      const joined = continuesSystem(structures[index - 1], structure) ? last : undefined;
      const system = joined?.configuration.system ?? this.createSystem(structure.systemName ?? "", true);
      try {
        last = this.createConfiguration(
          system,
          structure.configurationName ?? "",
          structure,
          joined?.shareable,
        );
      } catch (error) {
        if (structures.length > 1 && error instanceof Error) {
          error.message = `Structure ${index + 1} of ${structures.length}: ${error.message}`;
        }
        throw error;
      }
      return last.configuration;
    });
    for (const [index, configuration] of configurations.entries()) {
      if (structures[index]!.representative) this.choose(configuration.system, configuration.id);
    }
    return configurations;
  }

  /** Makes a configuration the current one of its system. */
  choose(system: System, configuration: number): void {
    this.sql.run("UPDATE system SET default_configuration = ? WHERE id = ?", [configuration, system.id]);
  }

  deleteConfiguration({ id }: Configuration): void {
    deleteConfigurationRows(this.sql, id);
    this.configurations.deleted(id);
  }

  deleteSystem(system: System): void {
    for (const configuration of system.configurations) this.deleteConfiguration(configuration);
    this.sql.run("DELETE FROM system WHERE id = ?", [system.id]);
    this.systems.deleted(system.id);
    if (this.#current === system) this.current = undefined;
  }
}
