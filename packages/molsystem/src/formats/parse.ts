import type { Structure } from "../structure.js";
import { decodeText, normalizeText } from "../text.js";
import { checkTextSize, unzip } from "./compression/index.js";
import { FormatError, type ParseOptions } from "./format.js";
import { Lines } from "./lines.js";
import { detectFormat, namedFormat, noFormat } from "./registry.js";

/**
 * Every structure in the text or bytes of a file, which may be gzip or bzip2 and may have 256 MiB once unzipped.
 * Throws a `FormatError` for a bad file, and for one that holds no good structure.
 */
export function parseStructures(input: string | Uint8Array, options: ParseOptions = {}): Structure[] {
  const { filename: file, onWarning, onError } = options;
  checkTextSize(input.length, file);
  const text = typeof input === "string" ? normalizeText(input) : decodeText(unzip(input, file));
  const format = namedFormat(options) ?? (options.format === undefined ? detectFormat(text) : undefined);
  const isBlank = !/\S/.test(text);
  if (!format?.read && !isBlank) throw noFormat(options, "read");
  const structures = isBlank ? [] : [...format!.read!(new Lines(text, file, onWarning, onError), options)];
  if (structures.length === 0)
    throw new FormatError("the file holds no structure that can be read", { file });
  return structures;
}
