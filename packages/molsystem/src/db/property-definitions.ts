// What the names of properties mean, and how their values are stored.
import { parseJson, stringifyJson } from "../json.js";
import { STANDARD_PROPERTIES } from "../standard-properties.js";
import type { Property, PropertyDefinition, PropertyType, PropertyValue } from "../structure.js";
import { badValue } from "./rows/damage.js";
import type { Connection, SqlValue } from "./sqlite/connection.js";

export const PROPERTY_TYPES: readonly PropertyType[] = ["float", "int", "str", "json"];
export const DEFINITION = "property.id, property.name, property.type, property.units, property.description";

export type DefinitionRow = [
  id: number,
  name: string,
  type: PropertyType,
  units: string | null,
  description: string | null,
];

export function toDefinition([, name, type, units, description]: [
  ...DefinitionRow,
  ...SqlValue[],
]): PropertyDefinition {
  return { name, type, ...(units ? { units } : {}), ...(description ? { description } : {}) };
}

export function storedDefinition(sql: Connection, name: string): DefinitionRow | undefined {
  return sql.remember(`property ${name}`, () => {
    const [row] = sql.all<DefinitionRow>(`SELECT ${DEFINITION} FROM property WHERE name = ?`, [name]);
    // The type names a table in SQL, and comes from the file.
    if (row && !PROPERTY_TYPES.includes(row[2])) {
      throw new Error(`The property "${name}" has the unknown type "${row[2]}"`);
    }
    return row;
  });
}

/** The definition in the database, or else the standard one. */
export function findDefinition(sql: Connection, name: string): PropertyDefinition | undefined {
  const row = storedDefinition(sql, name);
  return row ? toDefinition(row) : STANDARD_PROPERTIES.get(name);
}

/** The stored definitions that match, and then the standard ones that are not stored. */
export function findDefinitions(sql: Connection, pattern: string): PropertyDefinition[] {
  const stored = sql.all<DefinitionRow>(`SELECT ${DEFINITION} FROM property WHERE name GLOB ? ORDER BY id`, [
    pattern,
  ]);
  const standard = [...STANDARD_PROPERTIES.values()].filter(
    ({ name }) => !storedDefinition(sql, name) && sql.value("SELECT ? GLOB ?", [name, pattern]),
  );
  return [...stored.map(toDefinition), ...standard];
}

export function checkDefinition({ name, type }: PropertyDefinition): void {
  if (typeof name !== "string" || name === "") throw new TypeError("A property needs a name");
  if (!PROPERTY_TYPES.includes(type)) {
    throw new TypeError(
      `The property "${name}" has the type "${type}"; expected ${PROPERTY_TYPES.join(", ")}`,
    );
  }
}

/** The id of a definition, which is stored now if it is new. */
export function define(sql: Connection, property: PropertyDefinition): number {
  checkDefinition(property);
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

export function encode({ name, type, value }: Property): SqlValue {
  if (type === "json" && value !== undefined) return stringifyJson(value);
  if (type === "str" && typeof value === "string") return value;
  if (type === "int" && Number.isSafeInteger(value)) return value as number;
  if (type === "float" && Number.isFinite(value)) return value as number;
  throw new TypeError(`The property "${name}" is of type ${type}, and cannot hold ${stringifyJson(value)}`);
}

export function decode(name: string, type: PropertyType, value: SqlValue): PropertyValue {
  const place = `a value of the property "${name}"`;
  if (type !== "json") {
    if (type === "str" ? value instanceof Uint8Array : typeof value !== "number")
      throw badValue(place, value, type === "str" ? "text" : "a number");
    return value as number | string;
  }
  try {
    return parseJson(String(value));
  } catch {
    throw badValue(place, value, "JSON");
  }
}
