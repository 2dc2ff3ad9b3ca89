import { existsSync, mkdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { openDatabase } from "@seamm-ts/molsystem/node";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { text } from "../src/index.js";
import { custom, hydrogen, runNodes } from "./steps.js";

const tool = {
  name: "tool",
  commands: ["seamm-test-tool"],
  version: { args: ["--version"], pattern: /tool (\S+)/ },
};

/** A folder with a program that doubles its input, fails on "bad" while a file of that name exists, and logs its calls. */
function site() {
  const cwd = scratch();
  const install = (version) =>
    writeFileSync(
      join(cwd, "bin/seamm-test-tool"),
      `#!/bin/sh\n[ "$1" = --version ] && echo tool ${version} && exit\necho "$1" >> "$HOME/calls"\n[ -e "$HOME/$1" ] && exit 1\ncat in in > out\n`,
      { mode: 0o755 },
    );
  mkdirSync(join(cwd, "bin"));
  install(1);
  const calls = () => {
    const made = existsSync(join(cwd, "calls"))
      ? readFileSync(join(cwd, "calls"), "utf8").trim().split("\n")
      : [];
    rmSync(join(cwd, "calls"), { force: true });
    return made;
  };
  return {
    cwd,
    install,
    calls,
    options: { cwd, directory: "job", environment: { HOME: cwd, PATH: `${cwd}/bin:/usr/bin:/bin` } },
  };
}

const double = custom(
  async (context, { word, input, uses }) => {
    const dependsOn = uses ? [context.inputPath(uses)] : [];
    const { exitCode, files } = await context.executor.run({
      program: tool,
      args: [word],
      files: { in: input },
      outputs: ["out"],
      dependsOn,
    });
    if (exitCode !== 0) throw new Error("it failed");
    context.variables.set(word, files.out);
    context.writeFile("../all.txt", files.out, { append: true });
  },
  { parameters: { word: text(), input: text({ default: "x" }), uses: text() }, programs: [tool] },
);

describe("resuming", () => {
  it("runs only the calls that failed or were not reached, and adds nothing twice", async () => {
    const { cwd, calls, options } = site();
    const nodes = () => ["a", "bad", "c"].map((word) => double({ word, input: word }));
    mkdirSync(join(cwd, "job"));
    writeFileSync(join(cwd, "job/all.txt"), "mine ");
    writeFileSync(join(cwd, "bad"), "");
    await expect(runNodes(nodes(), options)).rejects.toThrow("it failed");
    await expect(runNodes(nodes(), options)).rejects.toThrow(/add --resume/);
    expect(calls()).toEqual(["a", "bad"]);

    rmSync(join(cwd, "bad"));
    const job = await runNodes(nodes(), { ...options, resume: true });
    expect([calls(), job.calls, job.variables]).toEqual([
      ["bad", "c"],
      { run: 2, reused: 1 },
      { a: "aa", bad: "badbad", c: "cc" },
    ]);
    expect(readFileSync(join(cwd, "job/all.txt"), "utf8")).toBe("mine aabadbadcc");
    expect(readFileSync(join(cwd, "job/job.out"), "utf8")).toContain(
      "Resumed: reused 1 of 3 program calls, and ran 2.",
    );
    expect(readFileSync(join(cwd, "job/1/step.out"), "utf8")).toContain(
      "Reused from the earlier run: tool a",
    );
    expect(existsSync(join(cwd, "job/.earlier-runs"))).toBe(false);
  });

  it("goes by a call's inputs and its program's version, and not by its place", async () => {
    const { cwd, calls, install, options } = site();
    const again = async (...nodes) => {
      await runNodes(nodes, { ...options, resume: true });
      return calls();
    };
    writeFileSync(join(cwd, "extra"), "1");
    const [a, c] = [() => double({ word: "a" }), () => double({ word: "c", uses: "extra" })];
    expect(await again(a(), double({ word: "b" }), c())).toEqual(["a", "b", "c"]);
    expect(await again(hydrogen(), c(), a(), double({ word: "b", input: "y" }))).toEqual(["b"]);
    writeFileSync(join(cwd, "extra"), "2");
    expect(await again(a(), c())).toEqual(["c"]);
    truncateSync(join(cwd, "job/1/out"), 1);
    truncateSync(join(cwd, "job/2/call.json"), 20);
    expect(await again(a(), c())).toEqual(["a", "c"]);
    install(2);
    expect(await again(a())).toEqual(["a"]);
  });

  it("finds the latest job, and keeps its seed", async () => {
    const cwd = scratch();
    const note = () => custom((context) => context.variables.set("seed", context.seed))();
    await expect(runNodes([note()], { cwd, resume: true })).rejects.toThrow(
      /no job of this flowchart to resume/,
    );
    await runNodes([note()], { cwd });
    const first = await runNodes([note()], { cwd, seed: 7 });
    expect(await runNodes([note()], { cwd, resume: true })).toMatchObject({
      directory: first.directory,
      variables: first.variables,
    });
  });

  it("does not add to a given database twice", async () => {
    const cwd = scratch();
    const database = join((await runNodes([hydrogen()], { cwd })).directory, "seamm.db");
    for (const _ of [1, 2, 3])
      await runNodes([hydrogen({ handling: "system" })], { cwd, database, directory: "job", resume: true });
    expect((await openDatabase(database)).systems).toHaveLength(2);
  });

  it("does not undo what another job added to the database", async () => {
    const cwd = scratch();
    const database = join(cwd, "shared.db");
    const add = (name, options) =>
      runNodes([hydrogen({ name, handling: "system" })], { cwd, database, ...options });
    const names = ({ systems }) => systems.map(({ name }) => name);
    const resume = { directory: "job", resume: true };
    await add("first", resume);
    expect(names((await add("first", resume)).database)).toEqual(["first"]);
    await expect(add("first", { ...resume, database: undefined })).rejects.toThrow(
      /give that as --database again/,
    );
    await add("second");
    await expect(add("first", resume)).rejects.toThrow(/has changed since/);
    expect(names((await add("first", { ...resume, readOnly: true })).database)).toEqual(["first"]);
    expect(names(await openDatabase(database))).toEqual(["first", "second"]);
  });

  it("keeps the results that a mistaken resume had no use for", async () => {
    const { calls, options } = site();
    for (const word of ["a", "typo", "a"]) await runNodes([double({ word })], { ...options, resume: true });
    expect(calls()).toEqual(["a", "typo"]);
  });

  it("leaves alone a job that another program ran", async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, "seamm.db"), "precious");
    await expect(runNodes([hydrogen()], { cwd, directory: ".", resume: true })).rejects.toThrow(
      /that seamm-ts did not run/,
    );
    expect(readFileSync(join(cwd, "seamm.db"), "utf8")).toBe("precious");
  });
});

describe("a job's folder", () => {
  it("cannot be written by two runs at once", async () => {
    const options = { cwd: scratch(), directory: "job" };
    const second = custom(async () => {
      for (const more of [{ resume: true }, { force: true }]) {
        await expect(runNodes([hydrogen()], { ...options, ...more })).rejects.toThrow(
          `is in use by another run (process ${process.pid}`,
        );
      }
    });
    await runNodes([second()], options);
    expect((await runNodes([hydrogen()], { ...options, resume: true })).database.systems).toHaveLength(1);
  });

  it("is taken over from a run that has gone, but not from a live one on another machine", async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, `.lock-99999999-1-abc@${encodeURIComponent(hostname())}`), "");
    await runNodes([], { cwd, directory: "." });
    writeFileSync(join(cwd, ".lock-1-1-abc@elsewhere"), "");
    await expect(runNodes([], { cwd, directory: ".", resume: true })).rejects.toThrow(
      /process 1 on elsewhere/,
    );
  });
});

describe("heavy JavaScript", () => {
  it("moves to worker threads in a parallel loop, with its errors", async () => {
    const module = new URL("fixtures/task.js", import.meta.url).href;
    const { busy } = await import(module);
    const threads = new Set();
    const items = [300, 300, 1, 1, -1, 1, 1, 1].map((ms, index) => ({
      ms,
      folder: `${index}`,
      label: `item ${index}`,
    }));
    const step = custom((context) =>
      context.forEach(
        items,
        "continue",
        async (fork, { ms }) => void threads.add(await fork.compute(busy, ms)),
      ),
    );
    const job = await runNodes([step()], { cores: 2 });
    expect(threads.has(threadId)).toBe(true);
    expect(threads.size).toBeGreaterThan(1);
    expect(job.failures).toMatchObject([{ item: "item 4", reason: "no time" }]);
  });
});
