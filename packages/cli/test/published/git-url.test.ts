import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { asUser } from "../../../../scripts/packed.js";
import { scratch } from "../../../../scripts/testing.js";
import { ROOT } from "../support.js";

/** A repository with the files of the checkout as they stand, committed or not. */
async function repository(): Promise<string> {
  const folder = scratch();
  const git = [
    "git",
    `--git-dir=${folder}`,
    `--work-tree=${ROOT}`,
    "-c",
    "user.name=test",
    "-c",
    "user.email=",
  ] as const;
  await asUser(folder, ["git", "init", "--bare"]);
  await asUser(ROOT, [...git, "add", "--all"]);
  await asUser(ROOT, [...git, "commit", "--no-gpg-sign", "--no-verify", "--message=All"]);
  return folder;
}

// A global installation does all that a local one does, and npm passes its --global on to the build.
it("installs seamm and run_flowchart from a git URL", { timeout: 900_000 }, async () => {
  const [prefix, work] = [scratch(), scratch()];
  const install = [
    "install",
    "--global",
    `--prefix=${prefix}`,
    "--prefer-offline",
    `git+file://${await repository()}`,
  ];
  // The cache is keyed by the sources, and saves compiling them a second time.
  await asUser(work, ["npm", ...install], { TURBO_CACHE_DIR: join(ROOT, ".turbo/cache") });

  const flow = join(ROOT, "examples/quickmin.flow");
  const [seamm, runFlowchart] = [join(prefix, "bin/seamm"), join(prefix, "bin/run_flowchart")];
  await asUser(work, [seamm, "run", flow, "CCO"]);
  const [{ formula }] = JSON.parse(await asUser(work, [seamm, "info", "Job_000001/seamm.db", "--json"]));
  expect(formula).toBe("C2H6O");
  mkdirSync(join(work, "here"));
  expect(await asUser(join(work, "here"), [runFlowchart, flow, "O"])).toContain("MMFF94s");
});
