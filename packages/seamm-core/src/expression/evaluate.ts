// Evaluates a tree. A user's names are only ever keys of a Map, so none reaches a JavaScript property.
import { repr, str, typeName } from "../values/text.js";
import { isDictionary, Tuple, type Value, View } from "../values/value.js";
import { callFunction } from "./builtins.js";
import { Fault } from "./error.js";
import { formatValue } from "./format.js";
import { Budget } from "./limits.js";
import { callMethod } from "./methods.js";
import { requireNumeric } from "./numbers.js";
import { applyArithmetic, compare, isTruthy } from "./operators.js";
import { itemAt, slice } from "./sequences.js";
import type { Chain, ComparisonOperator, Syntax, Trailer } from "./syntax.js";

/** Gives a variable's value, or `undefined` if there is no such variable. */
export type Lookup = (name: string) => Value | undefined;

const UNDEFINED_ADVICE = new Map([
  ["math", "there are no modules, so write a root as x**0.5"],
  ["true", "write True"],
  ["false", "write False"],
  ["null", "write None"],
]);

function attributeOf(target: Value, name: string): Value {
  const problem = `${typeName(target)} has no attribute "${name}"`;
  if (!(target instanceof View))
    throw new Fault(isDictionary(target) ? `${problem}: write ['${name}'] for a key` : problem);
  const read = target.attributes.get(name);
  if (!read) throw new Fault(`${problem}; it has ${[...target.attributes.keys()].join(", ") || "none"}`);
  try {
    return read();
  } catch (cause) {
    throw new Fault(`cannot get "${name}": ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

class Evaluation {
  private readonly budget = new Budget();

  constructor(private readonly lookup: Lookup) {}

  value(node: Syntax): Value {
    switch (node.kind) {
      case "constant":
        return node.value;
      case "variable":
        return this.variable(node.name);
      case "list":
        return this.paid(this.values(node.items));
      case "tuple":
        return this.paid(new Tuple(this.values(node.items)));
      case "dict":
        return this.paid(new Map(node.entries.map(([key, item]) => [this.key(key), this.value(item)])));
      case "text":
        return node.items.map((item) => str(this.paid(this.value(item)))).join("");
      case "field": {
        const value = this.paid(this.value(node.value));
        const converted =
          node.conversion === "r" ? repr(value) : node.conversion === "s" ? str(value) : value;
        return formatValue(converted, str(this.value(node.format)), this.budget);
      }
      case "and":
      case "or":
        return this.logical(node.items, node.kind === "or");
      case "unary": {
        const operand = this.value(node.operand);
        if (node.operator === "not") return !isTruthy(operand);
        const number = requireNumeric(operand, `what follows "${node.operator}"`);
        return node.operator === "-" ? -number : number;
      }
      case "arithmetic":
        return node.rest.reduce(
          (left, [operator, right]) => applyArithmetic(operator, left, this.value(right), this.budget),
          this.value(node.first),
        );
      case "comparison":
        return this.comparison(node.first, node.rest);
      case "conditional":
        return this.value(isTruthy(this.value(node.test)) ? node.yes : node.no);
      case "call":
        if (this.lookup(node.name) !== undefined)
          throw new Fault(
            `the variable "${node.name}" hides the function ${node.name}(): rename the variable`,
          );
        return callFunction(node.name, this.values(node.items), this.budget);
      case "access":
        return node.trailers.reduce(
          (target, trailer) => this.follow(target, trailer),
          this.value(node.target),
        );
    }
  }

  private values(nodes: readonly Syntax[]): Value[] {
    return nodes.map((node) => this.value(node));
  }

  private paid(value: Value): Value {
    this.budget.spendOn(value);
    return value;
  }

  private variable(name: string): Value {
    const value = this.lookup(name);
    if (value !== undefined) return value;
    const advice =
      UNDEFINED_ADVICE.get(name) ?? "set it in an earlier step, or put it in quotes if it is text";
    throw new Fault(`the variable "${name}" is not defined: ${advice}`);
  }

  private key(node: Syntax): string {
    const key = this.value(node);
    if (typeof key !== "string") throw new Fault(`the keys of a dict must be text, not ${typeName(key)}`);
    return key;
  }

  private logical(operands: readonly Syntax[], stopsAt: boolean): Value {
    let value: Value = null;
    for (const operand of operands) {
      value = this.value(operand);
      if (isTruthy(value) === stopsAt) break;
    }
    return value;
  }

  private comparison(first: Syntax, rest: Chain<ComparisonOperator>): boolean {
    let left = this.value(first);
    for (const [operator, operand] of rest) {
      const right = this.value(operand);
      if (!compare(operator, left, right, this.budget)) return false;
      left = right;
    }
    return true;
  }

  private follow(target: Value, trailer: Trailer): Value {
    switch (trailer.kind) {
      case "attribute":
        return attributeOf(target, trailer.name);
      case "method":
        return callMethod(target, trailer.name, this.values(trailer.items), this.budget);
      case "index":
        return itemAt(target, this.value(trailer.index), this.budget);
      case "slice":
        return slice(target, this.values(trailer.bounds), this.budget);
    }
  }
}

export function evaluate(tree: Syntax, lookup: Lookup): Value {
  return new Evaluation(lookup).value(tree);
}
