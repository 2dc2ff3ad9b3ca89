import { loadRdkit, type Rdkit } from "./rdkit.js";

/** The releases that a result should cite. */
export interface ToolkitVersions {
  /** Reads and writes SMILES and InChI. */
  readonly rdkit: string;
  /** Supplies the MMFF94s parameters. */
  readonly openchemlib: string;
}

export interface PreloadOptions {
  /** Where a page serves `RDKit_minimal.wasm`, if not beside itself. Node needs none. */
  readonly rdkitWasmUrl?: string;
}

/** RDKit and the conformer builder, side by side. */
export function loadToolkits(wasmUrl?: string): Promise<[Rdkit, typeof import("./conformer/index.js")]> {
  return Promise.all([loadRdkit(wasmUrl), import("./conformer/index.js")]);
}

/** Starts loading the toolkits and returns at once. A failure is reported by the first call that needs them. */
export function preloadToolkits(options: PreloadOptions = {}): void {
  loadToolkits(options.rdkitWasmUrl).catch(() => {});
}

/** The versions of the toolkits, which this loads. */
export async function toolkitVersions(): Promise<ToolkitVersions> {
  const [rdkit, { TABLES_VERSION }] = await loadToolkits();
  return { rdkit: rdkit.module.version(), openchemlib: TABLES_VERSION };
}
