import { areCompatible, converter, parseQuantity } from "@seamm-ts/units";
import * as z from "zod/mini";
import { unknownWord } from "../suggest.js";
import { parseBoolean, parseFloatText, parseInteger, repr, str } from "../values/text.js";
import { toValue, type Value } from "../values/value.js";
import type { Bounds, ExpressionText, Field, FieldDescription, FieldOptions, Stored } from "./field.js";

const bare = (value: Value): Stored => ({ value, units: null });

/** The error option of a schema that says what it wanted and what it got. */
export function expected(what: string): { error: (issue: { input?: unknown }) => string } {
  return { error: ({ input }) => `expected ${what}, not ${repr(toValue(input))}` };
}

function sameWord(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.toLowerCase();
}

/**
 * One of a list, in any letter case. Give a record to keep a file's menu sentences out of the logic:
 * its keys are what the step sees, and its values what the file holds.
 */
export function choice<const Name extends string>(
  choices: readonly Name[] | Readonly<Record<Name, string>>,
  options: FieldOptions & {
    readonly default?: NoInfer<Name>;
    /** Other spellings that files use. */
    readonly aliases?: Readonly<Record<string, NoInfer<Name>>>;
  } = {},
): Field<Name, Name> {
  const { aliases = {} } = options;
  const texts: Record<string, string> = Array.isArray(choices)
    ? Object.fromEntries(choices.map((name) => [name, name]))
    : choices;
  const names = Object.keys(texts) as Name[];
  const spellings = [
    ...names.flatMap((name) => [
      [texts[name]!, name],
      [name, name],
    ]),
    ...Object.entries(aliases),
  ];
  return {
    description: { kind: "choice", default: names[0], ...options, choices: texts },
    schema: z.enum(names, {
      error: ({ input }) => unknownWord("choice", String(input), Object.values(texts)),
    }),
    decode: (value) => spellings.find(([spelling]) => sameWord(str(value), spelling!))?.[1] ?? str(value),
    encode: (name) => bare(Object.hasOwn(texts, name) ? texts[name]! : toValue(name)),
  };
}

/** Free text. `words` are offered in a dialog. */
export function text(
  options: FieldOptions & Pick<FieldDescription, "words" | "wordsWhen"> & { readonly default?: string } = {},
): Field<string, string> {
  return {
    description: { kind: "text", default: "", ...options },
    schema: z.string(expected("text")),
    decode: (value) => (value === null ? null : str(value)),
    encode: (input) => bare(toValue(input)),
  };
}

/** Yes or no. */
export function flag(options: FieldOptions & { readonly default?: boolean } = {}): Field<boolean, boolean> {
  return {
    description: { kind: "flag", default: false, ...options },
    schema: z.boolean(expected("yes or no")),
    decode: (value) => parseBoolean(str(value)) ?? value,
    encode: (input) => bare(typeof input === "boolean" ? (input ? "yes" : "no") : toValue(input)),
  };
}

/** Any value, passed to the step as it is or as its expression gives it. */
export function anyValue(options: FieldOptions & { readonly default?: string } = {}): Field<Value, unknown> {
  return {
    description: { kind: "value", default: "", ...options },
    schema: z.custom<Value>(),
    decode: (value) => value,
    encode: (input) => bare(toValue(input)),
  };
}

type NumberOptions<Word extends string> = FieldOptions & Bounds & { readonly words?: readonly Word[] };

function numberSchema<Word extends string>(
  noun: string,
  { min, above, max, words = [], units }: NumberOptions<Word> & { units?: string },
  isOfKind: (value: number) => boolean,
): z.ZodMiniType<number | Word> {
  const limits = Object.entries({ "of at least": min, above, "of at most": max })
    .filter(([, limit]) => limit !== undefined)
    .map(([phrase, limit]) => ` ${phrase} ${limit}${units ? ` ${units}` : ""}`);
  const wanted = [noun + limits.join(" and"), ...words.map((word) => `"${word}"`)].join(" or ");
  const accepts = (value: unknown): boolean =>
    typeof value === "number"
      ? isOfKind(value) &&
        value >= (min ?? -Infinity) &&
        value > (above ?? -Infinity) &&
        value <= (max ?? Infinity)
      : words.includes(value as Word);
  return z.custom<number | Word>(accepts, expected(wanted));
}

function decodeNumber(value: Value, words: readonly string[] = []): unknown {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "string") return value;
  return words.find((word) => sameWord(value, word)) ?? parseFloatText(value) ?? value;
}

/** A whole number, or one of `words`. */
export function integer<const Word extends string = never>(
  options: NumberOptions<Word> & { readonly default?: number | NoInfer<Word> } = {},
): Field<number | NoInfer<Word>, number | NoInfer<Word>> {
  return {
    description: { kind: "integer", default: 0, ...options },
    schema: numberSchema("a whole number", options, Number.isSafeInteger),
    decode: (value) => decodeNumber(value, options.words),
    encode: (input) => bare(typeof input === "string" ? (parseInteger(input) ?? input) : toValue(input)),
  };
}

/** A number without units, or one of `words`. */
export function number<const Word extends string = never>(
  options: NumberOptions<Word> & { readonly default?: number | NoInfer<Word> } = {},
): Field<number | NoInfer<Word>, number | NoInfer<Word>> {
  return {
    description: { kind: "number", default: 0, ...options },
    schema: numberSchema("a number", options, Number.isFinite),
    decode: (value) => decodeNumber(value, options.words),
    encode: (input) => bare(toValue(input, "float")),
  };
}

/** Converts between two units. For a difference, the zero of a temperature scale has no part in it. */
export function converterOf(from: string, to: string, difference = false): (value: number) => number {
  // A scale loses its zero when it is a factor of another unit.
  return difference && [from, to].every((units) => areCompatible(units, "K"))
    ? converter(`${from}*m`, `${to}*m`)
    : converter(from, to);
}

/** A number in the parameter's own units, text such as `"25 degC"`, or a value with its units. */
export type QuantityInput =
  number | `${number} ${string}` | { readonly value: number | ExpressionText; readonly units: string };

/** A number with units, or one of `words`. The step sees a bare number in `units`, whatever the flowchart used. */
export function quantity<const Word extends string = never>(
  defaultValue: number | NoInfer<Word>,
  units: string,
  options: NumberOptions<Word> & Pick<FieldDescription, "difference"> = {},
): Field<number | NoInfer<Word>, QuantityInput | NoInfer<Word>> {
  const withUnits = (value: unknown): { value: number; units: string } | undefined =>
    typeof value === "string" && /^\s*[-+]?\.?\d/.test(value) ? parseQuantity(value) : undefined;
  return {
    description: { kind: "quantity", default: defaultValue, units, ...options },
    schema: numberSchema("a number", { ...options, units }, Number.isFinite),
    decode(value, reading) {
      const decoded = decodeNumber(value, options.words);
      const given = typeof decoded === "number" ? { value: decoded, units: "" } : withUnits(decoded);
      return given
        ? converterOf(given.units || reading.units || units, units, options.difference)(given.value)
        : decoded;
    },
    encode(input) {
      const given = typeof input === "object" ? input : (withUnits(input) ?? { value: input, units });
      // With a misspelt key, the number would be taken to be in the parameter's own units.
      if (given.units === undefined && Object.keys(given).some((key) => key !== "value" && key !== "units"))
        throw new TypeError(`a quantity is { value, units }, and not { ${Object.keys(given).join(", ")} }`);
      return { value: toValue(given.value, "float"), units: given.units || units };
    },
  };
}

/** A parameter that may be left out or blank. The step then sees `undefined`, and nothing is written. */
export function optional<Out, In>(field: Field<Out, In>): Field<Out | undefined, In> {
  const { default: _, ...description } = field.description;
  return {
    description: { ...description, optional: true },
    schema: z.optional(field.schema),
    decode: (value, reading) => (value === null || value === "" ? undefined : field.decode(value, reading)),
    encode: field.encode,
  };
}
