// The definition of one control variable, in the spelling of Python SEAMM's files.
import {
  type Dictionary,
  messageOf,
  parseBoolean,
  parseFloatText,
  parseInteger,
  splitWords,
  type Value,
} from "@seamm-ts/seamm-core";
import { asList, sentence, textOf } from "./reading.js";

export const TYPES: readonly string[] = ["str", "int", "float", "bool", "file"];
export const COUNTS: readonly string[] = [
  "a single value",
  "an optional value",
  "zero or more values",
  "one or more values",
];

export const NEW_VARIABLE: Dictionary = new Map<string, Value>([
  ["optional", "Yes"],
  ["type", "float"],
  ["nargs", "a single value"],
  ["overwrite", "No"],
  ["default", ""],
  ["choices", []],
  ["help", ""],
]);

/** A definition as text, with the step's defaults for what it leaves out. */
export interface Variable {
  readonly type: string;
  readonly nargs: string;
  /** Whether `nargs` is a number of values, and not one of the usual phrases. */
  readonly isFixed: boolean;
  readonly optional: string;
  readonly overwrite: string;
  readonly default: string;
  readonly choices: readonly string[];
  readonly help: string;
}

export function variableOf(definition: Dictionary): Variable {
  const text = (key: string, usual = ""): string =>
    definition.has(key) ? textOf(definition.get(key)) : usual;
  const among = (words: readonly string[], given: string): string =>
    words.find((word) => word === given.trim().toLowerCase()) ?? given;
  const yesOrNo = (given: string): string =>
    ({ true: "Yes", false: "No" })[String(parseBoolean(given))] ?? given;
  const nargs = among(COUNTS, text("nargs", COUNTS[0])).replace(/(?<=\d) values?$/, "");
  return {
    type: among(TYPES, text("type", "str")),
    nargs,
    isFixed: !COUNTS.includes(nargs),
    optional: yesOrNo(text("optional", "Yes")),
    overwrite: yesOrNo(text("overwrite", "No")),
    default: text("default"),
    choices: asList(definition.get("choices"))?.map(textOf) ?? [text("choices")],
    help: text("help"),
  };
}

/** On a command line, `a-b` and `a_b` are one variable. */
export function nameProblem(name: string, others: readonly string[]): string {
  if (name === "") return "Enter a name.";
  if (/[\s=]/.test(name)) return "A name cannot hold a space or =.";
  const taken = others.find((other) => other.replaceAll("-", "_") === name.replaceAll("-", "_"));
  return taken === undefined ? "" : `${taken} is in use. Choose another name.`;
}

export function quotingProblem(text: string): string {
  try {
    splitWords(text);
    return "";
  } catch (error) {
    return sentence(messageOf(error));
  }
}

function typeProblem(type: string, words: readonly string[]): string {
  const parse = type === "int" ? parseInteger : type === "float" ? parseFloatText : undefined;
  const wrong = parse && words.find((word) => parse(word) === undefined);
  return wrong === undefined ? "" : `${wrong} is not ${type === "int" ? "a whole number" : "a number"}.`;
}

function defaultProblem({ type, nargs, isFixed, default: given }: Variable): string {
  if (given.trim() === "") return "";
  if (!isFixed && !nargs.endsWith("values")) return typeProblem(type, [given]);
  const isText = type === "str" || type === "file";
  if (isText && quotingProblem(given)) return quotingProblem(given);
  const words = isText ? splitWords(given) : given.split(/[\s,[\]"']+/).filter(Boolean);
  const count = parseInteger(nargs);
  return (
    typeProblem(type, words) ||
    (count && Number(count) !== words.length ? `Give ${count} values, or none.` : "")
  );
}

/** What is wrong with each part that the user types, or empty text. */
export function problemsOf(variable: Variable): Record<"nargs" | "default" | "choices", string> {
  const { type, nargs, isFixed, choices } = variable;
  return {
    nargs: isFixed && (parseInteger(nargs) ?? 0n) < 1n ? "Enter a whole number of at least 1." : "",
    default: defaultProblem(variable),
    choices: typeProblem(type, choices),
  };
}
