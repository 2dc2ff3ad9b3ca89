// Disks that fill or may not be written, a driver that is killed while it saves, and output that has nowhere to go.
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statfsSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { readStructures } from "@seamm-ts/molsystem/node";
import { Flowchart } from "@seamm-ts/seamm-core";
import { saveFlowchart } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop, table, writeStructure } from "@seamm-ts/standard-steps";
import { energy, xtb } from "@seamm-ts/xtb-step";
import { describe, expect, it, onTestFinished } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { bin, fluxArguments, node, seamm } from "./support.js";

/** Runs a line of shell, in which "$@" is seamm with these arguments. */
const shell = (line: string, args: readonly string[], cwd: string) =>
  spawnSync("sh", ["-c", line, "sh", process.execPath, bin("seamm"), ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, HOME: cwd },
  });

/** Runs seamm with so many KiB for a file. */
const limited = (size: number, args: readonly string[], cwd: string, redirection = "") =>
  shell(`ulimit -f ${2 * size}; exec "$@" ${redirection}`, args, cwd);

/** Makes a folder a small disk, where that is permitted. */
function mounted(folder: string): boolean {
  mkdirSync(folder);
  if (spawnSync("mount", ["-t", "tmpfs", "-o", "size=4m", "tmpfs", folder]).status !== 0) return false;
  onTestFinished(() => void spawnSync("umount", ["-l", folder]));
  return true;
}

const WATER = "3\nwater\nO 0 0 0\nH 0 0 0.96\nH 0.93 0 -0.24\n";
const hidden = (folder: string): string[] =>
  readdirSync(folder).filter((name) => /\.tmp$|^\.lock/.test(name));

describe.skipIf(lacks("xtb"))("a screen", () => {
  let clean: Awaited<ReturnType<typeof outcome>>;
  const run = (job: string, ...more: string[]): string[] => [
    "run",
    "--jobs=1",
    `--job-dir=${job}`,
    ...more,
    "a.flow",
  ];

  async function outcome(job: string, database = join(job, "seamm.db")) {
    const structures = await readStructures(database);
    return {
      table: readFileSync(join(job, "results.csv"), "utf8"),
      file: readFileSync(join(job, "all.xyz"), "utf8"),
      stored: structures.map(({ systemName, properties }) => [systemName, properties]),
      hidden: hidden(job),
    };
  }

  async function site(): Promise<string> {
    const cwd = scratch();
    const name = "molecules";
    writeFileSync(join(cwd, "in.csv"), "SMILES\nO\nN\n");
    const chart = new Flowchart().add(
      table({ method: "read", name, filename: "in.csv" }),
      loop({ type: "rows", table: name }, [
        fromSmiles({ smiles: "$SMILES", structure: "system" }),
        xtb([energy({ results: { total_energy: { table: name, column: "E" } } })]),
        writeStructure({ file: "/all.xyz", append: true }),
      ]),
      table({ method: "saveAs", name, filename: "results.csv" }),
    );
    await saveFlowchart(chart, join(cwd, "a.flow"));
    if (!clean) {
      // Its reader has gone before it prints anything.
      expect(shell('{ "$@" 2>&1; echo $? >&2; } | true', run("clean"), cwd).stderr).toBe("0\n");
      clean = await outcome(join(cwd, "clean"));
      expect(clean.table).toMatch(/O,-5\.07\d+\nN,-4\.42\d+/);
    }
    return cwd;
  }

  it("says that its disk is full, and is finished by a resume", async () => {
    const cwd = await site();
    const [disk, job] = [join(cwd, "disk"), join(cwd, "disk/job")];
    const isSmall = mounted(disk);
    const more = Number(process.env.FAULT_POINTS ?? 0);
    // Each run goes on from the last, so they end at the start and after a call.
    for (const room of more ? Array.from({ length: more }, (_, k) => 8 * k) : isSmall ? [0, 170] : [0, 40]) {
      if (more) rmSync(job, { recursive: true, force: true });
      const { bavail, bsize } = statfsSync(disk);
      if (isSmall) writeFileSync(join(disk, "filler"), Buffer.alloc(bavail * bsize - 1024 * room));
      const args = run(job, "--resume");
      const { status, stderr } = isSmall ? seamm(args, { cwd }) : limited(room, args, cwd);
      expect(status, `${room}`).not.toBe(0);
      expect(stderr, `${room}`).toMatch(/(write|job in|mkdir) '?\/.*disk\/job.*(Free some space|ulimit -f)/s);
      expect(hidden(job)).toEqual([]);
      rmSync(join(disk, "filler"), { force: true });
      if (!more) continue;
      expect(seamm(args, { cwd }).status, stderr).toBe(0);
      expect(await outcome(job)).toEqual(clean);
    }
    expect(seamm(run(job, "--resume"), { cwd }).stdout).toMatch(/reused [12] of 2 program calls/);
    expect(await outcome(job)).toEqual(clean);
  }, 600_000);

  it("loses nothing when it is killed in each of its saves", async () => {
    const cwd = await site();
    // It is killed when the new content is written, and not yet in its place.
    writeFileSync(
      join(cwd, "kill.cjs"),
      `const fs = require("node:fs");
      for (const [owner, name] of [[fs, "renameSync"], [fs.promises, "rename"]]) {
        const real = owner[name];
        owner[name] = (from, to) => to.endsWith(process.env.SAVE) ? process.kill(process.pid, "SIGKILL") : real(from, to);
      }
      require("node:module").syncBuiltinESMExports();`,
    );
    const args = run("job", "--resume", "--database=own.db");
    for (const file of ["job/job_data.json", "job/results.csv", "own.db"]) {
      expect(
        node(["-r", "./kill.cjs", bin("seamm"), ...args], { cwd, env: { SAVE: file } }).status,
      ).toBeNull();
      // On a slow machine the database has been saved on the way.
      if (file !== "own.db") expect(existsSync(join(cwd, file)), file).toBe(false);
    }
    expect(seamm(args, { cwd }).stdout).toMatch(/reused [12] of 2 program calls/);
    expect(await outcome(join(cwd, "job"), join(cwd, "own.db"))).toEqual(clean);
  });
});

describe("a command that cannot write", () => {
  it("leaves the earlier file as it was on a full disk", () => {
    const cwd = scratch();
    writeFileSync(join(cwd, "in.xyz"), WATER.repeat(40));
    writeFileSync(join(cwd, "out.sdf"), "earlier");
    const converted = limited(1, ["convert", "in.xyz", "out.sdf"], cwd);
    expect([converted.status, converted.stderr]).toEqual([
      1,
      expect.stringMatching(/out.sdf: EFBIG.*ulimit -f/s),
    ]);
    expect([readFileSync(join(cwd, "out.sdf"), "utf8"), hidden(cwd)]).toEqual(["earlier", []]);

    const drawn = limited(500, ["kappa", "--graphs=graphs", ...fluxArguments(join(cwd, "flux"))], cwd);
    expect([drawn.status, drawn.stderr]).toEqual([1, expect.stringMatching(/conductivity.html: EFBIG/)]);
    expect(readdirSync(join(cwd, "graphs")).filter((name) => !name.endsWith(".graph"))).toEqual([]);
  });

  it("fails if its standard output is cut short", () => {
    const cwd = scratch();
    writeFileSync(join(cwd, "in.xyz"), WATER.repeat(40));
    const { status, stderr } = limited(1, ["info", "--json", "in.xyz"], cwd, "> out.json");
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("the standard output is incomplete: EFBIG"),
    ]);
  });

  it("names a folder that is read-only", async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, "in.xyz"), WATER);
    await saveFlowchart(new Flowchart(), join(cwd, "a.flow"));
    mkdirSync(join(cwd, "closed"));
    chmodSync(join(cwd, "closed"), 0o555);
    // Without its capabilities, root is bound by a folder's mode like anyone else.
    const line =
      process.getuid!() === 0 ? 'exec setpriv --bounding-set=-all --inh-caps=-all "$@"' : 'exec "$@"';
    for (const args of [
      ["run", "--job-dir=closed", "a.flow"],
      ["run", "--database=closed/a.db", "a.flow"],
      ["convert", "in.xyz", "closed/out.sdf"],
      ["ff", "--forcefield=starter", "--perceive-bonds", "--lammps=closed/new", "in.xyz"],
    ]) {
      const { status, stderr } = shell(line, args, cwd);
      expect([status, stderr]).toEqual([
        args[0] === "run" ? 2 : 1,
        expect.stringMatching(/closed.*(a folder that you may write to|--read-only)/s),
      ]);
    }
  });
});
