import { fromInstallation } from "../installed.js";
import type { PropertyDefinition, Structure } from "../structure.js";
import type { TableValue } from "./columns.js";
import type { Configuration } from "./configuration.js";
import { copySystems } from "./copy-systems.js";
import { type SweptRows, sweepRows } from "./deletion.js";
import { diffDatabases, type TableDifference } from "./diff.js";
import { define, findDefinition, findDefinitions } from "./property-definitions.js";
import {
  type ConfigurationQuery,
  findConfigurations,
  findProperties,
  findSystems,
  HAS_SYSTEM,
  lookUp,
  type OwnedProperty,
  type SystemQuery,
} from "./queries.js";
import { type AttributeDefinition, defineAttribute, listAttributes } from "./rows/attribute-definitions.js";
import { rowsFor } from "./rows/write-structure.js";
import { adoptSchema, applySettings, createSchema } from "./schema.js";
import { Connection } from "./sqlite/connection.js";
import { checkDatabaseFile } from "./sqlite/file-header.js";
import { runQuery } from "./sqlite/sql-query.js";
import { Store } from "./store.js";
import type { System } from "./system.js";
import type { Row } from "./table.js";
import { Tables } from "./tables.js";
import { Templates } from "./templates.js";

/** What goes with the SQL of `db.query`. */
export interface QueryOptions {
  /** The value of each `?`, in order. */
  readonly values?: readonly TableValue[];
  /** Other open databases, by the names that the query gives them: with `{ old }` it can read `old.system`. */
  readonly attach?: Readonly<Record<string, SystemDB>>;
}

/** Systems, their configurations and their properties, held in memory in the form of SEAMM's `seamm.db`. */
export class SystemDB {
  /** The labels of subsets. */
  readonly templates: Templates;
  /** SEAMM's tables, to read, and those of the user. */
  readonly tables: Tables;
  readonly #sql: Connection;
  readonly #store: Store;

  private constructor(sql: Connection, prepare: (sql: Connection) => void) {
    try {
      prepare(sql);
    } catch (error) {
      sql.close();
      throw error;
    }
    this.#sql = sql;
    this.#store = new Store(sql);
    this.templates = new Templates(this.#store);
    this.tables = new Tables(sql);
  }

  /** An empty database. */
  static async create(): Promise<SystemDB> {
    // The build leaves one beside the code, since to open it takes a fraction of the time that its 100 definitions do.
    const empty = fromInstallation<Uint8Array>((load) =>
      load("node:fs").readFileSync(load.resolve("./empty.db")),
    );
    return new SystemDB(await Connection.open(empty), empty ? applySettings : createSchema);
  }

  /**
   * The database in the bytes of a `seamm.db` of up to 1 GiB. Rows that are still in a `-wal` file beside it
   * cannot be seen from here; `openDatabase` in the Node entry applies them.
   */
  static async open(bytes: Uint8Array): Promise<SystemDB> {
    checkDatabaseFile(bytes);
    return new SystemDB(await Connection.open(bytes), adoptSchema);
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

  /** The version of the schema, as the file states it. */
  get schemaVersion(): string | undefined {
    return this.#sql.value<string | null>("SELECT value FROM metadata WHERE key = 'version'") ?? undefined;
  }

  /** In the order of their creation. */
  get systems(): System[] {
    return this.findSystems();
  }

  /** The configurations of all systems, in the order of their creation. */
  get configurations(): Configuration[] {
    return this.findConfigurations();
  }

  get systemCount(): number {
    return this.#sql.value<number>("SELECT count(*) FROM system")!;
  }

  get configurationCount(): number {
    return this.#sql.value<number>(`SELECT count(*) FROM configuration WHERE ${HAS_SYSTEM}`)!;
  }

  /** The system with this id or exact name, if there is one. A name that several have is an error. */
  getSystem(idOrName: number | string): System | undefined {
    const id = lookUp(this.#store, "system", idOrName);
    return id === undefined ? undefined : this.#store.systems.get(id);
  }

  /** The same for the configurations of all systems. */
  getConfiguration(idOrName: number | string): Configuration | undefined {
    const id = lookUp(this.#store, "configuration", idOrName, [HAS_SYSTEM]);
    return id === undefined ? undefined : this.#store.configurations.get(id);
  }

  /** The systems with such names and properties, in the order of their creation. */
  findSystems(query: SystemQuery = {}): System[] {
    return findSystems(this.#store, query);
  }

  /** The configurations with such names, properties, atoms or bonds, in the order of their creation. */
  findConfigurations(query: ConfigurationQuery = {}): Configuration[] {
    return findConfigurations(this.#store, query);
  }

  /** The current system. The file does not remember it, so after opening it is the last. */
  get system(): System | undefined {
    return this.#store.current;
  }

  set system(system: System) {
    this.#store.systems.connect(system);
    this.#store.current = system;
  }

  /** Adds a system with no configurations, and by default makes it the current one. */
  createSystem(name = "", { makeCurrent = true }: { readonly makeCurrent?: boolean } = {}): System {
    return this.#sql.change(() => this.#store.createSystem(name, makeCurrent));
  }

  /** Adds a structure, with its names and properties, as the one configuration of a new current system. */
  add(structure: Structure): Configuration {
    return this.addAll([structure])[0]!;
  }

  /**
   * Adds many structures, all or none, and faster than `add` does. Each gets a system of its own, unless its
   * `configurationNumber` makes it a further configuration, as for the models of an ensemble.
   */
  addAll(structures: Iterable<Structure>): Configuration[] {
    const all = [...structures];
    return this.#sql.load(rowsFor(all), () => this.#store.addAll(all));
  }

  /** Deletes a system with its properties and, as `deleteConfiguration` does, its configurations. */
  deleteSystem(system: System): void {
    this.#store.systems.connect(system).change(() => this.#store.deleteSystem(system));
  }

  /** Deletes the atoms, bonds, sets, cells and symmetries that nothing uses, as Python SEAMM leaves them. */
  sweep(): SweptRows {
    return this.#sql.change(() => sweepRows(this.#sql));
  }

  /**
   * Copies systems of another open database, with their configurations, properties and subsets, and the templates
   * that those need. By default it copies every system and template. Returns the copies of `systems`.
   */
  copyFrom(other: SystemDB, systems?: readonly System[]): System[] {
    if (other === this) throw new Error("Cannot copy a database into itself. Use configuration.copy().");
    return this.#sql.change(() => copySystems(other.#store, this.#store, systems));
  }

  /** What would turn this database into `other`, for each table that differs. Ids count as values. */
  diff(other: SystemDB): TableDifference[] {
    return diffDatabases(this.#sql, other.#sql);
  }

  /**
   * The rows of one SQL `SELECT`, which can join the tables of other open databases and can change nothing. Values
   * are as stored: a crystal's coordinates may be fractional.
   */
  query(sql: string, { values = [], attach = {} }: QueryOptions = {}): Row[] {
    const others = Object.entries(attach).map(([name, other]) => [name, other.#sql] as const);
    return runQuery(this.#sql, sql, values, others);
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

  /** The definitions whose names match a glob, the standard ones included. */
  propertyDefinitions(pattern = "*"): PropertyDefinition[] {
    return findDefinitions(this.#sql, pattern);
  }

  /** Defines names before they have values. A known name must keep its type and units. */
  defineProperties(definitions: Iterable<PropertyDefinition>): void {
    this.#sql.change(() => {
      for (const definition of definitions) define(this.#sql, definition);
    });
  }

  /** Every value, of any system or configuration, of the properties whose names match a glob. */
  findProperties(pattern = "*"): OwnedProperty[] {
    return findProperties(this.#store, pattern);
  }

  /** The attributes that atoms of this database can have, as the file declares them. */
  get attributes(): AttributeDefinition[] {
    return listAttributes(this.#sql);
  }

  /**
   * Declares an attribute of atoms, whose type is then enforced. Its default goes to the atoms of every
   * configuration, and to those of any later structure that lacks the attribute.
   */
  defineAttribute(definition: AttributeDefinition): void {
    this.#sql.change(() => defineAttribute(this.#sql, definition));
  }
}
