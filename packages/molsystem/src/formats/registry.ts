import type { Structure } from "../structure.js";
import { decodeText, normalizeText } from "../text.js";
import { type Format, FormatError, type ParseOptions } from "./format.js";
import { Lines } from "./lines.js";
import { mmcif } from "./mmcif.js";
import { sdf } from "./sdf.js";
import { xyz } from "./xyz.js";

/** Detection tries them in this order: the title of an SDF record may look like the count of an XYZ file. */
const FORMATS: readonly Format[] = [sdf, xyz, mmcif];

/** The largest text, in bytes. JavaScript engines hold strings of up to about twice this length. */
const MAX_TEXT_BYTES = 2 ** 28;
const DETECTED_CHARACTERS = 4096;

export type { ParseOptions };

/** Refuses a text that is past the limit. */
export function checkTextSize(bytes: number, file?: string): void {
  if (bytes > MAX_TEXT_BYTES) {
    throw new FormatError(
      `the text has ${Math.ceil(bytes / 2 ** 20)} MiB, and the limit is 256 MiB. Split it.`,
      { file },
    );
  }
}

function findReader(text: string, { format, filename }: ParseOptions): NonNullable<Format["read"]> {
  const key = (format ?? /\.(\w+)$/.exec(filename ?? "")?.[1] ?? "").toLowerCase().replace(/^\./, "");
  let found = FORMATS.find(({ name, extensions }) => name === key || extensions.includes(key));
  if (format === undefined)
    found ??= FORMATS.find(({ detect }) => detect?.(text.slice(0, DETECTED_CHARACTERS)));
  if (found?.read) return found.read;

  const readable = FORMATS.flatMap(({ name, read }) => (read ? [name] : [])).join(", ");
  const unknown = format === undefined ? "the format is not recognised" : `"${format}" is not a known format`;
  const cause = found ? `${found.name} can only be written` : unknown;
  throw new FormatError(`${cause}; the formats that can be read are ${readable}`, { file: filename });
}

/** Every structure in the text or bytes of a file, of up to 256 MiB. Throws a `FormatError` for a bad file. */
export function parseStructures(input: string | Uint8Array, options: ParseOptions = {}): Structure[] {
  const file = options.filename;
  checkTextSize(input.length, file);
  if (input[0] === 0x1f && input[1] === 0x8b)
    throw new FormatError("the file is compressed; unzip it first", { file });
  const text = typeof input === "string" ? normalizeText(input) : decodeText(input);
  const structures = /\S/.test(text)
    ? [...findReader(text, options)(new Lines(text, file, options.onWarning, options.onError), options)]
    : [];
  if (structures.length === 0) throw new FormatError("the file holds no structure", { file });
  return structures;
}
