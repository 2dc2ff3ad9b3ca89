import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openDatabase } from "@seamm-ts/molsystem/node";
import { digestFlowchart } from "@seamm-ts/seamm-core";
import { loadFlowchart } from "@seamm-ts/seamm-core/node";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { isRunning, lacks, scratch } from "../../../scripts/testing.js";
import { bin, node, ROOT, seamm } from "./support.js";

const example = (name) => join(ROOT, "examples", name);
const SCREEN = example("screen.flow");

/** All that a job leaves that must not depend on how it was run. */
async function outcome(folder) {
  const database = await openDatabase(join(folder, "seamm.db"));
  const stored = database.configurations.map((one) => [
    one.id,
    one.system.name,
    one.structure,
    one.properties.list(),
  ]);
  database.close();
  const report = readFileSync(join(folder, "job.out"), "utf8")
    .replaceAll(folder, "")
    .replace(/\n(Resumed|Finished).*\n/g, "");
  return { stored, report, table: readFileSync(join(folder, "results.csv"), "utf8") };
}

/** A folder whose xtb is the real one, with the process id of each call noted. */
function site() {
  const cwd = scratch();
  writeFileSync(
    join(cwd, "noted"),
    '#!/bin/sh\n[ "$1" = --version ] || echo $$ >> "$HOME/pids"\nexec xtb "$@"\n',
    { mode: 0o755 },
  );
  writeFileSync(join(cwd, "xtb.ini"), "[local]\ncode = ./noted\n");
  writeFileSync(join(cwd, "pids"), "");
  copyFileSync(example("molecules.csv"), join(cwd, "in.csv"));
  const pids = () => readFileSync(join(cwd, "pids"), "utf8").split("\n").filter(Boolean).map(Number);
  const args = (folder, ...options) => [
    "run",
    "--root",
    ".",
    "--job-dir",
    folder,
    ...options,
    SCREEN,
    "in.csv",
  ];
  return { cwd, pids, args };
}

/** The keys of the calls that have a whole record anywhere in a job's folder. */
function finishedCalls(folder) {
  const records = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith("call.json"));
  return new Set(
    records.flatMap(
      (name) =>
        /"key": "(\w+)"[\s\S]*"exitCode": 0[\s\S]*\n\}\n$/.exec(
          readFileSync(join(folder, name), "utf8"),
        )?.[1] ?? [],
    ),
  );
}

describe.skipIf(lacks("xtb"))("a screen", () => {
  it("ends the same on one core, on several, and when it is killed and resumed", async () => {
    const { cwd, pids, args } = site();
    expect(seamm(args("serial", "--jobs", "1"), { cwd }).status).toBe(0);
    const serial = await outcome(join(cwd, "serial"));
    const calls = pids().length;
    expect(serial.table).toMatch(
      /^Name,SMILES,Energy \(E_h\),Gap \(eV\),Dipole \(debye\)\nwater,O,-5\.070544,14\.\d+,2\.2\d*\n(.*\n){7}$/,
    );
    expect(seamm(args("parallel", "--jobs", "4"), { cwd }).status).toBe(0);
    expect(await outcome(join(cwd, "parallel"))).toEqual(serial);

    const folder = join(cwd, "broken");
    const kills = fc.sample(fc.tuple(fc.integer({ min: 2, max: 3 }), fc.nat(40)), 4);
    for (const [index, [after, delay]] of kills.entries()) {
      const start = pids().length;
      const child = spawn(process.execPath, [bin("seamm"), ...args("broken", "--jobs", "2", "--resume")], {
        cwd,
        env: { ...process.env, HOME: cwd },
        stdio: "ignore",
      });
      const closed = once(child, "close");
      try {
        await vi.waitUntil(() => pids().length >= start + after || child.exitCode !== null, {
          timeout: 60_000,
          interval: 5,
        });
        await sleep(delay);
      } finally {
        child.kill(index === 1 ? "SIGINT" : "SIGKILL");
      }
      await closed;
      await vi.waitUntil(() => !pids().slice(start).some(isRunning), { timeout: 20_000 });
      if (index >= 1 || existsSync(join(folder, "seamm.db")))
        (await openDatabase(join(folder, "seamm.db"))).close();
    }

    const [finished, before] = [finishedCalls(folder).size, pids().length];
    const { status, stdout } = seamm(args("broken", "--resume"), { cwd });
    expect(status).toBe(0);
    expect(finished).toBeGreaterThan(0);
    expect(stdout).toContain(`reused ${finished} of ${calls} program calls`);
    expect(pids().length - before).toBe(calls - finished);
    expect(await outcome(folder)).toEqual(serial);
  }, 300_000);

  it("lists a bad item and exits with 3, and reruns only that item once it is corrected", () => {
    const { cwd, pids, args } = site();
    writeFileSync(join(cwd, "in.csv"), "SMILES\nC\nC1CC\nCCO\n");
    const first = seamm(args("job"), { cwd });
    expect(first.status).toBe(3);
    expect(first.stdout).toMatch(
      /1 item failed:\n {2}row 2 \(C1CC\)\n.*unclosed ring.*\n {4}Its folder is .*job\/4\/iter_2\n/,
    );
    expect(readFileSync(join(cwd, "job/results.csv"), "utf8")).toMatch(/\nC,-4\.175.*\nC1CC,,,\nCCO,-11\.39/);

    writeFileSync(join(cwd, "in.csv"), "SMILES\nC1CC1\nC\nCCO\n");
    expect(seamm(args("job", "--resume"), { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("reused 4 of 6 program calls"),
    });
    expect(pids()).toHaveLength(6);
  });
});

describe("the examples of loops", () => {
  const inCode = async (name, args, env) => {
    const { status, stderr, cwd } = node(
      [join(ROOT, "node_modules/tsx/dist/cli.mjs"), example(`${name}.ts`), ...args],
      { env },
    );
    expect([status, stderr]).toEqual([0, ""]);
    expect(digestFlowchart(await loadFlowchart(join(cwd, `Job_000001/${name}.flow`)))).toBe(
      digestFlowchart(await loadFlowchart(example(`${name}.flow`))),
    );
  };

  it.skipIf(lacks("xtb"))("screen.ts is screen.flow", () => inCode("screen", [example("molecules.csv")]));

  it("quickmin.ts is quickmin.flow, which needs no program but Node", async () => {
    await inCode("quickmin", ["C"]);
    const { status, cwd } = seamm(["run", example("quickmin.flow"), "C", "c1ccccc1"], { env: { PATH: "" } });
    expect(status).toBe(0);
    const energies = readFileSync(join(cwd, "Job_000001/energies.csv"), "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",")[1] / 4.184);
    // RDKit's MMFF94s minima, in kcal/mol.
    expect(energies).toEqual([expect.closeTo(0.0264, 2), expect.closeTo(16.227, 2)]);
    expect(readFileSync(join(cwd, "Job_000001/minimised.sdf"), "utf8").match(/\$\$\$\$/g)).toHaveLength(2);
  });
});
