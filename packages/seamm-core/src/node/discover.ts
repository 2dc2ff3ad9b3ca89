import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Registry } from "../steps/registry.js";

/**
 * Finds the steps of the installed packages, without importing any. A package lists them in its `package.json`:
 * `"seamm": { "<namespace>": { "<name>": "./dist/index.js#export" } }`.
 *
 * It looks in each `node_modules` above the running program, then above this library, then above `cwd`, which is the
 * current folder by default. The first package to provide a name keeps it.
 */
export function discoverSteps({ cwd = "." }: { readonly cwd?: string } = {}): Registry {
  const folders = [...installationFolders(), cwd];
  const registry = new Registry();
  const seen = new Set<string>();
  for (const folder of new Set(folders.flatMap((start) => packageFolders(resolve(start))))) {
    const manifest = readManifest(folder);
    const origin = typeof manifest?.name === "string" ? manifest.name : folder;
    if (manifest?.seamm === undefined || seen.has(origin)) continue;
    seen.add(origin);
    addPackage(registry, folder, origin, manifest.seamm);
  }
  return registry;
}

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

function readManifest(folder: string): { name?: unknown; seamm?: unknown } | undefined {
  try {
    const text = readFileSync(join(folder, "package.json"), "utf8");
    return text.includes('"seamm"') ? JSON.parse(text.replace(/^\uFEFF/, "")) : undefined;
  } catch {
    // Not a package.
    return undefined;
  }
}

function addPackage(registry: Registry, folder: string, origin: string, namespaces: unknown): void {
  if (!isRecordOf(namespaces, (steps) => isRecordOf(steps, (target) => typeof target === "string"))) {
    const example = '{"org.molssi.seamm": {"Name": "./index.js#step"}}';
    registry.warnings.push(`${origin}: "seamm" in its package.json should be like ${example}`);
    return;
  }
  for (const [namespace, steps] of Object.entries(namespaces)) {
    for (const [name, target] of Object.entries(steps)) {
      const taken = registry.entry(namespace, name);
      const [file = "", exported = "default"] = target.split("#");
      const load = async (): Promise<unknown> =>
        (await import(pathToFileURL(join(folder, file)).href))[exported];
      if (!taken) registry.addLazy({ namespace, name, origin, load });
      else
        registry.warnings.push(
          `${origin}: its step "${name}" is passed over, since ${taken.origin} has one too`,
        );
    }
  }
}

function isRecordOf<T>(value: unknown, isItem: (item: unknown) => item is T): value is Record<string, T> {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && Object.values(value).every(isItem)
  );
}
