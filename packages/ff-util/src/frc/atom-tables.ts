// The sections that say something of each atom type, and the metadata.
import type { RowSource } from "../expression/types.js";
import { errorAt, type Section } from "./document.js";
import { currentRows, readNumber } from "./rows.js";

export interface AtomType {
  readonly name: string;
  /** In g/mol. */
  readonly mass: number;
  /** Empty for a dummy atom. */
  readonly element: string;
  readonly connections?: number;
  readonly comment: string;
  readonly row: RowSource;
}

export function readAtomTypes(sections: readonly Section[], limit?: string): Map<string, AtomType> {
  return currentRows(sections, limit, () => ({ words: [name = "", mass = "", ...rest], ...row }) => {
    const isCount = (word = ""): boolean => /^\d+$/.test(word);
    const element = isCount(rest[0]) ? "" : (rest.shift() ?? "");
    const connections = isCount(rest[0]) ? Number(rest.shift()) : undefined;
    const value = {
      name,
      mass: readNumber(mass, "the mass", row),
      element,
      connections,
      comment: rest.join(" "),
      row: { ...row, types: [name] },
    };
    return { key: name, value };
  });
}

/** For each type, its stand-in in each of `columns` columns. `--` is none. */
export function readEquivalences(
  sections: readonly Section[],
  columns: number,
  limit?: string,
): Map<string, (string | undefined)[]> {
  return currentRows(sections, limit, ({ kind }) => ({ words: [key = "", ...others], file, line }) => {
    if (others.length !== columns) {
      throw errorAt(
        file,
        line,
        `a row of ${kind} has a type and ${columns} stand-ins, but this has ${others.length}. Write -- for none.`,
      );
    }
    return { key, value: others.map((type) => (type === "--" ? undefined : type)) };
  });
}

export function readMetadata(sections: readonly Section[], limit?: string): Map<string, string> {
  return currentRows(sections, limit, () => ({ words: [key = "", value = ""] }) => ({
    key: key.toLowerCase(),
    value,
  }));
}
