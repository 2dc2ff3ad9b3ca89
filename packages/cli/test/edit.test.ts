import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { bin, seamm } from "./support.js";

interface Started {
  readonly child: ChildProcess;
  readonly url: URL;
  api(route: string, body?: object): Promise<Record<string, unknown>>;
}

async function edit(args: string[], cwd: string, env = {}): Promise<Started> {
  const child = spawn(process.execPath, [bin("seamm"), "edit", ...args], {
    cwd,
    env: { ...process.env, HOME: cwd, ...env },
  });
  onTestFinished(() => void child.kill());
  const url = new URL((await once(createInterface(child.stdout), "line"))[0]);
  const headers = {
    authorization: `Bearer ${url.searchParams.get("token")}`,
    "content-type": "application/json",
  };
  const api: Started["api"] = async (route, body) =>
    (
      await fetch(new URL(`/api/${route}`, url), {
        headers,
        ...(body && { method: "POST", body: JSON.stringify(body) }),
      })
    ).json();
  return { child, url, api };
}

function addPlugin(folder: string, name: string, source: string): void {
  const home = join(folder, "node_modules", name.toLowerCase());
  mkdirSync(home, { recursive: true });
  writeFileSync(
    join(home, "package.json"),
    JSON.stringify({ name, seamm: { "org.molssi.seamm": { [name]: "./step.mjs" } } }),
  );
  writeFileSync(join(home, "step.mjs"), source);
}

test("it prints its address, has the steps of seamm steps, runs a plugin, and ends on Ctrl+C", async () => {
  const cwd = scratch();
  addPlugin(
    cwd,
    "Greet",
    'export default { definition: { name: "Greet", description: "", run: (c) => c.print("good day") } };',
  );
  addPlugin(cwd, "Broken", 'throw new Error("no luck");');
  const { child, api } = await edit(["--no-open", "new.flow"], cwd);
  const session = await api("session");
  expect(session).toMatchObject({
    folder: cwd,
    flow: "new.flow",
    warnings: [expect.stringMatching(/Broken.*no luck/)],
  });
  const names = (steps: unknown): string[] => (steps as { name: string }[]).map(({ name }) => name).sort();
  expect(names(session.steps)).toEqual(names(JSON.parse(seamm(["steps", "--json"], { cwd }).stdout)));

  const { Flowchart, Node, stringifyFlowchart } = await import("@seamm-ts/seamm-core");
  const { fromSmiles } = await import("@seamm-ts/standard-steps");
  await api("run/start", {
    text: stringifyFlowchart(new Flowchart().add(fromSmiles({ smiles: "O" }), new Node({ name: "Greet" }))),
  });
  await expect
    .poll(() => api("run"), { timeout: 60_000 })
    .toMatchObject({ state: "finished", output: expect.stringContaining("good day") });
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(readdirSync(cwd).sort()).toEqual(["Job_000001", "node_modules"]);
});

test("a job here keeps the current folder, and a flowchart elsewhere brings its own, without its plugins", async () => {
  const [cwd, other] = [scratch(), scratch()];
  mkdirSync(join(cwd, "Job_000001"));
  writeFileSync(join(cwd, "Job_000001/job_data.json"), "");
  addPlugin(other, "Stranger", 'throw new Error("it was loaded");');
  const [here, there] = await Promise.all([
    edit(["--no-open", "Job_000001/"], cwd),
    edit(["--no-open", join(other, "a.flow")], cwd),
  ]);
  expect(await here.api("session")).toMatchObject({ folder: cwd, job: "Job_000001" });
  expect(await there.api("session")).toMatchObject({ folder: other, flow: "a.flow", warnings: [] });
});

test("the browser gets a private file in place of the token, which goes once the page is loaded", async () => {
  const [cwd, tools] = [scratch(), scratch()];
  const [browser, log] = [join(tools, "browser"), join(tools, "log")];
  writeFileSync(browser, `#!/bin/sh\nprintf %s "$*" > ${log}.new\nmv ${log}.new ${log}\n`, { mode: 0o755 });
  const { url, api } = await edit([], cwd, { BROWSER: browser });
  await expect.poll(() => existsSync(log), { timeout: 60_000 }).toBe(true);
  const file = readFileSync(log, "utf8");
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readFileSync(file, "utf8")).toContain(`url=${url}`);
  await api("session");
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([
  [["--port", "70000"], "--port is at most 65535"],
  [["Job_000009"], "there is no folder Job_000009"],
  [["absent/a.flow"], "there is no folder absent"],
])("edit %j is bad usage", (args, message) => {
  expect(seamm(["edit", ...args])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
