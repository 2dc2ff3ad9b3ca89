import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { isRunning, scratch } from "../../../scripts/testing.js";
import { installProgram, LocalExecutor } from "../src/node/index.js";
import { custom, hydrogen, runNodes } from "./steps.js";

const tool = {
  name: "tool",
  commands: ["seamm-test-tool"],
  version: { args: ["--version"], pattern: /tool (\S+)/ },
  packages: { apt: "tool-deb", conda: "tool-conda", brew: "tool-brew" },
};

function write(path, text, mode = 0o644) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
  return path;
}

const script = (version, body = "") =>
  `#!/bin/sh\nfor a; do [ "$a" = --version ] && echo "tool ${version}" && exit; done\n${body}\n`;

/** A home of its own, with the tool on the PATH if it has a body. */
function site(body) {
  const cwd = scratch();
  if (body !== undefined) write(join(cwd, "bin/seamm-test-tool"), script("1.0", body), 0o755);
  return { cwd, environment: { HOME: cwd, PATH: `${cwd}/bin:/usr/bin:/bin` } };
}

describe("the local executor", () => {
  it("passes arguments and files as they are, with no shell", async () => {
    const options = site('printf "%s\\n" "$@"; cat in.txt > out.txt; echo oops >&2; exit 3');
    const args = ["a b", "$(touch x)", "; ls", "'é\"", "*"];
    const folder = join(options.cwd, "a 'call' é");
    const call = {
      program: tool,
      args,
      files: { "in.txt": "Å" },
      outputs: ["out.txt", "none"],
      folder,
    };
    const result = await new LocalExecutor(options).run(call);
    expect(result.stdout).toBe(`${args.join("\n")}\n`);
    expect(result).toMatchObject({ exitCode: 3, stderr: "oops\n", files: { "out.txt": "Å" } });
    expect(readFileSync(result.log, "utf8")).toBe(result.stdout);
    await expect(new LocalExecutor(options).run(call)).rejects.toThrow(/has run in .* already/);
  });

  it("never uses more threads than it has cores", async () => {
    const options = site(
      'echo "+$OMP_NUM_THREADS" >> ../log; sleep 0.05; echo "-$OMP_NUM_THREADS" >> ../log',
    );
    const executor = new LocalExecutor({ ...options, cores: 3 });
    await Promise.all(
      [2, 8, 1, 1, 2, 1].map((threads, index) =>
        executor.run({ program: tool, args: [], threads, folder: join(options.cwd, `${index}`) }),
      ),
    );
    let used = 0;
    const changes = readFileSync(join(options.cwd, "log"), "utf8").trim().split("\n");
    for (const change of changes) {
      used += Number(change);
      expect(used).toBeLessThanOrEqual(3);
    }
    expect(changes).toHaveLength(12);
    expect(changes).toContain("+2");
  });

  it("stops a program and its children with the job, even if they ignore SIGTERM", async () => {
    const options = site("trap '' TERM; sleep 100 & echo $$ $!; wait");
    const stop = new AbortController();
    let pids = [];
    const onLine = (line) => {
      pids = line.split(" ").map(Number);
      stop.abort();
    };
    const hang = custom(
      async (context) => void (await context.executor.run({ program: tool, args: [], onLine })),
    );
    const error = await runNodes([hydrogen(), hang()], { ...options, signal: stop.signal }).catch(
      (caught) => caught,
    );
    expect(error.message).toBe("the job was stopped");
    expect(readFileSync(join(error.job.directory, "job_data.json"), "utf8")).toContain(
      '"error type": "Interrupted"',
    );
    expect(pids).toHaveLength(2);
    await vi.waitUntil(() => !pids.some(isRunning));
  });
});

describe("finding a program", () => {
  const find = (options, ini) => {
    write(join(options.cwd, "SEAMM/tool.ini"), ini);
    return new LocalExecutor(options).find(tool);
  };

  it("uses the PATH when Python SEAMM's ini file fixes nothing", async () => {
    expect(
      await find(site(""), "[docker]\ncode = other\n[local]\ninstallation = conda\ncode = seamm-test-tool\n"),
    ).toMatchObject({ version: "1.0", source: "PATH" });
  });

  it("prefers the command of the ini file, however that was saved", async () => {
    const options = site("");
    const path = write(join(options.cwd, "my tools/tool"), script("2.0", 'echo "$@"'), 0o755);
    const ini = Buffer.from('\uFEFF[Local]\r\nCode = "~/my tools/tool" -np {NTASKS}\r\n', "utf16le");
    expect(await find(options, ini)).toMatchObject({ version: "2.0", path });
    expect(
      (await new LocalExecutor(options).run({ program: tool, args: ["x"], folder: join(options.cwd, "1") }))
        .stdout,
    ).toBe("-np 1 x\n");
  });

  it("finds a conda environment by name, and the root through seamm.ini", async () => {
    const options = site("");
    write(join(options.cwd, "conda/envs/chem/bin/seamm-test-tool"), script("3.0"), 0o755);
    write(join(options.cwd, ".conda/environments.txt"), `${options.cwd}/conda/envs/chem\n`);
    write(join(options.cwd, ".seamm.d/seamm.ini"), "[SEAMM]\nroot = ~/elsewhere\n");
    write(
      join(options.cwd, "elsewhere/tool.ini"),
      "[local]\ninstallation = conda\nconda-environment = chem\n",
    );
    expect(await new LocalExecutor(options).find(tool)).toMatchObject({
      version: "3.0",
      environment: { CONDA_PREFIX: `${options.cwd}/conda/envs/chem` },
    });
  });

  it("loads environment modules", async () => {
    const options = site();
    write(join(options.cwd, "apps/tool/4/seamm-test-tool"), script("4.0"), 0o755);
    write(join(options.cwd, ".bash_profile"), 'echo Welcome\nmodule() { PATH="$HOME/apps/$2:$PATH"; }\n');
    expect((await find(options, "[local]\ninstallation = modules\nmodules = tool/4\n")).version).toBe("4.0");
  });

  it.each([
    ["code = /no/such/tool", /tool\.ini: the command "\/no\/such\/tool" was not found/],
    ["cod = /opt/tool", /line 2: "cod" is not known; did you mean "code"/],
    ["[locl]\ncode = /opt/tool", /did you mean "local"/],
    ["conda-environment = gone", /conda environment "gone" was not found/],
    ["installation = docker", /"installation = docker" is not supported/],
    ["installation = conda\nconda-environment = gone", /conda environment "gone" was not found/],
    ["code = /bin/true", /does not run as tool/],
  ])("does not fall back on the PATH from %j", async (setting, message) => {
    await expect(find(site(""), `[local]\n${setting}\n`)).rejects.toThrow(message);
  });
});

describe("installing a program", () => {
  /** A machine whose only installers are stand-ins, each of which notes its arguments and then runs its body. */
  function machine(installers) {
    const cwd = scratch();
    const ready = write(join(cwd, "ready"), script("5.0"), 0o755);
    write(join(cwd, "bin/sudo"), '#!/bin/sh\nexec "$@"\n', 0o755);
    for (const command of ["cp", "mkdir"]) symlinkSync(`/bin/${command}`, join(cwd, "bin", command));
    for (const [name, body] of Object.entries(installers)) {
      write(
        join(cwd, "bin", name),
        `#!/bin/sh\nready="${ready}"\necho "${name} $*" >> "$HOME/log"\n${body}\n`,
        0o755,
      );
    }
    return {
      cwd,
      environment: { HOME: cwd, PATH: `${cwd}/bin` },
      log: () => readFileSync(join(cwd, "log"), "utf8").trim().split("\n"),
    };
  }
  const toPath = 'cp "$ready" "$HOME/bin/seamm-test-tool"';

  it("uses apt, once, when a job permits it", async () => {
    const { log, ...options } = machine({ "apt-get": `[ "$2" = install ] && ${toPath}`, brew: "" });
    const needy = custom(() => {}, { programs: [tool] });
    await expect(runNodes([needy()], options)).rejects.toThrow(/Run "seamm install tool"/);
    await expect(
      runNodes([needy(), hydrogen({ length: -1 })], { ...options, install: true }),
    ).rejects.toThrow(/above 0/);
    expect(log).toThrow(/ENOENT/);
    await runNodes([needy(), needy()], { ...options, install: true });
    await installProgram(tool, options);
    expect(log()).toEqual(["apt-get -q update", "apt-get -q install -y --no-install-recommends tool-deb"]);
  });

  it("goes on to conda when apt fails", async () => {
    const options = machine({
      "apt-get": "exit 100",
      conda: 'mkdir -p "$4/bin" && cp "$ready" "$4/bin/seamm-test-tool"',
    });
    expect((await installProgram(tool, options)).path).toBe(
      join(options.cwd, "SEAMM/environments/tool/bin/seamm-test-tool"),
    );
  });

  it("uses brew", async () => {
    const options = machine({ brew: toPath });
    expect((await installProgram(tool, options)).version).toBe("5.0");
    expect(options.log()).toEqual(["brew install tool-brew"]);
  });

  it("says so when there is no installer", async () => {
    await expect(installProgram(tool, machine({}))).rejects.toThrow(/cannot install tool: no installer/);
  });
});
