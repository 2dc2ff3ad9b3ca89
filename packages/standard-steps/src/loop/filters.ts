import {
  type Cell,
  messageOf,
  parseBoolean,
  parseFloatText,
  str,
  type TableColumn,
} from "@seamm-ts/seamm-core";
import type { LoopSettings } from "./parameters.js";

export type Test<T> = (value: T) => boolean;

/** A regular expression as Python spells it, which may match anywhere in a text. */
export function regularExpression(source: string): Test<string> {
  const [, ignoreCase, rest = ""] = /^(\(\?i\))?(.*)$/s.exec(source)!;
  const translated = rest.replace(
    /\\.|\(\?P</gs,
    (part) => ({ "\\A": "^", "\\Z": "$", "(?P<": "(?<" })[part] ?? part,
  );
  try {
    const pattern = new RegExp(translated, ignoreCase ? "i" : "");
    return (text) => pattern.test(text);
  } catch (error) {
    throw new Error(`"${source}" is not a regular expression: ${messageOf(error).replace(/^.*: /, "")}`);
  }
}

/** A pattern with `*`, `?` and `[…]`, which must match a whole text. */
function glob(pattern: string): Test<string> {
  const parts = pattern.split("*").map((part) =>
    part.replace(/\[(!?)(\]?[^\]]*)\]|[^\w\s]/g, (whole, not?: string, set?: string) => {
      if (set) return `[${not ? "^" : ""}${set.replace(/[\\\]^]/g, "\\$&")}]`;
      return whole === "?" ? "." : whole.replace(/[^\w\s]/g, "\\$&");
    }),
  );
  // Each middle part takes its first match and keeps it, so that many stars cannot make the search explode.
  const middle = parts.slice(1, -1).map((part, index) => `(?=(.*?${part}))\\${index + 1}`);
  const expression = new RegExp(
    `^${parts[0]}${parts.length > 1 ? `(?:${middle.join("(?:)")}).*${parts.at(-1)}` : ""}$`,
    "s",
  );
  return (text) => expression.test(text);
}

/** The test of a system's or configuration's name. */
export function nameTest(rule: string, pattern: string): Test<string> {
  if (rule.endsWith("regexp")) return regularExpression(pattern);
  if (rule.endsWith("matches")) return glob(pattern);
  return rule.endsWith("is") ? (name) => name === pattern : () => true;
}

const isEmpty = (cell: Cell): boolean =>
  cell === null || Number.isNaN(cell) || (typeof cell === "string" && cell.trim() === "");

/** The test of a table's cells. An empty cell passes only `is empty` and the tests with a "not" or `!=`. */
export function cellTest(
  { name, type }: TableColumn,
  { operator, value, secondValue }: LoopSettings,
): Test<Cell> {
  const read = (text: string): string | number | boolean => {
    const parsed = type === "string" ? text : type === "boolean" ? parseBoolean(text) : parseFloatText(text);
    if (parsed === undefined)
      throw new Error(`the ${type} column "${name}" cannot be compared with "${text}"`);
    return parsed;
  };
  const filled =
    (test: Test<Exclude<Cell, null>>): Test<Cell> =>
    (cell) =>
      !isEmpty(cell) && test(cell!);
  const compared = (
    text: string,
    test: (cell: Exclude<Cell, null>, other: Exclude<Cell, null>) => boolean,
  ): Test<Cell> => {
    const other = read(text);
    return filled((cell) => test(cell, other));
  };
  const not =
    (test: Test<Cell>): Test<Cell> =>
    (cell) =>
      !test(cell);
  const equals = (): Test<Cell> => (value === "" ? isEmpty : compared(value, (a, b) => a >= b && a <= b));
  const contains = (): Test<Cell> => filled((cell) => str(cell).includes(value));
  const matches = (): Test<Cell> => {
    const test = regularExpression(value);
    return filled((cell) => test(str(cell)));
  };

  const tests: Record<LoopSettings["operator"], () => Test<Cell>> = {
    "==": equals,
    "!=": () => not(equals()),
    ">": () => compared(value, (a, b) => a > b),
    ">=": () => compared(value, (a, b) => a >= b),
    "<": () => compared(value, (a, b) => a < b),
    "<=": () => compared(value, (a, b) => a <= b),
    between() {
      const [low, high] = [read(value), read(secondValue)].sort((a, b) => (a < b ? -1 : 1));
      return filled((cell) => cell >= low! && cell <= high!);
    },
    contains,
    "does not contain": () => not(contains()),
    "contains regexp": matches,
    "does not contain regexp": () => not(matches()),
    "is empty": () => isEmpty,
    "is not empty": () => not(isEmpty),
  };
  return tests[operator]();
}
