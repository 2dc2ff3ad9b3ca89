// The formats that only Open Babel has.

import { wholeCell } from "../crystal/index.js";
import { FormatError, locate, type ParseOptions } from "../formats/format.js";
import { describeLosses } from "../formats/losses.js";
import { parseStructures } from "../formats/parse.js";
import { detectFormat, type FormatChoice, formatKey, noFormat } from "../formats/registry.js";
import { type FormatOptions, formatStructures } from "../formats/serialize.js";
import { COUNTING_ATTRIBUTES, formalCharges, numbersOf } from "../formats/valence.js";
import { fullName } from "../formats/wording.js";
import type { Structure } from "../structure.js";
import { sum } from "../sum.js";
import { decodeText } from "../text.js";
import { type OpenBabelOptions, obabelConvert, obabelFormats } from "./obabel.js";
import { parseObabelCml } from "./obabel-cml.js";

/** Extensions that say little, so that the content comes first: xtb's `xtbopt.log` is XYZ. */
const VAGUE = ["log", "out", "output", "txt", "text", "dat", "inp"];
/** These look like PDB, but have other things where it has the element. */
const LOOKALIKES = ["pdbqt", "pqr"];
const BINARY = ["cdx", "png"];

/** The option, the extension, or a whole name such as `POSCAR`. */
const keyOf = (choice: FormatChoice): string =>
  formatKey(choice) ||
  (choice.filename ?? "")
    .split(/[/\\]/)
    .at(-1)!
    .toLowerCase()
    .replace(/\.(gz|bz2)$/, "");

function unknownFormat(choice: FormatChoice, action: "read" | "write", isInstalled: boolean): FormatError {
  const advice = isInstalled
    ? `, and those of Open Babel (obabel -L formats ${action})`
    : ". Open Babel has many others, but its program obabel was not found; to use them, install it (apt install openbabel)";
  return noFormat(choice, action, ["smi", "db"], advice);
}

/** Reads a file whose name shows none of our formats: through Open Babel if it shows one of its own, else by content. */
export async function readOtherFormat(
  bytes: Uint8Array,
  options: ParseOptions & OpenBabelOptions,
): Promise<Structure[]> {
  const key = keyOf(options);
  const text = decodeText(bytes);
  const isOurs =
    options.format === undefined && !LOOKALIKES.includes(key) && (detectFormat(text) || !/\S/.test(text));
  if (isOurs && VAGUE.includes(key)) return parseStructures(text, options);
  const formats = await obabelFormats("read", options);
  // To Open Babel, a text file is a list of titles.
  const name = /^te?xt$/.test(key) ? undefined : formats?.get(key);
  if (name === undefined) {
    if (isOurs) return parseStructures(text, options);
    throw unknownFormat(options, "read", formats !== undefined);
  }
  const { output, warnings } = await obabelConvert(
    BINARY.includes(key) ? bytes : text,
    [name, "cml"],
    options,
  );
  const messages = new Set(warnings.map((message) => `Open Babel says: ${message}`));
  const structures = parseObabelCml(decodeText(output), (message) => messages.add(message));
  for (const message of messages) options.onWarning?.(locate(message, options.filename));
  return options.onError ? structures.map((structure, k) => ({ ...structure, record: k + 1 })) : structures;
}

/** The content of a file in one of Open Babel's formats. Molecules reach it as SDF, and cells as CIF. */
export async function writeOtherFormat(
  structures: readonly Structure[],
  options: FormatOptions & OpenBabelOptions,
): Promise<Uint8Array> {
  const { filename: file, onWarning } = options;
  const formats = await obabelFormats("write", options);
  const name = formats?.get(keyOf(options));
  if (name === undefined) throw unknownFormat(options, "write", formats !== undefined);
  const isPeriodic = structures.some(({ cell }) => cell);
  if (isPeriodic && !structures.every(({ cell }) => cell)) {
    throw new FormatError("Open Babel cannot be given molecules and cells together. Write them apart.", {
      file,
    });
  }
  const whole = structures.map((structure) => withFormalCharges(wholeCell(structure)));
  const via = isPeriodic ? "cif" : "sdf";
  const text = formatStructures(whole.map(forOpenBabel), { format: via, filename: file });
  const { output, count, warnings } = await obabelConvert(text, [via, name], options);
  if (count < structures.length) {
    throw new FormatError(
      `Open Babel wrote ${count} of the ${structures.length} structures as ${name}. Write them one by one.`,
      { file },
    );
  }
  const losses = describeLosses(whole, {
    name: "Open Babel's input",
    holds: isPeriodic
      ? ["cell"]
      : ["bonds", "bond orders", ...(whole.every(showsSpin) ? (["multiplicity"] as const) : [])],
    attributes: isPeriodic ? [] : COUNTING_ATTRIBUTES,
  });
  const notice = `Open Babel writes ${name}, and does not say what that format leaves out`;
  for (const message of [notice, losses, ...warnings.map((message) => `Open Babel says: ${message}`)]) {
    if (message) onWarning?.(locate(message, file));
  }
  return output;
}

/** Open Babel takes the charge from the formal charges, and the multiplicity from the radicals. */
function withFormalCharges(structure: Structure): Structure {
  const charges = formalCharges(structure);
  return charges.some(Boolean)
    ? { ...structure, attributes: { ...structure.attributes, formal_charge: charges } }
    : structure;
}

const showsSpin = (structure: Structure): boolean =>
  structure.multiplicity <= 2 ||
  structure.multiplicity ===
    1 + sum(numbersOf(structure, "radical_electrons").map((count) => (count <= 2 ? count : Number.NaN)));

/** Only what Open Babel can use: it would copy SEAMM's title and items into the file. */
function forOpenBabel(given: Structure): Structure {
  const { configurationName: _, properties: __, ...structure } = given;
  const bonds = structure.cell
    ? { i: new Uint32Array(), j: new Uint32Array(), order: new Uint8Array() }
    : structure.bonds;
  return { ...structure, bonds, systemName: fullName(given) };
}
