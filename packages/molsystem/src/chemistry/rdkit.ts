import type { Log, MainModule, Mol } from "@rdkit/rdkit";
import { loadCommonJs } from "../installed.js";
import { startingFromImage } from "./rdkit-image.js";

/** RDKit with its messages captured, so that it never prints. */
export interface Rdkit {
  readonly module: MainModule;
  readonly log: Log;
}

type Create = (options: object) => Promise<MainModule>;

let loading: Promise<Rdkit> | undefined;

async function start(wasmUrl?: string): Promise<Rdkit> {
  const [fromImage, create] = await Promise.all([
    wasmUrl ? undefined : startingFromImage(),
    // The package is CommonJS, and its declarations describe an ES module.
    loadCommonJs("@rdkit/rdkit", () => import("@rdkit/rdkit") as unknown as Promise<{ default: Create }>),
  ]);
  const ignore = (): void => {};
  const locateFile = wasmUrl && (() => wasmUrl);
  const module = await create({ print: ignore, printErr: ignore, locateFile, ...fromImage });
  return { module, log: module.set_log_capture("rdApp.*")! };
}

/** Loads RDKit once. A load that failed is tried again by the next call. */
export function loadRdkit(wasmUrl?: string): Promise<Rdkit> {
  loading ??= start(wasmUrl).catch((cause: unknown) => {
    loading = undefined;
    throw new Error(`RDKit could not be loaded: ${cause instanceof Error ? cause.message : cause}`, {
      cause,
    });
  });
  return loading;
}

/** What RDKit has logged since the molecule was read, as one line without time stamps or repeats. */
export function loggedReason({ log }: Rdkit): string {
  const lines = log
    .get_buffer()
    .split("\n")
    .map((line) =>
      line
        .replace(/^\[[\d:]+\]|SMILES Parse Error:| (for input|while parsing):.*/g, "")
        .replace(/\s+/g, " ")
        .replace(/:$/, "")
        .trim(),
    )
    // After a syntax error RDKit echoes the input, and draws an arrow under it.
    .filter((line) => line.includes(" ") && !line.startsWith("Failed parsing"));
  return [...new Set(lines)].slice(0, 3).join("; ") || "RDKit gave no reason";
}

/** Reads a SMILES or molfile, hands it to `use` and frees it. `failure` words the error, given RDKit's reason. */
export function withMol<T>(
  rdkit: Rdkit,
  text: string,
  options: object,
  failure: (reason: string) => Error,
  use: (mol: Mol) => T,
): T {
  let mol: Mol | null = null;
  rdkit.log.clear_buffer();
  try {
    mol = rdkit.module.get_mol(text, JSON.stringify(options));
    if (!mol) throw failure(loggedReason(rdkit));
    return use(mol);
  } catch (error) {
    // A C++ exception arrives as a WebAssembly.Exception, which has no message.
    throw error instanceof Error ? error : failure(loggedReason(rdkit));
  } finally {
    mol?.delete();
  }
}
