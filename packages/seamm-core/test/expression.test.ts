// Each expected text is the repr of what CPython 3.11 gives for the expression.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseExpression } from "../src/expression/index.js";
import { repr } from "../src/values/text.js";
import { toValue, type Value } from "../src/values/value.js";

const VARIABLES = {
  i: 3n,
  T: 298.15,
  name: "ethanol",
  xs: [1n, 2, -3n],
  _row: { SMILES: "CCO" },
  nothing: null,
};

function evaluate(text: string, variables: object = VARIABLES): Value {
  const values = new Map(Object.entries(variables));
  return parseExpression(`=${text}`).evaluate((name) =>
    values.has(name) ? toValue(values.get(name), "float") : undefined,
  );
}

const CASES: Record<string, [string, string][]> = {
  arithmetic: [
    ["i*i", "9"],
    ["-i", "-3"],
    ["6/3", "2.0"],
    ["7//-2", "-4"],
    ["-7%3", "2"],
    ["7.5//2", "3.0"],
    ["-7.5%2", "0.5"],
    ["1//0.1", "9.0"],
    ["-0.0%5", "0.0"],
    ["2**100", "1267650600228229401496703205376"],
    ["2**-1", "0.5"],
    ["-2**2", "-4"],
    ["2**3**2", "512"],
    ["(-2.0)**3", "-8.0"],
    ["10.0**-5", "1e-05"],
    ["2**0.5", "1.4142135623730951"],
    ["1.1**100", "13780.61233982238"],
    ["0**0", "1"],
    ["(-1)**10**30", "1"],
    ["10**400/10**399", "10.0"],
    ["1/3", "0.3333333333333333"],
    ["5e-324/2", "0.0"],
    ["True+True", "2"],
    ["0x1f+1_000+0b1", "1032"],
    ["1e308*10", "inf"],
    ["1+2 # a comment", "3"],
  ],
  "comparisons and logic": [
    ["1<i<=3", "True"],
    ["3<2<1/0", "False"],
    ["1==1.0==True", "True"],
    ["2**53+1>2.0**53", "True"],
    ["'1'==1", "False"],
    ["[1]==(1,)", "False"],
    ["[1,[2]]<[1,[3]]", "True"],
    ["(1,)<(1,0)", "True"],
    ["'\\uffff'<'😀'", "True"],
    ["{'a':1,'b':2}=={'b':2.0,'a':1}", "True"],
    ["'th' in name", "True"],
    ["2 not in xs", "False"],
    ["'SMILES' in _row", "True"],
    ["nothing is None", "True"],
    ["i is not None", "True"],
    ["0 or '' or 'x'", "'x'"],
    ["i and []", "[]"],
    ["i or missing", "3"],
    ["not xs", "False"],
    ["not float('nan')", "False"],
    ["'hot' if T>300 else 'cold' if T<200 else 'mild'", "'mild'"],
  ],
  sequences: [
    ["_row['SMILES']", "'CCO'"],
    ["xs[-1]", "-3"],
    ["name[1:4]", "'tha'"],
    ["name[::-2]", "'lnhe'"],
    ["xs[-9:9]", "[1, 2.0, -3]"],
    ["(1,2,3)[2:0:-1]", "(3, 2)"],
    ["'a😀b'[1]", "'😀'"],
    ["len('a😀b')", "3"],
    ["1,2", "(1, 2)"],
    ["(1,)", "(1,)"],
    ["[1,]+xs", "[1, 1, 2.0, -3]"],
    ["2*(0,)", "(0, 0)"],
    ["'ab'*2+'c'", "'ababc'"],
    ["'a'*-1", "''"],
    ["{'a':1,'a':2,'__proto__':3}", "{'a': 2, '__proto__': 3}"],
    ["'\\x41\\u00c5\\101\\n\\d'", "'AÅA\\n\\\\d'"],
    ["r'C\\C=C\\n'", "'C\\\\C=C\\\\n'"],
    ["'a' \"b\" '''c'd'''", '"abc\'d"'],
  ],
  functions: [
    ["round(2.5)", "2"],
    ["round(-3.5)", "-4"],
    ["round(2.675,2)", "2.67"],
    ["round(0.125,2)", "0.12"],
    ["round(-0.4,0)", "-0.0"],
    ["round(250,-2)", "200"],
    ["round(T,-1)", "300.0"],
    ["round(T,10**20)", "298.15"],
    ["int(-2.9)", "-2"],
    ["int(' 1_2 ')", "12"],
    ["int(1e22)", "10000000000000000000000"],
    ["float('1e-3')", "0.001"],
    ["float(i)", "3.0"],
    ["float('-inf')", "-inf"],
    ["abs(-i)", "3"],
    ["abs(-0.0)", "0.0"],
    ["max(xs)", "2.0"],
    ["min(1.0,1)", "1.0"],
    ["max('abc')", "'c'"],
    ["sum(xs)", "0.0"],
    ["sum([[1],[2]],[])", "[1, 2]"],
    ["str(1e16)", "'1e+16'"],
    ["str([name])", "\"['ethanol']\""],
    ["bool('no')", "True"],
    ["len(_row)", "1"],
  ],
  methods: [
    ["name.upper().lower()", "'ethanol'"],
    ["' a b '.strip()", "'a b'"],
    ["'xxaxx'.lstrip('x')", "'axx'"],
    ["'a.sdf'.rstrip('fds.')", "'a'"],
    ["' a  b c '.split()", "['a', 'b', 'c']"],
    ["' a  b c '.split(None,1)", "['a', 'b c ']"],
    ["'a,,b,c'.split(',',2)", "['a', '', 'b,c']"],
    ["'aaa'.replace('a','$&',2)", "'$&$&a'"],
    ["'ab'.replace('','-')", "'-a-b-'"],
    ["name.startswith(('x','eth'))", "True"],
    ["name.endswith('ol')", "True"],
    ["'-'.join(['a','b'])", "'a-b'"],
    ["'-7'.zfill(4)", "'-007'"],
  ],
  "f-strings": [
    ["f'run_{i:03d}'", "'run_003'"],
    ["f'{T:.2f} K'", "'298.15 K'"],
    ["f'{0.5:.0f} {2.5:.0f} {0.125:.2f} {1.005:.2f}'", "'0 2 0.12 1.00'"],
    ["f'{1e22:.1f}'", "'10000000000000000000000.0'"],
    ["f'{-0.001:.1f}'", "'-0.0'"],
    ["f'{T:+.3e}'", "'+2.981e+02'"],
    ["f'{9.9999:.2E}'", "'1.00E+01'"],
    ["f'{1e23:.20e}'", "'9.99999999999999916114e+22'"],
    ["f'{T:g} {1e-5:g} {1e6:g} {100.0:g}'", "'298.15 1e-05 1e+06 100'"],
    ["f'{100.0:.3} {10.0:.3} {T:8}'", "'1e+02 10.0   298.15'"],
    ["f'{0.256:.1%}'", "'25.6%'"],
    ["f'{1234567:,} {1234:08,d} {-1234.5:012,.1f}'", "'1,234,567 0,001,234 -0,001,234.5'"],
    ["f'{name:*^11}|{name:.3}|{i:<3}|{-i:=4}|{i: }'", "'**ethanol**|eth|3  |-  3| 3'"],
    ["f'{name!r:>10}'", "\" 'ethanol'\""],
    ["f'{T:{i*3}.{i}f}'", "'  298.150'"],
    ["f'{{{i}}}'", "'{3}'"],
    ["f'{i=} {i!=2}'", "'i=3 True'"],
    ["f\"{_row['SMILES'][:2]}\"", "'CC'"],
    ["f'{True} {True:d} {nothing} {xs}'", "'True 1 None [1, 2.0, -3]'"],
    ["f'{1e999:06.1F}'", "'000INF'"],
    ["rf'\\n{i}'", "'\\\\n3'"],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases)("%s is %s", (text, expected) => {
    expect(repr(evaluate(text))).toBe(expected);
  });
});

describe("numerics", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

  test("floor division and remainder rebuild an int, and the remainder has the divisor's sign", () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.bigInt(), (a, b) => {
        fc.pre(b !== 0n);
        expect(evaluate("a//b*b + a%b == a and 0 <= a%b*b < b*b", { a, b })).toBe(true);
      }),
    );
  });

  test("quotients, squares and roots are rounded as the processor rounds them", () => {
    fc.assert(
      fc.property(fc.maxSafeInteger(), fc.maxSafeNat(), finite, (a, b, x) => {
        const size = Math.min(Math.abs(x), 1e150);
        expect(evaluate("a/b", { a: BigInt(a), b: BigInt(b + 1) })).toBe(a / (b + 1));
        expect(evaluate("[x**2, x**0.5]", { x: size })).toEqual([size * size, Math.sqrt(size)]);
      }),
    );
  });

  test("17 digits give a float back, and round agrees with the format", () => {
    fc.assert(
      fc.property(finite, fc.nat(20), (x, n) => {
        expect(evaluate("[float(f'{x:.16e}'), float(f'{x:.17g}')]", { x })).toEqual([x, x]);
        expect(evaluate("float(f'{x:.{n}f}')", { x, n: BigInt(n) })).toBe(
          evaluate("round(x, n)", { x, n: BigInt(n) }),
        );
      }),
    );
  });

  test("the repr of any text reads back as that text", () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.string(), fc.string({ unit: "binary" })),
        (text) => evaluate(repr(text)) === text,
      ),
    );
  });
});
