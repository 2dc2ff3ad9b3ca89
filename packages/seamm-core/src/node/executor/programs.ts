import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { basename, delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import { InputError, messageOf } from "../../errors.js";
import { iniSection, parseIni } from "../../ini.js";
import type { Installation, Program } from "../../steps/executor.js";
import { didYouMean } from "../../suggest.js";
import { quoteWord, splitWords } from "../../values/words.js";
import { readTextFile } from "../files.js";
import { type Environment, expandHome, type Site } from "../settings.js";
import { launch } from "./launch.js";
import { withCount, withMpi } from "./mpi.js";
import { parseDuration } from "./time-limit.js";

/** An installation with the words that start it, in which `{NTASKS}` stands for the number of processes. */
export interface Launcher extends Installation {
  readonly command: readonly string[];
  /** For one call, in seconds. */
  readonly timeLimit?: number;
}

/** A program that is not installed, as opposed to one that is set up wrongly. */
export class MissingProgramError extends InputError {
  override readonly name: string = "MissingProgramError";
}

const PROBE_TIMEOUT_MS = 60_000;

function probe(command: readonly string[], environment: Environment): ReturnType<typeof launch> {
  return launch({ command, environment }, AbortSignal.timeout(PROBE_TIMEOUT_MS));
}

/** The executable that a shell would run for a command. */
export function which(command: string, environment: Environment): string | undefined {
  const folders = command.includes("/") ? [""] : (environment.PATH ?? "").split(delimiter).filter(Boolean);
  return folders
    .map((folder) => resolve(folder, command))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
      } catch {
        return false;
      }
    });
}

/** Where `seamm install` puts a program that it gets from conda. */
export function ownEnvironment(program: Program, { root }: Site): string {
  return join(root, "environments", program.name);
}

/** Looks in Python SEAMM's `<root>/<name>.ini`, then on the PATH, then where `seamm install` puts it. */
export async function findProgram(program: Program, site: Site): Promise<Launcher> {
  if (program.script) return withVersion(program, locateScript(program, site));
  const ini = join(site.root, `${program.name}.ini`);
  const text = (await readTextFile(ini)) ?? "";
  let found: Omit<Launcher, "version"> | undefined;
  try {
    const settings = readSettings(text);
    const limit = settings.get("time-limit");
    found = await locate(program, settings, site, ini);
    if (found && limit) found = { ...found, timeLimit: parseDuration(limit) };
  } catch (cause) {
    throw new InputError(`${ini}: ${messageOf(cause)}`, { cause });
  }
  if (!found) {
    throw new MissingProgramError(
      `${program.name} was not found on the PATH or through ${ini}. ` +
        (program.packages
          ? `Run "seamm install ${program.name}" (or "seamm run --install …"), or set`
          : "Set") +
        ` "code = /path/to/${program.commands[0]}" under [local] in that file.`,
    );
  }
  return withVersion(program, found);
}

/** The keys that say where a program is. Python SEAMM's files have others too, which are passed over. */
const KEYS = ["installation", "code", "conda", "conda-environment", "modules", "time-limit"];

/** A misspelt key or section is an error, since another program than the one meant would be run. */
function readSettings(text: string): Map<string, string> {
  const all = parseIni(text);
  const entries = iniSection(all, "local");
  const refuseNearMiss = (word: string, known: readonly string[], line: number): void => {
    const near = known.includes(word.toLowerCase()) ? "" : didYouMean(word, known);
    if (near) throw new Error(`line ${line}: "${word}" is not known${near}`);
  };
  for (const { section, line } of all) refuseNearMiss(section, ["local"], line);
  for (const { key, line } of entries) refuseNearMiss(key, KEYS, line);
  return new Map(entries.map(({ key, value }) => [key.toLowerCase(), value ?? ""]));
}

async function locate(
  program: Program,
  settings: ReadonlyMap<string, string>,
  site: Site,
  ini: string,
): Promise<Omit<Launcher, "version"> | undefined> {
  const configured = await activate(settings, site.environment);
  const [code, ...args] = splitWords(settings.get("code") ?? "").map((word) =>
    expandHome(word, site.environment),
  );
  // The ini file that Python SEAMM writes by default names only the usual command, and so fixes nothing.
  const isFixed =
    configured !== undefined || args.length > 0 || (code !== undefined && !program.commands.includes(code));
  const commands = code ? [code.includes("/") ? resolve(dirname(ini), code) : code] : program.commands;
  const own = ownEnvironment(program, site);
  const places: [string, Environment][] = isFixed
    ? [[ini, configured ?? site.environment]]
    : [
        ["PATH", site.environment],
        [own, inConda(own, site.environment)],
      ];

  for (const [source, environment] of places) {
    const executable = commands.map((command) => which(command, environment)).find(Boolean);
    if (!executable) continue;
    // In a command such as `mpirun -np 4 lmp`, the program is not the first word.
    const named = args.find((word) => program.commands.includes(basename(word)));
    const path = realpathSync((named && which(named, environment)) || executable);
    return { command: [executable, ...args], path, source, environment };
  }
  if (isFixed)
    throw new Error(
      `the command "${code ?? commands[0]}" was not found: correct "code" under [local], or remove it`,
    );
  return undefined;
}

/** The environment that an ini file asks for, or `undefined` if it asks for none. */
async function activate(
  settings: ReadonlyMap<string, string>,
  environment: Environment,
): Promise<Environment | undefined> {
  const [conda, modules] = [settings.get("conda-environment"), splitWords(settings.get("modules") ?? "")];
  const installation =
    settings.get("installation")?.toLowerCase() ||
    (conda ? "conda" : modules.length > 0 ? "modules" : "local");
  switch (installation) {
    case "local":
      return undefined;
    case "conda":
      return conda
        ? inConda(await condaPrefix(conda, settings.get("conda"), environment), environment)
        : undefined;
    case "modules":
      return modules.length > 0 ? withModules(modules, environment) : undefined;
    default:
      throw new Error(`"installation = ${installation}" is not supported: use local, conda or modules`);
  }
}

function inConda(prefix: string, environment: Environment): Environment {
  return {
    ...environment,
    CONDA_PREFIX: prefix,
    PATH: [join(prefix, "bin"), environment.PATH].join(delimiter),
  };
}

async function condaPrefix(
  name: string,
  conda: string | undefined,
  environment: Environment,
): Promise<string> {
  const path = expandHome(name, environment);
  const known = (await readTextFile(expandHome("~/.conda/environments.txt", environment)))?.split("\n") ?? [];
  const executables = [
    conda && expandHome(conda, environment),
    environment.CONDA_EXE,
    which("conda", environment),
  ];
  const candidates = isAbsolute(path)
    ? [path]
    : [
        ...executables.flatMap((file) =>
          file ? [join(dirname(file), "..", name === "base" ? "" : `envs/${name}`)] : [],
        ),
        ...known.filter((prefix) => basename(prefix) === name),
      ];
  const prefix = candidates.find((candidate) => existsSync(join(candidate, "bin")));
  if (!prefix)
    throw new Error(
      `the conda environment "${name}" was not found: give its full path as "conda-environment"`,
    );
  return prefix;
}

function withModules(modules: readonly string[], environment: Environment): Promise<Environment> {
  return environmentAfter(`module load ${modules.map(quoteWord).join(" ")}`, environment).catch(
    (cause: unknown) => {
      throw new Error(`"module load ${modules.join(" ")}" failed: ${messageOf(cause)}`, { cause });
    },
  );
}

/** `module` and `conda` are shell functions, so a login shell is asked once for the environment that some lines set up. */
export async function environmentAfter(lines: string, environment: Environment): Promise<Environment> {
  const script = `{\n${lines}\n} >&2 && printf "\\0" && env -0`;
  const { stdout, stderr, exitCode } = await probe(["bash", "-lc", script], environment);
  if (exitCode !== 0) throw new Error(stderr.trim());
  // What comes before the first NUL is the chatter of the login scripts.
  const pairs = stdout.split("\0").slice(1, -1);
  return Object.fromEntries(
    pairs.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]),
  );
}

/** Runs a command for a program's version. Each copy of it that is not part of one MPI run gives an answer. */
export async function askVersion(
  program: Program,
  { command, environment }: Omit<Launcher, "version">,
  words: readonly string[] = withCount(command, 1),
): Promise<{ text: string; versions: string[]; asked: readonly string[] }> {
  // Outside an allocation srun would wait in the cluster's queue, so the program is asked without it.
  const wouldQueue = basename(words[0]!) === "srun" && !environment.SLURM_JOB_ID;
  const own = words.findIndex((word) => program.commands.includes(basename(word)));
  const asked = wouldQueue && own > 0 ? words.slice(own) : words;
  const ask = (within: Environment): ReturnType<typeof probe> =>
    probe([...asked, ...program.version.args], within);
  const { stdout, stderr } = await (program.usesMpi ? withMpi(command, environment, ask) : ask(environment));
  const text = `${stdout}\n${stderr}`;
  const { source, flags } = program.version.pattern;
  const matches = text.matchAll(new RegExp(source, `${flags.replace("g", "")}g`));
  return { text, asked, versions: [...matches].map(([, version = ""]) => version) };
}

export function mismatch(launcher: string, path: string): string {
  return `${launcher} starts separate copies of ${path}, and so is not of the MPI that it was built with`;
}

async function withVersion(program: Program, found: Omit<Launcher, "version">): Promise<Launcher> {
  const { text, versions, asked } = await askVersion(program, found);
  if (program.usesMpi && versions.length > 1)
    throw new InputError(`${found.source}: ${mismatch(found.command[0]!, found.path)}`);
  if (versions[0]) return { ...found, version: versions[0], versionOutput: text };
  const said =
    text
      .split("\n")
      .findLast((line) => /\w/.test(line))
      ?.trim() ?? "";
  const what = asked.length > 1 && !program.script ? `${found.source}: "${asked.join(" ")}"` : found.path;
  throw new InputError(`${what} does not run as ${program.name}: asked for its version, it said "${said}"`);
}

function locateScript(program: Program, { environment }: Site): Omit<Launcher, "version"> {
  try {
    const path = program.script!();
    return { command: [process.execPath, path], path, source: "npm", environment };
  } catch (cause) {
    throw new MissingProgramError(messageOf(cause), { cause });
  }
}
