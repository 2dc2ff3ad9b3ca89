import { expect, test } from "vitest";
import { fuzz } from "../../../../scripts/fuzz.js";

// The toolkits make identifier-targets.ts too slow to load here. Run it through scripts/fuzz.ts.
test.each([
  ["structure", 150],
  ["database", 40],
])("the %s readers read or clearly refuse damaged input", async (kind, runs) => {
  expect(await fuzz(new URL(`${kind}-targets.ts`, import.meta.url), { runs })).toEqual([]);
});
