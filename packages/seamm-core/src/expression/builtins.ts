// The functions that an expression can call.
import { parseFloatText, parseInteger, repr, str } from "../values/text.js";
import type { Value } from "../values/value.js";
import { Fault, shorten } from "./error.js";
import { magnitude } from "./exact.js";
import type { Budget } from "./limits.js";
import { requireInteger, requireNumeric, round, toFloat, truncate } from "./numbers.js";
import { applyArithmetic, areOrdered, isTruthy } from "./operators.js";
import { isSequence, itemsOf } from "./sequences.js";

/** The fewest and most arguments that something takes. */
export type Arity = readonly [fewest: number, most: number];

type Builtin = readonly [Arity, (values: readonly Value[], budget: Budget) => Value];

export function checkArity(name: string, [fewest, most]: Arity, count: number): void {
  if (count >= fewest && count <= most) return;
  const bound = count < fewest ? fewest : most;
  const kind = fewest === most ? "" : count < fewest ? "at least " : "at most ";
  throw new Fault(`${name}() takes ${kind}${bound} argument${bound === 1 ? "" : "s"}, not ${count}`);
}

function withoutSeparators(text: string): string {
  return text.replace(/(?<=\d)_(?=\d)/g, "");
}

function toInt(value: Value): bigint {
  if (typeof value !== "string") return truncate(requireNumeric(value, "the argument of int()"));
  const number = parseInteger(withoutSeparators(value));
  if (number !== undefined) return number;
  const advice = parseFloatText(value) === undefined ? "" : ": write int(float(...))";
  throw new Fault(`cannot read ${shorten(repr(value))} as an int${advice}`);
}

function toFloatValue(value: Value): number {
  if (typeof value !== "string") return toFloat(requireNumeric(value, "the argument of float()"));
  const text = withoutSeparators(value).trim();
  if (/^[+-]?nan$/i.test(text)) return Number.NaN;
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  const number = parseFloatText(text);
  if (number === undefined) throw new Fault(`cannot read ${shorten(repr(value))} as a float`);
  return number;
}

function absolute(value: Value): Value {
  const number = requireNumeric(value, "the argument of abs()");
  return typeof number === "bigint" ? magnitude(number) : Math.abs(number);
}

function rounded([value, decimals = null]: readonly Value[]): Value {
  const places = decimals === null ? undefined : requireInteger(decimals, "the number of decimals");
  return round(requireNumeric(value!, "the argument of round()"), places);
}

function extreme(name: string, operator: "<" | ">"): Builtin[1] {
  return (values, budget) => {
    const items = values.length === 1 ? itemsOf(values[0]!) : values;
    if (items.length === 0) throw new Fault(`${name}() of an empty sequence has no value`);
    return items.reduce((best, item) => {
      // The best so far is read again by every comparison.
      if (isSequence(best)) budget.spendOn(best);
      return areOrdered(operator, item, best) ? item : best;
    });
  };
}

function sum([items, start = 0n]: readonly Value[], budget: Budget): Value {
  if (typeof start === "string") throw new Fault("sum() cannot add text: write ''.join(...)");
  return itemsOf(items!).reduce((total, item) => applyArithmetic("+", total, item, budget), start);
}

export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ["abs", [[1, 1], ([value]) => absolute(value!)]],
  ["bool", [[0, 1], ([value = false]) => isTruthy(value)]],
  ["float", [[0, 1], ([value = 0]) => toFloatValue(value)]],
  ["int", [[0, 1], ([value = 0n]) => toInt(value)]],
  ["len", [[1, 1], ([value]) => BigInt(itemsOf(value!).length)]],
  ["max", [[1, Infinity], extreme("max", ">")]],
  ["min", [[1, Infinity], extreme("min", "<")]],
  ["round", [[1, 2], rounded]],
  ["str", [[0, 1], ([value = ""]) => str(value)]],
  ["sum", [[1, 2], sum]],
]);

/** Calls one of {@link FUNCTIONS}. */
export function callFunction(name: string, values: readonly Value[], budget: Budget): Value {
  const [arity, call] = FUNCTIONS.get(name)!;
  checkArity(name, arity, values.length);
  // The length of a list, however long, is known without reading it.
  for (const value of values) if (name !== "len" || !Array.isArray(value)) budget.spendOn(value);
  const result = call(values, budget);
  budget.spendOn(result);
  return result;
}
