import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { startSlurm } from "../../../scripts/slurm.mjs";
import { lacks, scratch } from "../../../scripts/testing.js";
import { bin, EXAMPLE, ROOT, seamm } from "./support.js";

const example = (name) => join(ROOT, "examples", name);
const SCREEN = [example("screen.flow"), example("molecules.csv")];
const KAPPA = [example("argon-conductivity.flow"), "--runs", "3", "--time", "4", "--length", "4"];
const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 100 });

/**
 * A root whose program is the real one, with each call's task noted. The calls after the first `free` wait until there is a
 * file `go`, so that they are surely at work when a test steps in.
 */
function site(program, command, free) {
  const cwd = scratch();
  const script = `#!/bin/sh
case "$*" in --version | -h*) exec ${command} "$@" ;; esac
echo "$PWD" >>"$HOME/calls"
if [ $(wc -l <"$HOME/calls") -gt ${free} ]; then
  until [ -e "$HOME/go" ]; do sleep 0.1; done
fi
exec ${command} "$@"
`;
  writeFileSync(join(cwd, "noted"), script, { mode: 0o755 });
  writeFileSync(join(cwd, `${program}.ini`), "[local]\ncode = ./noted\n");
  writeFileSync(join(cwd, "slurm.ini"), "poll = 1\n");
  writeFileSync(join(cwd, "calls"), "");
  const read = (...path) => readFileSync(join(cwd, ...path), "utf8");
  return {
    cwd,
    read,
    calls: () => read("calls").split("\n").filter(Boolean),
    go: () => writeFileSync(join(cwd, "go"), ""),
  };
}

/** A file of a job, without what tells how and where it ran. */
function numbers(cwd, folder, file) {
  return readFileSync(join(cwd, folder, file), "utf8")
    .replace(/\n(Resumed|Finished).*\n/g, "")
    .replaceAll(join(cwd, folder), "");
}

describe.skipIf(lacks("sbatch") || lacks("xtb") || lacks("lmp"))("--executor slurm", () => {
  let slurm: Awaited<ReturnType<typeof startSlurm>>;
  beforeAll(async () => {
    slurm = await startSlurm({ cpus: 4 });
  }, 120_000);
  afterAll(() => slurm?.stop(), 120_000);
  // The tasks that a failed test leaves would keep the next from its cores.
  afterEach(() => void slurm.run("scancel", "--partition=work"));

  function start(cwd, folder, args, { executor = "slurm", within = [] } = {}) {
    const command = [
      ...within,
      process.execPath,
      bin("seamm"),
      "run",
      "--root",
      ".",
      "--job-dir",
      folder,
      "--jobs",
      "2",
    ];
    const child = spawn(command[0], [...command.slice(1), "--executor", executor, ...args], {
      cwd,
      env: { ...process.env, ...slurm.environment, HOME: cwd },
      stdio: ["ignore", "ignore", "pipe"],
    });
    let stderr = "";
    child.stderr.on("data", (text) => (stderr += text));
    onTestFinished(() => void child.kill("SIGKILL"));
    const ended = once(child, "close").then(([status]) => ({ status, stderr }));
    return { child, ended, stderr: () => stderr };
  }

  it.each([
    ["an xTB screen", "xtb", "xtb", 4, SCREEN, "results.csv"],
    ["a conductivity of three runs", "lammps", "lmp", 4, KAPPA, "job.out"],
  ])(
    "gives %s as it is locally, with a task cancelled and the driver killed",
    async (_, program, command, free, args, file) => {
      const { cwd, calls, go } = site(program, command, free);
      const first = start(cwd, "cluster", args);
      await until(() => expect(calls()).toHaveLength(free + 2));
      const [{ id }] = slurm.tasks("RUNNING");
      slurm.run("scancel", id);
      await until(() => expect(first.stderr()).toContain(`Slurm task ${id} was cancelled (CANCELLED)`));
      await until(() => expect(calls()).toHaveLength(free + 3));
      first.child.kill("SIGKILL");
      await first.ended;

      const [running, known] = [slurm.tasks(), slurm.tasks("all").length];
      expect(running).toHaveLength(2);
      const resumed = start(cwd, "cluster", ["--resume", ...args]);
      await until(() => expect(existsSync(join(cwd, "cluster/.earlier-runs"))).toBe(true));
      await new Promise((resolve) => setTimeout(resolve, 2500));
      expect(slurm.tasks("all")).toHaveLength(known);
      go();
      expect(await resumed.ended).toMatchObject({ status: 0 });
      expect([slurm.tasks(), existsSync(join(cwd, "cluster/.slurm"))]).toEqual([[], false]);

      const onCluster = calls().length;
      expect(await start(cwd, "here", args, { executor: "local" }).ended).toMatchObject({ status: 0 });
      // Each call ran once, and the cancelled one twice.
      expect(onCluster).toBe(calls().length - onCluster + 1);
      expect(numbers(cwd, "here", file)).toMatch(/-5\.07|W\/m\/K/);
      expect(numbers(cwd, "cluster", file)).toBe(numbers(cwd, "here", file));
    },
    240_000,
  );

  it("on Ctrl-C cancels the job's tasks, and no others", async () => {
    const other = slurm.run(
      "sbatch",
      "--parsable",
      "--job-name=seamm",
      "--output=/dev/null",
      "--wrap=sleep 600",
    );
    onTestFinished(() => void slurm.run("scancel", other));
    const [ours, theirs] = [site("xtb", "xtb", 2), site("xtb", "xtb", 0)];
    const [stopped, neighbour] = [start(ours.cwd, "job", SCREEN), start(theirs.cwd, "job", [EXAMPLE, "O"])];
    await until(() => expect([ours.calls().length, theirs.calls().length]).toEqual([4, 1]));
    stopped.child.kill("SIGINT");
    expect((await stopped.ended).status).toBe(130);
    expect(slurm.tasks().map(({ state }) => state)).toEqual(["RUNNING", "RUNNING"]);
    theirs.go();
    expect((await neighbour.ended).status).toBe(0);
    expect(slurm.tasks().map(({ id }) => id)).toEqual([other]);
  });

  it("inside an allocation submits nothing, and there and in a task MPI gives the local numbers", async () => {
    const cwd = scratch();
    const args = [example("argon-conductivity.flow"), "--runs", "2", "--time", "1", "--length", "11"];
    const known = slurm.tasks("all").length;
    const inside = start(cwd, "steps", args, { within: ["salloc", "--ntasks=2"] });
    await until(() => expect(slurm.run("squeue", "--steps", "--format=%j")).toContain("lammps"));
    expect(await inside.ended).toMatchObject({ status: 0 });
    expect(slurm.tasks("all")).toHaveLength(known + 1);

    expect(await start(cwd, "tasks", args).ended).toMatchObject({ status: 0 });
    expect(await start(cwd, "here", args, { executor: "local" }).ended).toMatchObject({ status: 0 });
    expect(numbers(cwd, "here", "job.out")).toMatch(/on 2 processes.*W\/m\/K/s);

    writeFileSync(join(cwd, "lammps.ini"), "[local]\ncode = srun --mpi=pmix -n {NTASKS} lmp\n");
    expect(await start(cwd, "srun", args).ended).toMatchObject({ status: 0 });
    // Asking for the version made no job of its own.
    expect(slurm.tasks("all").filter(({ name }) => name === "lmp")).toEqual([]);
    for (const folder of ["steps", "tasks", "srun"])
      expect(numbers(cwd, folder, "job.out")).toBe(numbers(cwd, "here", "job.out"));
  }, 240_000);

  it("says what is wrong before it makes a job", () => {
    const cwd = scratch();
    writeFileSync(join(cwd, "mine.ini"), "[xtb]\npartition = none\n");
    const run = (...options) => seamm(["run", ...options, EXAMPLE, "O"], { cwd, env: slurm.environment });
    expect(run("--executor", "slurm", "--slurm-config", "mine.ini")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/invalid partition.*\[xtb\] in .*mine\.ini/i),
    });
    expect(run("--executor", "slrum")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did you mean "slurm"'),
    });
    expect(existsSync(join(cwd, "Job_000001"))).toBe(false);
  });
});

it.skipIf(lacks("xtb"))(
  "--time-limit fails the item whose program hangs, and --resume runs only that one",
  () => {
    const { cwd, read, calls, go } = site("xtb", "xtb", 1);
    writeFileSync(join(cwd, "in.csv"), "Name,SMILES\nwater,O\n");
    const run = (...options) =>
      seamm(["run", "--root", ".", "--job-dir", "job", ...options, SCREEN[0], "in.csv"], { cwd });
    expect(run("--time-limit", "3s").status).toBe(3);
    expect(read("job/job.out")).toContain("xtb was stopped at its time limit of 3 s");
    go();
    expect(run("--resume").status).toBe(0);
    expect(calls()).toHaveLength(3);
  },
);
