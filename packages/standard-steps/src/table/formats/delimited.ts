// CSV and TSV.
import type { Table } from "@seamm-ts/seamm-core";
import { counted } from "@seamm-ts/seamm-core";
import { shownColumns } from "../cells.js";
import { decodeTable, quoted, type Reader, type Row, textOf } from "./grid.js";
import { guardColumn } from "./guard.js";
import { findHeader, hasNumber, isHeading, SAMPLE, tableUnderHeader } from "./header.js";
import type { Format } from "./index.js";
import { NEEDS_QUOTES, split } from "./split.js";

/** A comma comes after those that leave room for decimal commas. */
const SEPARATORS = ["\t", ";", ",", "|"];
/** Excel's way to name the separator. */
export const SEP_LINE = /^(?:sep=([,;|\t])|"sep=([,;|\t])")[,;|\t ]*(?=\n|$)/i;

/** Whether a row is a piece of chemistry cut at its commas, as in N,N-dimethylamine, [C,N] or an InChI. */
const isCutName = ({ fields }: Row): boolean =>
  fields.some((field) => /(?:^|[^\w ])(?:\d+|[NOS])'*$|\[[^\]]*$|^InChI=/.test(textOf(field).slice(-200)));

/** How well a separator fits the start of a text, from 0 for not at all. */
function fit(text: string, separator: string): number {
  const { rows, problem } = split(text, separator, SAMPLE);
  const position = findHeader(rows);
  const [header, above] = [rows[position], rows[position - 1]];
  if (!header || header.fields.length < 2) return 0;
  const table = rows.slice(position);
  const even = table.filter(({ fields }) => fields.length === header.fields.length);
  if (above?.fields.length === 1 && !header.fields.some(isHeading)) {
    // The line above may be the header of a single column, whose values have this character in them.
    if (even.length < table.length || isHeading(above.fields[0]!)) return 0;
    if (isCutName(header) || (hasNumber(header) && header.line === above.line + 1)) return 0;
  }
  const clean = even.filter(({ hasStrayQuote }) => !hasStrayQuote);
  // Of two that fit equally, the one that needs no title is the likelier.
  return ((even.length + clean.length) / (2 * table.length)) * (problem ? 0.5 : 1) * 0.99 ** position;
}

/** The separator of a text, which is empty for a single column. */
export function findSeparator(text: string): string {
  const fits = SEPARATORS.map((separator) => fit(text, separator));
  const best = Math.max(...fits);
  return best > 0 ? SEPARATORS[fits.indexOf(best)]! : "";
}

function checkLengths(header: Row, body: readonly Row[], separator: string, reader: Reader): void {
  const width = header.fields.length;
  const counts = ({ line, fields }: Row): string =>
    `line ${line} has ${counted(fields.length, "field")}, and the header on line ${header.line} has ${width}`;
  const long = body.find(({ fields }) => fields.some((field, position) => position >= width && field !== ""));
  if (long)
    throw new Error(
      `${counts(long)}. Put quotes around a value that has ${quoted(separator)} in it, or add the missing heading`,
    );
  const named = header.fields.findLastIndex((field) => field !== "") + 1;
  const short = body.find(({ fields }) => fields.length < named);
  if (short) reader.warn(`${counts(short)}. Its last cells are left empty: check that the file is whole`);
}

export function readDelimited(whole: string, reader: Reader): Table {
  const named = SEP_LINE.exec(whole);
  const text = whole.slice(named?.[0].length ?? 0);
  const separator = named?.[1] ?? named?.[2] ?? findSeparator(text);
  const { rows, problem } = split(text, separator);
  if (problem) throw new Error(problem);
  const position = findHeader(rows);
  const [header, body] = [rows[position], rows.slice(position + 1)];
  if (header && separator) checkLengths(header, body, separator, reader);
  const table = tableUnderHeader(rows, position, { ...reader, unit: "line", separator });
  if (!separator && table.columns[0]?.type === "string") {
    const cut = body.filter(({ fields }) => typeof fields[0] === "string" && /[,;\t]/.test(fields[0]));
    if (cut.length * 2 > body.length && !isHeading(header!.fields[0]!))
      reader.warn(
        `line ${cut[0]!.line}: ${quoted(textOf(cut[0]!.fields[0]))} is read as one value, since the header on line ` +
          `${header!.line} names one column. If there are more, make the first line a header that names them all`,
      );
  }
  return table;
}

const quote = (text: string, mustQuote: boolean): string =>
  mustQuote || NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

/** RFC 4180 text with a header, and no row numbers. */
function write(table: Table, separator: string): string {
  const columns = shownColumns(table).map((column) => guardColumn(column, quote));
  return Array.from({ length: table.length + 1 }, (_, row) => {
    const fields = columns.map((texts) => texts[row]);
    // The quotes tell a row without values from an empty line.
    return `${fields.some(Boolean) ? "" : '""'}${fields.join(separator)}\n`;
  }).join("");
}

const read: Format["read"] = (bytes, reader) => readDelimited(decodeTable(bytes, reader), reader);

export const csv: Format = { read, write: (table) => write(table, ",") };
export const tsv: Format = { read, write: (table) => write(table, "\t") };
