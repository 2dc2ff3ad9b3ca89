import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openDatabase } from "@seamm-ts/molsystem/node";
import { describe, expect, it, vi } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { Flowchart, FlowchartError, Node, parseFlowchart } from "../src/index.js";
import { checkFlowchart, JobError } from "../src/node/index.js";
import { custom, group, hydrogen, registry, runNodes, setVariable, spring } from "./steps.js";

const HARTREE = 2625.4996394799;
const read = (job, name) => readFileSync(join(job.directory, name), "utf8");
const jobData = (job) => JSON.parse(read(job, "job_data.json").replace("!MolSSI job_data 1.0\n", ""));
const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
const contents = (database) =>
  database.configurations.map((configuration) => [
    configuration.system.id,
    configuration.system.name,
    configuration.id,
    configuration.name,
    configuration.properties.list().map(({ value }) => value),
  ]);

describe("a job", () => {
  it("leaves Python SEAMM's job folder", async () => {
    const job = await runNodes([hydrogen({ length: 1.5 }), group([spring(), spring({ k: 4 })])]);
    expect(job.directory).toMatch(/Job_000001$/);
    expect(readdirSync(job.directory).sort()).toEqual([
      "0",
      "1",
      "2",
      "final_structure.mmcif",
      "flowchart.flow",
      "job.out",
      "job_data.json",
      "references.bib",
      "seamm.db",
    ]);
    expect(read(job, "2/2/step.out")).toBe("Step 2.2: Spring\n");
    expect(jobData(job)).toMatchObject({
      state: "finished",
      title: "A test",
      flowchart_digest: parseFlowchart(read(job, "flowchart.flow")).metadata.get("sha256"),
    });
    expect(
      read(job, "references.bib").match(/@misc\{Hooke1678,\n {2}author = \{Hooke, Robert\}/g),
    ).toHaveLength(1);
    expect(read(job, "job.out")).toContain("Hooke, De Potentia Restitutiva (1678)");
    const saved = await openDatabase(join(job.directory, "seamm.db"));
    expect(saved.system.configuration.properties.get("energy#Spring#harmonic")).toEqual({
      value: 2,
      units: "E_h",
    });
  });

  it("sends results to variables, JSON and tables, in the units asked for", async () => {
    const results = {
      energy: {
        property: false,
        variable: "E_{model}",
        json: true,
        table: "t",
        column: "{model} energy",
        units: "kJ/mol",
      },
      forces: { property: "forces#{model}", table: "t" },
      atoms: { variable: "n", table: "t", column: "N" },
    };
    const job = await runNodes([
      hydrogen({ length: 1.5 }),
      spring({ results }),
      setVariable({ name: "label", value: "=f'{n} {E_harmonic:.1f}'" }),
    ]);
    expect(job.variables.E_harmonic).toBeCloseTo(HARTREE, 6);
    expect(job.variables.label).toBe("2 2625.5");
    expect(JSON.parse(read(job, "2/Results.json"))).toEqual({
      energy: expect.closeTo(HARTREE, 6),
      "energy,units": "kJ/mol",
    });
    expect(job.tables.get("t").rows()).toEqual([
      { "harmonic energy (kJ/mol)": 2625.5, "forces (E_h/Å)": "[2.0, -2.0]", N: 2 },
    ]);
    expect(job.configuration.properties.list()).toMatchObject([
      { name: "forces#harmonic", type: "json", value: [2, -2] },
    ]);
  });

  it("converts a difference of temperatures without the scale's zero", async () => {
    const results = {
      T: { description: "temperature", units: "K" },
      error: { description: "its error", units: "K", difference: true },
    };
    const measure = custom(() => ({ results: { T: 300, error: 2 } }), { results });
    const targets = { T: { variable: "T", units: "degF" }, error: { variable: "error", units: "degF" } };
    const job = await runNodes([measure({ results: targets })]);
    expect(job.variables).toMatchObject({ T: expect.closeTo(80.33, 9), error: expect.closeTo(3.6, 12) });
  });

  it("converts a result to the units of a property that is defined already", async () => {
    const job = await runNodes([
      hydrogen({ length: 1.5 }),
      spring({ results: { energy: { property: "enthalpy of formation#experiment" } } }),
    ]);
    expect(job.configuration.properties.get("enthalpy of formation#experiment")).toEqual({
      value: expect.closeTo(HARTREE, 6),
      units: "kJ/mol",
    });
  });

  it("places structures as asked, and drops the properties of one that is replaced", async () => {
    const job = await runNodes([
      ...[hydrogen({ length: 1 }), spring(), hydrogen({ length: 2, name: "A" })],
      ...[hydrogen({ length: 1.5, name: "A", handling: "configuration" }), spring()],
      ...[
        hydrogen({ length: 3, name: "B", handling: "system" }),
        hydrogen({ length: 9, handling: "discard" }),
      ],
      setVariable({ name: "where", value: "=_system_db.system.name + _system_db.system.configuration.name" }),
    ]);
    expect(contents(job.database)).toEqual([
      [1, "A", 1, "2", []],
      [1, "A", 2, "1.5", [1]],
      [2, "B", 3, "3", []],
    ]);
    expect(job.variables.where).toBe("B3");
  });

  it("names the step that failed, and saves what was finished", async () => {
    const broken = custom(() => Promise.reject(new Error("no luck")));
    const error = await failure(
      runNodes([hydrogen({ length: 1.5 }), group([spring(), broken(), spring({ k: 4 })])]),
    );
    expect(error).toBeInstanceOf(JobError);
    expect(error.message).toBe("step 2.2 (Custom): no luck");
    expect(jobData(error.job)).toMatchObject({ state: "error", "error message": error.message });
    expect(contents(await openDatabase(join(error.job.directory, "seamm.db")))).toEqual([
      [1, "H2", 1, "1.5", [1]],
    ]);
  });

  it("saves the database, and shows progress, while a step takes long", async () => {
    const lines = [];
    const slow = custom(async (context) => {
      context.progress("half way");
      await vi.waitUntil(() => lines.length > 0 && existsSync(context.path("seamm.db", "job")), {
        timeout: 60_000,
      });
      expect((await openDatabase(context.path("seamm.db", "job"))).systems).toHaveLength(1);
    });
    await runNodes([hydrogen(), slow()], { onProgress: (line) => lines.push(line) });
    expect(lines[0]).toMatch(/^Step 2 Custom: half way \(\d/);
  });

  it("derives each step's seed from the job's", async () => {
    const seeds = async (seed) => {
      const found = [];
      const note = custom((context) => void found.push(context.seed));
      await runNodes([note(), note()], { seed });
      return found;
    };
    const [first, again, other] = [await seeds(1), await seeds(1), await seeds(2)];
    expect(again).toEqual(first);
    expect(new Set([...first, ...other]).size).toBe(4);
  });

  it("lets no step write outside its folder", async () => {
    const cwd = scratch();
    const leave = custom((context) => context.writeFile("../../out.txt", "x"));
    await expect(runNodes([leave()], { cwd })).rejects.toThrow(/outside the job's folder/);
    expect(existsSync(join(cwd, "out.txt"))).toBe(false);
  });
});

describe("an earlier job", () => {
  it("is never overwritten", async () => {
    const cwd = scratch();
    const jobs = await Promise.all([1, 2, 3].map(() => runNodes([hydrogen()], { cwd })));
    expect(new Set(jobs.map((job) => job.directory)).size).toBe(3);
    const before = read(jobs[0], "job.out");
    await expect(runNodes([hydrogen()], { cwd, directory: jobs[0].directory })).rejects.toThrow(
      /holds an earlier job.*--force/,
    );
    expect(read(jobs[0], "job.out")).toBe(before);
  });

  it("is moved aside on request, and the user's own files stay", async () => {
    const cwd = scratch();
    mkdirSync(join(cwd, "here"));
    writeFileSync(join(cwd, "here/notes.txt"), "mine");
    mkdirSync(join(cwd, "here/2024"));
    await runNodes([hydrogen({ name: "old" })], { cwd, directory: "here" });
    const job = await runNodes([hydrogen({ name: "new" })], { cwd, directory: "here", force: true });
    expect((await openDatabase(join(cwd, "here/earlier_job_1/seamm.db"))).system.name).toBe("old");
    expect(read(job, "notes.txt")).toBe("mine");
    expect(existsSync(join(cwd, "here/2024"))).toBe(true);
    mkdirSync(join(cwd, "here/2/mine"), { recursive: true });
    await expect(runNodes([hydrogen(), spring()], { cwd, directory: "here", force: true })).rejects.toThrow(
      /name of a step's folder/,
    );
  });

  it("can give its database to a new one", async () => {
    const cwd = scratch();
    const database = join((await runNodes([hydrogen({ length: 1.5 })], { cwd })).directory, "seamm.db");
    const copy = await runNodes([spring()], { cwd, database, readOnly: true });
    expect(contents(await openDatabase(database))[0][4]).toEqual([]);
    expect(contents(await openDatabase(join(copy.directory, "seamm.db")))[0][4]).toEqual([1]);
    await runNodes([spring()], { cwd, database });
    expect(contents(await openDatabase(database))[0][4]).toEqual([1]);
  });
});

describe("the check before step 1", () => {
  it("says what plain JavaScript should have passed", async () => {
    await expect(checkFlowchart("water.flow")).rejects.toThrow('await loadFlowchart("water.flow")');
    for (const args of ["CCO", ["--T", 350]])
      await expect(runNodes([], { cwd: scratch(), args })).rejects.toThrow("args is a list of texts");
  });

  it("reports every problem in one message, and starts nothing", async () => {
    const cwd = scratch();
    const program = {
      name: "nowhere",
      commands: ["no-such-program"],
      version: { args: [], pattern: /(\d)/ },
    };
    const needy = custom(() => {}, { programs: [program] });
    const stray = spring({ results: { energi: { json: true }, forces: { units: "K" } } });
    stray.parameters.set("force konstant", 1);
    const nodes = [
      setVariable({ name: "size", value: -1 }),
      hydrogen({ length: "$size" }),
      new Node({ name: "Sprung" }),
      group([spring({ k: "=sise * 2", charge: "=1 +" }), stray]),
      needy(),
      needy(),
    ];
    const error = await failure(runNodes(nodes, { cwd, args: ["extra"] }));
    expect(error).toBeInstanceOf(FlowchartError);
    expect(error.message.split("\n").slice(1)).toEqual(
      [
        /no Parameters step, so it cannot use "extra"/,
        /step 2 \(Hydrogen\), parameter "length": expected a number above 0 Å, not -1/,
        /step 3 \(Sprung\): unknown step "Sprung"; did you mean "Spring"\?/,
        /step 4.1 \(Spring\), parameter "force constant": undefined variable "sise" in =sise \* 2; did you mean "size"\?/,
        /step 4.1 \(Spring\), parameter "charge": .*=1 \+/,
        /step 4.2 \(Spring\): unknown parameter "force konstant"; did you mean "force constant"\?/,
        /step 4.2 \(Spring\), parameter "results": unknown result "energi"; did you mean "energy"\?/,
        /step 4.2 \(Spring\), parameter "results": forces is in E_h\/Å, which cannot be converted to K/,
        /step 5 \(Custom\): nowhere was not found on the PATH or through .*nowhere\.ini/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(readdirSync(cwd)).toEqual([]);
  });

  it("knows a variable only from the step that sets it", async () => {
    const [use, set] = [() => spring({ k: "$E" }), () => spring({ results: { energy: { variable: "E" } } })];
    const check = (...nodes) => checkFlowchart(new Flowchart().add(...nodes), { registry: registry() });
    expect(await check(set(), use())).toEqual([]);
    expect(await check(use(), set())).toMatchObject([{ step: "1", parameter: "force constant" }]);
  });

  it("refuses a misspelt key of a result, and warns of a step that no arrow reaches", async () => {
    const chart = new Flowchart().add(spring({ results: { energy: { json: true, unit: "eV" } } }));
    chart.nodes.push(hydrogen());
    const warnings = [];
    const problems = await checkFlowchart(chart, { onWarning: (warning) => warnings.push(warning) });
    expect(problems).toMatchObject([{ message: 'unknown key "unit"; did you mean "units"?' }]);
    expect(warnings).toEqual(['no arrow from Start leads to "Hydrogen", which will not run']);
  });

  it("refuses a sub-step outside its parent", async () => {
    const inner = custom(() => {}, { namespace: "org.example.inner" });
    await expect(runNodes([inner()])).rejects.toThrow(/belongs in a flowchart of org\.example\.inner/);
  });
});
