// Properties as named pieces of text, which is how SDF and extended XYZ hold them.
import { parseJson, stringifyJson } from "../json.js";
import { STANDARD_PROPERTIES } from "../standard-properties.js";
import type { Property, PropertyDefinition, PropertyType, PropertyValue } from "../structure.js";
import type { Lines } from "./lines.js";
import { oneLine, show } from "./wording.js";
import { toInteger, toNumber } from "./words.js";

const TYPED_KEY = /^SEAMM\|(.+)\|(float|int|str|json)\|([^|]*)$/;
const WIDTHS: readonly PropertyType[] = ["int", "float", "str"];

/** SEAMM's key for a property: `SEAMM|name|type|units`. */
export function typedKey({ name, type, units = "" }: PropertyDefinition): string {
  return `SEAMM|${oneLine(name)}|${type}|${oneLine(units).replaceAll("|", "/")}`;
}

/** The definition in such a key, or undefined for any other key. */
export function parseTypedKey(key: string): PropertyDefinition | undefined {
  const match = TYPED_KEY.exec(key);
  if (!match) return undefined;
  return { name: match[1]!, type: match[2] as PropertyType, ...(match[3] ? { units: match[3] } : {}) };
}

/** The text of a value. A whole float keeps a decimal point, so that it is not taken for an int. */
export function valueText({ type, value }: Property): string {
  if (type === "json") return stringifyJson(value);
  return type === "float" ? String(value).replace(/^-?\d+$/, "$&.0") : String(value);
}

function toValue(text: string, type: PropertyType): PropertyValue | undefined {
  if (type === "str") return text;
  if (type === "json") {
    try {
      return parseJson(text);
    } catch {
      return undefined;
    }
  }
  const value = toNumber(text);
  return (type === "int" ? Number.isSafeInteger(value) : !Number.isNaN(value)) ? value : undefined;
}

/** The property of a stated type. As in the database, a float NaN counts as no value. */
export function typedProperty(
  definition: PropertyDefinition,
  text: string,
  lines: Lines,
  line: number,
): Property | undefined {
  const { name, type } = definition;
  if (type === "float" && /^nan$/i.test(text)) return undefined;
  const value = toValue(text, type);
  if (value === undefined)
    throw lines.error(`the item "${name}" should be ${type}, but is ${show(text)}`, line);
  return { ...definition, value };
}

/** The type that a text has by its looks. */
export function narrowestType(name: string, text: string): PropertyType {
  // Identifiers that a number would change: those with leading zeros, with too many digits, or such as 1E8 or 2D4.
  if (Number.isNaN(toNumber(text)) || /^[-+]?0\d|^\d+[a-z]\d+$/i.test(text)) return "str";
  if (STANDARD_PROPERTIES.get(name)?.type === "str") return "str";
  const integer = toInteger(text);
  if (Number.isNaN(integer)) return "float";
  return Number.isSafeInteger(integer) ? "int" : "str";
}

/**
 * The untyped items of each record as properties. A name has one type in a database, so it gets the narrowest of
 * int, float and str that holds its values in all the records. A standard name such as `density` would claim
 * units that the file does not state, so it gets `#<source>` after it.
 */
export function plainProperties(
  records: readonly ReadonlyMap<string, string>[],
  source: string,
): Property[][] {
  const types = new Map<string, PropertyType>();
  for (const items of records) {
    for (const [name, text] of items) {
      const known = types.get(name) ?? "int";
      const type = known === "str" ? known : narrowestType(name, text);
      types.set(name, WIDTHS.indexOf(type) > WIDTHS.indexOf(known) ? type : known);
    }
  }
  return records.map((items) =>
    Array.from(items, ([name, text]) => {
      const type = types.get(name)!;
      const safeName = STANDARD_PROPERTIES.get(name)?.units ? `${name}#${source}` : name;
      return { name: safeName, type, value: type === "str" ? text : toNumber(text) };
    }),
  );
}
