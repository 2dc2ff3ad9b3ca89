import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { REGENERATE, stepPages } from "../../../scripts/step-pages.js";
import { ROOT } from "./support.js";

const pages = await stepPages();

it("docs/steps/ is what the steps' definitions give", () => {
  const folder = join(ROOT, "docs/steps");
  const advice = `run ${REGENERATE}`;
  expect(readdirSync(folder).sort(), advice).toEqual([...pages.keys()].sort());
  for (const [name, text] of pages) expect(readFileSync(join(folder, name), "utf8"), advice).toBe(text);
});

it("each page names an import that gives its step", async () => {
  const stepPages = [...pages].filter(([name]) => name !== "README.md");
  expect(stepPages.length).toBeGreaterThan(20);
  for (const [, text] of stepPages) {
    const [, exported, module, name] = /In code: `(.+)`, from `(.+)`\n- In the registry: `(.+?)`/.exec(text);
    expect((await import(module))[exported].definition.name).toBe(name);
  }
});
