import { existsSync, readdirSync, realpathSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { loadFailure, Registry } from "../steps/registry.js";
import { type Plugin, readPlugin } from "./plugin-package.js";
import { expandHome, type SiteOptions } from "./settings.js";

const BUILT_IN_SCOPE = "@seamm-ts/";

/**
 * Finds the steps of the installed packages, without importing any. A package lists them in its `package.json`:
 * `"seamm": { "<namespace>": { "<name>": "./dist/index.js#export" } }`.
 *
 * It looks in the folders that `SEAMM_PLUGINS` names, then in each `node_modules` above the running program, above this
 * library and above `cwd`, and last in `cwd` itself. Of two steps with one name, a built-in one keeps it, and otherwise the
 * first that is found. What is passed over is in the registry's `warnings`.
 */
export function discoverSteps({
  cwd = ".",
  environment = process.env,
}: Pick<SiteOptions, "cwd" | "environment"> = {}): Registry {
  const here = resolve(cwd);
  const named = (environment.SEAMM_PLUGINS ?? "")
    .split(delimiter)
    .filter(Boolean)
    .map((path) => resolve(here, expandHome(path, environment)));
  const folders = new Set([...named, ...[...installationFolders(), here].flatMap(packageFolders)]);
  const plugins = [...folders].flatMap((folder) => readPlugin(folder) ?? []);
  const isBuiltIn = ({ name }: Plugin): number => Number(name.startsWith(BUILT_IN_SCOPE));
  const registry = new Registry();
  for (const folder of named.filter((it) => !plugins.some((plugin) => plugin.folder === it)))
    registry.warnings.push(`SEAMM_PLUGINS names ${folder}, which has no package.json that lists steps`);
  const used = new Map<string, Plugin>();
  for (const plugin of plugins.sort((a, b) => isBuiltIn(b) - isBuiltIn(a))) {
    const first = used.get(plugin.name);
    if (!first) {
      used.set(plugin.name, plugin);
      addPlugin(registry, plugin);
    } else if (hides(first, plugin, here)) {
      registry.warnings.push(
        `${plugin.name}: ${describeCopy(first)} is used, and ${describeCopy(plugin)} is passed over`,
      );
    }
  }
  return registry;
}

/** The steps of the one package in a folder. */
export function packageSteps(folder: string): Registry {
  const registry = new Registry();
  const plugin = readPlugin(folder);
  if (plugin) addPlugin(registry, plugin);
  return registry;
}

/** Whether another copy of a package may well differ from the one in use: by its version, or as the one being written. */
function hides(first: Plugin, other: Plugin, cwd: string): boolean {
  if (first.version !== other.version) return true;
  return other.folder === cwd && realpathSync(first.folder) !== realpathSync(cwd);
}

const describeCopy = ({ version, folder }: Plugin): string => `${version ?? "the copy"} in ${folder}`;

function installationFolders(): string[] {
  const here = dirname(fileURLToPath(import.meta.url));
  try {
    return process.argv[1] ? [dirname(realpathSync(process.argv[1])), here] : [here];
  } catch {
    // The first argument is not a script, as after `node -e`.
    return [here];
  }
}

function packageFolders(start: string): string[] {
  const folders: string[] = [];
  for (let folder = start, last = ""; folder !== last; last = folder, folder = dirname(folder)) {
    for (const entry of entriesOf(join(folder, "node_modules"))) {
      folders.push(...(/[\\/]@[^\\/]*$/.test(entry) ? entriesOf(entry) : [entry]));
    }
  }
  // The folder itself may be a plugin that is being written.
  return [...folders, start];
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith("."))
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function addPlugin(registry: Registry, { name: origin, fault, steps }: Plugin): void {
  if (fault) registry.warnings.push(`${origin}: ${fault}`);
  for (const { namespace, name, path, load } of steps) {
    const taken = registry.entry(namespace, name);
    if (taken) {
      registry.warnings.push(
        `${origin}: its step "${name}" is passed over, since ${taken.origin} has one too`,
      );
      continue;
    }
    const missing = !existsSync(path) && new Error(`there is no file ${path}. Has the package been built?`);
    const entry = { namespace, name, origin, load: missing ? () => Promise.reject(missing) : load };
    registry.addLazy(entry);
    if (missing) registry.warnings.push(loadFailure(entry, missing).message);
  }
}
