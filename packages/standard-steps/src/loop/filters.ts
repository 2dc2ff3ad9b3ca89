import { type Cell, parseBoolean, parseFloatText, str, type TableColumn } from "@seamm-ts/seamm-core";
import type { LoopSettings } from "./parameters.js";
import { glob, regularExpression, type Test } from "./patterns.js";

/** The test of a system's or configuration's name. */
export async function nameTest(rule: string, pattern: string): Promise<Test<string>> {
  if (rule.endsWith("regexp")) return regularExpression(pattern);
  if (rule.endsWith("matches")) return glob(pattern);
  return rule.endsWith("is") ? (name) => name === pattern : () => true;
}

const isEmpty = (cell: Cell): boolean =>
  cell === null || Number.isNaN(cell) || (typeof cell === "string" && cell.trim() === "");

/** The test of a table's cells. An empty cell passes only `is empty` and the tests with a "not" or `!=`. */
export async function cellTest(
  { name, type }: TableColumn,
  { operator, value, secondValue }: LoopSettings,
): Promise<Test<Cell>> {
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
  const matches = async (): Promise<Test<Cell>> => {
    const test = await regularExpression(value);
    return filled((cell) => test(str(cell)));
  };

  const tests: Record<LoopSettings["operator"], () => Test<Cell> | Promise<Test<Cell>>> = {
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
    "does not contain regexp": async () => not(await matches()),
    "is empty": () => isEmpty,
    "is not empty": () => not(isEmpty),
  };
  return tests[operator]();
}
