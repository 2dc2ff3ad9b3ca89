import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  choice,
  defineStep,
  describeStep,
  dictionary,
  flag,
  integer,
  list,
  number,
  optional,
  Parameters,
  parseExpression,
  parseIni,
  quantity,
  record,
  text,
} from "../src/index.js";
import { spring } from "./steps.js";

function resolve(field, value, units = null, variables = {}) {
  const evaluate = (source) => parseExpression(source).evaluate((name) => variables[name]);
  const { values, problems } = new Parameters([["p", { value, units }]]).resolve({ p: field }, evaluate);
  return problems.length > 0 ? problems.map((problem) => problem.message).join("\n") : values.p;
}

describe("parameters", () => {
  it("reads numbers from text, and gives them the stored units", () => {
    expect(resolve(number(), "298.15")).toBe(298.15);
    expect(resolve(integer(), "3")).toBe(3);
    expect(resolve(quantity(300, "K"), "25", "degC")).toBeCloseTo(298.15, 10);
    expect(resolve(quantity(1, "Å"), 2n, "nm")).toBe(20);
    expect(resolve(quantity(1, "Å"), 2n, null)).toBe(2);
  });

  it("gives an expression's result the parameter's units, unless it brings its own", () => {
    expect(resolve(quantity(1, "atm"), "$P", "bar", { P: 1.01325 })).toBeCloseTo(1, 12);
    expect(resolve(quantity(1, "atm"), "$P", "bar", { P: "101.325 kPa" })).toBeCloseTo(1, 12);
  });

  it("lets a listed word stand for a number", () => {
    const field = integer({ words: ["default"], min: 1 });
    expect(resolve(field, "Default")).toBe("default");
    expect(resolve(field, "many")).toBe(`expected a whole number of at least 1 or "default", not 'many'`);
  });

  it.each([
    [integer(), 1.5, /a whole number, not 1.5/],
    [integer(), true, /a whole number, not True/],
    [number(), "", /a number, not ''/],
    [number(), "1,5", /a number, not '1,5'/],
    [number(), Number.NaN, /a number, not nan/],
    [quantity(1, "K", { above: 0 }), -1, /a number above 0 K, not -1/],
    [flag(), "maybe", /yes or no/],
    [choice(["water", "ether"]), "watr", /unknown choice "watr"; did you mean "water"\?/],
    [list(integer()), "[1, 2.5]", /item 2: expected a whole number/],
  ])("refuses a bad value (%#)", (field, value, message) => {
    expect(resolve(field, value)).toMatch(message);
  });

  it("refuses units of another dimension", () => {
    expect(resolve(quantity(300, "K"), 5, "kg")).toMatch(/kg.*K/);
  });

  it("keeps a file's sentences out of a choice's value", () => {
    const field = choice(
      { overwrite: "Overwrite the structure", add: "Add one" },
      { aliases: { "Create one": "add" } },
    );
    expect(["overwrite THE structure", "add", "Create one"].map((value) => resolve(field, value))).toEqual([
      "overwrite",
      "add",
      "add",
    ]);
    expect(field.encode("add").value).toBe("Add one");
  });

  it("reads lists and dictionaries that are stored as JSON text", () => {
    expect(resolve(list(text()), '["a", 2]')).toEqual(["a", "2"]);
    expect(resolve(dictionary(record({ n: integer({ default: 7 }) })), '{"x": {}}')).toEqual(
      new Map([["x", { n: 7 }]]),
    );
  });

  it("evaluates an expression once, so that data stays data", () => {
    expect(resolve(text(), "$a", null, { a: "$b", b: "secret" })).toBe("$b");
    expect(resolve(list(text()), "$a", null, { a: ["=1+1"] })).toEqual(["=1+1"]);
    expect(resolve(list(text()), ["=1+1", "run_$x", "=="])).toEqual(["2", "run_$x", "=="]);
    expect(resolve(text({ literal: true }), "$a")).toBe("$a");
  });

  it("does not evaluate a parameter that does not apply", () => {
    const fields = { on: flag(), n: integer({ default: 4, when: { on: [true] } }), q: optional(integer()) };
    const parameters = new Parameters().set("on", "no").set("n", "$stale");
    const evaluate = () => expect.unreachable();
    expect(parameters.resolve(fields, evaluate)).toEqual({
      values: { on: false, n: 4, q: undefined },
      problems: [],
    });
  });

  it("gives back any quantity that it stored", () => {
    fc.assert(
      fc.property(fc.double({ min: -1e9, max: 1e9, noNaN: true }), (value) => {
        const field = quantity(0, "ps");
        const stored = field.encode(`${value} ns`);
        expect(stored.units).toBe("ns");
        expect(Math.abs(resolve(field, stored.value, stored.units) - 1000 * value)).toBeLessThanOrEqual(
          1e-12 * Math.abs(value) + 1e-300,
        );
      }),
    );
  });
});

describe("a step", () => {
  it("refuses a misspelt parameter from plain JavaScript too", () => {
    expect(() => spring({ chrage: 1 })).toThrow('unknown parameter "chrage"; did you mean "charge"?');
  });

  it("refuses the shapes that plain JavaScript would get wrong", () => {
    const heat = defineStep({
      name: "Heat",
      description: "",
      parameters: { T: quantity(300, "K") },
      run() {},
    });
    expect(() => heat({ T: { value: 25, unit: "degC" } })).toThrow("not { value, unit }");
    expect(heat({ T: { name: "T", value: 25, units: "degC" } }).parameters.get("T").units).toBe("degC");
    expect(heat({ T: { value: 25 } }).parameters.get("T").units).toBe("K");
    expect(() => heat("350 K")).toThrow("Heat takes its parameters by name");
    expect(() => heat(spring())).toThrow("go in a list");
    expect(() => heat({}, spring())).toThrow("go in a list");
    expect(() => spring({ results: { energy: "E" } })).toThrow('as in { variable: "E" }');
    expect(() => spring({ results: { energy: { to: "E" } } })).toThrow('"energy": unknown key "to"');
  });

  it("refuses a condition on a later parameter", () => {
    const parameters = { a: flag({ when: { b: [true] } }), b: flag() };
    expect(() => defineStep({ name: "X", description: "", parameters, run() {} })).toThrow(
      /must come before/,
    );
  });

  it("describes itself in plain JSON", () => {
    const description = describeStep(spring.definition);
    expect(JSON.parse(JSON.stringify(description))).toEqual(description);
    expect(description.parameters.k).toEqual({ kind: "number", key: "force constant", default: 2 });
  });
});

describe("ini files", () => {
  it("reads every form of line", () => {
    const text =
      "\uFEFF# note\r\na 1\r\n[Local]\r\nb=2 # why\r\n\r\n--c 3\r\nd: CC#N\r\ne = [1,\r\n 2]\r\nf\r\ng = 'x # y'";
    expect(parseIni(text).map(({ section, key, value, line }) => [section, key, value, line])).toEqual([
      ["", "a", "1", 2],
      ["Local", "b", "2", 4],
      ["Local", "c", "3", 6],
      ["Local", "d", "CC#N", 7],
      ["Local", "e", "[1, 2]", 8],
      ["Local", "f", undefined, 10],
      ["Local", "g", "'x # y'", 11],
    ]);
  });
});

describe("a quantity", () => {
  it("that is a difference of temperatures ignores the zero of the scale", () => {
    const field = quantity(20, "K", { difference: true });
    expect([resolve(field, 10, "degC"), resolve(field, "18 degF"), resolve(field, 5, "delta_degC")]).toEqual([
      10, 10, 5,
    ]);
    expect(resolve(field, 1, "ps")).toMatch(/cannot convert "ps" to "K"/);
  });

  it("keeps its units inside a list, a dictionary or a record", () => {
    const time = quantity(1, "ps");
    const roundTrip = (field, input) => resolve(field, field.encode(input).value);
    expect(roundTrip(list(time), ["2 ns", 3])).toEqual([2000, 3]);
    expect(roundTrip(dictionary(time), { a: "2 ns" }).get("a")).toBe(2000);
    expect(roundTrip(record({ time }), { time: "2 ns" })).toEqual({ time: 2000 });
    expect(() => list(time).encode([{ value: "$t", units: "ns" }])).toThrow("must be in ps, not ns");
  });
});
