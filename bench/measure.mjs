// Timing and reporting for the benchmarks. Every figure is a ratio to a peer that is measured in the same run.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatTable, misses } from "./table.mjs";

export const SEAMM = fileURLToPath(new URL("../seamm", import.meta.url));
/** Whether all.mjs was given --long. */
export const LONG = Boolean(process.env.SEAMM_BENCH_LONG);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Calls `work` with a folder that is removed afterwards. */
export async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), "seamm-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a command to its end, and gives its wall time in ms with its output. */
export function timeCommand([file, ...args], options = {}) {
  // Reading a bundle of certificates would add the same time to every start of Node, and flatter the ratios.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = { ...process.env, ...options.env };
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(file, args, { ...options, env, encoding: "utf8" });
  const ms = performance.now() - start;
  if (error) throw new Error(`${file} could not be run: ${error.message}`);
  if (status !== 0) throw new Error(`${file} failed: ${stderr}\n${stdout.slice(-1000)}`);
  return { ms, stdout, stderr };
}

/** The same for a command that runs Node, with its peak memory in MB. */
export function timeWithMemory(command, options = {}) {
  const probe = "process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
  const result = timeCommand(command, {
    ...options,
    env: { NODE_OPTIONS: `--import=data:text/javascript,${probe}` },
  });
  return { ...result, megabytes: (Number(result.stderr.trim().split("\n").at(-1)) * 1024) / 1e6 };
}

/** The median time of each command. They take turns, so that a change in the machine's load falls on all alike. */
export function timeCommands(commands, rounds, options) {
  const times = commands.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, command] of commands.entries()) times[index].push(timeCommand(command, options).ms);
  }
  // The first round only warms the file cache.
  return times.map((values) => median(values.slice(1)));
}

/** The usual row: one figure divided by another, with both as its detail. */
export function ratio(name, ours, peer, unit, target) {
  const shown = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  return { name, value: ours / peer, target, detail: `${shown(ours)} to ${shown(peer)}` };
}

/** Hands rows to all.mjs or, in a script that is run alone, prints them and makes a miss the exit status 1. */
export function report(rows) {
  const file = process.env.SEAMM_BENCH_ROWS;
  if (file) return appendFileSync(file, rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
  console.log(formatTable(rows));
  if (rows.some(misses)) process.exitCode = 1;
}
