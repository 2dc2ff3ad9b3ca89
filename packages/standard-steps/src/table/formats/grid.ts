// What every format is read into, before a header and the columns' types are known.
import { decodeText } from "@seamm-ts/molsystem";

export const LIMITS = {
  bytes: 256 * 2 ** 20,
  unzippedBytes: 1024 * 2 ** 20,
  rows: 2_000_000,
  columns: 16_384,
  cells: 12_000_000,
} as const;

/** Text that the file marks as text. */
export interface Literal {
  readonly text: string;
}

/** A bare string has no type yet, and is empty for an empty cell. */
export type Field = string | Literal | number | bigint | boolean;

export interface Row {
  /** Where it is in the file, from 1. */
  readonly line: number;
  readonly fields: readonly Field[];
}

/** The table that is being read, and where to say what was found or assumed. */
export interface Reader {
  readonly name: string;
  note(text: string): void;
  warn(text: string): void;
}

/** What a format tells about its rows. */
export interface Source extends Reader {
  /** What messages call a row. */
  readonly unit: "line" | "row";
  /** What is between the fields, which hints at the decimal mark. */
  readonly separator?: string;
}

export const textOf = (field: Field = ""): string => (typeof field === "object" ? field.text : String(field));

/** A value as a message shows it. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 39)}…` : text);

export function checkLimit(what: keyof typeof LIMITS, size: number): void {
  if (size <= LIMITS[what]) return;
  const amount = /bytes/i.test(what)
    ? `${LIMITS[what] / 2 ** 20} MiB${what === "bytes" ? "" : " once unzipped"}`
    : `${LIMITS[what].toLocaleString("en-US")} ${what}`;
  throw new Error(`the table has more than ${amount}, which is the limit: split it into several files`);
}

export const isZip = (bytes: Uint8Array): boolean =>
  [0x50, 0x4b, 3, 4].every((byte, position) => bytes[position] === byte);

/** Text with zero bytes is UTF-16. */
const isUnicode = (bytes: Uint8Array): boolean =>
  bytes.includes(0) || !new TextDecoder().decode(bytes).includes("\ufffd");

/** The text of a table's file. */
export function decodeTable(bytes: Uint8Array, reader: Reader): string {
  checkLimit("bytes", bytes.length);
  if (isZip(bytes))
    throw new Error('it is a workbook or zip file, not text: for Excel, set "file type" to .xlsx');
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new Error("it is not a text file: save it as CSV or .xlsx");
  const foreign = text.search(/\P{ASCII}/u);
  if (foreign >= 0 && !isUnicode(bytes)) {
    const start = text.lastIndexOf("\n", foreign) + 1;
    const line = text.slice(0, start).split("\n").length;
    const sample = text.slice(Math.max(start, foreign - 10), foreign + 20).split("\n")[0]!;
    reader.warn(
      `line ${line}: the file is not UTF-8, and is read as Windows-1252. If ${quoted(sample)} is wrong, save it as UTF-8`,
    );
  }
  return text;
}
