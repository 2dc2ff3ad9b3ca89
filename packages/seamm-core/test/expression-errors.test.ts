import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ExpressionError, isExpression, parseExpression } from "../src/expression/index.js";
import { type Value, View } from "../src/values/value.js";

function noSystem(): never {
  throw new Error("there is no system yet");
}

const system = new View("System", new Map([["name", () => "water"]]));
const variables = new Map<string, Value>([
  ["x", 2n],
  ["max", 7n],
  ["_row", new Map([["SMILES", "CCO"]])],
  ["_system_db", new View("SystemDB", new Map([["system", () => system]]))],
  ["empty", new View("SystemDB", new Map([["system", noSystem]]))],
]);

function evaluate(source: string): Value {
  return parseExpression(source).evaluate((name) => variables.get(name));
}

function expectRefusal(source: string, message: string): void {
  expect(() => evaluate(source)).toThrow(ExpressionError);
  expect(() => evaluate(source)).toThrow(message);
}

describe("expressions in a flowchart", () => {
  test("start with $ or =", () => {
    const values: Value[] = ["$x", "=1", "==", "run_$x", " $x", "", 1n, null];
    expect(values.filter(isExpression)).toEqual(["$x", "=1"]);
    expect([evaluate("$x"), evaluate("= x")]).toEqual([2n, 2n]);
  });

  test("list their variables, without functions, attributes or text", () => {
    const expression = parseExpression("=round(a.b, n) if min else f'{c:{w}} d'.upper() + a");
    expect(expression.names).toEqual(["a", "n", "min", "c", "w"]);
    expect(parseExpression(expression.source)).toBe(expression);
  });

  test("read the attributes of a view, and a variable named like a function", () => {
    expect(evaluate("$_system_db.system.name")).toBe("water");
    expect(evaluate("=min(max, 9)")).toBe(7n);
  });

  test("can be long", () => {
    expect(evaluate(`=${"1+".repeat(4999)}1`)).toBe(5000n);
    expect(evaluate(`='a'${"[0]".repeat(3000)}`)).toBe("a");
    expect(evaluate(`=${"(".repeat(99)}1${")".repeat(99)}`)).toBe(1n);
  });
});

describe("errors", () => {
  test.each([
    ["$y", 'in the expression `$y`: the variable "y" is not defined'],
    [`$\{x}`, "braces do not mark a variable: write $x"],
    ["$x*$x", "write $x*x, not $x*$x"],
    ["x", "it must be $ or ="],
    ["$", "expected a value, but the expression ends"],
    ["=(1", 'expected ")"'],
    ["=2 K", "expected an operator or the end, but found K"],
    ["=2(x)", "is an operator missing"],
    ["=x^2", "write a power with **"],
    ["=010", "cannot start with 0"],
    ["='a", "is never closed"],
    ["='C:\\Users'", "use a raw string"],
    ["=math.pi", "there are no modules"],
    ["=sqrt(2)", 'there is no function "sqrt"; the functions are abs,'],
    ["=max(1, 2)", 'the variable "max" hides the function'],
    ["=round(x, ndigits=1)", "give arguments by position"],
    ["=abs()", "abs() takes 1 argument, not 0"],
    ["=min([])", "empty sequence"],
    ["=x is 2", "compare values with =="],
    ["=1/0", "division by zero"],
    ["=1.0%-0.0", "division by zero"],
    ["=0**-1", "division by zero"],
    ["=(-8)**0.5", "is complex"],
    ["=10.0**400", "too large for a float"],
    ["=10**400+0.0", "too large for a float"],
    ["='1'+1", "cannot apply + to str and int: convert with"],
    ["='1'<2", "cannot apply < to str and int"],
    ["='%d'%1", "f-string"],
    ["=int('1.5')", "write int(float(...))"],
    ["=float('1,5')", "cannot read '1,5' as a float"],
    ["=round(float('nan'))", "cannot convert nan to an int"],
    ["=[1][1]", "index 1 is out of range for a list of length 1"],
    ["=[1][0.0]", "an index must be an int, not float"],
    ["=[1][::0]", "cannot be zero"],
    ["$_row['smiles']", "there is no key 'smiles'; the keys are ['SMILES']"],
    ["$_row.SMILES", "write ['SMILES'] for a key"],
    ["$_system_db.systm", 'SystemDB has no attribute "systm"; it has system'],
    ["$empty.system", 'cannot get "system": there is no system yet'],
    ["={1: 2}", "the keys of a dict must be text"],
    ["={1, 2}", "sets are not supported"],
    ["=x.upper()", "must be text, not int"],
    ["=f'{1.5:d}'", "the format 'd' does not suit this float"],
    ["=f'{x:q}'", "cannot read the format 'q'"],
    ["=f'{x'", "is never closed"],
    ["=f'}'", "a lone }"],
  ])("%s", expectRefusal);
});

describe("there is no route to the host", () => {
  test.each([
    ["=__import__('os')", 'there is no function "__import__"'],
    ["=eval('1')", 'there is no function "eval"'],
    ["=''.__class__", "special attributes"],
    ["=f'{x.__proto__}'", "special attributes"],
    ["=''.constructor", 'str has no attribute "constructor"'],
    ["=''.constructor('1')", 'there is no method "constructor"'],
    ["=[].length", "has no attribute"],
    ["=[]['constructor']", "an index must be an int"],
    ["=_row['__proto__']", "there is no key"],
    ["=_system_db.attributes", "has no attribute"],
    ["=_system_db['attributes']", "cannot index"],
    ["=globalThis", "is not defined"],
    ["=lambda: 1", "lambda is not supported"],
    ["=[y for y in 'ab']", "comprehensions are not supported"],
    ["=(y := 1)", "cannot assign"],
  ])("%s", expectRefusal);
});

describe("limits", () => {
  test.each([
    ["=9**9**9", "more than 4300 digits"],
    ["=10**4000*10**4000", "more than 4300 digits"],
    ["='a'*10**10", "too large"],
    ["=[0]*10**400", "too large"],
    ["=[[[0]*999]*999]*999", "too large"],
    ["=[10**4000]*10**6", "too large"],
    ["=f'{1:99999999999}'", "too large"],
    ["=f'{1.0:.99999999f}'", "a precision can be at most 1000"],
    ["='1'.zfill(10**10)", "too large"],
    ["=('a'*10**5).replace('a', 'b'*10**5)", "too large"],
    ["=('a'*10**5).join('b'*10**5)", "too large"],
    ["=sum([[0]]*10**5, [])", "too large"],
    ["='a'*10**5+'b'+'a'*999 in 'a'*10**6", "too large"],
    [`=('a'*10**6)${".upper()".repeat(100)}`, "too large"],
    [`=${"(".repeat(4000)}`, "nested more than 100"],
    [`=${"-".repeat(9000)}1`, "nested more than 100"],
    [`=${"1**".repeat(3000)}1`, "nested more than 100"],
    [`=${"1+".repeat(1e6)}1`, "longer than 10000 characters"],
  ])("case %#", expectRefusal);

  test.each(["=[v]", "=[v, v]", "=v + v", "=str([v])"])("%s cannot grow without end in a loop", (source) => {
    const grow = (): void => {
      for (let [value, turn]: [Value, number] = [["\\"], 0]; turn < 200; turn++)
        value = parseExpression(source).evaluate((name) => (name === "v" ? value : undefined));
    };
    expect(grow).toThrow(/too large|nested more than/);
  });

  test("any text gives a value or an ExpressionError", () => {
    const pieces =
      "x _row 0 1 .5 'a' f' ' ( ) [ ] { } , : . + - * ** / % < == ! \\ not in if else len( .split(".split(
        " ",
      );
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces, " "), { maxLength: 7 }), (chosen) => {
        try {
          return evaluate(`$${chosen.join("")}`) !== undefined;
        } catch (error) {
          return error instanceof ExpressionError;
        }
      }),
      { numRuns: 3000 },
    );
  });
});
