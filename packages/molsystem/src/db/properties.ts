import type { Property, PropertyType, PropertyValue } from "../structure.js";
import {
  DEFINITION,
  type DefinitionRow,
  decode,
  define,
  encode,
  PROPERTY_TYPES,
  storedDefinition,
  toDefinition,
} from "./property-definitions.js";
import type { Connection, SqlValue } from "./sqlite/connection.js";

/** @internal Stores values of names that have none yet. Of two with one name, the later counts. */
export function insertProperties(
  sql: Connection,
  system: number,
  configuration: number | null,
  properties: readonly Property[],
): void {
  const rows = new Map<number, [PropertyType, SqlValue]>();
  for (const property of properties) rows.set(define(sql, property), [property.type, encode(property)]);
  for (const [id, [type, value]] of rows) {
    const sources = [() => configuration, () => system, () => id, () => value];
    sql.insertRows(`${type}_data`, ["configuration", "system", "property", "value"], sources, 1);
  }
}

/** The property values of one system or configuration. Names are exact, except in `list`. */
export class Properties {
  readonly #connect: () => Connection;
  readonly #system: number;
  readonly #configuration: number | null;
  /** The condition for the owner's rows, and the id that it takes. */
  readonly #owned: string;
  readonly #owner: number;

  /** @internal */
  constructor(connect: () => Connection, system: number, configuration: number | null) {
    this.#connect = connect;
    this.#system = system;
    this.#configuration = configuration;
    // The + keeps SQLite from walking the values of all systems through the index on `configuration`.
    this.#owned = configuration === null ? "system = ? AND +configuration IS NULL" : "configuration = ?";
    this.#owner = configuration ?? system;
  }

  /** A value with its units, which are undefined when it has none. */
  get(name: string): { value: PropertyValue; units: string | undefined } | undefined {
    const sql = this.#connect();
    const row = storedDefinition(sql, name);
    if (!row) return undefined;
    const [id, , type, units] = row;
    const value = sql.value(
      `SELECT value FROM ${type}_data WHERE ${this.#owned} AND property = ? ORDER BY +id DESC LIMIT 1`,
      [this.#owner, id],
    );
    return value == null ? undefined : { value: decode(name, type, value), units: units || undefined };
  }

  /** The values with their definitions, in the order in which the names were defined: all, or those that match a glob. */
  list(pattern = "*"): Property[] {
    const sql = this.#connect();
    const latest = new Map<number, [...DefinitionRow, SqlValue]>();
    for (const type of PROPERTY_TYPES) {
      const rows = sql.all<[...DefinitionRow, SqlValue]>(
        `SELECT ${DEFINITION}, data.value FROM ${type}_data AS data CROSS JOIN property ON property.id = data.property
         WHERE ${this.#owned} AND property.type = ? AND property.name GLOB ? ORDER BY +data.id`,
        [this.#owner, type, pattern],
      );
      for (const row of rows) latest.set(row[0], row);
    }
    // Python stores NaN as NULL, which counts as no value.
    return [...latest.values()]
      .filter((row) => row[5] !== null)
      .sort((first, second) => first[0] - second[0])
      .map((row) => ({ ...toDefinition(row), value: decode(row[1], row[2], row[5]) }));
  }

  /** Stores a value in place of any earlier one. A new name is defined; a known one must keep its type and units. */
  set(property: Property): void {
    const sql = this.#connect();
    sql.change(() => {
      this.#delete(sql, property.type, define(sql, property));
      insertProperties(sql, this.#system, this.#configuration, [property]);
    });
  }

  /** Removes a value, if there is one. The name stays defined. */
  delete(name: string): void {
    const sql = this.#connect();
    const row = storedDefinition(sql, name);
    if (row) sql.change(() => this.#delete(sql, row[2], row[0]));
  }

  /** Removes every value. Those of a system's configurations are their own, and stay. */
  clear(): void {
    const sql = this.#connect();
    sql.change(() => {
      for (const type of PROPERTY_TYPES)
        sql.run(`DELETE FROM ${type}_data WHERE ${this.#owned}`, [this.#owner]);
    });
  }

  #delete(sql: Connection, type: PropertyType, id: number): void {
    sql.run(`DELETE FROM ${type}_data WHERE ${this.#owned} AND property = ?`, [this.#owner, id]);
  }
}
