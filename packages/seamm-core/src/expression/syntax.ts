// The tree of an expression. Chains are flat, so its depth is only that of the brackets.
import type { Value } from "../values/value.js";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "//" | "%" | "**";
export type OrderOperator = "<" | "<=" | ">" | ">=";
export type ComparisonOperator = OrderOperator | "==" | "!=" | "in" | "not in" | "is" | "is not";

export type Chain<Operator> = readonly (readonly [Operator, Syntax])[];

/** What follows a value: `.name`, `.name(...)`, `[index]` or `[start:stop:step]`. */
export type Trailer =
  | { readonly kind: "attribute"; readonly name: string }
  | { readonly kind: "method"; readonly name: string; readonly items: readonly Syntax[] }
  | { readonly kind: "index"; readonly index: Syntax }
  | { readonly kind: "slice"; readonly bounds: readonly Syntax[] };

export type Syntax =
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "list" | "tuple" | "text" | "and" | "or"; readonly items: readonly Syntax[] }
  | { readonly kind: "dict"; readonly entries: readonly (readonly [Syntax, Syntax])[] }
  | {
      readonly kind: "field";
      readonly value: Syntax;
      readonly conversion?: "r" | "s";
      readonly format: Syntax;
    }
  | { readonly kind: "unary"; readonly operator: "+" | "-" | "not"; readonly operand: Syntax }
  | { readonly kind: "arithmetic"; readonly first: Syntax; readonly rest: Chain<ArithmeticOperator> }
  | { readonly kind: "comparison"; readonly first: Syntax; readonly rest: Chain<ComparisonOperator> }
  | { readonly kind: "conditional"; readonly test: Syntax; readonly yes: Syntax; readonly no: Syntax }
  | { readonly kind: "call"; readonly name: string; readonly items: readonly Syntax[] }
  | { readonly kind: "access"; readonly target: Syntax; readonly trailers: readonly Trailer[] };

export function constant(value: Value): Syntax {
  return { kind: "constant", value };
}
