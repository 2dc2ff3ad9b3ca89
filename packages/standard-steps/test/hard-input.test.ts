import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { fuzz } from "../../../scripts/fuzz.js";
import { glob, regularExpression } from "../src/loop/patterns.js";
import { csv } from "../src/table/formats/delimited.js";
import type { Format } from "../src/table/formats/index.js";
import { json } from "../src/table/formats/json.js";
import { xlsx } from "../src/table/formats/xlsx.js";

it("reads or clearly refuses damaged flowcharts, tables, expressions and patterns", async () => {
  expect(await fuzz(new URL("fuzz-targets.ts", import.meta.url), { runs: 60 })).toEqual([]);
});

describe("a user's pattern", () => {
  it("matches as JavaScript's own engine does", async () => {
    const { pattern } = fc.letrec<{ pattern: string; piece: string }>((tie) => ({
      pattern: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
      piece: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("a", "b", "A", ".", "[^a]", "\\w", "\\W", "^", "$", "\\b", "\\B", "|", "a*", "b+?"),
        fc
          .tuple(tie("pattern"), fc.constantFrom("", "*", "+", "?", "{2}", "{1,2}", "*?"))
          .map(([inner, count]) => `(${inner})${count}`),
        fc
          .tuple(fc.constantFrom("=", "!", "<=", "<!"), tie("pattern"))
          .map(([how, inner]) => `(?${how}${inner})`),
      ),
    }));
    const text = fc.string({ unit: fc.constantFrom("a", "b", "A", " "), maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(pattern, text, fc.boolean(), async (source, text, ignoresCase) => {
        const test = await regularExpression(`${ignoresCase ? "(?i)" : ""}${source}`);
        expect(test(text)).toBe(new RegExp(source, ignoresCase ? "i" : "").test(text));
      }),
      { numRuns: 2000 },
    );
  });

  // What Python's re.search gives.
  it.each([
    ["^(\\w+)-\\1$", "ab-ab", "ab-ba"],
    ["(?i)(?P<x>[a-c])(?P=x)", "bB", "abc"],
    ["^C{,2}O", "CCO", "CCCO"],
    ["[]x]", "[Na+]", "Na"],
    ["^\\w-pinene", "α-pinene", "+-pinene"],
    ["(a)?b\\1", "aba", "b"],
    ["[(?P<]", "P", "x"],
  ])("reads %s as Python does", async (source, yes, no) => {
    expect([yes, no].map(await regularExpression(source))).toEqual([true, false]);
  });

  it.each(["^(a+)+$", "^(a|a)*$", "^(a*)*b", "(.*){12}x", "^(?=(a+)+$)", "^(a+)+\\1$"])(
    "answers for %s, on which backtracking would not end",
    async (source) => {
      const test = await regularExpression(source);
      expect(test(`${"a".repeat(source.includes("\\1") ? 50 : 5000)}!`)).toBe(false);
    },
  );

  it("is refused past a limit", async () => {
    await expect(regularExpression("((a{999}){999}){999}")).rejects.toThrow(/repeat too much/);
    await expect(regularExpression("(){99999999999}")).rejects.toThrow(/repeat too much/);
    await expect(regularExpression("(".repeat(5000))).rejects.toThrow(/nested more than 100/);
    await expect(regularExpression("a".repeat(10_001))).rejects.toThrow(/longer than 10000/);
    const test = await regularExpression("(a*)(a*)(a*)(a*)\\1\\2\\3\\4b");
    expect(() => test("a".repeat(500))).toThrow(/cannot match .* too many steps/);
  });

  // What Python's fnmatch.fnmatchcase gives.
  it.each([
    ["[*]C*", "*CC", "[x]C"],
    ["[!a-c]?", "d1", "b1"],
    ["[]]+(x", "]+(x", "]](x"],
    ["[Na*", "[Na+]", "Na"],
    [`${"*a".repeat(30)}b`, `${"a".repeat(200)}b`, "a".repeat(200)],
  ])("reads the glob %s", async (pattern, yes, no) => {
    expect([yes, no].map(await glob(pattern))).toEqual([true, false]);
  });
});

const reader = { name: "t", note() {}, warn() {} };

function warningsOf(format: Format, bytes: Uint8Array): string {
  const warnings: string[] = [];
  format.read(bytes, { ...reader, warn: (text) => warnings.push(text) });
  return warnings.join();
}

it.each([
  ["name,n,e\n,-,-\nwater,3,1.5\n", /^line 2 looks like units/],
  ["name,e\n,[kJ/mol]\nwater,1.5\n", /^line 2 looks like units/],
  ["SMILES,e\n[Na+],\nO,1.5\n", /^$/],
])("warns of what may not be data in %j", (text, warning) => {
  expect(warningsOf(csv, strToU8(text))).toMatch(warning);
});

it("refuses JSON that would fill memory", () => {
  expect(() => json.read(strToU8(`[${"[],".repeat(3e6)}[]]`), reader)).toThrow(/line 1: .* 3 million lists/);
});

describe("a workbook", () => {
  const parts = unzipSync(xlsx.write(csv.read(strToU8("a\n1\n"), reader)) as Uint8Array);
  const read = (cells: string): unknown => {
    const sheet = strToU8(`<worksheet><sheetData><row>${cells}</row></sheetData></worksheet>`);
    return xlsx.read(zipSync({ ...parts, "xl/worksheets/sheet1.xml": sheet }, { level: 1 }), reader);
  };

  it("is read with a warning if its first sheet may be a cover page", () => {
    const edit = (part: string, from: string, more: string) => ({
      [part]: strToU8(strFromU8(parts[part]!).replace(from, more + from)),
    });
    const bytes = zipSync({
      ...parts,
      ...edit("xl/workbook.xml", "</sheets>", '<sheet name="Data" r:id="data"/>'),
      ...edit(
        "xl/_rels/workbook.xml.rels",
        "</Relationships>",
        '<Relationship Id="data" Type="/worksheet" Target="2.xml"/>',
      ),
    });
    expect(warningsOf(xlsx, bytes)).toMatch(/2 sheets.*cover page/);
  });

  it("is refused with a text without end, deep nesting or two values for a cell", () => {
    expect(() => read(`<c><v>${"1".repeat(2 ** 21)}</v></c>`)).toThrow(/a text has more than/);
    expect(() => read("<c>".repeat(200))).toThrow(/nested too deeply/);
    expect(() => read('<c r="A1"><v>1</v></c><c r="A1"><v>2</v></c>')).toThrow(/cell A1 comes twice/);
  });
});
