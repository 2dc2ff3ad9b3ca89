// What the tests of every package share: the reference folder, outside programs and scratch folders.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const referenceFolder = process.env.SEAMM_REFERENCE;

/** Whether `SEAMM_REFERENCE` names the folder of values from other programs. */
export const hasReference: boolean = Boolean(referenceFolder);

/** A path in the reference folder. */
export function reference(...parts: string[]): string {
  return resolve(referenceFolder ?? "", ...parts);
}

/** Whether to skip tests that need a program. Never in CI, where they fail instead. */
export function lacks(program: string): boolean {
  return process.env.CI !== "true" && spawnSync("sh", ["-c", 'command -v "$1"', "sh", program]).status !== 0;
}

/** An empty folder that is removed when the calling test ends. */
export function scratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "seamm-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Whether a process is alive. */
export function isRunning(pid: number): boolean {
  try {
    // A process that has ended but has not been collected yet is a zombie.
    return (
      process.kill(pid, 0) &&
      (process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8")))
    );
  } catch {
    return false;
  }
}
