import { randomUUID } from "node:crypto";
import { lstatSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { InputError } from "../../errors.js";
import { codeOf } from "../files.js";

const LOCK = /^\.lock-(\d+)-(\d*)-\w+@(.*)$/;
const HEARTBEAT_MS = 20_000;
/** Whether a process on another machine lives is judged by its heartbeat. */
const SILENCE_MS = 300_000;

const thisHost = (): string => encodeURIComponent(hostname());

const isSilent = (mark: string): boolean =>
  Date.now() - (lstatSync(mark, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= SILENCE_MS;

/** When a live process started, which tells it from a later one with the same id. Empty where there is no `/proc`. */
function startOf(pid: number): string | undefined {
  try {
    const [state, ...rest] = readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return state === "Z" ? undefined : rest[18];
  } catch {
    try {
      process.kill(pid, 0);
    } catch (error) {
      if (codeOf(error) === "ESRCH") return undefined;
    }
    return "";
  }
}

/** Whether a run of seamm-ts is at work in a job's folder, on this machine or another. Nothing is changed. */
export function isJobRunning(folder: string): boolean {
  return readdirSync(folder).some((name) => {
    const [, pid, , where] = LOCK.exec(name) ?? [];
    if (pid === undefined || isSilent(join(folder, name))) return false;
    return where !== thisHost() || startOf(Number(pid)) !== undefined;
  });
}

/**
 * Takes a folder for this run, until the function that it returns is called. Each run first leaves its own mark and then looks
 * for others, so two can both be refused, but never both go on. The mark of a run that was killed is removed.
 */
export function lockFolder(folder: string): () => void {
  const host = thisHost();
  const own = `.lock-${process.pid}-${startOf(process.pid)}-${randomUUID().slice(0, 8)}@${host}`;
  writeFileSync(join(folder, own), "");
  const remove = (name: string): void => rmSync(join(folder, name), { force: true });

  for (const name of readdirSync(folder).filter((other) => other !== own)) {
    const [, pid, start, where] = LOCK.exec(name) ?? [];
    if (pid === undefined) continue;

    if (
      where === host ? [start, ""].includes(startOf(Number(pid)) ?? "ended") : !isSilent(join(folder, name))
    ) {
      remove(own);
      throw new InputError(
        `${folder} is in use by another run (process ${pid} on ${where}): wait for it, or stop it. If it has ended, delete ${name}`,
      );
    }
    remove(name);
  }

  const heartbeat = setInterval(() => {
    try {
      utimesSync(join(folder, own), new Date(), new Date());
    } catch {
      // The folder has gone, which the job finds out when it next writes.
    }
  }, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    remove(own);
  };
}
