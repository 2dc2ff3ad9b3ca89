// The one list of formats, and how a name, a file name or a text leads to one.
import { cif } from "./cif/index.js";
import { mmcif } from "./cif/mmcif/index.js";
import { cms } from "./cms.js";
import { type Feature, type Format, FormatError } from "./format.js";
import { mol2 } from "./mol2/index.js";
import { pdb } from "./pdb/index.js";
import { qcschema } from "./qcschema.js";
import { mol, sdf } from "./sdf/index.js";
import { extxyz, xyz } from "./xyz/index.js";

/** Detection tries them in this order: the title of an SDF record may look like the count of an XYZ file. */
const FORMATS: readonly Format[] = [sdf, mol, mol2, xyz, extxyz, cif, mmcif, pdb, cms, qcschema];

const DETECTED_CHARACTERS = 16_384;

/** What a caller says about the format of a file. */
export interface FormatChoice {
  readonly format?: string | undefined;
  readonly filename?: string | undefined;
}

/** A format of the registry. */
export interface FormatInfo {
  /** The value of the `format` option. */
  readonly name: string;
  readonly description: string;
  /** In lower case and without the dot. */
  readonly extensions: readonly string[];
  readonly readable: boolean;
  readonly writable: boolean;
  /** What is written, beside the elements and coordinates of one structure. */
  readonly holds: readonly Feature[];
}

/** The formats that `parseStructures` and `formatStructures` know. */
export function structureFormats(): FormatInfo[] {
  return FORMATS.map(({ name, description = name, extensions, read, write, holds = [] }) => ({
    name,
    description,
    extensions: [...extensions],
    readable: Boolean(read),
    writable: Boolean(write),
    holds: [...holds],
  }));
}

/** In lower case, with a dot before it, and without the extension of a compressed file. */
function dottedKey({ format, filename = "" }: FormatChoice): string {
  const key =
    format ??
    filename
      .split(/[/\\]/)
      .at(-1)!
      .replace(/^[^.]*/, "");
  return `.${key}`.toLowerCase().replace(/\.(gz|bz2)$/, "");
}

/** The name that a choice gives: the option, or else the file's last extension. It may be empty. */
export function formatKey(choice: FormatChoice): string {
  return dottedKey(choice).split(".").at(-1)!;
}

/** The format that the option names or else, by its extension, the file. */
export function namedFormat(choice: FormatChoice): Format | undefined {
  const key = dottedKey(choice);
  return FORMATS.find(
    ({ name, extensions }) =>
      (choice.format !== undefined && key.endsWith(`.${name}`)) ||
      extensions.some((extension) => key.endsWith(`.${extension}`)),
  );
}

/** The format that the start of a text looks like. */
export function detectFormat(text: string): Format | undefined {
  const start = text.slice(0, DETECTED_CHARACTERS);
  return FORMATS.find(({ detect }) => detect?.(start));
}

/** Why nothing can read or write what was chosen. `others` are further formats to list, and `advice` follows. */
export function noFormat(
  choice: FormatChoice,
  action: "read" | "write",
  others: readonly string[] = [],
  advice = "",
): FormatError {
  const [done, opposite] = action === "read" ? ["read", "written"] : ["written", "read"];
  const named = namedFormat(choice);
  const unnamed = action === "read" ? "the format is not recognised" : "the name does not show the format";
  const unknown = choice.format === undefined ? unnamed : `"${choice.format}" is not a known format`;
  const able = [...FORMATS.filter((format) => format[action]).map(({ name }) => name), ...others].join(", ");
  return new FormatError(
    `${named ? `${named.name} can only be ${opposite}` : unknown}; the formats that can be ${done} are ${able}${advice}`,
    { file: choice.filename },
  );
}
