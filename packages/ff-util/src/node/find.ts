import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { ForcefieldError } from "../error.js";
import { PUBLISHED } from "./published.js";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where to look for a forcefield file. */
export interface FindOptions {
  /** Searched first, such as the flowchart's folder. The default is the current folder. */
  readonly folders?: readonly string[];
  /** The default is this process's. */
  readonly environment?: Environment;
}

const LOCAL = /^local:/i;
const CONDA_FOLDERS = ["miniconda3", "miniforge3", "mambaforge", "anaconda3", "micromamba", ".conda"];

const homeOf = (environment: Environment): string => environment.HOME || homedir();
const expandHome = (path: string, environment: Environment): string =>
  path.replace(/^~(?=$|\/)/, () => homeOf(environment));

/** A place that cannot be read is as good as empty. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const isFile = (path: string): boolean => attempt(() => statSync(path).isFile()) ?? false;

/** The user's own folder of forcefields, which Python SEAMM shares. */
export function userFolder(environment: Environment): string {
  return join(homeOf(environment), ".seamm.d", "data", "Forcefields");
}

function localFolders(environment: Environment): string[] {
  return [userFolder(environment), join(homeOf(environment), "SEAMM", "data", "Forcefields")];
}

/** The data folders of Python's forcefield_step, in the active environment and then in the others. */
function pythonFolders(environment: Environment): string[] {
  const home = homeOf(environment);
  const listed = attempt(() => readFileSync(join(home, ".conda", "environments.txt"), "utf8")) ?? "";
  const prefixes = [
    environment.VIRTUAL_ENV,
    environment.CONDA_PREFIX,
    ...CONDA_FOLDERS.map((folder) => join(home, folder, "envs", "seamm")),
    ...listed.split(/\r?\n/),
    join(home, ".local"),
  ].filter((prefix): prefix is string => Boolean(prefix));
  return prefixes
    .flatMap((prefix) => [
      ...(attempt(() => readdirSync(join(prefix, "lib"))) ?? [])
        .filter((name) => name.startsWith("python3"))
        .map((name) => join(prefix, "lib", name)),
      join(prefix, "Lib"),
    ])
    .map((library) => join(library, "site-packages", "forcefield_step", "data"))
    .filter((folder) => attempt(() => statSync(folder)));
}

function foldersFor(name: string, { folders = ["."], environment = process.env }: FindOptions): string[] {
  if (LOCAL.test(name)) return localFolders(environment);
  const given = folders.map((folder) => resolve(folder));
  if (/^\.\.?[\\/]/.test(name)) return given;
  const listed = (environment.SEAMM_FORCEFIELD_PATH ?? "").split(delimiter).filter(Boolean);
  return [
    ...given,
    ...listed.map((folder) => resolve(expandHome(folder, environment))),
    ...localFolders(environment),
    ...pythonFolders(environment),
    join(createRequire(import.meta.url).resolve("@seamm-ts/ff-util/package.json"), "..", "data"),
  ];
}

/**
 * The absolute path of a forcefield file, given a path or a name with or without `.frc`. A name is sought in `folders`,
 * `SEAMM_FORCEFIELD_PATH`, the user's data folder, a Python SEAMM installation, and then among our own files.
 * `local:NAME` is sought only in the user's data folder and SEAMM's.
 */
export function findForcefield(name: string, options: FindOptions = {}): string {
  const { environment = process.env } = options;
  const given = name.trim();
  const file = expandHome(given.replace(LOCAL, ""), environment);
  if (file === "") throw new ForcefieldError("the name of a forcefield file is needed, such as starter.frc");
  const spellings = /\.frc$/i.test(file) ? [file] : [`${file}.frc`, file];
  const folders = isAbsolute(file) ? [] : [...new Set(foldersFor(given, options))];
  const paths = isAbsolute(file)
    ? spellings
    : folders.flatMap((folder) => spellings.map((spelling) => join(folder, spelling)));
  const found = paths.find(isFile);
  if (found) return found;

  const missing = `there is no forcefield file "${given}"`;
  if (folders.length === 0) throw new ForcefieldError(missing);
  const published = PUBLISHED.map((entry) => entry.name).filter((other) => other.endsWith(".frc"));
  throw new ForcefieldError(
    `${missing} in any of\n${folders.map((folder) => `  ${folder}\n`).join("")}` +
      `"seamm install forcefields" downloads ${published.join(", ")}.\n` +
      "SEAMM_FORCEFIELD_PATH lists other folders to look in, and starter.frc needs no installing.",
  );
}

/** The file that `#include path` names in the file `from`, if there is one. */
export function findIncluded(path: string, from: string, environment: Environment): string | undefined {
  const folders = LOCAL.test(path) ? localFolders(environment) : [join(from, "..")];
  const file = expandHome(path.replace(LOCAL, ""), environment);
  return folders.map((folder) => resolve(folder, file)).find(isFile);
}
