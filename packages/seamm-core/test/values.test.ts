// Expected texts are those of CPython 3.11's repr, json.dumps and shlex.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { JsonError, parseJson, stringifyJson } from "../src/values/json.js";
import { parseBoolean, parseFloatText, parseInteger, repr, str, typeName } from "../src/values/text.js";
import { Tuple, type Value, View } from "../src/values/value.js";
import { quoteWord, splitWords } from "../src/values/words.js";

const anyText = fc.oneof(fc.string(), fc.string({ unit: "binary" }));
const { value: anyValue } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constant(null), fc.boolean(), fc.bigInt(), fc.double(), anyText),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.array(fc.tuple(anyText, tie("value")), { maxLength: 4 }).map((entries) => new Map(entries)),
  ),
}));

describe("repr", () => {
  test.each<[Value, string, string]>([
    [null, "None", "NoneType"],
    [true, "True", "bool"],
    [-(2n ** 70n), "-1180591620717411303424", "int"],
    [1, "1.0", "float"],
    [-0, "-0.0", "float"],
    [1e-4, "0.0001", "float"],
    [1e-5, "1e-05", "float"],
    [1e15, "1000000000000000.0", "float"],
    [1e16, "1e+16", "float"],
    [-1.5e-300, "-1.5e-300", "float"],
    [Number.NaN, "nan", "float"],
    [Number.NEGATIVE_INFINITY, "-inf", "float"],
    ["it's", `"it's"`, "str"],
    [`'"`, `'\\'"'`, "str"],
    ["Å \n\\\0\u00a0\u2028😀\u{e0001}", "'Å \\n\\\\\\x00\\xa0\\u2028😀\\U000e0001'", "str"],
    [[1n, "a", []], "[1, 'a', []]", "list"],
    [new Tuple([]), "()", "tuple"],
    [new Tuple([1n]), "(1,)", "tuple"],
    [new Tuple([1n, 2]), "(1, 2.0)", "tuple"],
    [new Map([["na", new Map([["units", null]])]]), "{'na': {'units': None}}", "dict"],
    [new View("SystemDB", new Map()), "<SystemDB>", "SystemDB"],
  ])("case %#", (value, text, type) => {
    expect([repr(value), typeName(value)]).toEqual([text, type]);
  });

  test("str leaves only text unquoted", () => {
    expect([str("a"), str(["a"]), str(2)]).toEqual(["a", "['a']", "2.0"]);
  });

  test("a finite float reads back exactly", () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(fc.property(finite, (value) => Object.is(parseFloatText(repr(value)), value)));
  });
});

describe("reading scalars", () => {
  test("accepts decimal numbers and the words for booleans", () => {
    expect([" YES ", "t", "1", "Off", "n", "maybe"].map(parseBoolean)).toEqual([
      true,
      true,
      true,
      false,
      false,
      undefined,
    ]);
    expect([" 12 ", "+7", "-007"].map(parseInteger)).toEqual([12n, 7n, -7n]);
    expect([" 1.5\n", "-.5", "5.", "1E-3", "7"].map(parseFloatText)).toEqual([1.5, -0.5, 5, 0.001, 7]);
  });

  test.each(["", " ", "0x10", "1,5", "1_0", "1 2", ".", "1e", "nan", "Infinity", "1e999", "--1"])(
    "refuses %j",
    (text) => {
      expect([parseInteger(text), parseFloatText(text)]).toEqual([undefined, undefined]);
    },
  );

  test("an integer has no point and a limited length", () => {
    expect(["1.0", "1e3", "9".repeat(4301)].map(parseInteger)).toEqual([undefined, undefined, undefined]);
  });
});

describe("JSON", () => {
  test("keeps large ints, floats, the order of keys and any key", () => {
    const text =
      '{"b": 340282366920938463463374607431768211455, "2": [1.0, 1, 1e+22], "__proto__": [NaN, -Infinity]}';
    expect(repr(parseJson(`\ufeff${text}\r\n`))).toBe(
      "{'b': 340282366920938463463374607431768211455, '2': [1.0, 1, 1e+22], '__proto__': [nan, -inf]}",
    );
    expect(stringifyJson(parseJson(text))).toBe(text);
  });

  test("indents and escapes as Python does", () => {
    const value = new Map<string, Value>([["Å", new Tuple([null, [], new Map()])]]);
    expect(stringifyJson(value, { indent: 2 })).toBe('{\n  "\\u00c5": [\n    null,\n    [],\n    {}\n  ]\n}');
    expect(() => stringifyJson(new View("SystemDB", new Map()))).toThrow("<SystemDB> cannot be written");
  });

  test.each([
    ["", "line 10: expected a value, but the text ends"],
    ['{\n"a": 1\n"b": 2}', 'line 12: expected "," or "}", but found \'"b": 2}\''],
    ['{"a": 1,\r\n}', "line 11: expected a key in double quotes"],
    ['["a\n"]', "line 10: a string has no closing quote"],
    ['"C:\\x"', "line 10: expected an escape"],
    ['"a\tb"', "control character '\\t'"],
    ["[01]", 'expected "," or "]"'],
    ["1 2", "expected the end of the JSON"],
    ["[".repeat(100_000), "nested more than 200 levels"],
    ["9".repeat(5000), "more than 4300 digits"],
  ])("names the line and cause of error %#", (text, message) => {
    expect(() => parseJson(text, { firstLine: 10 })).toThrow(JsonError);
    expect(() => parseJson(text, { firstLine: 10 })).toThrow(message);
  });

  test("any value survives a round trip", () => {
    fc.assert(
      fc.property(anyValue, fc.constantFrom(undefined, 0, 4), (value, indent) => {
        expect(repr(parseJson(stringifyJson(value, { indent })))).toBe(repr(value));
      }),
    );
  });
});

describe("words", () => {
  test.each<[string, string[]]>([
    ["  a\tb\n", ["a", "b"]],
    [`'a b' "c d"e ''`, ["a b", "c de", ""]],
    [String.raw`a\ b "c\d\"\\" 'e\f'`, ["a b", 'c\\d"\\', "e\\f"]],
    ["CC#N $HOME ~ * #x", ["CC#N", "$HOME", "~", "*", "#x"]],
    ["", []],
  ])("splits %j", (text, words) => {
    expect(splitWords(text)).toEqual(words);
  });

  test("refuses unfinished quoting", () => {
    expect(() => splitWords("it's")).toThrow("cannot split `it's` into words: a ' is never closed");
    expect(() => splitWords("a\\")).toThrow("ends with a backslash");
  });

  test("quoting undoes splitting", () => {
    expect(["--gfn=2", "", "a b"].map(quoteWord)).toEqual(["--gfn=2", "''", "'a b'"]);
    fc.assert(
      fc.property(fc.array(anyText), (words) => {
        expect(splitWords(words.map(quoteWord).join(" "))).toEqual(words);
      }),
    );
  });
});
