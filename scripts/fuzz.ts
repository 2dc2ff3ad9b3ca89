// Feeds seeded mutations of sample files to readers, in a child process with a cap on memory and time.
// A module of targets exports `targets: Record<string, FuzzTarget>`. A test expects `await fuzz(url)` to be
// empty. For a long search: node --import tsx scripts/fuzz.ts MODULE [RUNS] [SEED] [TARGET]
import { spawn } from "node:child_process";
import { ftruncateSync, mkdtempSync, openSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { mutant } from "./mutate.js";

/** A reader, and what to feed it. */
export interface FuzzTarget {
  /** Inputs that read correctly. Text is mutated by line and token, and bytes by byte. */
  readonly samples: readonly (string | Uint8Array)[];
  /** Reads one input, given in both forms. It may check the result with `node:assert`. */
  read(text: string, bytes: Uint8Array): unknown;
  /** What the message of a refusal must match, such as the name of the file. */
  readonly message?: RegExp;
}

/** An input that crashed a reader, hung it, or drew an unclear error. */
export interface Finding {
  readonly target: string;
  /** With the seed, this fixes the input. */
  readonly run: number;
  readonly problem: string;
  /** A file that holds the input. */
  readonly file: string;
}

export interface FuzzOptions {
  /** Inputs for each target. */
  readonly runs?: number;
  readonly seed?: number;
  /** The name of the one target to run. */
  readonly only?: string;
  /** The cap on the heap. */
  readonly megabytes?: number;
  /** The cap on one input. */
  readonly seconds?: number;
}

/** What the messages of JavaScript's own errors say. */
export const ACCIDENT =
  /Cannot (read propert|set propert|convert|destructure)|is not (a function|iterable)|call stack|Invalid (array|string|typed array) length|allocation failed|\[object Object\]/;
const ACCIDENTS = ["TypeError", "RangeError", "ReferenceError", "SyntaxError", "URIError", "AssertionError"];

/** What is wrong with a refusal, if anything. An accident is one also when a reader has wrapped it. */
function faultOf(error: unknown, target: FuzzTarget): string | undefined {
  if (!(error instanceof Error)) return `threw ${String(error)}`;
  const shown = `${error.name}: ${error.message.slice(0, 200)}`;
  if (ACCIDENTS.includes(error.name) || ACCIDENT.test(error.message)) {
    return `${shown} ${error.stack?.match(/^ +at .*/m)?.[0].trim() ?? ""}`;
  }
  if (target.message && !target.message.test(error.message)) return `unclear: ${shown}`;
  return undefined;
}

async function child(
  module: string,
  folder: string,
  { runs = 200, seed = 1, only }: FuzzOptions,
): Promise<void> {
  const { targets } = (await import(module)) as { targets: Record<string, FuzzTarget> };
  // Kept open, since some file systems wait for the disk each time a file is replaced.
  const last = openSync(join(folder, "last"), "w");
  const say = (record: Partial<Finding>): void => void writeSync(3, `${JSON.stringify(record)}\n`);
  if (only !== undefined && !Object.hasOwn(targets, only)) throw new Error(`There is no target ${only}.`);
  for (const [name, target] of Object.entries(targets)) {
    if (only !== undefined && name !== only) continue;
    const seen = new Set<string>();
    // The runs below zero are the samples themselves, which must be read.
    for (let run = -target.samples.length; run < runs; run++) {
      const sample = target.samples.at(run % target.samples.length) ?? "";
      const input = run < 0 ? sample : mutant(sample, seed, run);
      const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
      ftruncateSync(last, writeSync(last, bytes, 0, bytes.length, 0));
      say({ target: name, run });
      let problem: string | undefined;
      try {
        await target.read(typeof input === "string" ? input : new TextDecoder().decode(input), bytes);
      } catch (error) {
        problem = run < 0 ? `the sample is refused: ${String(error)}` : faultOf(error, target);
      }
      if (Object.keys(Object.prototype).length > 0) throw new Error("Object.prototype has been changed.");
      const kind = problem?.replace(/\d+|"[^"]*"|`[^`]*`/g, "").slice(0, 60);
      if (problem === undefined || kind === undefined || seen.has(kind)) continue;
      seen.add(kind);
      const file = join(folder, `${name.replace(/\W/g, "_")}-${run}`);
      writeFileSync(file, bytes);
      say({ target: name, run, problem, file });
    }
  }
}

/** Fuzzes the targets of a module. Gives one finding of each kind; a hang or a crash ends the search. */
export async function fuzz(module: URL, options: FuzzOptions = {}): Promise<Finding[]> {
  const { megabytes = 512, seconds = 30 } = options;
  const folder = mkdtempSync(join(tmpdir(), "seamm-fuzz-"));
  const flags = [`--max-old-space-size=${megabytes}`, "--import", "tsx"];
  const words = [fileURLToPath(import.meta.url), "--child", module.href, folder, JSON.stringify(options)];
  const worker = spawn(process.execPath, [...flags, ...words], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const findings: Finding[] = [];
  let last = { target: "(loading)", run: 0 };
  let errors = "";
  let hung = false;
  const watch = (wait: number): NodeJS.Timeout =>
    setTimeout(() => {
      hung = worker.kill("SIGKILL");
    }, 1000 * wait);
  let timer = watch(seconds + 60);
  worker.stderr?.on("data", (chunk: Buffer) => {
    errors = (errors + chunk.toString()).slice(0, 2000);
  });
  createInterface({ input: worker.stdio[3] as NodeJS.ReadableStream }).on("line", (line) => {
    clearTimeout(timer);
    timer = watch(seconds);
    const record = JSON.parse(line) as Finding;
    if (record.problem) findings.push(record);
    else last = record;
  });
  const status = await new Promise((resolve) => worker.on("close", resolve));
  clearTimeout(timer);
  if (status !== 0) {
    const problem = hung ? `no answer in ${seconds} s` : `crashed: ${errors}`;
    findings.push({ ...last, problem, file: join(folder, "last") });
  }
  if (findings.length === 0) rmSync(folder, { recursive: true });
  return findings;
}

async function main(): Promise<void> {
  const [first = "", ...rest] = process.argv.slice(2);
  if (first === "--child") {
    await child(rest[0] ?? "", rest[1] ?? "", JSON.parse(rest[2] ?? "{}") as FuzzOptions);
    process.exit(0);
  }
  const options = { runs: Number(rest[0] ?? 2000), seed: Number(rest[1] ?? 1), only: rest[2], seconds: 15 };
  const findings = await fuzz(pathToFileURL(first), options);
  for (const { target, run, problem, file } of findings)
    console.log(`${target} ${run} ${file}\n  ${problem}`);
  process.exitCode = findings.length > 0 ? 1 : 0;
}

// Not awaited, since a module of targets may import this one.
if (process.argv[1] === fileURLToPath(import.meta.url)) void main();
