import type { $ZodType } from "zod/v4/core";
import { isExpression } from "../expression/index.js";
import type { Plain, Value } from "../values/value.js";

/** Text that is evaluated when the step runs, such as `$T` or `=n + 1`. */
export type ExpressionText = `$${string}` | `=${string}`;

/** A parameter as a `.flow` file holds it. */
export interface Stored {
  readonly value: Value;
  readonly units: string | null;
}

/** When a parameter applies: each named parameter has one of the values listed, or none of those under `not`. */
export type Condition = Readonly<Record<string, readonly Plain[] | { readonly not: readonly Plain[] }>>;

/** What every kind of parameter can say about itself. */
export interface FieldOptions {
  /** The key in a `.flow` file, if it is not the parameter's name. */
  readonly key?: string;
  /** What a dialog calls it. The default is made from its key. */
  readonly label?: string;
  /** The caption of its group in a dialog. The parameters after it are in that group too, until one names another. */
  readonly group?: string;
  /**
   * How a dialog edits it, in place of the usual field of its kind: text of several lines, the name of a table, a list of
   * extra keywords, a list of `[result, [accuracy, units]]`, or a dictionary of control variables.
   */
  readonly editor?: "multiline" | "table" | "keywords" | "accuracies" | "variables";
  readonly help?: string;
  /** A parameter that does not apply is neither shown nor evaluated, and the step sees its default. */
  readonly when?: Condition;
  /** `false` if Python SEAMM's step lacks the key, which is then written where Python does not look. */
  readonly python?: false;
  /** Text starting with `$` or `=` in this parameter is plain text. */
  readonly literal?: true;
}

export interface Bounds {
  readonly min?: number;
  /** A lower bound that is itself excluded. */
  readonly above?: number;
  readonly max?: number;
}

/** A parameter's definition as plain JSON, from which a dialog or a help page can be made. */
export interface FieldDescription extends FieldOptions, Bounds {
  readonly kind:
    | "choice"
    | "text"
    | "integer"
    | "number"
    | "quantity"
    | "flag"
    | "value"
    | "list"
    | "record"
    | "dictionary";
  readonly default?: Plain;
  /** The parameter may be left out, and then has no value. */
  readonly optional?: true;
  readonly units?: string;
  /** For a quantity: it is a difference of temperatures, so that 10 degC is 10 K. */
  readonly difference?: true;
  /** For a choice: the value that the step sees, and the text that the file holds. */
  readonly choices?: Readonly<Record<string, string>>;
  /** For a choice: other spellings that files use, and the value that each stands for. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** Words that are accepted besides numbers, or offered besides free text. */
  readonly words?: readonly string[];
  /** For text: the words to offer in place of those, from the first condition that holds. */
  readonly wordsWhen?: readonly (readonly [Condition, readonly string[]])[];
  readonly item?: FieldDescription;
  readonly fields?: Readonly<Record<string, FieldDescription>>;
}

/** What decoding needs besides the value. */
export interface Reading {
  readonly units?: string | null;
  /** Absent where text is never an expression. */
  readonly evaluate?: (source: string) => Value;
}

/** A zod schema. It has a name here so that the declarations of a plugin need not import zod. */
export interface Schema<Out = unknown> extends $ZodType<Out> {}

/** One parameter. `Out` is what the step sees, and `In` what the author of a flowchart may write. */
export interface Field<Out = unknown, In = never> {
  readonly description: FieldDescription;
  readonly schema: Schema<Out>;
  /** Turns the file's spelling into JavaScript data. What it cannot read it passes on, for the schema to refuse. */
  decode(value: Value, reading: Reading): unknown;
  /** Turns an author's value into the file's spelling. */
  encode(input: In): Stored;
}

export type Fields = Readonly<Record<string, Field>>;

export type OutputOf<F> = F extends Field<infer Out, never> ? Out : never;
export type InputOf<F extends Field> = Parameters<F["encode"]>[0] | ExpressionText;

/** The values that a step with these parameters is given. */
export type Values<F extends Fields> = { readonly [Name in keyof F]: OutputOf<F[Name]> };

/** What the author of a flowchart may give for these parameters. */
export type Inputs<F extends Fields> = { readonly [Name in keyof F]?: InputOf<F[Name]> };

export function keyOf(name: string, field: Field): string {
  return field.description.key ?? name;
}

export function decodeField(field: Field, value: Value, reading: Reading): unknown {
  const { evaluate, units } = reading;
  if (!evaluate || field.description.literal) return field.decode(value, { units });
  // The result of an expression is data: text in it that starts with "$" is not evaluated again.
  return isExpression(value) ? field.decode(evaluate(value), { units }) : field.decode(value, reading);
}

export function encodeField(field: Field, input: unknown): Stored {
  if (typeof input === "string" && isExpression(input)) {
    return { value: input, units: field.description.units ?? null };
  }
  return field.encode(input as never);
}
