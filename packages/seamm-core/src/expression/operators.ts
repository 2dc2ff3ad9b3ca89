// Python's operators on values of any type.
import { typeName } from "../values/text.js";
import { isDictionary, Tuple, type Value } from "../values/value.js";
import { Fault } from "./error.js";
import type { Budget } from "./limits.js";
import { asNumeric, calculate, type Numeric } from "./numbers.js";
import { concatenate, isSequence, itemsOf, repeat } from "./sequences.js";
import type { ArithmeticOperator, ComparisonOperator, OrderOperator } from "./syntax.js";

export function isTruthy(value: Value): boolean {
  if (typeof value === "number") return value !== 0;
  if (isDictionary(value)) return value.size > 0;
  if (isSequence(value)) return (value instanceof Tuple ? value.items : value).length > 0;
  return Boolean(value);
}

function mismatch(operator: string, left: Value, right: Value): Fault {
  const problem = `cannot apply ${operator} to ${typeName(left)} and ${typeName(right)}`;
  if (operator === "%" && typeof left === "string")
    return new Fault(`${problem}: format text with an f-string`);
  const hasText = typeof left === "string" || typeof right === "string";
  return new Fault(hasText ? `${problem}: convert with float(), int() or str()` : problem);
}

export function applyArithmetic(
  operator: ArithmeticOperator,
  left: Value,
  right: Value,
  budget: Budget,
): Value {
  const [a, b] = [asNumeric(left), asNumeric(right)];
  if (a !== undefined && b !== undefined) return calculate(operator, a, b);
  if (operator === "+" && isSequence(left) && isSequence(right) && typeName(left) === typeName(right))
    return concatenate(left, right, budget);
  if (operator === "*" && isSequence(left) && typeof b === "bigint") return repeat(left, b, budget);
  if (operator === "*" && isSequence(right) && typeof a === "bigint") return repeat(right, a, budget);
  throw mismatch(operator, left, right);
}

// JavaScript orders a bigint and a number exactly, as Python does.
const ORDERS: Record<OrderOperator, (left: Numeric, right: Numeric) => boolean> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

function areEqual(left: Value, right: Value): boolean {
  if (left === right) return true;
  const [a, b] = [asNumeric(left), asNumeric(right)];
  if (a !== undefined && b !== undefined) return a <= b && a >= b;
  if (isDictionary(left) && isDictionary(right))
    return (
      left.size === right.size &&
      [...left].every(([key, item]) => right.has(key) && areEqual(item, right.get(key)!))
    );
  if (typeof left === "string" || !isSequence(left) || typeName(left) !== typeName(right)) return false;
  const [these, those] = [itemsOf(left), itemsOf(right)];
  return these.length === those.length && these.every((item, index) => areEqual(item, those[index]!));
}

export function areOrdered(operator: OrderOperator, left: Value, right: Value): boolean {
  const [a, b] = [asNumeric(left), asNumeric(right)];
  if (a !== undefined && b !== undefined) return ORDERS[operator](a, b);
  if (!isSequence(left) || typeName(left) !== typeName(right)) throw mismatch(operator, left, right);
  const [these, those] = [itemsOf(left), itemsOf(right)];
  const first = these.findIndex((item, index) => index < those.length && !areEqual(item, those[index]!));
  if (first < 0) return ORDERS[operator](these.length, those.length);
  if (typeof left !== "string") return areOrdered(operator, these[first]!, those[first]!);
  return ORDERS[operator](String(these[first]).codePointAt(0)!, String(those[first]).codePointAt(0)!);
}

function contains(container: Value, item: Value, budget: Budget): boolean {
  if (typeof container !== "string") return itemsOf(container).some((member) => areEqual(item, member));
  if (typeof item !== "string") throw mismatch("in", item, container);
  budget.spendOnSearch(container, item);
  return container.includes(item);
}

export function compare(operator: ComparisonOperator, left: Value, right: Value, budget: Budget): boolean {
  if (operator === "is" || operator === "is not") return (left === right) === (operator === "is");
  budget.spendOn(left);
  budget.spendOn(right);
  if (operator === "==" || operator === "!=") return areEqual(left, right) === (operator === "==");
  if (operator === "in" || operator === "not in")
    return contains(right, left, budget) === (operator === "in");
  return areOrdered(operator, left, right);
}
