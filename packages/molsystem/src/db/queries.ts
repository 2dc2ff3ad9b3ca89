// Finding systems, configurations and property values.
import type { Property } from "../structure.js";
import { shown } from "./columns.js";
import type { Configuration } from "./configuration.js";
import { decode, findDefinition, findDefinitions, storedDefinition } from "./property-definitions.js";
import type { SqlValue } from "./sqlite/connection.js";
import type { Store } from "./store.js";
import type { System } from "./system.js";

const OPERATORS = ["=", "!=", "<", "<=", ">", ">=", "glob"] as const;

/** A test of a property, by its exact name and in its own units. The name alone asks that there be a value. */
export type Condition =
  | readonly [property: string]
  | readonly [property: string, operator: (typeof OPERATORS)[number], value: number | string];

/** What systems must have. All that is given must hold. */
export interface SystemQuery {
  /** A glob, or several of which one must match. */
  readonly name?: string | readonly string[];
  /** Tests of its own properties. */
  readonly where?: readonly Condition[];
}

/** What configurations must have. All that is given must hold. */
export interface ConfigurationQuery extends SystemQuery {
  readonly system?: System;
  /** One whose stored set of atoms they share. It is found too. */
  readonly sharesAtomsWith?: Configuration;
  /** The same for the set of bonds. */
  readonly sharesBondsWith?: Configuration;
}

/** A value and what has it. */
export interface OwnedProperty extends Property {
  readonly system: System;
  /** Undefined for a value of the system itself. */
  readonly configuration: Configuration | undefined;
}

type Clause = readonly [sql: string, ...values: SqlValue[]];

/** That the row `data` has a value, and is its owner's last for the property: no constraint keeps it to one. */
const isCurrent = (table: string): string =>
  `data.value IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ${table} AS later WHERE later.property = data.property
     AND later.configuration = data.configuration AND later.id > data.id)
   AND (data.configuration IS NOT NULL OR NOT EXISTS (SELECT 1 FROM ${table} AS later WHERE later.property = data.property
     AND later.system = data.system AND +later.configuration IS NULL AND later.id > data.id))`;

function conditionClause({ sql }: Store, owner: string, [name, operator, value]: Condition): Clause {
  const type = findDefinition(sql, name)?.type;
  if (!type) throw new Error(`No property is named "${name}". propertyDefinitions() lists the names.`);
  if (operator !== undefined) {
    if (!OPERATORS.includes(operator)) {
      throw new TypeError(`Unknown operator "${operator}"; expected ${OPERATORS.join(", ")}`);
    }
    const numeric = typeof value === "number" && !Number.isNaN(value) && operator !== "glob";
    if (type === "str" ? typeof value !== "string" : type === "json" || !numeric) {
      throw new TypeError(
        `The property "${name}" is of type ${type}, so "${operator}" cannot compare it with ${shown(value)}`,
      );
    }
  }
  return [
    `id IN (SELECT data.${owner} FROM ${type}_data AS data WHERE data.property = ? AND ${isCurrent(`${type}_data`)}
       AND +data.configuration IS ${owner === "system" ? "" : "NOT"} NULL ${operator ? `AND data.value ${operator} ?` : ""})`,
    storedDefinition(sql, name)?.[0] ?? null,
    ...(operator ? [value!] : []),
  ];
}

function findIds(store: Store, table: string, { name, where = [] }: SystemQuery, others: Clause[]): number[] {
  const clauses = [...others, ...where.map((condition) => conditionClause(store, table, condition))];
  if (name !== undefined) {
    clauses.push([
      "EXISTS (SELECT 1 FROM json_each(?) AS pattern WHERE coalesce(name, '') GLOB pattern.value)",
      JSON.stringify([name].flat()),
    ]);
  }
  return store.sql.column(
    `SELECT id FROM ${table} WHERE ${clauses.map(([text]) => text).join(" AND ") || "true"} ORDER BY id`,
    clauses.flatMap(([, ...values]) => values),
  );
}

export function findSystems(store: Store, query: SystemQuery): System[] {
  return findIds(store, "system", query, []).map((id) => store.systems.get(id));
}

/** That a configuration belongs to a system, as all do unless a program ignored the foreign keys. */
export const HAS_SYSTEM = "+system IN (SELECT id FROM system)";

export function findConfigurations(store: Store, query: ConfigurationQuery): Configuration[] {
  const clauses: Clause[] = [[HAS_SYSTEM]];
  if (query.system) {
    store.systems.connect(query.system);
    clauses.push(["system = ?", query.system.id]);
  }
  for (const [set, other] of [
    ["atomset", query.sharesAtomsWith],
    ["bondset", query.sharesBondsWith],
  ] as const) {
    if (!other) continue;
    store.configurations.connect(other);
    clauses.push([
      `(id = ? OR ${set} = (SELECT ${set} FROM configuration WHERE id = ?))`,
      other.id,
      other.id,
    ]);
  }
  return findIds(store, "configuration", query, clauses).map((id) => store.configurations.get(id));
}

/** The values of the properties that match a glob: name by name, then by system and configuration. */
export function findProperties(store: Store, pattern: string): OwnedProperty[] {
  const { sql } = store;
  return findDefinitions(sql, pattern).flatMap((definition) => {
    const id = storedDefinition(sql, definition.name)?.[0] ?? null;
    const all = sql.all<[number, number | null, SqlValue]>(
      `SELECT system.id, configuration.id, data.value FROM ${definition.type}_data AS data
       LEFT JOIN configuration ON configuration.id = data.configuration
       CROSS JOIN system ON system.id = iif(data.configuration IS NULL, data.system, configuration.system)
       WHERE data.property = ? ORDER BY 1, 2, data.id`,
      [id],
    );
    // As `isCurrent`, without its two searches for each row.
    const rows = all.filter(
      ([system, configuration, value], k) =>
        value !== null && !(all[k + 1]?.[0] === system && all[k + 1]?.[1] === configuration),
    );
    return rows.map(([system, configuration, value]) => ({
      ...definition,
      value: decode(definition.name, definition.type, value),
      system: store.systems.get(system),
      configuration: configuration === null ? undefined : store.configurations.get(configuration),
    }));
  });
}

/** The id of the one row with this id or exact name among those that `scope` selects. */
export function lookUp(
  { sql }: Store,
  table: "system" | "configuration",
  key: number | string,
  [scope, ...values]: Clause = ["true"],
): number | undefined {
  const column = typeof key === "number" ? "id" : "coalesce(name, '')";
  const ids = sql.column(`SELECT id FROM ${table} WHERE ${column} = ? AND ${scope} LIMIT 2`, [
    key,
    ...values,
  ]);
  if (ids.length > 1) {
    const finder = table === "system" ? "findSystems" : "findConfigurations";
    throw new Error(`More than one ${table} is named "${key}". Use an id, or ${finder}.`);
  }
  return ids[0];
}
