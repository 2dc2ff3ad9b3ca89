import { open } from "node:fs/promises";
import { FormatError } from "../formats/format.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission to read it is denied",
};

/** The names and extensions of SMILES files. */
export const SMILES_KEYS: readonly string[] = ["smi", "smiles"];

/** The first bytes of a file. */
export async function readStart(path: string, length: number): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Runs something that reads a file or makes its content, and names the file in whatever goes wrong. */
export async function reading<T>(file: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof FormatError || !(error instanceof Error)) throw error;
    throw new FormatError(CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message, { file });
  }
}
