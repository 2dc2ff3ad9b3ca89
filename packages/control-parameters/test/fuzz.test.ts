import { expect, it } from "vitest";
import { fuzz } from "../../../scripts/fuzz.js";
import { readControl } from "./fuzz-targets.js";

it("reads or clearly refuses damaged input", async () => {
  expect(await fuzz(new URL("fuzz-targets.ts", import.meta.url), { runs: 200 })).toEqual([]);
});

it("does not take the settings after an open bracket for the items of a list", () => {
  const { inputs, problems } = readControl("title = [draft\nions = [a, b\nT = 350\npressures = [1,\n2]\n");
  expect(Object.fromEntries([...inputs].map(([name, { value }]) => [name, value]))).toEqual({
    title: "[draft",
    T: 350,
    pressures: [1, 2],
  });
  expect(problems).toEqual(['--ions (from run.txt, line 2): the list lacks its closing "]"']);
});

it("reads long lines of quotes and commas", () => {
  expect(readControl(`ions = [a${'"'.repeat(300_000)}, b]`).inputs.get("ions")?.value).toHaveLength(2);
  expect(readControl(`pressures = "[${",".repeat(300_000)}`).problems).toHaveLength(1);
});
