import {
  choice,
  type Field,
  flag,
  integer,
  list,
  type OutputOf,
  parseBoolean,
  parseFloatText,
  parseInteger,
  quoteWord,
  record,
  splitWords,
  str,
  text,
  unknownWord,
  type Value,
} from "@seamm-ts/seamm-core";

type Scalar = string | number | boolean;

const toText = (input: Scalar): string => (typeof input === "boolean" ? str(input) : String(input));

/** Python's step compares these two with "Yes" and "No" exactly. */
function yesOrNo(defaultValue: boolean, help: string): Field<boolean, boolean> {
  return {
    ...flag({ default: defaultValue, help }),
    encode: (yes) => ({ value: yes ? "Yes" : "No", units: null }),
  };
}

const COUNTS = {
  "a single value": [1, 1],
  "an optional value": [0, 1],
  "zero or more values": [0, Infinity],
  "one or more values": [1, Infinity],
} as const;

const count = integer({
  default: "a single value",
  words: Object.keys(COUNTS) as (keyof typeof COUNTS)[],
  min: 1,
  help: "How many values it takes.",
});

/** The definition of one control parameter. */
export const variableField = record({
  optional: yesOrNo(true, "Whether it is given as --name. Otherwise it is positional."),
  type: choice(["str", "int", "float", "bool", "file"], { help: "The type of its values." }),
  nargs: {
    ...count,
    decode: (value, reading) =>
      count.decode(typeof value === "string" ? value.replace(/(?<=\d) values?$/, "") : value, reading),
  } satisfies typeof count,
  overwrite: yesOrNo(false, "Whether it replaces a variable that exists already."),
  default: {
    ...text({ help: "Its value when it is not given. Blank for none." }),
    encode: (input: Scalar | readonly Scalar[]) => ({
      value:
        typeof input === "object" ? input.map((item) => quoteWord(toText(item))).join(" ") : toText(input),
      units: null,
    }),
  },
  choices: list(text() as Field<string, Scalar>, { help: "The values allowed. Empty for any." }),
  help: text({ help: "Its line in --help." }),
});

export type Definition = OutputOf<typeof variableField>;

/** A control parameter: what it is called, and how text becomes its value. */
export class Variable {
  /** The name of the job's variable. */
  readonly identifier: string;
  readonly min: number;
  readonly max: number;
  readonly isList: boolean;

  constructor(
    readonly name: string,
    readonly definition: Definition,
  ) {
    const { nargs } = definition;
    this.identifier = toIdentifier(name);
    [this.min, this.max] = typeof nargs === "number" ? [nargs, nargs] : COUNTS[nargs];
    this.isList = typeof nargs === "number" || this.max > 1;
  }

  /** As a user writes it: `--T`, or `SMILES` if it is positional. */
  get label(): string {
    return this.definition.optional ? `--${this.name}` : this.name;
  }

  /** Whether `--name` alone means yes. */
  get isSwitch(): boolean {
    return this.definition.type === "bool" && !this.isList && this.definition.optional;
  }

  /** The value of the words that a user gave. Throws if their number, type or choice is wrong. */
  read(words: readonly string[]): Value {
    const { choices } = this.definition;
    const allowed = choices.map((word) => this.convert(word));
    const stranger =
      choices.length > 0 ? words.find((word) => !allowed.includes(this.convert(word))) : undefined;
    if (stranger !== undefined) throw new Error(unknownWord("choice", stranger, choices));
    return this.#value(words);
  }

  /** `undefined` if it has none. Throws if it is not of the parameter's type. */
  defaultValue(): Value | undefined {
    const { default: given, type } = this.definition;
    if (given.trim() !== "")
      return this.#value(
        this.isList && this.#isText && given !== "[]" ? splitWords(given) : this.split(given),
      );
    if (this.isList) return this.min === 0 ? [] : undefined;
    return type === "bool" ? false : undefined;
  }

  /** The words of a value in a file or the environment. A list is `[a, b]`, `a, b` or `a b`. */
  split(given: string): string[] {
    if (!this.isList) return [given];
    const trimmed = given.trim();
    if (trimmed.startsWith("[") && !trimmed.includes("]")) throw new Error('the list lacks its closing "]"');
    const isQuoted = trimmed.startsWith('"[') && trimmed.endsWith(']"') && trimmed.includes(",");
    return splitBrackets(isQuoted ? trimmed.slice(1, -1) : trimmed) ?? splitItems(given);
  }

  /** The words of `--name=text`. The shell has done its splitting already, so text stays whole. */
  splitAttached(given: string): string[] {
    return this.#isText ? [given] : this.split(given);
  }

  get #isText(): boolean {
    return this.definition.type === "str" || this.definition.type === "file";
  }

  convert(word: string): Value {
    const { type } = this.definition;
    if (type === "str" || type === "file") return word;
    const value = { int: parseInteger, float: parseFloatText, bool: parseBoolean }[type](word);
    if (value !== undefined && (typeof value !== "number" || Number.isFinite(value))) return value;
    const wanted = { int: "a whole number", float: "a number", bool: "yes or no" }[type];
    throw new Error(
      `expected ${wanted}, not "${word}"${/^\s*-?\d+,\d+\s*$/.test(word) ? " (the decimal mark is a point)" : ""}`,
    );
  }

  #value(words: readonly string[]): Value {
    if (words.length < Math.max(this.min, this.isList ? 0 : 1) || words.length > this.max) {
      const { nargs } = this.definition;
      throw new Error(
        `expected ${typeof nargs === "number" ? `${nargs} values` : nargs}, and got ${words.length || "none"}`,
      );
    }
    return this.isList ? words.map((word) => this.convert(word)) : this.convert(words[0]!);
  }
}

export function toIdentifier(name: string): string {
  return name.replaceAll("-", "_");
}

export function unquote(word: string): string {
  return /^(["'])(.*)\1$/s.exec(word)?.[2] ?? word;
}

/** Items that spaces divide, with or without a comma before them. A backslash is plain text, as in `C/C=C\C`. */
function splitItems(given: string): string[] {
  return [...given.matchAll(/"([^"]*)",?|'([^']*)',?|(\S+)/g)].flatMap(
    ([, double, single, bare]) => double ?? single ?? (bare!.replace(/,$/, "") || []),
  );
}

/** The items of `[a, "b, c"]`, or `undefined` if the text is not one list, as `[Na+] [Cl-]` is not. */
function splitBrackets(given: string): string[] | undefined {
  if (!given.startsWith("[") || !given.endsWith("]")) return undefined;
  const items = [""];
  let [depth, quote, isBlank] = [0, "", true];
  for (const character of given.slice(1, -1)) {
    if (quote) quote = character === quote ? "" : quote;
    else if (/["']/.test(character) && isBlank) quote = character;
    else if (character === "[") depth++;
    else if (character === "]" && --depth < 0) return undefined;
    const ends = character === "," && !quote && depth === 0;
    if (ends) items.push("");
    else items[items.length - 1] += character;
    isBlank = ends || (isBlank && character.trim() === "");
  }
  if (items.length === 1) return splitItems(items[0]!);
  if (items.at(-1)?.trim() === "") items.pop();
  return items.map((item) => unquote(item.trim()));
}
