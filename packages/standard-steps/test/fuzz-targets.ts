// The readers of flowcharts, settings, tables, units, expressions and patterns, for scripts/fuzz.ts.
import { deepStrictEqual, doesNotMatch, equal } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import {
  parseExpression,
  parseFlowchart,
  repr,
  stringifyFlowchart,
  Table,
  toValue,
} from "@seamm-ts/seamm-core";
import { checkFlowchart, discoverSteps } from "@seamm-ts/seamm-core/node";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { ACCIDENT, type FuzzTarget } from "../../../scripts/fuzz.js";
import { glob, regularExpression } from "../src/loop/patterns.js";
import { aligned } from "../src/table/formats/aligned.js";
import { csv, tsv } from "../src/table/formats/delimited.js";
import type { Format } from "../src/table/formats/index.js";
import { json } from "../src/table/formats/json.js";
import { xlsx } from "../src/table/formats/xlsx.js";

const reader = { name: "t", note() {}, warn() {} };
const table = Table.from("t", [
  { name: "name", type: "string", cells: ["water", 'N,N-di "x"', "=1+1", "007"] },
  { name: "n", type: "integer", cells: [3n, null, -12n, 1000n] },
  { name: "energy (kJ/mol)", type: "float", cells: [-1.5, 2.25e-7, null, 1234.567] },
  { name: "done", type: "boolean", cells: [true, false, null, true] },
]);

/** A table that is read has whole columns, and can be written. */
function tableTarget(format: Format, ...more: string[]): FuzzTarget {
  return {
    samples: [format.write(table), ...more],
    read(_, bytes) {
      const found = format.read(bytes, reader);
      for (const { cells } of found.columns) equal(cells.length, found.length);
      format.write(found);
    },
    message: /line \d|row \d|limit|it is |it holds|workbook|the columns/,
  };
}

const workbook = xlsx.write(table) as Uint8Array;
const parts = unzipSync(workbook);
const PART = "\n@part ";

export const targets: Record<string, FuzzTarget> = {
  csv: tableTarget(csv, 'sep=;\nA title\n\nname;x;y\n"a;b";1,5;1.234,5\nc;NA;2\n'),
  tsv: tableTarget(tsv),
  text: tableTarget(aligned, "name    x\n-----  ---\na b    1.5\nc      2.5\n"),
  json: tableTarget(
    json,
    '{"a": {"0": 1, "1": 2}, "b": {"0": "x", "1": null}}',
    '{"columns": ["a", "b"],\n"index": [5, 6],\n"data": [[1, 2.5],\n[3, [4]]]}',
    '{"schema": {"fields": [{"name": "i"}], "primaryKey": ["i"]}, "data": [{"i": 1, "a": 2}]}',
    '{"a": 1}\n{"a": 2}\n',
  ),
  zip: {
    samples: [workbook],
    // Damage to the bytes never gives other values.
    read: (_, bytes) =>
      deepStrictEqual(xlsx.read(bytes, reader).columns, xlsx.read(workbook, reader).columns),
    message: /workbook|limit/,
  },
  xlsx: {
    samples: [
      Object.entries(parts)
        .map(([name, bytes]) => `${PART}${name}\n${strFromU8(bytes).replaceAll("><", ">\n<")}`)
        .join(""),
    ],
    read(text) {
      const files = text
        .split(PART)
        .map((part) => [part.split("\n", 1)[0], strToU8(part.slice(part.indexOf("\n") + 1))]);
      const kept = files.filter(([name]) => Object.hasOwn(parts, String(name)));
      xlsx.read(zipSync(Object.fromEntries(kept), { level: 0 }), reader);
    },
    message: /workbook|limit|it is empty/,
  },
  expression: {
    samples: [
      "=f'{x:>10.3f} {name!r}' + name.upper().replace('A', 'bb') * 3",
      "=sum([1, 2.5, n ** 2]) // 7 % 3 if x > 1 and 'a' in name else round(x, 2)",
      "=items[1:3:1] + [(1, 2), min(items), None] * 2",
      "=', '.join(name.split('a', 1)).zfill(12) + str(int('12') + float('1e3')) + row['a']",
      "=max(abs(-n), len(items), 2) + x ** 0.5 / 2 ** 10",
    ],
    read(text) {
      const variables = { x: 1.5, n: 3n, name: "water", items: [3n, 1n, 2n], row: { a: "b" } };
      const known = new Map(Object.entries(variables).map(([key, value]) => [key, toValue(value)]));
      repr(parseExpression(text).evaluate((name) => known.get(name)));
    },
    message: /^in the expression/,
  },
  pattern: {
    samples: ["(?i)^(a+)+\\d{2,3}(?!x)|(?P<w>[^]b-d]\\w*?)(?P=w)\\Z", "(?<=a|bc)(?:a|a?)*[*]b"],
    async read(text) {
      const long = `${"a".repeat(40)}!`;
      (await glob(text.replace(/\[.*\]/, "")))(long);
      (await regularExpression(text))(long);
    },
    message: /is not a (regular expression|glob)|^cannot match/,
  },
};

const examples = new URL("../../../examples/", import.meta.url);
const registry = discoverSteps();
const executor = { find: () => Promise.reject(new Error("no program is sought")) } as never;
targets.flow = {
  samples: readdirSync(examples)
    .filter((name) => name.endsWith(".flow"))
    .map((name) => readFileSync(new URL(name, examples), "utf8")),
  async read(_, bytes) {
    const chart = parseFlowchart(bytes, "a.flow");
    stringifyFlowchart(chart);
    for (const { message } of await checkFlowchart(chart, { registry, executor }))
      doesNotMatch(message, ACCIDENT);
  },
  message: /^a\.flow/,
};
