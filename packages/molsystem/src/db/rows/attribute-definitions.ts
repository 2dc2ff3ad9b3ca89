// What the attributes of atoms are: added columns of `atom`, or of `coordinates` if each configuration has its own.
import { addColumn, defaultOf, typeOf } from "../columns.js";
import { addedColumns } from "../schema.js";
import type { Connection } from "../sqlite/connection.js";

/** An attribute of the atoms of a database. */
export interface AttributeDefinition {
  readonly name: string;
  readonly type: "int" | "float" | "str";
  /** The value for the atoms of a structure that lacks the attribute. */
  readonly default?: string | number;
  /** Whether it is stored beside the coordinates, so that configurations which differ in it still share atoms. */
  readonly perConfiguration?: boolean;
}

export const ATOM_TABLES = ["atom", "coordinates"] as const;

/** The attributes with a fixed meaning, for which 0 and "" mean the same as none. */
export const FIXED: ReadonlyMap<string, AttributeDefinition> = new Map(
  (
    [
      { name: "name", type: "str" },
      // Python expects a number here for every atom of the file.
      { name: "formal_charge", type: "int", default: 0 },
      { name: "isotope", type: "int" },
      { name: "radical_electrons", type: "int" },
    ] as const
  ).map((definition) => [definition.name, definition]),
);

/** The start of the key in `metadata` that marks an attribute as declared. */
const DECLARED = "seamm_ts attribute ";

/**
 * The attributes whose type and default are binding. Python's readers declare types that the values do not have,
 * and defaults that only fill the column.
 */
export function declaredAttributes(sql: Connection): ReadonlySet<string> {
  return sql.remember("declared attributes", () => {
    const keys = sql.column<string>("SELECT key FROM metadata WHERE key GLOB ?", [`${DECLARED}*`]);
    return new Set(keys.map((key) => key.slice(DECLARED.length)));
  });
}

export function listAttributes(sql: Connection): AttributeDefinition[] {
  return ATOM_TABLES.flatMap((table) =>
    addedColumns(sql, table).map((column): AttributeDefinition => {
      const [type, value] = [typeOf(column), defaultOf(column)];
      return {
        name: column.name,
        type: type === "int" || type === "float" ? type : "str",
        ...(value !== undefined && { default: value }),
        ...(table === "coordinates" && { perConfiguration: true }),
      };
    }),
  );
}

const describe = ({ type, default: value, perConfiguration }: AttributeDefinition): string =>
  type +
  (value === undefined ? "" : ` with the default ${JSON.stringify(value)}`) +
  (perConfiguration ? ", per configuration" : "");

/** Adds the column, unless the same one exists, and marks it as declared. */
export function defineAttribute(sql: Connection, definition: AttributeDefinition): void {
  const { name, type, perConfiguration } = definition;
  if (!["int", "float", "str"].includes(type)) {
    throw new TypeError(`The attribute "${name}" has the type "${type}"; expected int, float or str`);
  }
  const existing = listAttributes(sql).find((attribute) => attribute.name === name);
  const fixed = FIXED.get(name);
  const wanted = { ...fixed, ...definition };
  const known = existing ?? (fixed && { ...fixed, perConfiguration });
  if (known && describe(known) !== describe(wanted)) {
    throw new Error(
      `The attribute "${name}" is ${describe(known)}, not ${describe(wanted)}. Use another name.`,
    );
  }
  if (!existing) addColumn(sql, perConfiguration ? "coordinates" : "atom", wanted, ATOM_TABLES);
  sql.run("INSERT OR REPLACE INTO metadata (key, value) VALUES (?, ?)", [DECLARED + name, type]);
  sql.forget();
}
