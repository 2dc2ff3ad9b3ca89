import * as z from "zod/mini";
import { didYouMean, unknownWord } from "../suggest.js";
import { parseJson } from "../values/json.js";
import { repr } from "../values/text.js";
import { isDictionary, isList, Tuple, toValue, type Value } from "../values/value.js";
import {
  type Condition,
  decodeField,
  encodeField,
  type Field,
  type FieldDescription,
  type FieldOptions,
  type Fields,
  type InputOf,
  type Inputs,
  keyOf,
  type OutputOf,
  type Stored,
  type Values,
} from "./field.js";
import { expected } from "./scalars.js";

/** Older files hold lists and dictionaries as JSON text, or as blank text when they are empty. */
function unpack(value: Value, empty: Value): Value {
  if (value instanceof Tuple) return value.items;
  if (value === null) return empty;
  if (typeof value !== "string") return value;
  if (value.trim() === "") return empty;
  return /^\s*[[{]/.test(value) ? parseJson(value) : value;
}

/** An item has no place for units of its own, so any but the usual ones go into its text. */
function asItem({ description }: Field, { value, units }: Stored): Value {
  if (units === null || units === description.units) return value;
  if (typeof value === "number") return `${value} ${units}`;
  throw new TypeError(
    `inside a list or dictionary, ${repr(value)} must be in ${description.units}, not ${units}`,
  );
}

/** A list of values of one kind. */
export function list<Item extends Field>(
  item: Item,
  options: FieldOptions = {},
): Field<readonly OutputOf<Item>[], readonly InputOf<Item>[]> {
  return {
    description: { kind: "list", default: [], ...options, item: item.description },
    schema: z.array(item.schema, expected("a list")) as z.ZodMiniType<OutputOf<Item>[]>,
    decode(stored, reading) {
      const value = unpack(stored, []);
      return isList(value) ? value.map((entry) => decodeField(item, entry, reading)) : value;
    },
    encode: (input) => ({
      value: Array.isArray(input)
        ? input.map((entry) => asItem(item, encodeField(item, entry)))
        : toValue(input),
      units: null,
    }),
  };
}

/** Values of one kind, under names of the author's choosing and in the author's order. */
export function dictionary<Item extends Field>(
  item: Item,
  options: FieldOptions = {},
): Field<ReadonlyMap<string, OutputOf<Item>>, Readonly<Record<string, InputOf<Item>>>> {
  return {
    description: { kind: "dictionary", default: {}, ...options, item: item.description },
    schema: z.map(z.string(), item.schema, expected("a dictionary")) as z.ZodMiniType<
      Map<string, OutputOf<Item>>
    >,
    decode(stored, reading) {
      const value = unpack(stored, new Map());
      if (!isDictionary(value)) return value;
      return new Map([...value].map(([name, entry]) => [name, decodeField(item, entry, reading)]));
    },
    encode: (input) => ({
      value: new Map(
        Object.entries(input).map(([name, entry]) => [name, asItem(item, encodeField(item, entry))]),
      ),
      units: null,
    }),
  };
}

/** A fixed set of named values, as an item of a list or dictionary. Another key is passed over, unless it looks misspelt. */
export function record<F extends Fields>(fields: F, options: FieldOptions = {}): Field<Values<F>, Inputs<F>> {
  const entries = Object.entries(fields);
  const keys = entries.map(([name, field]) => keyOf(name, field));
  const shape = Object.fromEntries(entries.map(([name, field]) => [name, field.schema]));
  return {
    description: { kind: "record", default: {}, ...options, fields: describeFields(fields) },
    schema: z.object(shape, expected("a dictionary")) as z.ZodMiniType as z.ZodMiniType<Values<F>>,
    decode(stored, reading) {
      const value = unpack(stored, new Map());
      if (!isDictionary(value)) return value;
      for (const key of value.keys()) {
        const near = keys.includes(key) ? "" : didYouMean(key, keys);
        if (near) throw new Error(`unknown key "${key}"${near}`);
      }
      return Object.fromEntries(
        entries.map(([name, field]) => {
          const given = value.get(keyOf(name, field));
          return [name, given === undefined ? defaultOf(field) : decodeField(field, given, reading)];
        }),
      );
    },
    encode: (input) => ({
      value: new Map(
        [...encodeFields(fields, input)].map(([key, stored]) => [
          key,
          asItem(entries[keys.indexOf(key)]![1], stored),
        ]),
      ),
      units: null,
    }),
  };
}

/** What a step sees for a parameter that was left out. */
export function defaultOf(field: Field): unknown {
  const value = field.description.default;
  return value === undefined ? undefined : field.decode(toValue(value), {});
}

/** The file's spelling of an author's values, by key and with the defaults filled in. */
export function encodeFields(fields: Fields, inputs: Readonly<Record<string, unknown>>): Map<string, Stored> {
  for (const name of Object.keys(inputs)) {
    if (!Object.hasOwn(fields, name))
      throw new TypeError(unknownWord("parameter", name, Object.keys(fields)));
  }
  const stored = new Map<string, Stored>();
  for (const [name, field] of Object.entries(fields)) {
    const input = inputs[name] ?? field.description.default;
    if (input !== undefined) stored.set(keyOf(name, field), encodeField(field, input));
  }
  return stored;
}

export function describeFields(fields: Fields): Record<string, FieldDescription> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, { key: name, ...field.description }]),
  );
}

/** A group of parameters that apply only under a condition. */
export function onlyWhen<F extends Fields>(condition: Condition, fields: F): F {
  const conditional = Object.entries(fields).map(([name, field]) => {
    const description = { ...field.description, when: { ...condition, ...field.description.when } };
    return [name, { ...field, description }];
  });
  return Object.fromEntries(conditional);
}
