import type { RowSource } from "../expression/types.js";
import { errorAt, quote, type Section } from "./document.js";
import { compareVersions, isVersion, newest } from "./versions.js";

/** A line of data: its version and reference, then its other words. */
export interface RawRow extends Omit<RowSource, "types"> {
  readonly words: readonly string[];
}

/** A row under the key that it is looked up by. */
export interface Keyed<T> {
  readonly key: string;
  readonly value: T;
}

export function rawRows({ file, label, lines }: Section): RawRow[] {
  return lines.map(({ text, line }) => {
    const all = text.split(/\s+/);
    const comment = all.findIndex((word) => word.startsWith("!"));
    const [version = "", reference = "", ...words] = comment < 0 ? all : all.slice(0, comment);
    if (!isVersion(version) || words.length === 0) {
      const expected = "Expected a version such as 1.0, a reference number, and the data.";
      throw errorAt(file, line, `cannot read ${quote(text)}. ${expected}`);
    }
    return { label, version, reference, file, line, words };
  });
}

/** A number as people write it, with Fortran's D too. `column` is what a message calls it. */
export function readNumber(
  word: string,
  column: string,
  { file, line }: Pick<RawRow, "file" | "line">,
): number {
  const plain = word.length <= 64 && /^[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?$/i.test(word);
  const value = plain ? Number(word.replace(/d/i, "e")) : Number.NaN;
  if (Number.isFinite(value)) return value;
  const advice = word.includes(",") ? " Use a decimal point." : "";
  throw errorAt(file, line, `${column} is ${quote(word)}, which is not a number.${advice}`);
}

/**
 * The rows that count: in each section the newest of each key that is not above `limit`, and a later section's in
 * place of an earlier one's.
 */
export function currentRows<T>(
  sections: readonly Section[],
  limit: string | undefined,
  readerFor: (section: Section) => (row: RawRow) => Keyed<T>,
): Map<string, T> {
  const current = new Map<string, T>();
  for (const section of sections) {
    const read = readerFor(section);
    const versions = new Map<string, (Pick<RawRow, "version" | "line"> & { value: T })[]>();
    for (const row of rawRows(section)) {
      const { key, value } = read(row);
      const known = versions.get(key) ?? [];
      const twin = known.find(({ version }) => compareVersions(version, row.version) === 0);
      if (twin) {
        const advice = "Remove one, or give it a higher version.";
        throw errorAt(
          row.file,
          row.line,
          `${quote(key)} has version ${row.version} on line ${twin.line} too. ${advice}`,
        );
      }
      if (known.length === 1000)
        throw errorAt(row.file, row.line, `${quote(key)} has over 1000 versions, which is the limit.`);
      known.push({ version: row.version, line: row.line, value });
      versions.set(key, known);
    }
    for (const [key, known] of versions) {
      const best = newest(known, limit);
      if (best) current.set(key, best.value);
    }
  }
  return current;
}
