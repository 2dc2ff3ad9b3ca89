// The `$` and `=` expressions of flowcharts: a subset of Python, with no route to the host.
import type { Value } from "../values/value.js";
import { ExpressionError, Fault } from "./error.js";
import { evaluate } from "./evaluate.js";
import { MAX_SOURCE_LENGTH } from "./limits.js";
import { parse } from "./parser.js";

export { ExpressionError };

/** An expression that has been read, and can be evaluated any number of times. */
export interface Expression {
  /** Its text, with the `$` or `=`. */
  readonly source: string;
  /** The variables that it mentions, in order of first use. Functions that it calls are not among them. */
  readonly names: readonly string[];
  /** Its value. `lookup` gives `undefined` for a variable that is not set. Throws an {@link ExpressionError}. */
  evaluate(lookup: (name: string) => Value | undefined): Value;
}

const CACHE_SIZE = 1000;
const cache = new Map<string, Expression>();

/** Whether a value is an expression: text that starts with `$` or `=`, other than the operator `==`. */
export function isExpression(value: Value): value is string {
  return typeof value === "string" && value !== "==" && (value.startsWith("$") || value.startsWith("="));
}

function quoting<Result>(source: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new ExpressionError(source, error.message, error.cause === undefined ? {} : { cause: error.cause });
  }
}

function createExpression(source: string): Expression {
  if (!isExpression(source)) throw new ExpressionError(source, "it must be $ or = and then what to evaluate");
  if (source.length > MAX_SOURCE_LENGTH)
    throw new ExpressionError(source, `it is longer than ${MAX_SOURCE_LENGTH} characters`);
  const { tree, names } = quoting(source, () => parse(source.slice(1)));
  return Object.freeze<Expression>({
    source,
    names: Object.freeze(names),
    evaluate: (lookup) => quoting(source, () => evaluate(tree, lookup)),
  });
}

/** Reads an expression, given with its `$` or `=`. Throws an {@link ExpressionError} if it is not valid. */
export function parseExpression(text: string): Expression {
  let expression = cache.get(text);
  if (!expression) {
    expression = createExpression(text);
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(text, expression);
  }
  return expression;
}
