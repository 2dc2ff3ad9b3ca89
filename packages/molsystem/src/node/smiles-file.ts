// Files with a SMILES on each line, and after it the molecule's name.
import { structureFromSmiles, toSmiles } from "../chemistry/index.js";
import { FormatError, locate, type ParseOptions } from "../formats/format.js";
import { Lines } from "../formats/lines.js";
import { describeLosses } from "../formats/losses.js";
import type { FormatOptions } from "../formats/serialize.js";
import { fullName, oneLine } from "../formats/wording.js";
import type { Structure } from "../structure.js";

/** Builds each molecule in 3D. Lines that start with `#`, and a heading that starts with `SMILES`, are passed over. */
export async function readSmilesFile(text: string, options: ParseOptions): Promise<Structure[]> {
  const { filename: file, onWarning, onError } = options;
  const lines = new Lines(text, file, onWarning, onError);
  const structures: Structure[] = [];
  let number = 0;
  for (let line = lines.nextFilled(); line !== undefined; line = lines.nextFilled()) {
    const [, smiles = "", name] = /^(\S+)\s*(.*)$/s.exec(line.trim()) ?? [];
    if (smiles.startsWith("#") || (number === 0 && /^(\w+_)?smiles$/i.test(smiles))) continue;
    const built = await structureFromSmiles(smiles, { onWarning: (message) => lines.warn(message) }).catch(
      (error: Error) => error,
    );
    const structure = lines.record("record", ++number, () => {
      if (built instanceof Error) throw lines.error(built.message);
      return { ...built, systemName: name || smiles };
    });
    if (structure) structures.push(structure);
  }
  if (structures.length === 0)
    throw new FormatError("the file holds no structure that can be read", { file });
  return structures;
}

export async function writeSmilesFile(
  structures: readonly Structure[],
  { filename: file, onWarning }: FormatOptions,
): Promise<string> {
  const lines: string[] = [];
  for (const [k, structure] of structures.entries()) {
    const smiles = await toSmiles(structure).catch((error: Error) => {
      throw new FormatError(`structure ${k + 1}: ${error.message}`, { file });
    });
    const name = oneLine(fullName(structure));
    lines.push(name ? `${smiles}\t${name}\n` : `${smiles}\n`);
  }
  const losses = describeLosses(structures, {
    name: "smi",
    holds: ["bonds", "bond orders", "charge"],
    attributes: ["formal_charge", "isotope", "radical_electrons"],
  });
  for (const message of ["smi holds no coordinates", losses]) if (message) onWarning?.(locate(message, file));
  return lines.join("");
}
