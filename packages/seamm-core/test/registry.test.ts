import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { Node } from "../src/index.js";
import { discoverSteps } from "../src/node/index.js";
import { runNodes } from "./steps.js";

const MAIN = "org.molssi.seamm";
const CORE = new URL("../dist/index.js", import.meta.url).href;

function plugin(project, name, seamm, code = "") {
  const folder = join(project, "node_modules", name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, type: "module", seamm }));
  writeFileSync(join(folder, "index.js"), code);
}

const stepCode = (name, marker) => `
  import { writeFileSync } from "node:fs";
  import { defineStep } from ${JSON.stringify(CORE)};
  writeFileSync(${JSON.stringify(marker)}, "");
  export default defineStep({ name: "${name}", description: "", run: (context) => void context.variables.set("by", "${name}") });`;

describe("the registry", () => {
  it("finds the steps of installed packages, and imports only those that a flowchart uses", async () => {
    const project = scratch();
    plugin(project, "@lab/used", { [MAIN]: { Used: "./index.js" } }, stepCode("Used", join(project, "used")));
    plugin(project, "idle", { [MAIN]: { Idle: "./index.js" } }, stepCode("Idle", join(project, "idle")));
    const cwd = join(project, "deep/folder");
    const registry = discoverSteps({ cwd });
    expect(registry.entry(MAIN, "Used").origin).toBe("@lab/used");
    expect(existsSync(join(project, "used"))).toBe(false);
    expect((await runNodes([new Node({ name: "Used" })], { cwd, registry })).variables.by).toBe("Used");
    expect(existsSync(join(project, "idle"))).toBe(false);
  });

  it("names a broken plugin, and keeps the others", async () => {
    const cwd = scratch();
    plugin(cwd, "a-throws", { [MAIN]: { Throws: "./index.js" } }, 'throw new Error("boom");');
    plugin(cwd, "b-empty", { [MAIN]: { Empty: "./index.js#step", Throws: "./index.js" } });
    plugin(cwd, "c-malformed", ["Step"]);
    const registry = discoverSteps({ cwd });
    await expect(registry.load(MAIN, "Throws")).rejects.toThrow(
      'the step "Throws" of a-throws cannot be loaded: boom',
    );
    await expect(registry.load(MAIN, "Empty")).rejects.toThrow(/b-empty .* has no export "step"/);
    expect(registry.warnings).toEqual([
      expect.stringMatching(/^b-empty: its step "Throws" is passed over/),
      expect.stringMatching(/^c-malformed: /),
    ]);
    expect((await registry.load(MAIN, "Parameters")).name).toBe("Parameters");
  });
});
