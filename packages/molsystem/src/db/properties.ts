import { parseJson, stringifyJson } from "../json.js";
import { STANDARD_PROPERTIES } from "../standard-properties.js";
import type { Property, PropertyDefinition, PropertyType, PropertyValue } from "../structure.js";
import type { Connection, SqlValue } from "./connection.js";

const TYPES: readonly PropertyType[] = ["float", "int", "str", "json"];
const DEFINITION = "property.id, property.name, property.type, property.units, property.description";

type DefinitionRow = [
  id: number,
  name: string,
  type: PropertyType,
  units: string | null,
  description: string | null,
];

function toDefinition([, name, type, units, description]: [
  ...DefinitionRow,
  ...SqlValue[],
]): PropertyDefinition {
  return { name, type, ...(units ? { units } : {}), ...(description ? { description } : {}) };
}

function storedDefinition(sql: Connection, name: string): DefinitionRow | undefined {
  const [row] = sql.all<DefinitionRow>(`SELECT ${DEFINITION} FROM property WHERE name = ?`, [name]);
  // The type names a table in SQL, and comes from the file.
  if (row && !TYPES.includes(row[2]))
    throw new Error(`The property "${name}" has the unknown type "${row[2]}"`);
  return row;
}

/** @internal The definition in the database, or else the standard one. */
export function findDefinition(sql: Connection, name: string): PropertyDefinition | undefined {
  const row = storedDefinition(sql, name);
  return row ? toDefinition(row) : STANDARD_PROPERTIES.get(name);
}

/** The id of a definition, which is stored now if it is new. */
function define(sql: Connection, property: PropertyDefinition): number {
  const { name, type, units } = property;
  const row = storedDefinition(sql, name);
  const known = row ? toDefinition(row) : STANDARD_PROPERTIES.get(name);
  if (known && (known.type !== type || (known.units ?? "") !== (units ?? ""))) {
    const describe = (definition: PropertyDefinition): string =>
      `${definition.type} ${definition.units ? `in ${definition.units}` : "without units"}`;
    throw new Error(
      `The property "${name}" is defined as ${describe(known)}, not ${describe(property)}. ` +
        "Convert the value, or use another name.",
    );
  }
  return (
    row?.[0] ??
    sql.insert("INSERT INTO property (name, type, units, description) VALUES (?,?,?,?)", [
      name,
      type,
      units || null,
      property.description ?? known?.description ?? "",
    ])
  );
}

function encode({ name, type, value }: Property): SqlValue {
  if (typeof name !== "string" || name === "") throw new TypeError("A property needs a name");
  if (!TYPES.includes(type)) {
    throw new TypeError(`The property "${name}" has the type "${type}"; expected ${TYPES.join(", ")}`);
  }
  if (type === "json" && value !== undefined) return stringifyJson(value);
  if (type === "str" && typeof value === "string") return value;
  if (type === "int" && Number.isSafeInteger(value)) return value as number;
  if (type === "float" && Number.isFinite(value)) return value as number;
  throw new TypeError(`The property "${name}" is of type ${type}, and cannot hold ${stringifyJson(value)}`);
}

function decode(type: PropertyType, value: SqlValue): PropertyValue {
  return type === "json" ? parseJson(String(value)) : (value as number | string);
}

/** The property values of one system or configuration. Names are exact: `*` is an ordinary character. */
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
    return value == null ? undefined : { value: decode(type, value), units: units || undefined };
  }

  /** Every value with its definition, in the order in which the names were defined. */
  list(): Property[] {
    const sql = this.#connect();
    const latest = new Map<number, [...DefinitionRow, SqlValue]>();
    for (const type of TYPES) {
      const rows = sql.all<[...DefinitionRow, SqlValue]>(
        `SELECT ${DEFINITION}, data.value FROM ${type}_data AS data CROSS JOIN property ON property.id = data.property
         WHERE ${this.#owned} AND property.type = ? ORDER BY +data.id`,
        [this.#owner, type],
      );
      for (const row of rows) latest.set(row[0], row);
    }
    // Python stores NaN as NULL, which counts as no value.
    return [...latest.values()]
      .filter((row) => row[5] !== null)
      .sort((first, second) => first[0] - second[0])
      .map((row) => ({ ...toDefinition(row), value: decode(row[2], row[5]) }));
  }

  /** Stores a value in place of any earlier one. A new name is defined; a known one must keep its type and units. */
  set(property: Property): void {
    const sql = this.#connect();
    const value = encode(property);
    sql.change(() => {
      const id = define(sql, property);
      this.#delete(sql, property.type, id);
      sql.run(`INSERT INTO ${property.type}_data (configuration, system, property, value) VALUES (?,?,?,?)`, [
        this.#configuration,
        this.#system,
        id,
        value,
      ]);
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
      for (const type of TYPES) sql.run(`DELETE FROM ${type}_data WHERE ${this.#owned}`, [this.#owner]);
    });
  }

  #delete(sql: Connection, type: PropertyType, id: number): void {
    sql.run(`DELETE FROM ${type}_data WHERE ${this.#owned} AND property = ?`, [this.#owner, id]);
  }
}
