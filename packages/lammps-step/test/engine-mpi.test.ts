import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { RunOptions } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { lacks } from "../../../scripts/testing.js";
import { CRYSTAL, ENDLESS, runOn, siteFor } from "./engine-support.js";

const JOB = { commands: [...CRYSTAL, "fix 1 all nve", "run 0"], processes: 4 };
/** What the mpirun of another MPI does. */
const COPIES = '#!/bin/sh\nn=$2; shift 2\nfor i in $(seq "$n"); do "$@"; done\n';

function withIni(lines: (root: string) => string): RunOptions {
  const site = siteFor("native");
  writeFileSync(join(site.root!, "lammps.ini"), `[local]\n${lines(site.root!)}\n`);
  return site;
}

function processesIn(folder: string): string[] {
  return readdirSync("/proc").filter((id) => {
    try {
      return readlinkSync(`/proc/${id}/cwd`) === folder;
    } catch {
      return false;
    }
  });
}

describe.skipIf(lacks("lmp") || lacks("mpirun"))("under MPI", { timeout: 60_000 }, () => {
  it("uses the cores that there are, a thread each, and keeps the user's settings", async () => {
    const site = siteFor("native", { OMP_NUM_THREADS: "8", OMPI_MCA_btl: "vader,self" });
    const show = ["variable t getenv OMP_NUM_THREADS", "variable b getenv OMPI_MCA_btl", 'print "has $t $b"'];
    const result = await runOn(site, { ...JOB, commands: [...JOB.commands, ...show] });
    expect(result).toMatchObject({ processes: 2, warnings: [] });
    expect(result.output).toContain("has 1 vader,self");
    expect(result.engine).toMatch(/on 2 processes\)$/);
    expect((await runOn({ ...siteFor("native"), cores: 1 }, JOB)).processes).toBe(1);
  });

  it.each([
    ["mpirun -np {NTASKS} lmp", 2],
    ["mpirun -np 3 lmp", 3],
  ])("leaves the launcher in %s alone", async (code, processes) => {
    const site = withIni(
      () => `installation = local\ncode = ${code}\ngpu-code = lmp -k on\ncmd-args =\npython = python`,
    );
    expect((await runOn(site, JOB)).processes).toBe(processes);
  });

  it("runs on one process, with a warning, when the mpirun beside it is of another MPI", async () => {
    const site = withIni((root) => `code = ${root}/lmp`);
    copyFileSync(
      execFileSync("sh", ["-c", "command -v lmp"], { encoding: "utf8" }).trim(),
      join(site.root!, "lmp"),
    );
    writeFileSync(join(site.root!, "mpirun"), COPIES, { mode: 0o755 });
    expect(await runOn(site, JOB)).toMatchObject({
      processes: 1,
      warnings: [expect.stringContaining("separate copies")],
    });
  });

  it.each(["{NTASKS}", "2"])("refuses such an mpirun in lammps.ini, with -np %s", async (count) => {
    const site = withIni((root) => `code = ${root}/mpirun -np ${count} lmp`);
    writeFileSync(join(site.root!, "mpirun"), COPIES, { mode: 0o755 });
    await expect(runOn(site, JOB)).rejects.toThrow(/lammps\.ini: .*separate copies/);
  });

  it("refuses the copies of an srun, which is not tried beforehand", async () => {
    const site = withIni((root) => `code = ${root}/srun -n {NTASKS} lmp`);
    writeFileSync(join(site.root!, "srun"), COPIES, { mode: 0o755 });
    await expect(runOn(site, JOB)).rejects.toThrow("its launcher started separate copies");
  });

  it("reports the error of one process", async () => {
    await expect(runOn(siteFor("native"), { commands: ["include nowhere"], processes: 2 })).rejects.toThrow(
      /ERROR on proc 0: Cannot open input script nowhere.*lammps\.out/,
    );
  });

  it.skipIf(!existsSync("/proc"))("leaves no process running when it is stopped", async () => {
    const [site, stop] = [siteFor("native"), new AbortController()];
    const folder = join(site.directory!, "1");
    let running: string[] = [];
    const onThermo = (): void => {
      if (!stop.signal.aborted) running = processesIn(folder);
      stop.abort();
    };
    await expect(
      runOn({ ...site, signal: stop.signal }, { commands: [...CRYSTAL, ...ENDLESS], processes: 2, onThermo }),
    ).rejects.toThrow(/stopped/);
    expect(running.length).toBeGreaterThanOrEqual(3);
    await expect.poll(() => processesIn(folder)).toEqual([]);
  });

  it.skipIf(!existsSync("/proc")).each([
    [1, /signal SIGKILL/],
    [2, /signal 9 \(Killed\)/],
  ])("names the signal that ends one of %i processes", async (processes, message) => {
    const site = siteFor("native");
    let isSent = false;
    const onThermo = (): void => {
      if (isSent) return;
      isSent = true;
      const rank = processesIn(join(site.directory!, "1")).find((id) =>
        readlinkSync(`/proc/${id}/exe`).endsWith("lmp"),
      );
      process.kill(Number(rank), "SIGKILL");
    };
    await expect(runOn(site, { commands: [...CRYSTAL, ...ENDLESS], processes, onThermo })).rejects.toThrow(
      message,
    );
  });
});
