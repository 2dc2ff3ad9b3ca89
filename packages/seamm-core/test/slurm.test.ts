import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { startSlurm } from "../../../scripts/slurm.mjs";
import { lacks, scratch } from "../../../scripts/testing.js";
import { LocalExecutor, parseDuration } from "../src/node/index.js";
import { coresOfNodes } from "../src/node/slurm/allocation.js";
import { SlurmError } from "../src/node/slurm/client.js";
import { SlurmExecutor } from "../src/node/slurm/index.js";
import { SlurmSettings } from "../src/node/slurm/settings.js";

const SH = { name: "sh", commands: ["sh"], version: { args: ["-c", "echo v1"], pattern: /v(\d)/ } };
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
const lines = (path) => (existsSync(path) ? readFileSync(path, "utf8").split("\n").filter(Boolean) : []);
const isAlive = (pid) =>
  existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));

describe("slurm.ini", () => {
  it("gives each program the defaults, and then its own settings", () => {
    const settings = new SlurmSettings(
      "\uFEFFtasks = 7\r\n[Default]\r\nAccount = chem\r\nsetup = module purge\r\ntime = 90\r\n\r\n" +
        "[XTB]\r\nmemory = 1.5 GB\r\nsetup = module load xtb\r\noptions = --constraint 'a&b'\r\n[lammps]\r\ntime = 2-12\r\ncores=16",
      "slurm.ini",
    );
    expect(settings.job.tasks).toBe(7);
    expect(settings.of("xtb")).toEqual({
      account: "chem",
      time: 5400,
      memory: "1536M",
      options: ["--constraint", "a&b"],
      setup: ["module purge", "module load xtb"],
    });
    expect(settings.of("lammps")).toMatchObject({ time: 60 * 3600, cores: 16, setup: ["module purge"] });
  });

  // The six spellings in sbatch's manual page, and one of ours.
  it.each([
    ["5", 300],
    ["5:30", 330],
    ["1:02:03", 3723],
    ["1-2", 93_600],
    ["1-2:03", 93_780],
    ["1-2:03:04", 93_784],
    ["1.5 h", 5400],
  ])("reads the time %s", (text, seconds) => {
    expect(new SlurmSettings(`time = ${text}`, "").of("xtb").time).toBe(seconds);
  });

  it.each([
    ["[xtb]\npartiton = a", /line 2: unknown setting "partiton"; did you mean "partition"/],
    ["[other]\nmemory = lots", /line 2: memory: "lots" is not an amount/],
    ["[xtb]\ntasks = 5", /line 2: "tasks" is for the whole job/],
    ["options = --array=1-3", /line 1: options: --array=1-3 is set by seamm/],
    ["[xbt]\ncores = 2", /line 2: .*did you mean \[xtb\]/],
    ["cores = 0", /whole number from 1/],
  ])("refuses %j", (text, message) => {
    expect(() => new SlurmSettings(text, "slurm.ini").of("xtb")).toThrow(message);
  });

  it("reads any text or names its line", () => {
    const line = fc
      .tuple(fc.constantFrom("time", "memory", "cores", "options", "poll", "tasks"), fc.string())
      .map((pair) => pair.join(" = "));
    fc.assert(
      fc.property(fc.array(line, { maxLength: 3 }), (entries) => {
        try {
          expect(new SlurmSettings(entries.join("\n"), "f").of("xtb").time ?? 1).toBeGreaterThan(0);
        } catch (error) {
          expect(error.message).toMatch(/^f, line \d: /);
        }
      }),
    );
  });
});

it("counts the cores of an allocation's nodes", () => {
  expect(coresOfNodes("72(x2),36")).toEqual([72, 72, 36]);
});

it("tells a submit limit from a policy that no waiting helps", () => {
  const policy = "Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)";
  const kinds = [
    `QOSMaxSubmitJobPerUserLimit; ${policy}`,
    `QOSMaxWallDurationPerJobLimit; ${policy}`,
    "Unable to contact slurm controller (connect failure)",
  ].map((text) => new SlurmError(text).kind);
  expect(kinds).toEqual(["limit", "refused", "unreachable"]);
});

describe("the time limit of a call", () => {
  it.each([
    ["90", 90],
    ["0.5s", 0.5],
    ["10 MIN", 600],
    ["2h", 7200],
    ["1-01:00:01", 90_001],
  ])("reads %s", (text, seconds) => expect(parseDuration(text)).toBe(seconds));

  it.each(["", "0", "-1", "1:30", "5 ms"])("refuses %j", (text) => {
    expect(() => parseDuration(text)).toThrow("is not a length of time");
  });

  it("comes from the program's ini file, and ends a program that ignores SIGTERM and its children", async () => {
    const root = scratch();
    writeFileSync(join(root, "sh.ini"), "[local]\ntime-limit = 1 s\n");
    const args = ["-c", "trap '' TERM; sleep 600 & echo $$ $! >pids; wait"];
    await expect(new LocalExecutor({ root }).run({ program: SH, args, folder: root })).rejects.toThrow(
      /sh was stopped at its time limit of 1 s.*sh\.out.*--time-limit/,
    );
    await until(() => expect(lines(join(root, "pids"))[0].split(" ").filter(isAlive)).toEqual([]));
  });
});

describe.skipIf(lacks("sbatch"))("the Slurm executor", () => {
  let slurm: Awaited<ReturnType<typeof startSlurm>>;
  beforeAll(async () => {
    slurm = await startSlurm({
      cpus: 8,
      lines: [
        "MaxArraySize=3",
        "JobAcctGatherType=jobacct_gather/linux",
        "JobAcctGatherFrequency=task=1",
        "SelectTypeParameters=CR_CPU_Memory",
        "DefMemPerCPU=500",
        "JobAcctGatherParams=OverMemoryKill",
      ],
    });
  }, 120_000);
  afterAll(() => slurm?.stop(), 120_000);

  /** An open executor, in a folder with an awkward name. `before` is shell that runs ahead of each real sbatch. */
  async function job({ settings = "", before = "", ...options } = {}) {
    const root = join(scratch(), "l'été 100%j $HOME");
    mkdirSync(join(root, "bin"), { recursive: true });
    writeFileSync(join(root, "slurm.ini"), `poll = 1\n${settings}`);
    const sbatch = `#!/bin/sh
case $1 in --parsable) echo "$*" >>"$ROOT/submitted"; ${before || ":"} ;; esac
PATH=\${PATH#*:} exec sbatch "$@"`;
    writeFileSync(join(root, "bin/sbatch"), sbatch, { mode: 0o755 });
    const environment = {
      ...slurm.environment,
      ROOT: root,
      HOME: root,
      PATH: `${root}/bin:${process.env.PATH}`,
    };
    const executor = new SlurmExecutor({
      root,
      environment: { ...environment, SQUEUE_PARTITION: "none" },
      ...options,
    });
    const warnings = [];
    await executor.open({ directory: root, warn: (text) => warnings.push(text) });
    onTestFinished(() => executor.close());
    let calls = 0;
    const sh = (script, more = {}) =>
      executor.run({ program: SH, args: ["-c", script], folder: join(root, `${calls++}`), ...more });
    /** A call that notes its task, and waits in its first `times` tasks. */
    const waiting = (times = 1) =>
      sh(`echo \${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID $SLURM_JOB_ID >>"$ROOT/started"; ls; : >left
          [ $(wc -l <"$ROOT/started") -gt ${times} ] || sleep 600`);
    const started = async (count) => {
      await until(() => expect(lines(join(root, "started"))).toHaveLength(count));
      return lines(join(root, "started")).at(-1).split(" ");
    };
    return {
      root,
      executor,
      warnings,
      sh,
      waiting,
      started,
      submitted: () => lines(join(root, "submitted")),
    };
  }

  it("packs calls into arrays within MaxArraySize, with the program's settings, and leaves nothing behind", async () => {
    const { root, executor, sh, submitted } = await job({
      settings:
        "tasks = 5\n[sh]\npartition = work\ntime = 10 min\nmemory = 1G\ncores = 2\nsetup = export FROM=$(echo setup)",
    });
    const results = await Promise.all(
      Array.from({ length: 30 }, (_, k) =>
        sh(`echo ${k} $FROM $OMP_NUM_THREADS $SLURM_CPUS_PER_TASK; echo $SLURM_JOB_ID >task`, {
          threads: 2,
          outputs: ["task"],
        }),
      ),
    );
    expect(results.map(({ stdout }) => stdout)).toEqual(results.map((_, k) => `${k} setup 2 2\n`));
    expect(new Set(results.map(({ files }) => files.task)).size).toBeLessThanOrEqual(5);
    expect(submitted().map((line) => /--array=(\S+)/.exec(line)[1])).toEqual(["0-2", "0-1"]);
    expect(submitted()[0]).toContain("--partition=work --time=10 --mem=1024M");
    await executor.close();
    expect([slurm.tasks(), existsSync(join(root, ".slurm"))]).toEqual([[], false]);
  });

  it("gives what the local executor gives, whatever the words, input or ending", async () => {
    const { root, sh } = await job();
    const words = ["", "-n", "a b", "it's", '"$(touch x)"', "`x`;\n*", "é\\", ...fc.sample(fc.string(), 20)];
    const calls = [
      { args: ["-c", 'printf "%s|" "$@" "$V"', "sh", ...words], environment: { V: words.join("") } },
      {
        args: ["-c", "cat; mkdir d; cat >d/e; echo no >&2; exit 3"],
        files: { "-in put": "é" },
        stdin: "-in put",
      },
      { args: ["-c", "echo half >out; kill -SEGV $$"], outputs: ["out", "absent"] },
      { args: ["-c", "kill -KILL $$"] },
    ];
    const local = new LocalExecutor({ root });
    const comparable = ({ log, ...rest }) => ({
      ...rest,
      left: readdirSync(join(log, ".."), { recursive: true }),
    });
    const [theirs, ours] = await Promise.all([
      Promise.all(calls.map((call) => local.run({ program: SH, folder: scratch(), ...call }))),
      Promise.all(calls.map((call) => sh("", call))),
    ]);
    expect(ours.map(comparable)).toEqual(theirs.map(comparable));
    expect(ours.map(({ exitCode, signal }) => exitCode ?? signal)).toEqual([0, 3, "SIGSEGV", "SIGKILL"]);
  });

  it("stops a call at its time limit, and a call that is aborted", async () => {
    const limited = await job({ timeLimit: 1 });
    const late = expect(limited.sh("sleep 600")).rejects.toThrow("stopped at its time limit of 1 s");
    const { root, sh } = await job();
    const stop = new AbortController();
    const onLine = (line) => stop.abort(new Error(`saw ${line}`));
    await expect(
      sh('echo $$ >"$ROOT/pid"; echo nan; sleep 600', { signal: stop.signal, onLine }),
    ).rejects.toThrow("saw nan");
    await until(() => expect(isAlive(lines(join(root, "pid"))[0])).toBe(false));
    await late;
  });

  it("starts a cancelled call again in a clean folder, as often as it may", async () => {
    const { waiting, started, warnings } = await job({ settings: "retries = 1" });
    const result = waiting(2);
    result.catch(() => {});
    const [first] = await started(1);
    slurm.run("scancel", first);
    const [second] = await started(2);
    slurm.run("scancel", second);
    await expect(result).rejects.toThrow(
      `Slurm task ${second} was cancelled (CANCELLED) while it ran sh. It was started 2 times`,
    );
    expect(warnings).toEqual([expect.stringMatching(`${first} was cancelled .* started again`)]);
  });

  it("starts a call again whose node failed", async () => {
    const { waiting, started, warnings } = await job();
    const result = waiting();
    await started(1);
    slurm.run("scontrol", "update", `NodeName=${slurm.host}`, "State=DOWN", "Reason=test");
    slurm.run("scontrol", "update", `NodeName=${slurm.host}`, "State=RESUME");
    expect((await result).stdout).not.toContain("left");
    expect(warnings).toEqual([expect.stringContaining("was on a node that failed (NODE_FAIL)")]);
  });

  // Slurm looks at time limits every 30 s, so these share one wait.
  it("reports time and memory, and gives a task of its own to a call that had too little of the time", async () => {
    const [alone, packed, hungry] = await Promise.all([job(), job(), job({ settings: "memory = 20M" })]);
    const grow = `exec ${process.execPath} -e 'b = Buffer.alloc(2e8, 1); setInterval(() => b, 1000)'`;
    const endings = Promise.allSettled([
      alone.waiting(),
      packed.sh("true").then(() => packed.waiting()),
      hungry.sh(grow),
    ]);
    for (const [, id] of await Promise.all([alone.started(1), packed.started(1)]))
      slurm.run("scontrol", "update", `JobId=${id}`, "EndTime=now+1");
    const [timedOut, again, outOfMemory] = await endings;
    expect(timedOut.reason.message).toMatch(
      /timed out \(TIMEOUT\) while it ran sh\. Raise "time" under \[sh\] in .*slurm\.ini/,
    );
    expect(again.value.exitCode).toBe(0);
    expect(packed.warnings).toEqual([expect.stringMatching(/timed out .* in a task of its own/)]);
    expect(outOfMemory.reason.message).toMatch(/ran out of memory \(OUT_OF_MEMORY\).* Raise "memory"/);
    expect([alone.submitted().length, hungry.submitted().length]).toEqual([1, 1]);
  });

  // A limit for each user needs Slurm's accounting database, so the refusal is made here, in Slurm's words.
  it("goes on with fewer tasks at a submit limit", async () => {
    const { sh, warnings, submitted } = await job({
      before: `[ ! -e "$ROOT/one" ] && case $* in *--array=0-0*) : >"$ROOT/one" ;; *) false ;; esac ||
        { echo "sbatch: error: QOSMaxSubmitJobPerUserLimit" >&2; exit 1; }`,
    });
    const results = await Promise.all([1, 2, 3, 4, 5].map((k) => sh(`echo ${k}`)));
    expect(results.map(({ stdout }) => Number(stdout))).toEqual([1, 2, 3, 4, 5]);
    expect(warnings).toEqual([expect.stringContaining("takes no more tasks for now")]);
    expect(submitted().length).toBeLessThan(10);
  });

  it("does not submit again when the answer to a submission is lost", async () => {
    const { sh, submitted, warnings } = await job({
      before: `PATH=\${PATH#*:} sbatch "$@" >/dev/null; echo "sbatch: error: Socket timed out on send/recv operation" >&2; exit 1`,
    });
    expect((await sh("sleep 2; echo done")).stdout).toBe("done\n");
    expect([submitted().length, warnings.length]).toEqual([1, 1]);
  });

  it("names bad settings before anything runs, and a set-up that fails only on the nodes", async () => {
    const find = async (settings) => (await job({ settings })).executor.find(SH);
    await expect(find("partition = none")).rejects.toThrow(
      /refuses the tasks for sh .*invalid partition.*slurm\.ini/i,
    );
    await expect(find("setup = no-such-module load")).rejects.toThrow(
      /slurm\.ini: the set-up of sh failed: .*no-such-module/s,
    );
    const { sh } = await job({ settings: 'retries = 0\nsetup = test -z "$SLURM_JOB_ID"' });
    await expect(sh("true")).rejects.toThrow(/end before they start it.*FAILED.*test -z/s);
    await expect(new SlurmExecutor({ environment: { PATH: "" } }).find(SH)).rejects.toThrow(
      "sbatch is not on the PATH",
    );
  });
});
