import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { controlParameters } from "@seamm-ts/control-parameters";
import { Flowchart, Node } from "@seamm-ts/seamm-core";
import { saveFlowchart } from "@seamm-ts/seamm-core/node";
import { fromSmiles } from "@seamm-ts/standard-steps";
import { energy, xtb } from "@seamm-ts/xtb-step";
import { describe, expect, it, vi } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { bin, EXAMPLE, lastConfiguration, ROOT, runFlowchart, seamm } from "./support.js";

async function folderWith(...nodes) {
  const cwd = scratch();
  await saveFlowchart(new Flowchart({ title: "Mine" }).add(...nodes), join(cwd, "a.flow"));
  return cwd;
}
const jobData = (folder) =>
  JSON.parse(readFileSync(join(folder, "job_data.json"), "utf8").replace(/^.*/, ""));

describe("seamm", () => {
  it("runs from a checkout, also through links", () => {
    const cwd = scratch();
    symlinkSync(join(ROOT, "seamm"), join(cwd, "run_flowchart"));
    const help = (command) => spawnSync(command, ["--help"], { cwd, encoding: "utf8" }).stdout;
    expect(help(join(ROOT, "seamm"))).toMatch(/^Usage: seamm COMMAND/);
    expect(help("./run_flowchart")).toMatch(/^Usage: run_flowchart FLOW/);
  });

  it.each([
    [[], /a command is needed/],
    [["rnu"], /unknown command "rnu"; did you mean "run"\?/],
    [["run"], /an argument is missing/],
    [["run", "--T", "5", EXAMPLE], /unknown option --T; a flowchart's own options go after its name/],
    [["run", "--jobs", "0", EXAMPLE, "O"], /--jobs needs a whole number of at least 1/],
    [["run", "none.flow"], /there is no flowchart none\.flow/],
    [["run", EXAMPLE], /the argument SMILES \(The molecule\) is missing/],
    [["run", EXAMPLE, "O", "--T", "-5"], /parameter "temperature": expected a number above 0 K/],
    [["run", "--control-file", "none", EXAMPLE, "O"], /there is no control file none/],
    [["info", "none.sdf"], /none\.sdf/],
    [["info", "--smiles", "C1CC"], /unclosed ring/],
    [["install", "xbt"], /unknown program "xbt"/],
  ])("exits with 2 for %j, with no stack and no job folder", (args, message) => {
    const { status, stdout, stderr, cwd } = seamm(args);
    expect([status, stdout, readdirSync(cwd)]).toEqual([2, "", []]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  it("shows the stack with --debug", () => {
    expect(seamm(["run", "--debug", "none.flow"]).stderr).toMatch(/\n\s+at /);
  });

  it("gives a flowchart's own help", () => {
    const { status, stdout } = seamm(["run", EXAMPLE, "--help"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /xtb\.flow SMILES \[options\][\s\S]*--T FLOAT +The temperature, in K \(default: 298.15\)/,
    );
  });

  it("checks a flowchart, and names all its problems at once", async () => {
    const cwd = await folderWith(
      new Node({ name: "MOPAC" }),
      xtb([energy({ solvation: "ALPB", solvent: "watr", accuracy: "$acc" })]),
    );
    const { status, stderr } = seamm(["check", "a.flow"], { cwd, env: { PATH: cwd } });
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /a\.flow has 4 problems:\n.*unknown step "MOPAC".*\n.*undefined variable "acc".*\n.*did you mean "water".*\n.*xtb was not found on the PATH/,
    );
  });

  it("lists steps, and one step's parameters", () => {
    expect(seamm(["steps"]).stdout).toMatch(
      /FromSMILESStep[\s\S]*Sub-steps of xTB \(org\.molssi\.seamm\.xtb\):\n {2}Energy/,
    );
    expect(seamm(["steps", "frequencies"]).stdout).toContain("temperature (quantity; default 298.15 K)");
    expect(JSON.parse(seamm(["steps", "--json", "energy"]).stdout)[0].parameters.solvent.when).toEqual({
      solvation: { not: ["none"] },
    });
    expect(JSON.parse(seamm(["steps", "--json", "lammps/energy"]).stdout)).toMatchObject([
      { name: "Energy", package: "@seamm-ts/lammps-step" },
    ]);
  });

  it("describes a SMILES and a file", () => {
    expect(
      JSON.parse(seamm(["info", "--smiles", "CC(=O)[O-].[Na+]", "--identifiers", "--json"]).stdout),
    ).toEqual([
      {
        ...{
          system: "CC(=O)[O-].[Na+]",
          configuration: "",
          formula: "C2H3NaO2",
          atoms: 8,
          bonds: 6,
          molecules: 2,
          charge: 0,
          multiplicity: 1,
        },
        ...{
          cell: null,
          spaceGroup: null,
          density: null,
          properties: {},
          smiles: "CC(=O)[O-].[Na+]",
          inchikey: "VMHLLURERBWHNL-UHFFFAOYSA-M",
        },
      },
    ]);
    const cwd = scratch();
    writeFileSync(join(cwd, "he.xyz"), "1\nan \x1b[31matom\nHe 0 0 0\n");
    const { stdout } = seamm(["info", "he.xyz"], { cwd });
    expect(stdout).toMatch(/formula +He \(1 atom, 0 bonds, 1 molecule\)/);
    expect(stdout).not.toContain("\x1b");
  });
});

describe("run_flowchart", () => {
  const flowchart = () =>
    folderWith(
      controlParameters({ variables: { smiles: { optional: false }, description: {} } }),
      fromSmiles({ smiles: "$smiles" }),
    );

  it("runs in the current folder, with Python SEAMM's options among the flowchart's", async () => {
    const cwd = await flowchart();
    const first = runFlowchart(
      ["a.flow", "--standalone", "O", "--title", "Water", "--description", "its own", "--ncores=1"],
      { cwd },
    );
    expect([first.status, first.stderr]).toEqual([0, ""]);
    expect(first.stdout).toMatch(/description +its own/);
    expect(jobData(cwd)).toMatchObject({ state: "finished", title: "Water" });

    expect(runFlowchart(["a.flow", "N"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("holds an earlier job"),
    });
    expect(runFlowchart(["flowchart.flow", "N", "--force"], { cwd }).status).toBe(0);
    expect(
      ["seamm.db", "earlier_job_1/seamm.db"].map((name) => lastConfiguration(join(cwd, name)).formula),
    ).toEqual(["H3N", "H2O"]);
    expect(existsSync(join(cwd, "flowchart.flow"))).toBe(true);
  });

  it("numbers the jobs of projects", async () => {
    const cwd = await flowchart();
    for (const project of ["a", "b"]) runFlowchart(["a.flow", "O", "--project", project], { cwd });
    expect(jobData(join(cwd, "SEAMM/Jobs/projects/b/Job_000002")).state).toBe("finished");
  });
});

describe.skipIf(lacks("xtb"))("seamm with xtb", () => {
  it("shows the program, and installs nothing when it is there", () => {
    expect(seamm(["doctor"]).stdout).toMatch(/\nxtb +6\.\d.*found through PATH/);
    expect(seamm(["install", "xtb"])).toMatchObject({ status: 0, stderr: "" });
    expect(seamm(["check", EXAMPLE])).toMatchObject({ status: 0, stdout: `${EXAMPLE} has no problems.\n` });
  });

  it("exits with 1 when a step fails", async () => {
    const cwd = await folderWith(fromSmiles({ smiles: "O" }), xtb([energy({ multiplicity: 2 })]));
    const { status, stderr } = seamm(["run", "--job-dir", "my job's é", "a.flow"], { cwd });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^Error: step 2\.1 \(Energy\): charge 0 and multiplicity 2 are impossible/);
    expect(jobData(join(cwd, "my job's é")).state).toBe("error");
  });

  it("shows progress, and on Ctrl-C stops xtb and saves the database", async () => {
    const cwd = scratch();
    // The real xtb, with its process id noted.
    writeFileSync(join(cwd, "noted"), '#!/bin/sh\necho $$ > "$HOME/pid"\nexec xtb "$@"\n', { mode: 0o755 });
    writeFileSync(join(cwd, "xtb.ini"), "[local]\ncode = ./noted\n");
    const args = [bin("seamm"), "run", "--root", ".", "--jobs", "1", EXAMPLE, "C".repeat(60)];
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, HOME: cwd },
      stdio: ["ignore", "ignore", "pipe"],
    });
    let stderr = "";
    child.stderr.on("data", (text) => {
      stderr += text;
    });
    try {
      await vi.waitUntil(() => /Step 3\.\d \w+: .*\(\d/.test(stderr), { timeout: 100_000 });
    } finally {
      child.kill("SIGINT");
    }
    expect(await once(child, "close")).toEqual([130, null]);
    expect(() => process.kill(Number(readFileSync(join(cwd, "pid"), "utf8")), 0)).toThrow(/ESRCH/);
    expect(lastConfiguration(join(cwd, "Job_000001/seamm.db")).formula).toBe("C60H122");
    expect(jobData(join(cwd, "Job_000001"))).toMatchObject({ state: "error", "error type": "Interrupted" });
  });
});
