import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "../../../scripts/testing.js";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const EXAMPLE = join(ROOT, "examples/xtb.flow");
export const bin = (name) => join(ROOT, "packages/cli/bin", `${name}.js`);

/** Runs a script with Node, in a folder that is also the user's home. */
export function node(args, { cwd = scratch(), env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, HOME: cwd, ...env },
  });
  // Progress comes only when the machine is slow.
  return { status, stdout, stderr: stderr.replace(/^Step [\d.]+ .*\(\d.*\n/gm, ""), cwd };
}

export const seamm = (args, options) => node([bin("seamm"), ...args], options);
export const runFlowchart = (args, options) => node([bin("run_flowchart"), ...args], options);

/** The last configuration of a database, as `seamm info` describes it. */
export function lastConfiguration(database) {
  return JSON.parse(seamm(["info", database, "--json"]).stdout).at(-1);
}

/** Writes a short heat flux, and gives the arguments with which `seamm kappa` reads it. */
export function fluxArguments(path) {
  const flux = (row) => [1, 2, 3].map((axis) => 1e9 * Math.sin(axis * row * row)).join(" ");
  writeFileSync(path, Array.from({ length: 500 }, (_, row) => `${row} ${flux(row)}\n`).join(""));
  return ["--temperature=100", "--volume=40000", "--timestep=2fs", "--units=w/m2", "--", path];
}
