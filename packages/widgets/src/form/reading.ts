// Stored values as a step reads them, and as a field shows them.
import {
  anyValue,
  choice,
  type Dictionary,
  dictionary,
  type Field,
  type FieldDescription,
  flag,
  integer,
  list,
  number,
  optional,
  Parameters,
  parseExpression,
  parseJson,
  quantity,
  record,
  type Stored,
  str,
  Tuple,
  text,
  toValue,
  type Value,
} from "@seamm-ts/seamm-core";

/** What a step would make of a stored value. */
export interface Reading {
  /** What the step sees. It is absent if the value is wrong or comes from an expression. */
  readonly value?: unknown;
  /** Whether it is not known until the flowchart runs. */
  readonly late: boolean;
  readonly problem: string;
}

function requiredField(description: FieldDescription): Field {
  const { kind, key, when, literal, min, above, max, words, difference, aliases } = description;
  const common = { key, when, literal };
  const numeric = { ...common, min, above, max, words };
  const item = (): Field => fieldOf(description.item ?? { kind: "value" });
  switch (kind) {
    case "choice":
      return choice(description.choices ?? {}, { ...common, aliases });
    case "text":
      return text(common);
    case "integer":
      return integer(numeric);
    case "number":
      return number(numeric);
    case "quantity":
      return quantity(0, description.units ?? "", { ...numeric, difference });
    case "flag":
      return flag(common);
    case "list":
      return list(item(), common);
    case "dictionary":
      return dictionary(item(), common);
    case "record":
      return record(
        Object.fromEntries(Object.entries(description.fields ?? {}).map(([name, it]) => [name, fieldOf(it)])),
        common,
      );
    default:
      return anyValue(common);
  }
}

/** The field that a description came from, so that the form judges a value by the step's own rules. */
function fieldOf(description: FieldDescription): Field {
  const field = requiredField(description);
  return description.optional
    ? optional(field)
    : { ...field, description: { ...field.description, default: description.default } };
}

export function sentence(message: string): string {
  return message.replace(/^[a-z]+ /, (word) => word[0]!.toUpperCase() + word.slice(1));
}

/** Reads a parameter, or its default if nothing is stored. Of an expression, only the syntax is checked. */
export function read(description: FieldDescription, stored: Stored | undefined): Reading {
  let late = false;
  const field = fieldOf({ ...description, key: undefined, when: undefined });
  try {
    const { values, problems } = new Parameters(stored && [["it", stored]]).resolve(
      { it: field },
      (source) => {
        late = true;
        return void parseExpression(source);
      },
    );
    const isBlank = typeof stored?.value === "string" && stored.value.trim() === "";
    const problem = problems[0] && (isBlank ? "Enter a value." : sentence(problems[0].message));
    return { value: values.it, late, problem: problem ?? "" };
  } catch (error) {
    // Only a default that the step reads in a way of its own can get here.
    if (stored) throw error;
    return { late, problem: "" };
  }
}

/** A value with no units. */
export function bare(value: Value | undefined): Stored | undefined {
  return value === undefined ? undefined : { value, units: null };
}

/** A field's default in the spelling of a file, or `undefined` if it has none. */
export function defaultValue({ kind, default: usual, choices }: FieldDescription): Value | undefined {
  if (usual === undefined) return undefined;
  if (kind === "flag") return usual ? "yes" : "no";
  return (kind === "choice" ? choices?.[String(usual)] : undefined) ?? toValue(usual);
}

/** The text of a value in a field. Nothing, however it is spelled, is blank. */
export function textOf(value: Value | undefined): string {
  return value === undefined || value === null || (value instanceof Map && value.size === 0)
    ? ""
    : str(value);
}

/** Older files hold lists and dictionaries as JSON text, or as blank text when they are empty. */
function unpack(value: Value | undefined): Value {
  if (typeof value !== "string") return value instanceof Tuple ? value.items : (value ?? null);
  if (value.trim() === "") return null;
  try {
    return /^\s*[[{]/.test(value) ? parseJson(value) : value;
  } catch {
    return value;
  }
}

/** The items of a stored list, or `undefined` if it is something else. */
export function asList(value: Value | undefined): readonly Value[] | undefined {
  const unpacked = unpack(value) ?? [];
  return Array.isArray(unpacked) ? unpacked : undefined;
}

/** The entries of a stored dictionary, or `undefined` if it is something else. */
export function asDictionary(value: Value | undefined): Dictionary | undefined {
  const unpacked = unpack(value) ?? new Map();
  return unpacked instanceof Map ? unpacked : undefined;
}

/** A copy with one entry set or, for `undefined`, removed. */
export function withEntry(entries: Dictionary, key: string, value: Value | undefined): Dictionary {
  const copy = new Map(entries);
  if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}

/** A copy in which an entry has another key, and keeps its place. */
export function renamed(entries: Dictionary, from: string, to: string): Dictionary {
  return new Map([...entries].map(([key, value]) => [key === from ? to : key, value]));
}

/** The first of `name1`, `name2` and so on that is free. */
export function freeName(entries: Dictionary, stem: string): string {
  let count = 1;
  while (entries.has(`${stem}${count}`)) count++;
  return `${stem}${count}`;
}
