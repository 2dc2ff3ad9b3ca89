// Runs Open Babel's program `obabel`, on files of our own naming in a folder of their own.
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { checkTextSize } from "../formats/compression/index.js";
import { ifExists } from "./atomic-write.js";

/** How Open Babel is run, for the formats that need it. */
export interface OpenBabelOptions {
  /** The path of the program. By default `obabel` is looked for on the `PATH`. */
  readonly obabel?: string;
  /** How long it may take, in ms. Two minutes by default. */
  readonly timeout?: number;
}

const DEFAULT_TIMEOUT = 120_000;
const MOST_MESSAGE_BYTES = 2 ** 26;
const LONGEST_MESSAGE = 300;
const ROOM_BYTES = 8192;

/** What the program printed, or undefined if it is not installed. */
function run(
  args: readonly string[],
  cwd: string | undefined,
  options: OpenBabelOptions,
): Promise<{ stdout: string; stderr: string } | undefined> {
  const { obabel = "obabel", timeout = DEFAULT_TIMEOUT } = options;
  return new Promise((settle, reject) => {
    const limits = { cwd, timeout, killSignal: "SIGKILL", maxBuffer: MOST_MESSAGE_BYTES } as const;
    const child = execFile(
      /[/\\]/.test(obabel) ? resolve(obabel) : obabel,
      args,
      limits,
      (error, stdout, stderr) => {
        if (!error) settle({ stdout, stderr });
        else if (error.code === "ENOENT") settle(undefined);
        else if (error.killed && !error.code)
          reject(new Error(`Open Babel was stopped at its time limit of ${timeout / 1000} s`));
        else
          reject(
            new Error(
              `Open Babel failed (${error.signal ?? error.code}) ${stderr.trim().slice(-LONGEST_MESSAGE)}`.trim(),
            ),
          );
      },
    );
    child.stdin?.end();
  });
}

/** The release of the `obabel` that converts the formats we lack, such as `3.1.1`, or undefined if it is not installed. */
export async function openBabelVersion(options: OpenBabelOptions = {}): Promise<string | undefined> {
  const result = await run(["-V"], undefined, options);
  const version = result && /^Open Babel (\d\S*)/m.exec(result.stdout)?.[1];
  if (result && !version)
    throw new Error(`${options.obabel ?? "obabel"} -V does not give a version of Open Babel`);
  return version;
}

/** Open Babel's formats by their names in lower case, or undefined if it is not installed. */
export async function obabelFormats(
  action: "read" | "write",
  options: OpenBabelOptions,
): Promise<Map<string, string> | undefined> {
  const result = await run(["-L", "formats", action], undefined, options);
  const names = result?.stdout.match(/^\w+(?= -- )/gm) ?? [];
  return result && new Map(names.map((name) => [name.toLowerCase(), name]));
}

/** Open Babel ends with status 0 whatever happens, so its messages are what shows a failure. */
function messagesOf(stderr: string, kind: "Error" | "Warning"): string[] {
  return stderr
    .split(/^={10,}\n|^\d+ molecules? converted\n?/m)
    .filter((block) => block.startsWith(`*** Open Babel ${kind}`))
    .map((block) => block.replace(/^.*\n/, "").replace(/\s+/g, " ").trim().slice(0, LONGEST_MESSAGE));
}

function noRoom(cause: Error): Error {
  return new Error(
    `Open Babel's files cannot be written in ${tmpdir()}, which TMPDIR sets: ${cause.message}`,
    { cause },
  );
}

/** Converts between two formats that `obabelFormats` lists, and tells how many structures Open Babel took. */
export async function obabelConvert(
  input: string | Uint8Array,
  [from, to]: readonly [string, string],
  options: OpenBabelOptions,
): Promise<{ output: Uint8Array; count: number; warnings: string[] }> {
  const folder = await mkdtemp(resolve(tmpdir(), "seamm-obabel-")).catch((cause: Error) => {
    throw noRoom(cause);
  });
  try {
    // The user's file names never reach the program, which would take some for options or patterns.
    const [source, target] = [`input.${from}`, `output.${to}`];
    await writeFile(join(folder, source), input);
    const { stderr = "" } =
      (await run([`-i${from}`, source, `-o${to}`, "-O", target], folder, options)) ?? {};
    // It does not notice that its output was cut short, so see whether the disk has room left.
    await writeFile(join(folder, "room"), "?".repeat(ROOM_BYTES));
    const [errors, warnings] = [messagesOf(stderr, "Error"), messagesOf(stderr, "Warning")];
    const count = Number(/^(\d+) molecules? converted/m.exec(stderr)?.[1] ?? 0);
    const size = (await ifExists(stat(join(folder, target))))?.size;
    if (errors.length > 0 || count === 0 || !size) {
      throw new Error(`Open Babel cannot convert it: ${errors[0] ?? warnings[0] ?? "it gave no structure"}`);
    }
    checkTextSize(size);
    return { output: await readFile(join(folder, target)), count, warnings: [...new Set(warnings)] };
  } catch (cause) {
    throw (cause as NodeJS.ErrnoException).syscall === "write" ? noRoom(cause as Error) : cause;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
