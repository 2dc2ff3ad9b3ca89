import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../errors.js";
import { iniSection, parseIni } from "../ini.js";
import type { SettingsFile } from "../steps/command-line.js";
import { readTextFile } from "./files.js";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where the user's settings and programs are. */
export interface SiteOptions {
  /** The folder that relative paths start from. The default is the current one. */
  readonly cwd?: string;
  /** The default is this process's. */
  readonly environment?: Environment;
  /** SEAMM's folder, with `xtb.ini` and the like. The default is `root` in `seamm.ini`, or else `~/SEAMM`. */
  readonly root?: string;
}

export interface Site {
  readonly cwd: string;
  readonly environment: Environment;
  readonly root: string;
  /** `~/.seamm.d/seamm.ini` and `./seamm.ini`, those that exist. */
  readonly files: readonly SettingsFile[];
}

export function expandHome(path: string, environment: Environment): string {
  return path.replace(/^~(?=$|\/)/, () => environment.HOME ?? homedir());
}

/** Reads the user's `seamm.ini` files, and fills in the defaults. */
export async function readSite(options: SiteOptions = {}): Promise<Site> {
  const { environment = process.env } = options;
  const cwd = resolve(options.cwd ?? "");
  let root = expandHome("~/SEAMM", environment);
  const files: SettingsFile[] = [];
  for (const path of [expandHome("~/.seamm.d/seamm.ini", environment), join(cwd, "seamm.ini")]) {
    const text = await readTextFile(path);
    if (text === undefined) continue;
    files.push({ path, text, explicit: false });
    const given = iniSection(parseIni(text), "SEAMM").findLast(
      ({ key }) => key.toLowerCase() === "root",
    )?.value;
    if (given) root = resolve(dirname(path), expandHome(given, environment));
  }
  return { cwd, environment, files, root: resolve(cwd, expandHome(options.root ?? root, environment)) };
}

export async function readControlFile(name: string, { cwd }: Site): Promise<SettingsFile> {
  const text = await readTextFile(resolve(cwd, name));
  if (text === undefined) throw new InputError(`there is no control file ${name}`);
  return { path: name, text, explicit: true };
}
