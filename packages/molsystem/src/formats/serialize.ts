import { wholeCell } from "../crystal/index.js";
import type { Structure } from "../structure.js";
import { validateStructure } from "../validate.js";
import { gzip, MAX_TEXT_BYTES } from "./compression/index.js";
import { type Format, FormatError, locate } from "./format.js";
import { describeLosses } from "./losses.js";
import { namedFormat, noFormat } from "./registry.js";

/** How to write a file. */
export interface FormatOptions {
  /** Such as `xyz` or `sdf`. By default the extension of `filename` decides. */
  readonly format?: string;
  /** Named in messages. */
  readonly filename?: string;
  /** For the comment line of SDF, molfiles, mol2 and QCSchema. */
  readonly comment?: string;
  /** Whether SDF and molfiles are V3000 even where V2000 would do. */
  readonly v3000?: boolean;
  /** Told of whatever the format cannot hold. */
  readonly onWarning?: (message: string) => void;
}

/** The text of structures in a format, after the checks and warnings that all formats share. */
function serialize(given: Structure | readonly Structure[], format: Format, options: FormatOptions): string {
  const { filename: file, comment, v3000, onWarning } = options;
  const all = "atomicNumbers" in given ? [given] : given;
  const variant = options.format === undefined && format.variantFor?.(all);
  if (variant) return serialize(all, variant, options);
  const { name, write, holds = [] } = format;
  if (!write) throw noFormat(options, "write");
  if (all.length === 0) throw new FormatError("there is no structure to write", { file });
  if (all.length > 1 && !holds.includes("several structures")) {
    throw new FormatError(
      `${name} holds one structure, and there are ${all.length}. Write them one by one, or as sdf.`,
      { file },
    );
  }
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  let text: string;
  try {
    const structures = all.map((structure) => {
      validateStructure(structure);
      if (!structure.symmetry || holds.includes("symmetry")) return structure;
      warn(`${name} cannot hold a space group, so all the atoms of the cell are written`);
      return wholeCell(structure);
    });
    const losses = describeLosses(structures, format);
    if (losses) warn(losses);
    text = write(structures, { warn, comment, v3000 });
  } catch (error) {
    throw error instanceof RangeError
      ? new FormatError(`cannot be written as ${name}: ${error.message}`, { file })
      : error;
  }
  if (text.length > MAX_TEXT_BYTES) warn("the text is past 256 MiB, so this library cannot read it back");
  for (const message of warnings) onWarning?.(locate(message, file));
  return text;
}

/**
 * The text of a file with one structure or several, or with `gzip` its compressed bytes. `onWarning` hears of
 * what the format cannot hold. Throws a `FormatError` when the format cannot take the structures at all.
 */
export function formatStructures(
  structures: Structure | readonly Structure[],
  options: FormatOptions & { readonly gzip: true },
): Uint8Array;
export function formatStructures(
  structures: Structure | readonly Structure[],
  options: FormatOptions & { readonly gzip?: false },
): string;
export function formatStructures(
  structures: Structure | readonly Structure[],
  options: FormatOptions & { readonly gzip?: boolean },
): string | Uint8Array {
  const format = namedFormat(options);
  if (!format) throw noFormat(options, "write");
  const text = serialize(structures, format, options);
  return options.gzip ? gzip(text) : text;
}
