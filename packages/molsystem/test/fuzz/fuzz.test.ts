import { expect, test } from "vitest";
import { fuzz } from "../../../../scripts/fuzz.js";

test.each([
  ["structure", 150],
  ["database", 40],
  ["identifier", 30],
])("the %s readers read or clearly refuse damaged input", async (kind, runs) => {
  expect(await fuzz(new URL(`${kind}-targets.ts`, import.meta.url), { runs })).toEqual([]);
});
