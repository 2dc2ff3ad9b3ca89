import type { RowSource } from "../expression/types.js";
import { errorAt, type Section } from "./document.js";
import { currentRows, readNumber } from "./rows.js";

/** One row of a `reaxff_*` section. */
export interface ReaxffRow {
  /** The elements that it is for, or the name of a general parameter. */
  readonly key: readonly string[];
  /** By the names in the section's heading, or by position from "1" where it has none. */
  readonly values: Readonly<Record<string, number>>;
  readonly row: RowSource;
}

/** The rows of one kind of ReaxFF section. */
export function readReaxff(sections: readonly Section[], limit?: string): ReaxffRow[] {
  const rows = currentRows(sections, limit, ({ kind, heading }) => {
    const general = kind.includes("general");
    let width: number | undefined;
    return ({ words, ...row }) => {
      const size = general ? 1 : words.findIndex((word) => !/^([a-z]+|\*)$/i.test(word));
      const numbers = general ? [words[1] ?? ""] : words.slice(size);
      width ??= words.length;
      if (size < 0 || size > 4 || (!general && words.length !== width)) {
        throw errorAt(
          row.file,
          row.line,
          "expected up to four elements, then as many numbers as the other rows have.",
        );
      }
      const titles = heading?.length === words.length ? heading.slice(size) : [];
      const key = words.slice(0, size);
      const entries = numbers.map((word, k) => {
        const name = general ? "value" : (titles[k] ?? String(k + 1));
        return [name, readNumber(word, `column ${name}`, row)] as const;
      });
      // A hydrogen bond runs from donor to acceptor. The other terms read the same from either end.
      const ends = kind.includes("hydrogen") ? [key] : [key, key.toReversed()];
      const value = { key, values: Object.fromEntries(entries), row: { ...row, types: key } };
      return { key: ends.map((it) => it.join(" ")).sort()[0]!, value };
    };
  });
  return [...rows.values()];
}
