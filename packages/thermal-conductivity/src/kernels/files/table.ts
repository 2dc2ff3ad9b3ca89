// Columns of numbers from text that comes a piece at a time, so that a file need never be one string.
import { counted } from "../series/format.js";
import { looksWhole, scanNumbers } from "./numbers.js";

const ROWS_PER_CHUNK = 16_384;
const LONGEST_LINE = 100_000;
const MOST_COLUMNS = 1000;
const MOST_NUMBERS = 250_000_000;
/** What a spreadsheet puts for a number that it cannot give. It would pass for a comment. */
const ERROR_CELL = /^"?#(N\/A|(VALUE|DIV\/0|REF|NUM|NULL)!|NAME\?)/;
const MOST_HEADING_LINES = 1000;
const RECENT_CHARACTERS = 8192;
const COMMENT = /^["\s]*([#!%@]|\/\/)/;
const STARTS_AS_NUMBER = /^["\s,;]*[-+]?(\.?\d|(nan|inf|infinity)\b|\*{3})/i;

export interface Table {
  readonly filename: string;
  /** The comments and other text above the first row. */
  readonly heading: readonly string[];
  readonly columns: readonly Float64Array[];
  /** What is wrong with the first row that could not be read, if one before the last could not. It is left out. */
  readonly damage?: string;
  readonly warnings: readonly string[];
}

const excerpt = (line: string): string => `"${line.length > 80 ? `${line.slice(0, 80)}…` : line}"`;

/** A damaged first row, unlike a title such as "864 atoms". */
function isMostlyNumbers(line: string): boolean {
  const words = line.split(/[\s,;]+/);
  const numbers = words.filter((word) => STARTS_AS_NUMBER.test(word));
  return !COMMENT.test(line) && numbers.length >= 3 && numbers.length > 0.7 * words.length;
}

export class TableReader {
  private readonly heading: string[] = [];
  private readonly row: number[] = [];
  /** For each column, its chunks. */
  private chunks: Float64Array[][] = [];
  private current: Float64Array[] = [];
  private rows = 0;
  private line = 0;
  private rest = "";
  private recent = "";
  private damage?: string;
  /** A bad row that no good one has followed yet. */
  private pending?: { line: number; problem: string; isCut: boolean };
  private text?: { first: string; count: number };

  constructor(private readonly filename: string) {}

  push(piece: string): void {
    let text = this.rest + piece;
    if (this.line === 0) text = text.replace(/^\uFEFF/, "");
    // A CR at the very end may be half of a CRLF.
    if (text.includes("\r")) text = text.replace(/\r\n|\r(?!$)/g, "\n");
    if (text.includes("−")) text = text.replaceAll("−", "-");
    let from = 0;
    for (let to = text.indexOf("\n"); to >= 0; to = text.indexOf("\n", from)) {
      this.take(text, from, to);
      from = to + 1;
    }
    this.recent = (this.recent + text.slice(Math.max(0, from - RECENT_CHARACTERS), from)).slice(
      -RECENT_CHARACTERS,
    );
    this.rest = text.slice(from);
    if (this.rest.length > LONGEST_LINE) this.refuseLongLine(this.line + 1);
  }

  finish(): Table {
    const { filename, heading } = this;
    // A crash can leave the end of a file filled with zero bytes.
    const last = this.rest.replaceAll("\0", "");
    if (last.endsWith("\r")) this.take(last, 0, last.length - 1);
    else if (
      this.rows === 0 ||
      !/^[\s"]*[-+.\d]/.test(last) ||
      looksWhole(last, this.recent.split("\n").slice(1))
    )
      this.take(last, 0, last.length);
    else this.reject(++this.line, "is cut off", true);
    if (this.rows === 0) throw new Error(this.damage ?? `${filename} has no rows of numbers`);
    const warnings: string[] = [];
    if (this.text)
      warnings.push(
        `${filename}: passed over ${counted(this.text.count, "line")} of text among the numbers, from ${this.text.first}`,
      );
    if (this.pending?.isCut)
      warnings.push(`${filename}: the last line, ${this.pending.line}, seems cut off and is left out`);
    else this.keepDamage();
    const columns = this.chunks.map((chunks) => {
      const column = new Float64Array(this.rows);
      for (const [k, chunk] of chunks.splice(0).entries())
        column.set(chunk.subarray(0, this.rows - k * ROWS_PER_CHUNK), k * ROWS_PER_CHUNK);
      return column;
    });
    return { filename, heading, columns, damage: this.damage, warnings };
  }

  private take(text: string, from: number, to: number): void {
    this.line++;
    if (to - from > LONGEST_LINE) this.refuseLongLine(this.line);
    const count = scanNumbers(text, from, to, this.row);
    const width = this.rows === 0 ? count : this.chunks.length;
    if (count <= 0) this.takeText(text.slice(from, to).trim(), count);
    else if (count === width) this.takeRow(width);
    else
      this.reject(
        this.line,
        `has ${counted(count, "number")}, but the first row has ${width}`,
        count < width,
      );
  }

  private takeRow(width: number): void {
    if (this.rows === 0) this.chunks = Array.from({ length: width }, () => []);
    if (this.pending) this.keepDamage();
    const place = this.rows++ % ROWS_PER_CHUNK;
    if (place === 0) {
      if (width > MOST_COLUMNS || this.rows * width > MOST_NUMBERS)
        throw new Error(
          `${this.filename}, line ${this.line} is past the limit of ${MOST_COLUMNS} columns or ${MOST_NUMBERS / 1e6} million numbers. Keep only the columns of the flux, or split the file into runs`,
        );
      this.current = this.chunks.map(() => new Float64Array(ROWS_PER_CHUNK));
      for (const [column, chunks] of this.chunks.entries()) chunks.push(this.current[column]!);
    }
    for (let column = 0; column < width; column++) this.current[column]![place] = this.row[column]!;
  }

  private takeText(line: string, count: number): void {
    if (ERROR_CELL.test(line)) {
      this.reject(this.line, `is not a row of numbers: ${excerpt(line)}`, false);
      return;
    }
    if (line === "" || (count === 0 && !line.includes("#"))) return;
    if (this.rows === 0 && !isMostlyNumbers(line)) {
      if (line.includes("\0")) throw new Error(`${this.filename} is not a text file`);
      if (this.heading.push(line) > MOST_HEADING_LINES) this.heading.splice(1, 1);
    } else if (this.rows === 0 || STARTS_AS_NUMBER.test(line)) {
      const blewUp = /nan|inf|\*{3}/i.test(line);
      const problem = `${blewUp ? "has a value that is not finite" : "is not a row of numbers"}: ${excerpt(line)}`;
      this.reject(this.line, problem, !blewUp);
    } else if (!COMMENT.test(line)) {
      this.text ??= { first: `line ${this.line}: ${excerpt(line)}`, count: 0 };
      this.text.count++;
    }
  }

  private reject(line: number, problem: string, isCut: boolean): void {
    this.keepDamage();
    this.pending = { line, problem, isCut };
  }

  private keepDamage(): void {
    if (this.pending) this.damage ??= `${this.filename}, line ${this.pending.line} ${this.pending.problem}`;
    this.pending = undefined;
  }

  private refuseLongLine(line: number): never {
    throw new Error(
      `${this.filename}, line ${line} is over ${LONGEST_LINE} characters long; a flux file has one sample to a line`,
    );
  }
}

export function parseTable(text: string, filename: string): Table {
  const reader = new TableReader(filename);
  reader.push(text);
  return reader.finish();
}

/** The ways to read a line of the heading as names: parted by commas, semicolons or tabs, or else by spaces. */
function namesIn(line: string): string[][] {
  const text = line
    .normalize("NFKC")
    .replace(/^([#!%@]|\/\/)+/, "")
    .trim();
  const tidy = (names: string[]): string[] =>
    names.map((name) => name.replaceAll('"', "").trim()).filter(Boolean);
  // Units in brackets belong to the name before them.
  return [tidy(text.split(/[,;\t]/)), tidy(text.split(/(?<!\s)\s+(?![\s([])/))];
}

/** The names in the heading's last line, if there are `count` of them. */
export function columnNames({ heading }: Table, count: number): string[] | undefined {
  const line = heading.findLast((it) => /\p{L}/u.test(it));
  return line === undefined ? undefined : namesIn(line).find(({ length }) => length === count);
}
