import { shareAcrossCopies } from "../brand.js";

/**
 * The data of variables, expressions and `.flow` files. It keeps Python's distinctions, since flowcharts
 * depend on them: an int is a `bigint` and a float a `number`, so `1` and `1.0` differ and 128-bit ids are exact.
 */
export type Value = null | boolean | bigint | number | string | readonly Value[] | Tuple | Dictionary | View;

/** A Python dict. Keys keep their order, and none is special. */
export type Dictionary = ReadonlyMap<string, Value>;

/** A Python tuple. */
export class Tuple {
  static {
    shareAcrossCopies(Tuple, "Tuple");
  }

  constructor(readonly items: readonly Value[]) {}
}

/** An object with a fixed set of read-only attributes, such as `_system_db`. Expressions see nothing else of it. */
export class View {
  static {
    shareAcrossCopies(View, "View");
  }

  constructor(
    readonly name: string,
    readonly attributes: ReadonlyMap<string, () => Value>,
  ) {}
}

/** Ordinary JavaScript data. */
export type Plain = null | boolean | number | string | readonly Plain[] | { readonly [key: string]: Plain };

/** Whether a value is a list, which a tuple is not. */
export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

/** Whether a value is a dictionary. */
export function isDictionary(value: Value | undefined): value is Dictionary {
  return value instanceof Map;
}

/** Converts JavaScript data. A whole number becomes an int, unless `numbers` is `"float"`. */
export function toValue(data: unknown, numbers: "float" | "infer" = "infer"): Value {
  if (data === null || data === undefined) return null;
  if (typeof data === "number")
    return numbers === "infer" && Number.isSafeInteger(data) ? BigInt(data) : data;
  if (typeof data === "string" || typeof data === "boolean" || typeof data === "bigint") return data;
  if (data instanceof Tuple || data instanceof View || data instanceof Map) return data;
  if (typeof data !== "object") throw new TypeError(`a ${typeof data} cannot be a flowchart's value`);
  if (Symbol.iterator in data) return Array.from(data as Iterable<unknown>, (item) => toValue(item, numbers));
  const entries = Object.entries(data).filter(([, item]) => item !== undefined);
  return new Map(entries.map(([key, item]) => [key, toValue(item, numbers)]));
}

/** Converts to JavaScript data, in which ints and floats are both numbers. */
export function toPlain(value: Value): Plain {
  if (typeof value === "bigint") return Number(value);
  if (value === null || typeof value !== "object") return value;
  if (value instanceof Tuple) return value.items.map(toPlain);
  if (value instanceof View) return `<${value.name}>`;
  if (isList(value)) return value.map(toPlain);
  return Object.fromEntries([...value].map(([key, item]) => [key, toPlain(item)]));
}
