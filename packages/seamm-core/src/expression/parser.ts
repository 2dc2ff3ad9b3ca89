// Python's grammar for expressions, by recursive descent from the loosest binding to the tightest.
import { FUNCTIONS } from "./builtins.js";
import { Fault } from "./error.js";
import { MAX_NESTING } from "./limits.js";
import { METHODS } from "./methods.js";
import { stringParts } from "./strings.js";
import {
  type ArithmeticOperator,
  type ComparisonOperator,
  constant,
  type Syntax,
  type Trailer,
} from "./syntax.js";
import { Tokens } from "./tokens.js";

function isSingleton(node: Syntax): boolean {
  return node.kind === "constant" && (node.value === null || typeof node.value === "boolean");
}

function requireKnown(kind: string, name: string, known: ReadonlyMap<string, unknown>): void {
  if (!known.has(name))
    throw new Fault(`there is no ${kind} "${name}"; the ${kind}s are ${[...known.keys()].join(", ")}`);
}

class Parser {
  constructor(
    private readonly tokens: Tokens,
    private readonly names: Set<string>,
    private depth: number,
  ) {}

  /** An expression, or a tuple of them, up to and including the closing symbol. */
  group(close: string): Syntax {
    const first = this.expression();
    if (this.tokens.accept(",")) return { kind: "tuple", items: [first, ...this.items(close)] };
    this.tokens.expect(close);
    return first;
  }

  private separated<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.tokens.sees(close)) {
      items.push(item());
      if (!this.tokens.accept(",")) break;
    }
    this.tokens.expect(close);
    return items;
  }

  private items(close: string): Syntax[] {
    return this.separated(close, () => this.expression());
  }

  private nested(parse: () => Syntax): Syntax {
    if (++this.depth > MAX_NESTING) throw new Fault(`it is nested more than ${MAX_NESTING} levels deep`);
    const node = parse();
    this.depth--;
    return node;
  }

  private expression(): Syntax {
    return this.nested(() => {
      const yes = this.disjunction();
      if (!this.tokens.accept("if")) return yes;
      const test = this.disjunction();
      this.tokens.expect("else");
      return { kind: "conditional", test, yes, no: this.expression() };
    });
  }

  private disjunction(): Syntax {
    return this.logical("or", () => this.logical("and", () => this.negation()));
  }

  private logical(kind: "and" | "or", operand: () => Syntax): Syntax {
    const items = [operand()];
    while (this.tokens.accept(kind)) items.push(operand());
    return items.length === 1 ? items[0]! : { kind, items };
  }

  private negation(): Syntax {
    if (!this.tokens.accept("not")) return this.comparison();
    return { kind: "unary", operator: "not", operand: this.nested(() => this.negation()) };
  }

  private comparisonOperator(): ComparisonOperator | undefined {
    if (this.tokens.accept("is")) return this.tokens.accept("not") ? "is not" : "is";
    if (!this.tokens.accept("not")) return this.tokens.accept("<", "<=", ">", ">=", "==", "!=", "in");
    this.tokens.expect("in");
    return "not in";
  }

  private comparison(): Syntax {
    const first = this.sum();
    const rest: [ComparisonOperator, Syntax][] = [];
    for (let operator = this.comparisonOperator(); operator; operator = this.comparisonOperator()) {
      const right = this.sum();
      if (operator.startsWith("is") && !isSingleton(right) && !isSingleton(rest.at(-1)?.[1] ?? first))
        throw new Fault('"is" works only with None, True and False: compare values with == or !=');
      rest.push([operator, right]);
    }
    return rest.length === 0 ? first : { kind: "comparison", first, rest };
  }

  private sum(): Syntax {
    return this.arithmetic(["+", "-"], () => this.arithmetic(["*", "/", "//", "%"], () => this.factor()));
  }

  private arithmetic(operators: readonly ArithmeticOperator[], operand: () => Syntax): Syntax {
    const first = operand();
    const rest: [ArithmeticOperator, Syntax][] = [];
    while (this.tokens.sees(...operators)) rest.push([this.tokens.accept(...operators)!, operand()]);
    return rest.length === 0 ? first : { kind: "arithmetic", first, rest };
  }

  private factor(): Syntax {
    const operator = this.tokens.accept("+", "-");
    if (operator) return { kind: "unary", operator, operand: this.nested(() => this.factor()) };
    const first = this.access();
    if (!this.tokens.accept("**")) return first;
    return { kind: "arithmetic", first, rest: [["**", this.nested(() => this.factor())]] };
  }

  private access(): Syntax {
    const target = this.atom();
    const trailers: Trailer[] = [];
    while (this.tokens.sees(".", "["))
      trailers.push(this.tokens.next().text === "." ? this.member() : this.subscript());
    if (this.tokens.sees("("))
      throw new Fault('only a function can be called: is an operator missing before "("?');
    return trailers.length === 0 ? target : { kind: "access", target, trailers };
  }

  private member(): Trailer {
    if (this.tokens.peek().kind !== "name") throw this.tokens.unexpected('a name after "."');
    const name = this.tokens.next().text;
    if (name.startsWith("__")) throw new Fault(`special attributes such as "${name}" are not available`);
    if (!this.tokens.accept("(")) return { kind: "attribute", name };
    requireKnown("method", name, METHODS);
    return { kind: "method", name, items: this.items(")") };
  }

  private subscript(): Trailer {
    if (this.tokens.sees("]")) throw this.tokens.unexpected("an index");
    const bounds: Syntax[] = [];
    do bounds.push(this.tokens.sees(":", "]") ? constant(null) : this.expression());
    while (bounds.length < 3 && this.tokens.accept(":"));
    this.tokens.expect("]");
    return bounds.length === 1 ? { kind: "index", index: bounds[0]! } : { kind: "slice", bounds };
  }

  private atom(): Syntax {
    const token = this.tokens.peek();
    if (token.kind === "string") return this.text();
    if (token.kind === "name") return this.named(this.tokens.next().text);
    if (token.kind === "number") {
      this.tokens.next();
      return constant(token.value);
    }
    const word = this.tokens.accept("None", "True", "False");
    if (word) return constant(word === "None" ? null : word === "True");
    if (this.tokens.accept("("))
      return this.tokens.accept(")") ? { kind: "tuple", items: [] } : this.group(")");
    if (this.tokens.accept("[")) return { kind: "list", items: this.items("]") };
    if (this.tokens.accept("{")) return { kind: "dict", entries: this.separated("}", () => this.entry()) };
    throw this.tokens.unexpected("a value");
  }

  private named(name: string): Syntax {
    if (this.tokens.accept("(")) {
      requireKnown("function", name, FUNCTIONS);
      return { kind: "call", name, items: this.items(")") };
    }
    this.names.add(name);
    return { kind: "variable", name };
  }

  private entry(): [Syntax, Syntax] {
    const key = this.expression();
    if (key.kind === "variable" && this.tokens.sees("}"))
      throw new Fault(
        `braces do not mark a variable: write $${key.name}, or within text =f"run_{${key.name}}"`,
      );
    if (this.tokens.sees(",", "}")) throw new Fault("sets are not supported: write a list, [a, b]");
    this.tokens.expect(":");
    return [key, this.expression()];
  }

  /** String literals side by side are one. */
  private text(): Syntax {
    const items: Syntax[] = [];
    const field = (source: string): Syntax =>
      new Parser(new Tokens(source), this.names, this.depth).group("");
    for (let token = this.tokens.peek(); token.kind === "string"; token = this.tokens.peek()) {
      items.push(...stringParts(token.prefix, token.body, field));
      this.tokens.next();
    }
    return { kind: "text", items };
  }
}

/** Reads an expression without its prefix, and lists its variables in order of first use. */
export function parse(text: string): { tree: Syntax; names: string[] } {
  const names = new Set<string>();
  const tree = new Parser(new Tokens(text), names, 0).group("");
  return { tree, names: [...names] };
}
