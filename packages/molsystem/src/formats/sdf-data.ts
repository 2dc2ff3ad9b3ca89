// The data items of SDF records, and how they become properties.
import { parseJson } from "../json.js";
import { STANDARD_PROPERTIES } from "../standard-properties.js";
import type { Property, PropertyType, PropertyValue } from "../structure.js";
import { type Lines, show, toInteger, toNumber } from "./lines.js";

/** The items of one record. */
export interface DataItems {
  /** Those headed `SEAMM|name|type|units`, by name. */
  readonly seamm: Map<string, { property: Property; line: number }>;
  /** The text of the others, by name. */
  readonly plain: Map<string, string>;
}

const SEAMM_HEADER = /^SEAMM\|(.+)\|(float|int|str|json)\|([^|]*)$/;

function itemName(header: string): string | undefined {
  const [open, close] = [header.indexOf("<"), header.lastIndexOf(">")];
  return open >= 0 && close > open ? header.slice(open + 1, close) : undefined;
}

/** A value of a stated type, or undefined if the text is not one. */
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

function addItem(items: DataItems, header: string, text: string, line: number, lines: Lines): void {
  const [, name, stated, units] = SEAMM_HEADER.exec(header) ?? [];
  if (name === undefined) {
    const earlier = items.plain.get(header);
    if (text) items.plain.set(header, earlier ? `${earlier}\n${text}` : text);
    return;
  }
  const type = stated as PropertyType;
  // As in the database, a float NaN counts as no value.
  if (type === "float" && /^nan$/i.test(text)) return;
  const value = toValue(text, type);
  if (value === undefined)
    throw lines.error(`the item "${name}" should be ${type}, but is ${show(text)}`, line);
  items.seamm.set(name, { property: { name, type, ...(units ? { units } : {}), value }, line });
}

/** Reads up to and including `$$$$`. A value runs to the next header, so missing or extra blank lines lose nothing. */
export function readDataItems(lines: Lines): DataItems {
  const items: DataItems = { seamm: new Map(), plain: new Map() };
  let open: { name: string; line: number; text: string[] } | undefined;
  const close = (): void => {
    if (open) addItem(items, open.name, open.text.join("\n").trim(), open.line, lines);
  };
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const text = line.trim();
    if (text.startsWith("$$$$")) break;
    // A value may begin with ">" too, as in ">1000".
    if (text.startsWith(">") && (!open || open.text.at(-1) === "" || itemName(text) !== undefined)) {
      close();
      open = { name: itemName(text) || text.slice(1).trim(), line: lines.number, text: [] };
    } else if (open && !text.startsWith("M  END")) {
      open.text.push(line.trimEnd());
    } else if (text) {
      throw lines.error(`expected a data item or "$$$$" to end the record, but found ${show(line)}`);
    }
  }
  close();
  return items;
}

function narrowestType(text: string): PropertyType {
  // Identifiers that a number would change: those with leading zeros, with too many digits, or such as 1E8 or 2D4.
  if (/^[-+]?0\d|^\d+[a-z]\d+$/i.test(text) || Number.isNaN(toNumber(text))) return "str";
  const integer = toInteger(text);
  if (Number.isNaN(integer)) return "float";
  return Number.isSafeInteger(integer) ? "int" : "str";
}

/**
 * The plain items of each record as properties. A name has one type in a database, so it gets the narrowest of
 * int, float and str that holds its values in all the records.
 */
export function plainProperties(records: readonly ReadonlyMap<string, string>[]): Property[][] {
  const widths: readonly PropertyType[] = ["int", "float", "str"];
  const types = new Map<string, PropertyType>();
  for (const items of records) {
    for (const [name, text] of items) {
      const type = STANDARD_PROPERTIES.get(name)?.type === "str" ? "str" : narrowestType(text);
      if (widths.indexOf(type) >= widths.indexOf(types.get(name) ?? "int")) types.set(name, type);
    }
  }
  return records.map((items) =>
    Array.from(items, ([name, text]) => {
      const type = types.get(name)!;
      // A standard name such as "density" would claim units that the file does not state.
      const safeName = STANDARD_PROPERTIES.get(name)?.units ? `${name}#SDF` : name;
      return { name: safeName, type, value: type === "str" ? text : toNumber(text) };
    }),
  );
}
