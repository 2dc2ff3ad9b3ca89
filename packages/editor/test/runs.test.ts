import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { controlParameters } from "@seamm-ts/control-parameters";
import { custom, lammps } from "@seamm-ts/lammps-step";
import { parseFlowchart } from "@seamm-ts/seamm-core";
import { discoverSteps, readSite } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop, readStructure, writeStructure } from "@seamm-ts/standard-steps";
import { energy, xtb } from "@seamm-ts/xtb-step";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { Controls } from "../src/node/run/controls.js";
import { type CheckResult, KEPT_OUTPUT, type RunForm } from "../src/protocol.js";
import { flowText, serveScratch } from "./server-support.js";

const registry = discoverSteps();

async function controlsOf(text: string, environment = {}): Promise<Controls> {
  return Controls.of(
    parseFlowchart(text),
    registry,
    await readSite({ cwd: scratch(), environment: { HOME: scratch(), ...environment } }),
  );
}

describe("the control parameters", () => {
  const text = flowText(
    controlParameters({
      variables: {
        first: { optional: false },
        rest: { optional: false, nargs: "zero or more values" },
        label: { default: "a b" },
        tags: { nargs: "zero or more values", default: ["x y", "z"] },
        T: { type: "float", nargs: 2, default: "[1.5, 2]" },
        "dry-run": { type: "bool" },
      },
    }),
  );

  test("start from what a run would use", async () => {
    const { list } = await controlsOf(text, { SEAMM_DRY_RUN: "1" });
    expect(list.map(({ name, initial, min, max }) => [name, initial, min, max])).toEqual([
      ["first", [], 1, 1],
      ["rest", [], 0, null],
      ["label", ["a b"], 1, 1],
      ["tags", ["x y", "z"], 0, null],
      ["T", ["1.5", "2"], 2, 2],
      ["dry-run", ["yes"], 1, 1],
    ]);
  });

  test("any text is read back from the command line", async () => {
    const controls = await controlsOf(text);
    const word = fc.oneof(
      fc.constantFrom("--", "--label", "-h", "--T=1", "[Na+]", "a, b"),
      fc.string({ minLength: 1 }),
    );
    const one = fc.tuple(word);
    fc.assert(
      fc.property(
        fc.record({ first: one, rest: fc.array(word, { minLength: 1 }), label: one, tags: one }),
        (values) => {
          expect(controls.valuesOf(controls.launch(new Map(Object.entries(values))).args)).toEqual({
            ...values,
          });
        },
      ),
    );
  });

  test("values that would not arrive as they are entered are refused", async () => {
    const controls = await controlsOf(text);
    expect(() => controls.launch(new Map())).toThrow("the argument first is missing");
    expect(() => controls.launch(new Map(Object.entries({ first: ["a"], T: ["1", "hot"] })))).toThrow(
      'not "hot"',
    );
    expect(() => controls.launch(new Map(Object.entries({ first: ["a"], tags: ["-a", `', "b`] })))).toThrow(
      "tags cannot be passed",
    );
    expect(() => controls.launch(new Map(Object.entries({ rest: ["a", "b"] })))).toThrow(
      "cannot be told from",
    );
  });

  test("values that look like options reach the job as values", async () => {
    const [client] = await serveScratch();
    const values = {
      first: ["--help"],
      label: ["--allow-scripts"],
      tags: ["a", "--T", "-x y"],
      T: ["-1e3", "-2"],
    };
    await client.post("run/start", { text, values });
    const { state, output, job } = await client.until();
    expect([state, job]).toEqual(["finished", "Job_000001"]);
    expect(output).toMatch(/first +--help /);
    expect(output).toMatch(/label +--allow-scripts /);
    expect(output).toContain("['a', '--T', '-x y']");
    expect(output).toContain("[-1000.0, -2.0]");
  });

  test("a file must be in the folder", async () => {
    const [client] = await serveScratch();
    const withFile = flowText(controlParameters({ variables: { input: { type: "file" } } }));
    for (const file of [join(scratch(), "a.xyz"), "../a.xyz", "job:../../a.xyz"])
      expect((await client.post("run/start", { text: withFile, values: { input: [file] } })).status).toBe(
        403,
      );
  });
});

describe("a run", () => {
  test("cannot be given permission for scripts by the page", async () => {
    const text = flowText(fromSmiles({ smiles: "O" }), lammps([custom({ script: "print hello" })]));
    const [client] = await serveScratch();
    await client.post("run/start", { text, allowScripts: true });
    const { state, problems } = await client.until();
    expect(state).toBe("refused");
    expect(JSON.stringify(problems)).toContain("--allow-scripts");
    expect(readdirSync(client.folder)).toEqual([]);
    const [allowed] = await serveScratch({ allowScripts: true });
    expect((await allowed.post<CheckResult>("check", { text })).text).not.toContain("--allow-scripts");
  });

  test("that failed is offered by a later server, with its values, and resumed in its folder", async () => {
    const [client, editor] = await serveScratch();
    const { folder } = client;
    const text = flowText(
      controlParameters({ variables: { input: { type: "file" } } }),
      readStructure({ file: "$input" }),
    );
    const request = { text, path: "a.flow", values: { input: ["atom.xyz"] } };
    await client.post("run/start", request);
    expect(await client.until()).toMatchObject({
      state: "failed",
      message: expect.stringContaining("atom.xyz"),
    });
    await editor.close();

    const [later] = await serveScratch({ folder });
    const offered = async (body: object) => (await later.post<RunForm>("run/form", body)).json.resumable;
    expect(await offered(request)).toEqual([{ path: "Job_000001", state: "failed", values: request.values }]);
    expect(await offered({ text: flowText(), path: "b.flow" })).toEqual([]);
    const link = join(folder, "Job_000001/references.db");
    symlinkSync(scratch(), link);
    expect((await later.post("run/start", { ...request, resume: "Job_000001" })).status).toBe(403);
    rmSync(link);
    writeFileSync(join(folder, "atom.xyz"), "1\n\nAr 0 0 0\n");
    await later.post("run/start", { ...request, resume: "Job_000001" });
    expect(await later.until()).toMatchObject({ state: "finished", job: "Job_000001" });
    expect(await offered(request)).toEqual([]);
  });

  test("reads and writes nothing outside the folder, whatever the flowchart names", async () => {
    const [client] = await serveScratch();
    const outside = scratch();
    for (const folder of [outside, client.folder]) writeFileSync(join(folder, "atom.xyz"), "1\n\nAr 0 0 0\n");
    symlinkSync(outside, join(client.folder, "link"));
    const ending = async (steps, values = {}) => {
      await client.post("run/start", { text: flowText(...steps), values });
      return client.until();
    };
    for (const file of [
      join(outside, "atom.xyz"),
      join(outside, "none.xyz"),
      "link/atom.xyz",
      `../${basename(outside)}/atom.xyz`,
    ])
      expect((await ending([readStructure({ file })])).message).toContain("this job may read only in");

    const copy = [
      controlParameters({ variables: { to: {} } }),
      readStructure({ file: "atom.xyz" }),
      writeStructure({ file: "$to" }),
    ];
    for (const folder of [outside, join(client.folder, "link"), client.folder])
      expect(await ending(copy, { to: [join(folder, "copy.xyz")] })).toMatchObject({ state: "finished" });
    expect([outside, client.folder].map((folder) => existsSync(join(folder, "copy.xyz")))).toEqual([
      false,
      true,
    ]);
  });

  test("keeps only the end of a long report", async () => {
    const [client] = await serveScratch();
    const variables = { long: { default: "x".repeat(2 * KEPT_OUTPUT) } };
    await client.post("run/start", { text: flowText(controlParameters({ variables })) });
    const { output, outputStart, id } = await client.until();
    const report = readFileSync(join(client.folder, "Job_000001/job.out"), "utf8");
    expect([output.length, output]).toEqual([KEPT_OUTPUT, report.slice(outputStart)]);
    const rest = await client.get("run", { id: `${id}`, offset: `${report.length - 5}` });
    expect(rest.json).toMatchObject({ output: report.slice(-5) });
  });

  test("is alone, and closing the server ends its programs and saves its database", async () => {
    const root = join(scratch(), "root");
    const pidFile = join(root, "pid");
    mkdirSync(root);
    const script = `#!/bin/sh\n[ "$1" = --version ] && exec echo "xtb version 6.5.1"\necho $$ > ${pidFile}.new\nmv ${pidFile}.new ${pidFile}\nexec sleep 600\n`;
    writeFileSync(join(root, "slow"), script, { mode: 0o755 });
    writeFileSync(join(root, "xtb.ini"), "[local]\ncode = ./slow\n");
    const [client, editor] = await serveScratch({ root, cores: 1 });
    const text = flowText(
      fromSmiles({ smiles: "O" }),
      loop({ type: "each", variable: "i", values: "a" }, [xtb([energy()])]),
    );
    await client.post("run/start", { text });
    expect(await client.until((run) => run.activities.length === 2)).toMatchObject({
      state: "running",
      activities: [{ step: "3", text: "0 of 1 done" }, { step: "3.0.1" }],
    });
    expect((await client.post("run/start", { text })).status).toBe(409);
    await expect.poll(() => existsSync(pidFile), { timeout: 60_000 }).toBe(true);

    await editor.close();
    expect(() => process.kill(Number(readFileSync(pidFile, "utf8")), 0)).toThrow("ESRCH");
    const job = join(client.folder, "Job_000001");
    expect(readFileSync(join(job, "job_data.json"), "utf8")).toContain("Interrupted");
    expect(readFileSync(join(job, "seamm.db"), "latin1")).toMatch(/^SQLite format 3/);
    expect(readdirSync(job).filter((name) => name.startsWith(".lock"))).toEqual([]);
  });
});
