import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { describeRegistry, Flowchart, migrateFlowchart, Node, Registry } from "../src/index.js";
import { checkFlowchart, discoverSteps } from "../src/node/index.js";
import { custom, hydrogen, runNodes } from "./steps.js";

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

  it("leaves a built-in step its name, even against a package that sorts before its own", () => {
    const cwd = scratch();
    plugin(cwd, "@a/first", { [MAIN]: { Ours: "./index.js" } });
    plugin(cwd, "@seamm-ts/extra", { [MAIN]: { Ours: "./index.js" } });
    const registry = discoverSteps({ cwd });
    expect(registry.entry(MAIN, "Ours").origin).toBe("@seamm-ts/extra");
    expect(registry.warnings).toEqual([
      '@a/first: its step "Ours" is passed over, since @seamm-ts/extra has one too',
    ]);
  });

  it("looks first in the folders of SEAMM_PLUGINS, and warns of one that is no plugin", () => {
    const [cwd, elsewhere] = [scratch(), scratch()];
    plugin(cwd, "near", { [MAIN]: { Mine: "./index.js" } });
    plugin(elsewhere, "far", { [MAIN]: { Mine: "./index.js" } });
    const environment = { HOME: elsewhere, SEAMM_PLUGINS: "absent::~/node_modules/far" };
    expect(discoverSteps({ cwd, environment }).warnings).toEqual([
      `SEAMM_PLUGINS names ${cwd}/absent, which has no package.json that lists steps`,
      'near: its step "Mine" is passed over, since far has one too',
    ]);
  });

  it("follows a link, and warns when an installed copy hides the plugin that is being written", () => {
    const [linked, copied] = [scratch(), scratch()];
    const write = (project: string): string => {
      const folder = join(project, "source");
      mkdirSync(folder);
      writeFileSync(
        join(folder, "package.json"),
        JSON.stringify({ name: "mine", seamm: { [MAIN]: { Mine: "./a.js" } } }),
      );
      writeFileSync(join(folder, "a.js"), "");
      mkdirSync(join(project, "node_modules"));
      return folder;
    };
    symlinkSync(write(linked), join(linked, "node_modules/mine"));
    expect(discoverSteps({ cwd: linked }).entry(MAIN, "Mine").origin).toBe("mine");
    expect(discoverSteps({ cwd: join(linked, "source") }).warnings).toEqual([]);
    cpSync(write(copied), join(copied, "node_modules/mine"), { recursive: true });
    expect(discoverSteps({ cwd: join(copied, "source") }).warnings).toEqual([
      `mine: the copy in ${copied}/node_modules/mine is used, and the copy in ${copied}/source is passed over`,
    ]);
  });

  it("takes the nodes and values of another copy of this package", async () => {
    const other = await import(CORE);
    expect(other.Node).not.toBe(Node);
    const step = other.defineStep({
      name: "Other",
      description: "",
      parameters: { given: other.list(other.quantity(1, "Å")) },
      run(context, { given }) {
        context.variables.set("pair", new other.Tuple(given));
        context.variables.set("view", other.repr(context.variables.get("_system_db")));
      },
    });
    const { variables } = await runNodes(
      [step({ given: '=("0.1 nm", 2)' }), hydrogen({ length: "=pair[1]" })],
      { variables: { pair: [0, 1] } },
    );
    expect(variables).toEqual({ pair: [1, 2], view: "<SystemDB>" });
    expect(() => new Flowchart().add({ ...step() })).toThrow("a flowchart takes nodes");
  });

  it("names a step that never finishes loading, and lists the others", async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const load = () => new Promise(() => {});
    const listing = describeRegistry(
      new Registry().addLazy({ namespace: MAIN, name: "Slow", origin: "slow", load }).add(hydrogen),
    );
    await vi.runAllTimersAsync();
    expect(await listing).toMatchObject({
      steps: [{ description: { name: "Hydrogen" } }],
      warnings: ['the step "Slow" of slow cannot be loaded: it is still loading after 60 s'],
    });
  });

  it("makes a fault in a step's migration a problem of that step, and checks the rest", async () => {
    const step = custom(() => {}, { migrate: () => JSON.parse("{") });
    const chart = new Flowchart().add(step(), hydrogen({ length: 0 }));
    await migrateFlowchart(chart, new Registry());
    expect(await checkFlowchart(chart)).toMatchObject([
      { step: "1", message: expect.stringMatching(/^its migration failed: /) },
      { step: "2", parameter: "length" },
    ]);
  });
});
