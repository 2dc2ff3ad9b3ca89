import { expect, it } from "vitest";
import { fuzz } from "../../../scripts/fuzz.js";

it("reads or clearly refuses damaged input", async () => {
  expect(await fuzz(new URL("fuzz-targets.ts", import.meta.url), { runs: 150 })).toEqual([]);
});
