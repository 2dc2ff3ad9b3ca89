// What a package's package.json says of its steps.
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "../errors.js";
import { importPlugin } from "./import-plugin.js";

export interface Plugin {
  readonly name: string;
  readonly version?: string;
  readonly folder: string;
  readonly steps: readonly EntryPoint[];
  /** Why its list of steps cannot be read. */
  readonly fault?: string;
}

interface EntryPoint {
  readonly namespace: string;
  readonly name: string;
  /** The module that exports the step. */
  readonly path: string;
  load(): Promise<unknown>;
}

const EXAMPLE = '{"org.molssi.seamm": {"Name": "./index.js#step"}}';

/** Undefined if the folder is not a package that lists steps. Nothing is imported. */
export function readPlugin(folder: string): Plugin | undefined {
  let text: string;
  let manifest: { name?: unknown; version?: unknown; seamm?: unknown } | null;
  try {
    text = readFileSync(join(folder, "package.json"), "utf8");
  } catch {
    return undefined;
  }
  if (!text.includes('"seamm"')) return undefined;
  try {
    manifest = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    return { name: folder, folder, steps: [], fault: `its package.json is not JSON: ${messageOf(error)}` };
  }
  if (manifest?.seamm === undefined) return undefined;

  const { name, version, seamm } = manifest;
  const plugin = {
    name: typeof name === "string" ? name : folder,
    version: typeof version === "string" ? version : undefined,
    folder,
  };
  if (!isRecordOf(seamm, (steps) => isRecordOf(steps, (target) => typeof target === "string")))
    return { ...plugin, steps: [], fault: `"seamm" in its package.json should be like ${EXAMPLE}` };
  const steps = Object.entries(seamm).flatMap(([namespace, targets]) =>
    Object.entries(targets).map(([step, target]) => ({ namespace, name: step, ...locate(folder, target) })),
  );
  return { ...plugin, steps };
}

function locate(folder: string, target: string): Pick<EntryPoint, "path" | "load"> {
  const [file = "", exported = "default"] = target.split("#");
  const path = join(folder, file);
  const load = async (): Promise<unknown> => {
    const module = await importPlugin(pathToFileURL(realpathSync(path)).href).catch(explain);
    if (exported in module) return module[exported];
    const others = Object.keys(module).join(", ") || "nothing";
    throw new Error(`${file} has no export "${exported}". It exports ${others}`);
  };
  return { path, load };
}

/** Node's own message for a missing package does not say what to do. */
function explain(cause: unknown): never {
  const missing = /^Cannot find package '([^']+)'/.exec(messageOf(cause))?.[1];
  if (!missing) throw cause;
  throw new Error(`it needs the package ${missing}, which is not installed in it or beside it`, { cause });
}

function isRecordOf<T>(value: unknown, isItem: (item: unknown) => item is T): value is Record<string, T> {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && Object.values(value).every(isItem)
  );
}
