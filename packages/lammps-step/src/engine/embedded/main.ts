// Runs lammps.js as a program: `embedded.js small|large INPUT`, in the folder that holds the input, or `embedded.js --version`.
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { LAMMPS_VERSION, LOG, PACKAGE_VERSION, SECOND_ATTEMPT } from "./facts.js";

/** What is used of Emscripten's file system, which is in memory. */
interface MemoryFiles {
  mkdir(path: string): void;
  chdir(path: string): void;
  readdir(path: string): string[];
  stat(path: string): { size: number; mode: number };
  isDir(mode: number): boolean;
  readFile(path: string): Uint8Array;
  writeFile(path: string, data: Uint8Array): void;
  open(path: string, flags: string): object;
  read(stream: object, buffer: Uint8Array, offset: number, length: number, position: number): number;
  close(stream: object): void;
}

const FOLDER = "/job";
/** The executor's files for this program's output. */
const OWN_OUTPUT = /^lammps\.js\.(out|err)$/;
/** Errors of LAMMPS that a build with more packages may not have. */
const LACKS_SOMETHING = /Unrecognized|Unknown command|package|allocate/i;

/** Writes at once: nothing asynchronous happens while LAMMPS runs. */
const say = (descriptor: 1 | 2, line: unknown): void => void writeSync(descriptor, `${line}\n`);

function copyOut(files: MemoryFiles, folder: string): void {
  for (const name of files.readdir(`${FOLDER}/${folder}`)) {
    if (name === "." || name === "..") continue;
    const path = `${folder}/${name}`;
    if (files.isDir(files.stat(`${FOLDER}/${path}`).mode)) {
      mkdirSync(path, { recursive: true });
      copyOut(files, path);
    } else writeFileSync(path, files.readFile(`${FOLDER}/${path}`));
  }
}

/** Gives a function that brings the log on disk up to date, so that a run that is stopped leaves one. */
function logCopier(files: MemoryFiles): () => void {
  const path = `${FOLDER}/${LOG}`;
  let copied = 0;
  files.writeFile(path, new Uint8Array());
  writeFileSync(LOG, "");
  return () => {
    const added = new Uint8Array(Math.max(0, files.stat(path).size - copied));
    if (added.length === 0) return;
    const stream = files.open(path, "r");
    copied += files.read(stream, added, 0, added.length, copied);
    files.close(stream);
    appendFileSync(LOG, added);
  };
}

/** Runs the input, and gives the reason if it fails. */
async function attempt(
  build: string,
  input: string,
  inputs: ReadonlyMap<string, Uint8Array>,
): Promise<string | undefined> {
  const { default: create } = await (build === "small"
    ? import("lammps.js/wasm")
    : import("lammps.js/wasm-atomify"));
  let copyLog: (() => void) | undefined;
  const options = {
    print(line: unknown): void {
      say(1, line);
      copyLog?.();
    },
    printErr: (line: unknown): void => say(2, line),
    mainScriptUrlOrBlob: fileURLToPath(new URL("idle-thread.js", import.meta.url)),
  };
  const module = await create(options);
  const files = module.FS as unknown as MemoryFiles;
  files.mkdir(FOLDER);
  files.chdir(FOLDER);
  for (const [name, data] of inputs) files.writeFile(name, data);
  copyLog = logCopier(files);

  const lammps = new module.LAMMPSWeb();
  let failure: string | undefined;
  let hasQuit = false;
  try {
    lammps.startWithArgs(["-log", LOG]);
    lammps.runFile(input);
  } catch (error) {
    const { name, status, message } = error as { name?: string; status?: number; message?: string };
    // The command `quit` ends it in this way, and has closed the files itself.
    hasQuit = name === "ExitStatus";
    if (hasQuit) failure = status === 0 ? undefined : `ERROR: the input quit with status ${status}`;
    else failure = message ?? String(error);
  }
  try {
    if (!hasQuit) lammps.stop();
  } catch (error) {
    // This closes the files, so those of a run that seemed to go well may be cut short.
    failure ??= `cannot close the files: ${(error as Error).message}`;
  }
  copyOut(files, ".");
  return failure;
}

const [build = "", input = ""] = process.argv.slice(2);
if (build === "--version") {
  say(1, `LAMMPS ${LAMMPS_VERSION}, lammps.js ${PACKAGE_VERSION}`);
} else {
  const inputs = new Map(
    readdirSync(".", { withFileTypes: true })
      .filter((entry) => entry.isFile() && !OWN_OUTPUT.test(entry.name))
      .map(({ name }) => [name, readFileSync(name)]),
  );
  let failure = await attempt(build, input, inputs);
  if (
    build === "small" &&
    failure !== undefined &&
    (!failure.startsWith("ERROR") || LACKS_SOMETHING.test(failure))
  ) {
    say(1, SECOND_ATTEMPT);
    failure = await attempt("large", input, inputs);
  }
  if (failure !== undefined) say(2, failure);
  process.exit(failure === undefined ? 0 : 1);
}
