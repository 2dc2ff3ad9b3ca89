import * as z from "zod/mini";
import { messageOf, type Problem } from "../errors.js";
import { unknownWord } from "../suggest.js";
import { str } from "../values/text.js";
import { type Plain, toValue, type Value } from "../values/value.js";
import { defaultOf } from "./collections.js";
import {
  type Condition,
  decodeField,
  type Field,
  type Fields,
  keyOf,
  type Stored,
  type Values,
} from "./field.js";

/** Gives an expression's value, or `undefined` if that is not known until the flowchart runs. */
export type Evaluator = (source: string, key: string) => Value | undefined;

/** A step's settings as the flowchart holds them: by the file's keys, with expressions not yet evaluated. */
export class Parameters {
  readonly #stored: Map<string, Stored>;
  readonly #retired = new Set<string>();

  constructor(stored: Iterable<readonly [string, Stored]> = []) {
    this.#stored = new Map(stored);
  }

  get(key: string): Stored | undefined {
    return this.#stored.get(key);
  }

  set(key: string, value: Value, units: string | null = this.get(key)?.units ?? null): this {
    this.#stored.set(key, { value, units });
    return this;
  }

  delete(key: string): boolean {
    return this.#stored.delete(key);
  }

  /** Gives the value of a key that only older files have. It stays in the file, where Python SEAMM does not look. */
  retire(key: string): Value | undefined {
    this.#retired.add(key);
    return this.get(key)?.value;
  }

  isRetired(key: string): boolean {
    return this.#retired.has(key);
  }

  [Symbol.iterator](): IterableIterator<[string, Stored]> {
    return this.#stored.entries();
  }

  /** Says which parameters are not at their defaults and yet do not apply, given the resolved values. */
  unused(fields: Fields, values: Readonly<Record<string, unknown>>): string[] {
    const byCause = new Map<string, string[]>();
    for (const [name, field] of Object.entries(fields)) {
      const stored = this.get(keyOf(name, field));
      const [cause] =
        Object.entries(field.description.when ?? {}).find(
          ([other, test]) => applies({ [other]: test }, values) === false,
        ) ?? [];
      if (!stored || cause === undefined || isDefault(field, stored)) continue;
      byCause.set(cause, [...(byCause.get(cause) ?? []), `"${keyOf(name, field)}"`]);
    }
    return [...byCause].map(([cause, keys]) => {
      const field = fields[cause]!;
      const value = str(field.encode(values[cause] as never).value);
      return `${keys.join(", ")} ${keys.length === 1 ? "has" : "have"} no effect, since "${keyOf(cause, field)}" is ${value}`;
    });
  }

  /** Evaluates, converts and validates. A value that is wrong, or not known yet, is missing from `values`. */
  resolve<F extends Fields>(
    fields: F,
    evaluator: Evaluator,
  ): { values: Partial<Values<F>>; problems: Problem[] } {
    const values: Record<string, unknown> = {};
    const keys = Object.entries(fields).map(([name, field]) => keyOf(name, field));
    const problems: Problem[] = [...this.#stored.keys()]
      .filter((key) => !keys.includes(key) && !this.isRetired(key))
      .map((key) => ({ message: unknownWord("parameter", key, keys) }));

    for (const [name, field] of Object.entries(fields)) {
      const parameter = keyOf(name, field);
      const stored = this.get(parameter);
      const active = applies(field.description.when, values);
      if (active === undefined) continue;
      if (!stored || !active) {
        values[name] = defaultOf(field);
        continue;
      }
      let known = true;
      const evaluate = (source: string): Value => {
        const value = evaluator(source, parameter);
        known &&= value !== undefined;
        return value ?? null;
      };
      try {
        const decoded = decodeField(field, stored.value, { units: stored.units, evaluate });
        if (!known) continue;
        const { success, data, error } = z.safeParse(field.schema, decoded);
        if (success) values[name] = data;
        for (const { path, message } of error?.issues ?? []) {
          const place = path.map((part) => (typeof part === "number" ? `item ${part + 1}` : String(part)));
          problems.push({
            parameter,
            message: place.length > 0 ? `${place.join(", ")}: ${message}` : message,
          });
        }
      } catch (error) {
        problems.push({ parameter, message: messageOf(error) });
      }
    }
    return { values: values as Partial<Values<F>>, problems };
  }
}

function isDefault(field: Field, { value, units }: Stored): boolean {
  // An empty list, an empty dictionary and blank text all stand for nothing.
  const text = (it: unknown): string =>
    (it === undefined ? "" : str(toValue(it, "float"))).replace(/^(\[\]|\{\})$/, "");
  try {
    return text(field.decode(value, { units })) === text(defaultOf(field));
  } catch {
    return false;
  }
}

/** Whether a condition holds, or `undefined` if a value that it needs is not known. */
export function applies(
  condition: Condition = {},
  values: Readonly<Record<string, unknown>>,
): boolean | undefined {
  for (const [name, test] of Object.entries(condition)) {
    if (!Object.hasOwn(values, name)) return undefined;
    const value = values[name] as Plain;
    if ("not" in test ? test.not.includes(value) : !test.includes(value)) return false;
  }
  return true;
}
