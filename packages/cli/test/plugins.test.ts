// A plugin as its author and its user meet it: outside the checkout, with npm.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { openPage, violations } from "../../../scripts/browser.js";
import { asUser, installPacked, userEnvironment } from "../../../scripts/packed.js";
import { lacks } from "../../../scripts/testing.js";
import { bin } from "./support.js";

const NPM_INSTALL = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"] as const;
const SLOW = 600_000;

const home = realpathSync(mkdtempSync(join(tmpdir(), "seamm-test-")));
/** Has the tarballs installed. */
const project = join(home, "my project");
const installed = join(project, "node_modules/.bin/seamm");

beforeAll(async () => {
  mkdirSync(project);
  await installPacked(project);
}, SLOW);
afterAll(() => rmSync(home, { recursive: true, force: true }), SLOW);

/** Does what new-step says to do, and gives the plugin's folder. */
async function writePlugin(seamm: string, cwd: string, args: string[]): Promise<string> {
  const advice = await asUser(cwd, [seamm, "new-step", ...args]);
  const folder = join(cwd, /^ +cd (\S+)\n +npm install .*\n +npm test\n/m.exec(advice)[1]);
  // The test builds it anyway.
  await asUser(folder, [...NPM_INSTALL, "--ignore-scripts"]);
  expect(await asUser(folder, ["npm", "test"])).toMatch(/ pass [1-9].*\n.* fail 0/);
  expect(readFileSync(join(folder, "src/index.ts"), "utf8").split("\n").length).toBeLessThan(60);
  return folder;
}

describe("a new step, written with the tarballs", { timeout: SLOW }, () => {
  beforeAll(async () => {
    const folder = await writePlugin(installed, home, ["@lab/Close Contacts"]);
    await asUser(folder, ["npm", "pack", "--ignore-scripts"]);
    await asUser(project, [...NPM_INSTALL, join(folder, "lab-close-contacts-0.1.0.tgz")]);
    writeFileSync(join(project, "example.flow"), readFileSync(join(folder, "example.flow")));
    rmSync(folder, { recursive: true });
  }, SLOW);

  it("is listed, and runs in a flowchart", async () => {
    expect(await asUser(project, [installed, "steps"])).toMatch(
      /Close Contacts +Counts .* \[@lab\/close-contacts\]/,
    );
    // Ethanol's six bonds to hydrogen.
    expect(await asUser(project, [installed, "run", "example.flow"])).toContain("within 1.2 Å: 6\n");
  });

  it("runs for a user of the checkout, who has none of seamm's packages beside it", async () => {
    const folder = join(home, "jobs");
    cpSync(join(project, "node_modules/@lab"), join(folder, "node_modules/@lab"), { recursive: true });
    const report = await asUser(folder, [bin("seamm"), "run", join(project, "example.flow")]);
    expect(report).toContain("within 1.2 Å: 6\n");
  });

  it.skipIf(lacks("chromium"))("has a dialog in the editor, which names a broken plugin", async () => {
    const broken = join(project, "node_modules/unbuilt");
    mkdirSync(broken);
    onTestFinished(() => rmSync(broken, { recursive: true }));
    const seamm = { "org.molssi.seamm": { Unbuilt: "./dist/index.js" } };
    writeFileSync(join(broken, "package.json"), JSON.stringify({ name: "unbuilt", seamm }));
    const server = spawn(installed, ["edit", "--no-open", "new.flow"], {
      cwd: project,
      env: userEnvironment(),
    });
    onTestFinished(() => void server.kill());
    const page = await openPage((await once(createInterface(server.stdout), "line"))[0]);
    const button = (name: string) => page.getByRole("button", { name, exact: true });
    const field = (key: string) => page.locator(`seamm-parameter-form [data-key="${key}"] input`).first();
    await page.getByText('the step "Unbuilt" of unbuilt cannot be loaded').waitFor();
    await button("OK").click();

    for (const [name, key, value] of [
      ["from SMILES", "smiles string", "CCO"],
      ["Close Contacts", "cutoff", "1.6"],
    ]) {
      await page.getByRole("option", { name, exact: true }).click();
      await page.locator(".box .title").getByText(name, { exact: true }).dblclick();
      await field(key).fill(value);
      await page.keyboard.press("Tab");
      expect(await violations(page)).toEqual([]);
      await button("OK").click();
    }
    await page.keyboard.press("Control+Enter");
    // All eight of its bonds.
    await page.getByText("within 1.6 Å: 8").waitFor({ timeout: 60_000 });
  });
});

// Linked into the project, these bring the checkout's packages with them, as second copies.
describe("a new sub-step, written with the checkout", { timeout: SLOW }, () => {
  const cases = [
    {
      parent: "xTB",
      program: "xtb",
      report: /Step 2.2: Mine\n.*GFN2-xTB.*\n.*highest bond order is 1.0\d\d/,
    },
    { parent: "LAMMPS", program: "lmp", report: /Step 3.2: Mine\n[\s\S]*radius of gyration is 1.[12]\d+ Å/ },
  ];
  for (const { parent, program, report } of cases) {
    it.skipIf(lacks(program))(`runs in the ${parent} of another installation`, async () => {
      const args = [`@${program}/mine`, "--folder", program, "--sub-step-of", parent];
      const folder = await writePlugin(bin("seamm"), home, args);
      await asUser(project, [...NPM_INSTALL, "--ignore-scripts", folder]);
      expect(await asUser(project, [installed, "run", join(folder, "example.flow")])).toMatch(report);
    });
  }
});
