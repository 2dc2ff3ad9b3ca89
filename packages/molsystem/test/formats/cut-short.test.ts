import { expect, test } from "vitest";
import { formatStructures, parseStructures } from "../../src/index.js";
import { water } from "../samples.js";

function warningsOf(text: string, format: string): string[] {
  const warnings: string[] = [];
  parseStructures(text, { format, onWarning: (message) => warnings.push(message) });
  return warnings;
}

test("an XYZ file that ends within its last number says so", () => {
  const text = formatStructures(water, { format: "xyz" }).trimEnd();
  expect(warningsOf(text, "xyz")).toEqual([]);
  expect(warningsOf(text.slice(0, -8), "xyz")).toEqual([expect.stringMatching(/line 5: .*cut short/)]);
  expect(warningsOf("2\n\nH 0.3700 0.1000 0.0\nH -0.3700 0.1000 0.0", "xyz")).toEqual([]);
});

test("an SDF that ends within a value says so", () => {
  const table = formatStructures(water, { format: "mol" });
  expect(warningsOf(`${table}> <pKa>\n15.7\n`, "sdf")).toEqual([]);
  expect(warningsOf(`${table}> <pKa>\n1`, "sdf")).toEqual([expect.stringMatching(/"pKa".*cut short/)]);
});
