import fc from "fast-check";
import { expect, test } from "vitest";
import { CifBlock } from "../../src/formats/cif/syntax/document.js";
import { cifValue } from "../../src/formats/cif/syntax/write.js";
import { Lines } from "../../src/formats/lines.js";

function blocks(text: string): CifBlock[] {
  const all = [...CifBlock.readAll(new Lines(text, "x.cif"))];
  for (const block of all) block.check();
  return all;
}

test("every form of value", () => {
  const [block, second] = blocks(
    "# note\nDATA_one\n_A.b 'it's' _c \"x #y\" # note\n_d\n;one\n two\n;\n_e P 21/c\nsave_f _g 1 save_\n" +
      "LOOP_ _h.i _h.j\n? '?'\n. a#b\n1.5(3) ;x\ndata_two _k loop_x",
  );
  expect(["_a_B", "_c", "_d", "_e", "_g"].map((tag) => block!.text(tag))).toEqual([
    "it's",
    "x #y",
    "one\n two",
    "P 21/c",
    undefined,
  ]);
  expect([...block!.column("_h_i")!.numbers()]).toEqual([Number.NaN, Number.NaN, 1.5]);
  expect(block!.column("_h.j")!.texts()).toEqual(["?", "a#b", ";x"]);
  expect(block!.column("_h.j")!.line(2)).toBe(13);
  expect([second!.name, second!.text("_k")]).toEqual(["two", "loop_x"]);
});

test("the lists and triple quotes of CIF 2.0", () => {
  const [block] = blocks("#\\#CIF_2.0\ndata_a _a [1 [2 ']']\n3] _b '''x\n_y''' _c 4");
  expect(["_a", "_b", "_c"].map((tag) => block!.text(tag))).toEqual(["[1 [2 ']']\n3]", "x\n_y", "4"]);
});

test.each([
  ["data_a\n_a\n;text", /line 3: the text field .* no closing/],
  ["data_a\n_a 'text\n_b 1", /line 2: a value opens with '/],
  ["data_a\n_a\n_b 1", /line 2: _a has no value/],
  ["data_a\n_a 1\n2", /line 3: expected a tag/],
  ["data_a\nloop_ _a _b\n1 2\n3\n4 5\n6 7\n_c 1", /line 4: a row of the loop of _a does not have 2 values$/],
  ["data_a\nloop_ _a _b\n1 2\n3", /line 4: .* cut short/],
  ["data_a\nloop_ _a _b\n1\u00a02\n_c 1", /line 3: .*no-break spaces/],
  ["<html>", /line 1: expected a tag/],
])("refuses %j", (text, message) => {
  expect(() => blocks(text)).toThrow(message);
});

test("a tag with two values is an error only when it is used", () => {
  const [block] = blocks("data_a\n_a 1\n_A 2\n_b.c 3\n_b_c 3");
  expect(block!.number("_b.c")).toBe(3);
  expect(() => block!.number("_a")).toThrow(/line 3: .* another value on line 2/);
});

test("numbers are read as JavaScript reads them", () => {
  const spellings = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => (digits / 10 ** places).toFixed(places)),
  );
  fc.assert(
    fc.property(fc.array(spellings, { minLength: 1 }), (texts) => {
      expect([
        ...blocks(`data_a loop_ _a ${texts.join(" ")}`)[0]!
          .column("_a")!
          .numbers(),
      ]).toEqual(texts.map(Number));
    }),
  );
});

test("any text survives quoting", () => {
  const unit = fc.constantFrom(..."a'\" ;#_?.[$é", "data_", "loop_");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const column = blocks(`data_a loop_ _a _b\n${cifValue(text)} 1`)[0]!.column("_a")!;
      expect(column.texts()).toEqual([text.replace(/ +/g, " ").trim()]);
    }),
  );
});
