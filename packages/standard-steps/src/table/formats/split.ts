// Splits delimited text. Unlike CSV libraries it tells which fields were quoted, which is how "1.50" stays text.
import { checkLimit, type Field, LIMITS, type Row } from "./grid.js";
import { unguard } from "./guard.js";
import { isValue } from "./infer.js";

/** What has to be quoted, whichever separator the reader tries. */
export const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;

export interface SplitRow extends Row {
  /** Whether it has a quote in the middle of a field, as happens when the separator is the wrong one. */
  readonly hasStrayQuote: boolean;
}

export interface Split {
  /** Those that are not empty. */
  readonly rows: SplitRow[];
  /** Why the text could be split no further. */
  readonly problem?: string;
}

function closingQuote(text: string, opening: number): number {
  let position = text.indexOf('"', opening + 1);
  while (position >= 0 && text[position + 1] === '"') position = text.indexOf('"', position + 2);
  return position;
}

/** Splits at a separator, or only into lines if that is empty. Stops after `most` rows. */
export function split(text: string, separator: string, most = Infinity): Split {
  const rest = new RegExp(`[^\\n${separator}]*`, "y");
  const rows: (SplitRow & { fields: Field[] })[] = [];
  let [position, line, cells, quotesWords] = [0, 1, 0, false];
  let problem: string | undefined;
  const readRest = (): string => {
    rest.lastIndex = position;
    const found = rest.exec(text)![0];
    position += found.length;
    return found.trim();
  };

  while (position < text.length && rows.length < most && !problem) {
    if (text[position] === "\n") {
      position++;
      line++;
      continue;
    }
    const row = { line, fields: [] as Field[], hasStrayQuote: false };
    do {
      const start = position;
      const bare = readRest();
      if (!bare.startsWith('"')) {
        row.hasStrayQuote ||= bare.includes('"');
        row.fields.push(unguard(bare, false));
        continue;
      }
      const opening = text.indexOf('"', start);
      const closing = closingQuote(text, opening);
      position = closing + 1;
      if (closing < 0 || readRest() !== "") {
        problem = `line ${line}: a field that starts with a quote does not end with one. Close it, and double any quote inside it`;
        break;
      }
      const inside = text.slice(opening + 1, closing).replaceAll('""', '"');
      const isNeedless = !NEEDS_QUOTES.test(inside);
      quotesWords ||= isNeedless && !isValue(inside.replace(/^'/, ""));
      row.fields.push(unguard(inside, isNeedless));
      if (inside.includes("\n")) line += inside.split("\n").length - 1;
    } while (text[position++] === separator && row.fields.length <= LIMITS.columns);
    line++;
    checkLimit("columns", row.fields.length);
    if (problem || row.fields.every((field) => field === "")) continue;
    rows.push(row);
    cells += row.fields.length;
    checkLimit("rows", rows.length - 1);
    checkLimit("cells", cells - row.fields.length);
  }
  if (!quotesWords) return { rows, problem };
  // A program that quotes plain words quotes by habit, so its quotes say nothing about types.
  const unmarked = rows.map((row) => ({
    ...row,
    fields: row.fields.map((field) => (typeof field === "object" ? field.text : field)),
  }));
  return { rows: unmarked.filter(({ fields }) => fields.some((field) => field !== "")), problem };
}
